import t from 'tap';
import { openSpeller } from '@lexmill/dictionaries';
import { Hunspell } from '@lexmill/hunspell';
import { HunspellSpeller, WordListSpeller } from '@lexmill/speller';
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

t.test('a declined number gets the ending that goes with it', async (t) => {
  const aff = 'SET UTF-8\nBREAK 0\nSFX A Y 1\nSFX A 0 -ban .\nSFX E Y 1\nSFX E 0 -ben .\n';
  const speller = new HunspellSpeller(Hunspell.from({ aff, dic: '3\n1/E\n8/A\n8-bent\n' }));
  t.match(createCorrector(speller).correct('8-ben')[0], { word: '8-ban', kind: 'ending' });
});
