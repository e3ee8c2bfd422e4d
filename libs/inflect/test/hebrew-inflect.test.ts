import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import t from 'tap';
import { agreement, COMPARISONS, invent } from '../../../test-support/hebrew-agreement.js';
import { needs } from '../../../test-support/reference.js';
import { HINTS } from '../src/hebrew/hints.js';
import { inflect } from '../src/hebrew/inflect.js';
import { readIrregularWords } from '../src/hebrew/irregular-words.js';
import { parseEntry } from '../src/hebrew/lexicon-reader.js';
import { withPreposition } from '../src/hebrew/paradigm-tables.js';

const formsOf = (line, options = {}) => inflect(parseEntry(line), options).flatMap(({ forms }) => forms);
const wordsOf = (line, options = {}) => formsOf(line, options).map(withPreposition);

t.test('the manual has an example of every hint, and each gives the forms that it shows', async (t) => {
  const manual = readFileSync(new URL('../../../docs/hebrew-lexicon.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/\| `([^`]+ [^`]+)` +\| ([א-ת ]+?) +\|$/gm)];
  const wrong = rows.filter(
    ([, line, shown]) => !shown.split(' ').every((word) => wordsOf(line).includes(word)),
  );
  t.strictSame(
    wrong.map(([, line]) => line),
    [],
  );
  const entries = rows.map(([, line]) => parseEntry(line));
  for (const [pos, hints] of Object.entries(HINTS)) {
    const unshown = hints.filter(
      (hint) => !entries.some((entry) => entry.pos === pos && entry.hints.has(hint)),
    );
    t.strictSame(unshown, [], pos);
  }
});

t.test('a form has its lemma, its features and the bit that it needs', async (t) => {
  const find = (line, word) => formsOf(line).find((form) => form.word === word);
  t.strictSame(find('כלבה ע', 'כלבותיהם'), {
    word: 'כלבותיהם',
    lemma: 'כלבה',
    pos: 'noun',
    features: { gender: 'feminine', number: 'plural', suffix: '3mp' },
    tags: 'נ,ע,רבים,של/הם',
    needs: 'NONDEF',
  });
  t.match(find('שמר פ,פי', 'שימרת'), {
    lemma: 'שימר',
    needs: 'VERB',
    features: { binyan: 'piel', tense: 'past' },
  });
  t.match(find('שמר פ,קל_אפעול', 'שמור'), { needs: 'L' });
  t.match(find('שמר פ,קל_אפעול', 'שמורנה'), { needs: 'IMPER' });
});

t.test('hints and options take forms away', async (t) => {
  t.strictSame(wordsOf('בלוג ע,אין_כינויים'), ['בלוג', 'בלוג', 'בלוגים', 'בלוגי']);
  t.strictSame(wordsOf('*אזלה ע,נסמך=אזלת'), ['אזלת']);
  t.strictSame(wordsOf('חבק פ,פי+', { objectSuffixes: false }), wordsOf('חבק פ,פי'));
  t.strictSame(wordsOf('חבק פ,פי', { verbalNouns: false }), wordsOf('חבק פ,פי,אין_שם_פעולה'));
});

t.test('a verb given by its past form is the verb of its root', async (t) => {
  const pairs = {
    'דיבר פי': 'דבר',
    'נשבר נפ': 'שבר',
    'הקדים הפ': 'קדם',
    'הוקדם הו': 'קדם',
    'הזדקן הת': 'זקן',
    'ציין פי': 'צyן',
  };
  for (const [given, root] of Object.entries(pairs)) {
    const [past, binyan] = given.split(' ');
    const options = { verbalNouns: false };
    t.strictSame(wordsOf(`${past} פ,${binyan},נסתר`, options), wordsOf(`${root} פ,${binyan}`, options), past);
  }
});

t.test('the standard decides the vowels that 2017 added', async (t) => {
  const changed = (line) => {
    const older = wordsOf(line);
    return wordsOf(line, { standard: '2017' }).flatMap((word, at) =>
      word === older[at] ? [] : `${older[at]} ${word}`,
    );
  };
  t.equal(changed('חOכמה ע')[0], 'חכמה חוכמה');
  t.equal(changed('לIב ע')[0], 'לבי ליבי', 'the base word stays');
  t.equal(changed('שמר פ,קל_אפעול')[0], 'בשמרי בשומרי');
  t.ok(changed('גנן פ,הפ').includes('מגנים מגינים'));
  t.strictSame(changed('כלב ע'), []);
});

t.test('a sound root follows the textbook pattern, whatever its letters', async (t) => {
  const letter = fc.constantFrom(...'בגלקר');
  const roots = fc.uniqueArray(letter, { minLength: 3, maxLength: 3 });
  const property = fc.property(roots, ([a, b, c]) => {
    const words = wordsOf(`${a}${b}${c} פ,קל_אפעול,נפ,הפ,הו,פי,פו,הת`);
    const textbook = [
      `י${a}${b}ו${c}`,
      `להי${a}${b}${c}`,
      `ה${a}${b}י${c}ו`,
      `ה${a}${b}${c}תי`,
      `מו${a}${b}${c}ת`,
    ];
    textbook.push(`${a}י${b}ו${c}ים`, `מ${a}ו${b}${c}ות`, `הת${a}${b}${c}ויות`);
    return textbook.every((word) => words.includes(word));
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1 }));
});

t.test("the forms are Hspell's, for its words and for invented ones", needs(), async (t) => {
  for (const comparison of COMPARISONS) {
    for (const respell of [undefined, invent]) {
      const { missing, extra, union } = agreement(comparison, respell);
      t.ok(union > 50000);
      // docs/hebrew-lexicon.md says why these two roots differ.
      t.strictSame(
        [...missing, ...extra].filter((line) => !/^(וו?ד|מו?חי)/.test(line)),
        [],
        comparison.name,
      );
      t.ok(missing.length <= 9 && extra.length <= 9);
    }
  }
});

t.test('each irregular word gives the forms that its row states', async (t) => {
  for (const name of ['irregular-words', 'spelling-2017-irregular']) {
    const words = readIrregularWords(
      readFileSync(new URL(`../../../datasets/he/${name}.tsv`, import.meta.url), 'utf8'),
    );
    const unmade = words.flatMap(({ stated, entry }) => {
      const made = inflect(entry)[0].forms.map(withPreposition);
      return stated.filter((form) => !made.includes(form.replace(/[OIE]/g, '')));
    });
    t.same([words.length > 0, unmade], [true, []], name);
  }
});

t.test("hitpael's tav changes places with a sibilant, and takes on its colour", async (t) => {
  const pasts = ['סדר', 'שמר', 'זקן', 'צדק', 'לבש'].map((root) =>
    wordsOf(`${root} פ,הת`).find((word) => word[0] === 'ה'),
  );
  t.match(pasts, [/^הסתד/, /^השתמ/, /^הזדק/, /^הצטד/, /^התלב/]);
});
