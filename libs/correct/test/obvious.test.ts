import t from 'tap';
import { openSpeller } from '@lexmill/dictionaries';
import { WordListSpeller } from '@lexmill/speller';
import { createCorrector } from '../src/index.js';

t.test('letters of another script are exchanged for those that look alike', async (t) => {
  const corrector = createCorrector(new WordListSpeller(['сорока', 'сок', 'река']));
  t.match(corrector.correct('copoкa')[0], { word: 'сорока', kind: 'script' });
});

t.test('a number keeps its digits, and a word its outer hyphen', async (t) => {
  const corrector = createCorrector(await openSpeller('en'));
  t.equal(corrector.suggest('43th')[0], '43rd');
  t.same(
    corrector.suggest('43th').filter((word) => !word.startsWith('43')),
    [],
  );
  t.equal(corrector.suggest('recieve-')[0], 'receive-');
});

t.test('a pointed word is corrected from its unpointed spelling', async (t) => {
  t.equal(createCorrector(await openSpeller('he')).suggest('טִקְוָה')[0], 'תקווה');
});
