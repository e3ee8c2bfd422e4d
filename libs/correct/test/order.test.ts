import { Hunspell } from '@lexmill/hunspell';
import { HunspellSpeller } from '@lexmill/speller';
import t from 'tap';
import { createCorrector } from '../src/corrector.js';

function corrector(aff, words) {
  const stems = words.split(' ');
  const dic = `${stems.length}\n${stems.join('\n')}\n`;
  return createCorrector(new HunspellSpeller(Hunspell.from({ aff: `SET UTF-8\n${aff}\n`, dic })));
}

t.test('an accent is cheaper than any other related letter', async (t) => {
  t.same(corrector('MAP 2\nMAP uo\nMAP oó', 'canciu canció').suggest('cancio'), ['canció', 'canciu']);
  t.match(corrector('', 'łyk byk').correct('lyk')[0], { word: 'łyk', kind: 'accent' });
});

t.test('for lower-case input, a name comes after a word with the same letters', async (t) => {
  const [word, name] = corrector('', 'Kesz kész').correct('kesz');
  t.same([word.word, name.word], ['kész', 'Kesz']);
  t.ok(word.confidence > 2 * name.confidence);
  t.equal(corrector('', 'Brian brain').suggest('brian')[0], 'brain');
  t.equal(corrector('', 'Haus raus aus').suggest('haus')[0], 'Haus', 'but before any other word');
});

t.test('a letter that strayed, or a pair typed twice, is one slip', async (t) => {
  t.equal(corrector('', 'meilleur mellier melliers').suggest('mellieur').includes('meilleur'), true);
  t.equal(corrector('', 'relevant').correct('revelant')[0].kind, 'swapped letters');
  t.equal(corrector('', 'vacation vacuolation').correct('vacacation')[0].kind, 'doubling');
});
