import { tokenize, tokenRules } from '@lexmill/corpus';
import { recogniseWith } from '@lexmill/survey';
import fc from 'fast-check';
import t from 'tap';
import { UnknownTokens } from '../src/unknown-tokens.js';

const piece = fc.constantFrom(
  ...'אבגלabZé😀\'"׳״’.,;()@-:/1   \n\t\r\u00a0',
  ...['www.', '.com', ' ״ ', ' ׳ ', ' ׳׳ ', 'e.g.', 'cat', 'cats', 'dog', 'אבגד'],
);
const text = fc.array(piece, { maxLength: 120, size: 'max' }).map((pieces) => pieces.join(''));

t.test('remembered spans give the tokens that the whole text gives', async (t) => {
  const dictionary = { checkAll: async (words) => words.map((word) => word.length % 3 === 0) };
  for (const languages of [['en'], ['he', 'en'], ['nl']]) {
    const rules = tokenRules({ languages });
    const unknown = new UnknownTokens(dictionary, rules);
    const property = fc.asyncProperty(text, async (text) => {
      const tokens = tokenize(text, rules);
      const verdicts = await recogniseWith(
        dictionary,
        tokens.map(({ word }) => word),
        rules,
      );
      const shown = (list) => list.map(({ word, start, end }) => `${word}:${start}-${end}`).join(' ');
      return shown(await unknown.in(text)) === shown(tokens.filter((_, at) => !verdicts[at]));
    });
    await t.resolves(fc.assert(property, { seed: 1, numRuns: 300 }));
  }
});
