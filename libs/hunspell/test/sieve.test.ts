import t from 'tap';
import { seeded } from '../../../test-support/word-variants.js';
import { Verdict } from '../src/check/sieve.js';
import { checkerOf, Hunspell, sieveOf } from '../src/hunspell.js';

const SETTINGS = [
  'NEEDAFFIX n',
  'FORBIDDENWORD f',
  'ONLYINCOMPOUND o',
  'KEEPCASE k',
  'CIRCUMFIX c',
  'WARN w\nFORBIDWARN',
  'FULLSTRIP',
  'IGNORE x',
  'ICONV 2\nICONV é a\nICONV aı b',
  'CHECKSHARPS',
  'LANG tr',
];
const RARE_SETTINGS = [
  'BREAK 2\nBREAK b\nBREAK ^s',
  'BREAK 0',
  "BREAK 3\nBREAK ^'\nBREAK '$\nBREAK ^-",
  'BREAK 2\nBREAK -\nBREAK -$',
  'BREAK 3\nBREAK -\nBREAK .\nBREAK -a$',
  'LANG hu',
  'COMPOUNDMIN 1\nCOMPOUNDRULE 1\nCOMPOUNDRULE r*P',
];

const sift = (dictionary, words) =>
  sieveOf(dictionary).sift(new TextEncoder().encode(`${words.join('\0')}\0`), words.length);

function randomCase(seed) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  const times = (count, make) => Array.from({ length: count }, make);
  const text = (letters, most) => times(1 + random(most), () => pick([...letters])).join('');
  const hasTwo = random(2);
  const rule = (kind, flag) => {
    const passedOn = kind === 'PFX' ? 'SSTnco' : hasTwo ? 'PQSTTnco' : 'PPQnco';
    const append = (random(8) ? text('abש', 2) : 0) + (random(hasTwo ? 2 : 3) ? '' : `/${text(passedOn, 3)}`);
    const condition = pick(['.', '.', 'a', '[^a]', 'a[^ש]', '[^b]a', '[aA]..']);
    return `${kind} ${flag} ${random(3) ? 0 : text('abש', 2)} ${append} ${condition}`;
  };
  const classes = ['PFX P', 'PFX Q', 'SFX S', 'SFX T']
    .filter(() => random(5))
    .flatMap((head) => [`${head} ${pick('YYN')} 4`, ...times(4, () => rule(...head.split(' ')))]);
  const settings = [...SETTINGS.filter(() => random(2)), ...RARE_SETTINGS.filter(() => !random(8))];
  const stem = () => text(random(4) ? 'abש' : "aAbBiıß'-.한", 3);
  const stems = times(30, () => `${stem()}/${text('PPQQSSTTnfowkr', 3)}`);
  const aff = ['SET UTF-8', ...settings, ...classes].join('\n');
  const recased = (word) => pick([word, word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]);
  const letters = () => pick(['abש', 'abש', 'aab-', "aab'", "abisSAB'.-", "abשAIİıßéx-.' 1한😀"]);
  return {
    dictionary: Hunspell.from({ aff, dic: `30\n${stems.join('\n')}` }),
    words: times(700, () => recased(text(letters(), random(4) ? 5 : 9)) + (random(8) ? '' : '.')),
  };
}

t.test('the sieve decides as the checker does', async (t) => {
  const seen = [0, 0, 0];
  const differing = [];
  for (let seed = 1; seed <= 200; seed++) {
    const { dictionary, words } = randomCase(seed);
    const checker = checkerOf(dictionary);
    if (!sieveOf(dictionary)) continue;
    const { verdicts } = sift(dictionary, words);
    words.forEach((word, at) => {
      seen[verdicts[at]]++;
      if (verdicts[at] !== sieveOf(dictionary).verdictOn(word)) differing.push([seed, word, 'alone']);
      if (verdicts[at] === Verdict.Undecided) return;
      if (verdicts[at] !== Number(checker.check(word)) || checker.metForbidden) differing.push([seed, word]);
    });
  }
  t.same(differing.slice(0, 10), []);
  t.ok(Math.min(...seen) > 3000, 'every verdict is common');
});

t.test('a batch may be of any size, and hold words of any length', async (t) => {
  const dictionary = Hunspell.from({ aff: 'SFX S Y 1\nSFX S 0 s .', dic: '1\ncat/S' });
  const kinds = ['cats', 'dogs', 'c'.repeat(100)];
  const words = Array.from({ length: 3000 }, (_, at) => (at === 1502 ? 'c'.repeat(50_000) : kinds[at % 3]));
  const { verdicts, ends } = sift(dictionary, words);
  let end = -1;
  t.same(
    [...ends],
    words.map((word) => (end += word.length + 1)),
  );
  t.same(
    [...verdicts],
    words.map((_, at) => [Verdict.Right, Verdict.Wrong, Verdict.Undecided][at % 3]),
  );
});

t.test('it follows the words that are added and removed', async (t) => {
  const dictionary = Hunspell.from({ aff: 'SFX S Y 1\nSFX S 0 s .', dic: '1\ncat/S' });
  const settled = (word) => sift(dictionary, Array(1000).fill(word)).verdicts[0];
  t.equal(settled('dogs'), Verdict.Wrong);
  dictionary.add('dog', 'cat');
  t.ok(dictionary.check('dogs'));
  t.equal(settled('dogs'), Verdict.Right);
  dictionary.remove('cat');
  t.notOk(dictionary.check('cats'));
  t.equal(settled('cats'), Verdict.Undecided);
});

t.test(
  'there is none for rules that strip an emoji, prefixes that come in twos, or compounds by flags',
  async (t) => {
    for (const aff of ['SET UTF-8\nSFX S Y 1\nSFX S 😀 s .', 'COMPLEXPREFIXES', 'COMPOUNDFLAG c']) {
      t.equal(sieveOf(Hunspell.from({ aff, dic: '1\ncath/SPc' })), undefined);
    }
  },
);
