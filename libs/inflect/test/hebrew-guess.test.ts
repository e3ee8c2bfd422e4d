import fc from 'fast-check';
import t from 'tap';
import { guessEntries } from '../src/hebrew/guess/guess-entries.js';
import { readingInferrer } from '../src/hebrew/guess/infer.js';
import { inflect } from '../src/hebrew/inflect.js';
import { parseEntry } from '../src/hebrew/lexicon-reader.js';

const PREFIXES = {
  '': ['VERB', 'NONDEF', 'IMPER', 'MISC'],
  ו: ['VERB', 'NONDEF', 'IMPER', 'MISC'],
  ש: ['VERB', 'NONDEF', 'MISC'],
  ה: ['MISC'],
  ב: ['B', 'L', 'NONDEF', 'MISC'],
  ל: ['L', 'NONDEF', 'MISC'],
  מ: ['L', 'NONDEF', 'MISC'],
};

const attested = (words) =>
  words.map((word) => ({
    word,
    count: 2,
    splits: Object.entries(PREFIXES)
      .filter(([prefix]) => word.startsWith(prefix))
      .map(([prefix, provides]) => ({ prefix, stem: word.slice(prefix.length), provides })),
  }));
const firstLines = (text, surroundings) =>
  guessEntries(attested(text.split(' ')), surroundings).map(({ entries }) => entries[0]);
const formsOf = (line) => inflect(parseEntry(line)).flatMap(({ forms }) => forms);

t.test('forms come back to the line that gives them', async (t) => {
  t.strictSame(firstLines('מקלדת המקלדת מקלדות במקלדתו'), ['מקלדת ע']);
  t.strictSame(firstLines('מזרון המזרון מזרונות מזרונותיו'), ['מזרון ע,ות']);
  t.strictSame(firstLines('דיגיטלי הדיגיטלית דיגיטליים דיגיטליות'), ['דיגיטלי ת']);
  t.strictSame(firstLines('לסמפל סמפלתי יסמפלו מסמפלת סומפל סומפלו יסומפל'), ['סמפל פ,פי,פו']);
  t.strictSame(firstLines('גרדנר לגרדנר וגרדנר'), ['גרדנר ע,פרטי']);
  t.strictSame(
    firstLines('הסקופ סקופים סקופ').map((line) => line.split(' ')[0]),
    ['סקופ'],
  );
});

t.test('a base word that is known by another reading settles a doubtful ending', async (t) => {
  const lemma = (known) =>
    guessEntries(attested(['הגיטרות']), { isKnown: (word) => word === known })[0].lemma;
  t.equal(lemma('גיטרה'), 'גיטרה');
  t.equal(lemma('גיטרות'), 'גיטרות');
});

t.test('every line offered gives every member, and no word is in two groups', async (t) => {
  const word = fc.string({ unit: fc.constantFrom(..."אבהווייכלמנפקשתםן'"), minLength: 1, maxLength: 8 });
  const property = fc.property(fc.uniqueArray(word, { maxLength: 30 }), (words) => {
    const guesses = guessEntries(attested(words));
    const members = guesses.flatMap((guess) => guess.members.map((member) => member.word));
    const gives = (line, { word }) =>
      attested([word])[0].splits.some(({ stem, provides }) =>
        formsOf(line).some((form) => form.word === stem && provides.includes(form.needs)),
      );
    const reversed = guessEntries(attested(words.toReversed()));
    return (
      new Set(members).size === members.length &&
      JSON.stringify(reversed) === JSON.stringify(guesses) &&
      guesses.every((guess) =>
        guess.entries.every((line) => guess.members.every((member) => gives(line, member))),
      )
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 200 }));
});

t.test('a list of forms gives its lemmas back', async (t) => {
  const forms = ['כלב ע', 'כלבה ע', 'ירוק ת', 'בקש פ,פי,אין_שם_פעולה', 'בית ע,רבים=בתים'].flatMap(formsOf);
  const infer = readingInferrer((word, needs) =>
    forms.some((form) => form.word === word && [needs, 'MISC'].includes(form.needs)),
  );
  const lemmas = (word) => [...new Set(infer(word).map(({ lemma }) => lemma))].sort();
  t.strictSame(lemmas('כלבים'), ['כלב'], 'not an adjective, though all its forms are there');
  t.strictSame(lemmas('כלבה'), ['כלב', 'כלבה']);
  t.strictSame(lemmas('ירוקות'), ['ירוק']);
  t.strictSame(lemmas('מבקשות'), ['ביקש']);
  t.strictSame(lemmas('בתים'), ['בית']);
  t.strictSame(lemmas('חתול'), []);
});
