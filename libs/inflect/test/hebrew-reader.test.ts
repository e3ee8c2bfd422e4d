import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import t from 'tap';
import { HINTS } from '../src/hebrew/hints.js';
import { inflect } from '../src/hebrew/inflect.js';
import { parseEntry, parseLexicon, readLexicon } from '../src/hebrew/lexicon-reader.js';
import { parseReadyForms } from '../src/hebrew/ready-forms.js';
import { hifLine } from '../src/hebrew/slots.js';

t.test('every fault is told in one run, with its line and the nearest hint', async (t) => {
  const lines = [
    'כלב ע',
    'עוף ע,וט',
    '# note',
    'ירוק ת,ות',
    'מים ע,יחיד,אין_יחיד',
    'שמר פ',
    'סוס',
    'בת ע,נסמכים=בנות',
    'שם פ,פי',
  ];
  const { entries, problems } = parseLexicon(lines.join('\n'), { file: 'x.dat' });
  t.equal(entries.length, 1);
  t.match(
    problems.map(({ message }) => message),
    [
      /^x.dat:2: unknown hint "וט"; the nearest valid hint is "ות"/,
      /^x.dat:4: "ות" is a hint for a noun, not an adjective/,
      /^x.dat:5: .* contradicts/,
      /^x.dat:6: .* needs a binyan/,
      /^x.dat:7: .* needs a part of speech/,
      /^x.dat:8: .* only together with "רבים="/,
      /^x.dat:9: a root has at least three letters/,
    ],
  );
  t.throws(() => readLexicon(lines.join('\n'), { file: 'x.dat' }), /x.dat:2[^]*x.dat:9/);
  t.throws(() => parseEntry('כלב ע\nסוס ע'), /one line/);
});

t.test("Hspell's own slip is a warning", async (t) => {
  const warnings = [];
  t.equal(readLexicon('חמסה ע,אין_כינויי', { onWarning: (text) => warnings.push(text) }).length, 1);
  t.match(warnings, [/אין_כינויים/]);
});

t.test('what an editor adds to a file changes nothing', async (t) => {
  const forms = (text) =>
    readLexicon(text).flatMap((entry) => inflect(entry).flatMap((each) => each.forms.map(hifLine)));
  t.strictSame(forms('\ufeff\u200fעוֹף\tע, ות,  # bird\r\n\r\nג׳יפ\u00a0ע\r'), forms("עוף ע,ות\nג'יפ ע"));
});

t.test('ready forms have the lemma of their block, and the bit of their mark', async (t) => {
  const { paradigms, problems } = parseReadyForms('חי פ,עבר,הוא\nLחיות פ,מקור\n---\nתת-\nאמן\nבו ע,פרתי\nx');
  t.strictSame(
    paradigms.flatMap(({ forms }) => forms.map(({ word, lemma, needs }) => `${word} ${lemma} ${needs}`)),
    ['חי חי VERB', 'חיות חי L', 'תת תת NONDEF', 'אמן תת MISC'],
  );
  t.match(
    problems.map(({ message }) => message),
    [/^6: .*nearest valid tag is "פרטי"/, /^7: .*not a Hebrew word/],
  );
});

t.test('any text gives entries that inflect to Hebrew words, or errors with a line', async (t) => {
  const word = fc.string({
    unit: fc.constantFrom(...'אבהויייוונןמםפתצ', ...'wyYhiOIE*\'"-'),
    minLength: 1,
    maxLength: 6,
  });
  const line = fc
    .constantFrom(['ע', HINTS.noun], ['ת', HINTS.adjective], ['פ', HINTS.verb])
    .chain(([pos, hints]) => {
      const hint = fc
        .tuple(fc.constantFrom(...hints), word)
        .map(([name, value]) => (name.endsWith('=') ? name + value : name));
      const binyan = pos === 'פ' ? fc.constantFrom(...hints.slice(0, 12)) : fc.constant('');
      return fc
        .tuple(word, binyan, fc.array(hint, { maxLength: 4 }))
        .map(([base, first, rest]) => `${base} ${pos},${first},${rest}`);
    });
  const noise = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('constructor ע,__proto__', 'ם'.repeat(1e5), `א ע${',x'.repeat(2000)}`),
  );
  const text = fc
    .array(fc.oneof({ arbitrary: line, weight: 12 }, { arbitrary: noise, weight: 1 }))
    .map((lines) => lines.join('\n'));
  let inflected = 0;
  const property = fc.property(text, (source) => {
    const { entries, problems } = parseLexicon(source);
    for (const problem of [...problems, ...parseReadyForms(source).problems]) {
      if (!(problem instanceof InputError) || !problem.place.line || /\p{Cc}/u.test(problem.message))
        throw problem;
    }
    for (const entry of entries) {
      inflected++;
      for (const standard of ['1993', '2017']) {
        const odd = inflect(entry, { standard })
          .flatMap(({ forms }) => forms)
          .find((form) => !/^[א-ת][א-ת'"-]*$/.test(form.word));
        if (odd) throw new Error(`${entry.text} gives "${odd.word}"`);
      }
    }
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) }));
  t.ok(inflected > 1000);
});
