import { tokenize, tokenRules } from '@lexmill/corpus';
import { openDictionary } from '@lexmill/dictionaries';
import { recogniseWith, rulesFor } from '@lexmill/survey';
import fc from 'fast-check';
import t from 'tap';
import { UnknownTokens } from '../src/unknown-tokens.js';

const piece = fc.constantFrom(
  ...'אבגלabZé😀\'"׳״’.,;()@-:/1   \n\t\r\u00a0',
  ...['www.', '.com', ' ״ ', ' ׳ ', ' ׳׳ ', 'e.g.', 'cat', 'cats', 'dog', 'אבגד'],
  ...['Ph.D', 'Ph.D.', '1st', '22th', 'a\x7fb', '—', '“'],
);
const text = fc.array(piece, { maxLength: 120, size: 'max' }).map((pieces) => pieces.join(''));

const shown = (tokens) => tokens.map(({ word, start, end }) => `${word}:${start}-${end}`).join(' ');
const program = { checkAll: async (words) => words.map((word) => word.length % 3 === 0) };

async function agrees(unknown, dictionary, rules, text) {
  const tokens = tokenize(text, rules);
  const verdicts = await recogniseWith(
    dictionary,
    tokens.map(({ word }) => word),
    rules,
  );
  return shown(await unknown.in(text)) === shown(tokens.filter((_, at) => !verdicts[at]));
}

t.test('remembered spans give the tokens that the whole text gives', async (t) => {
  const english = await openDictionary('en');
  for (const [dictionary, rules] of [
    ...[['en'], ['he', 'en'], ['he'], ['nl']].map((languages) => [program, tokenRules({ languages })]),
    [program, { ...tokenRules({ languages: ['en'] }), listed: ['e.g.', 'cat.'] }],
    [english, rulesFor([english])],
  ]) {
    const unknown = new UnknownTokens(dictionary, rules);
    const property = fc.asyncProperty(text, (text) => agrees(unknown, dictionary, rules, text));
    await t.resolves(fc.assert(property, { seed: 1, numRuns: 300 }));
  }
});

t.test('so does a text of any length, with spans of any length', async (t) => {
  const rules = tokenRules({ languages: ['he', 'en'] });
  const lines = fc.sample(text, { seed: 2, numRuns: 40 });
  for (const long of [
    'a '.repeat(200_000),
    'אב ״ ג '.repeat(30_000),
    lines.join(` ${'é😀,dogs/'.repeat(300)} `),
    `dogs ${'ab,'.repeat(90_000)} dogs ${'ab,'.repeat(1000)}`,
  ])
    t.ok(await agrees(new UnknownTokens(program, rules), program, rules, long));
});
