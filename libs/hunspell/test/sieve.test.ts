import t from 'tap';
import { seeded } from '../../../test-support/word-variants.js';
import { Verdict } from '../src/check/sieve.js';
import { Hunspell } from '../src/hunspell.js';
import { sieveOf } from '../src/internal.js';
import { checkerOf } from '../src/hunspell.js';

const SETTINGS = [
  'NEEDAFFIX n',
  'FORBIDDENWORD f',
  'ONLYINCOMPOUND o',
  'WARN w\nFORBIDWARN',
  'FULLSTRIP',
  'IGNORE x',
  'ICONV 1\nICONV é a',
];

t.test('the sieve decides as the checker does', async (t) => {
  const seen = [0, 0, 0];
  const differing = [];
  for (let seed = 1; seed <= 150; seed++) {
    const random = seeded(seed);
    const pick = (list) => list[random(list.length)];
    const times = (count, make) => Array.from({ length: count }, make);
    const text = (letters, most) => times(1 + random(most), () => pick([...letters])).join('');
    const rule = (flag) =>
      `PFX ${flag} 0 ${random(8) ? text('abש', 2) : 0} ${pick(['.', 'a', '[^a]', 'a[^ש]'])}`;
    const classes = [...'PQ'].flatMap((flag) => [
      `PFX ${flag} ${pick('YN')} 4`,
      ...times(4, () => rule(flag)),
    ]);
    const aff = ['SET UTF-8', ...SETTINGS.filter(() => random(2)), ...classes].join('\n');
    const stems = times(25, () => `${text('aabbששA', 3)}/${text('PPQQnnfow', 2)}`);
    const dictionary = Hunspell.from({ aff, dic: `25\n${stems.join('\n')}` });
    const words = times(300, () => text(random(4) ? 'abש' : 'abשAéx-.1한😀', 5));
    const verdicts = new Uint8Array(words.length);
    sieveOf(dictionary).sift(new TextEncoder().encode(`${words.join('\0')}\0`), verdicts);
    words.forEach((word, at) => {
      seen[verdicts[at]]++;
      if (verdicts[at] !== Verdict.Undecided && verdicts[at] !== Number(checkerOf(dictionary).check(word)))
        differing.push([seed, word]);
    });
  }
  t.same(differing, []);
  t.ok(Math.min(...seen) > 3000, 'every verdict is common');
});

t.test('there is none for suffixes, stripping or compounds', async (t) => {
  for (const aff of ['SFX S Y 1\nSFX S 0 s .', 'PFX P Y 1\nPFX P c g .', 'COMPOUNDFLAG c']) {
    t.equal(sieveOf(Hunspell.from({ aff, dic: '1\ncath/SPc' })), undefined);
  }
});
