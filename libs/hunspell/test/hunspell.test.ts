import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import { maySuggest, Trait, viewOf } from '@lexmill/hunspell/internal';
import fc from 'fast-check';
import t from 'tap';
import { buildTrie } from '../src/tables/build-trie.js';
import { NONE, Trie } from '../src/tables/trie.js';
import { randomDictionary } from './random-dictionary.js';

const PLURAL = 'SFX S Y 1\nSFX S 0 s . is:plural\n';
const lines = (text) => text.replaceAll('|', '\n');
const dictionaryOf = (aff, dic) =>
  Hunspell.from({ aff: lines(`SET UTF-8|${aff}`), dic: lines(`${dic.split('|').length}|${dic}`) });

t.test('the trie behaves as a Map, before and after insertions', async (t) => {
  const keys = fc.array(fc.string({ unit: fc.constantFrom(..."abz'Aé\u0080א"), maxLength: 4 }), {
    size: 'medium',
  });
  const property = fc.property(keys, keys, keys, (built, added, asked) => {
    const trie = new Trie(buildTrie(built, (indexes) => indexes.at(-1) % 2));
    const model = new Map(built.map((key, index) => [key, index % 2]));
    added.forEach((key, index) => [trie, model].forEach((store) => store.set(key, index)));
    const sorted = [...model].sort(([a], [b]) => (a < b ? -1 : 1));
    return (
      JSON.stringify([...trie.entries()]) === JSON.stringify(sorted) &&
      [...model.keys(), ...asked].every((key) => trie.get(key) === (model.get(key) ?? NONE))
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1 }));
});

t.test('directives', async (t) => {
  const cases = [
    ['COMPOUNDBEGIN B|COMPOUNDLAST L', 'foo/B|bar/L', 'foobar', 'barfoo'],
    [`PSEUDOROOT N|${PLURAL}`, 'foo/NS', 'foos', 'foo'],
    ['WARN W|FORBIDWARN', 'foo/W|bar', 'bar', 'foo'],
    ['BREAK 0', 'foo', 'foo', 'foo-foo'],
    ['LANG tr', 'ılık|iyi', 'ILIK İyi', 'Iyi İlık'],
    ['COMPOUNDFLAG C', 'foo/C|bar/C|foo bar', 'barfoo', 'foobar'],
    ['COMPOUNDFLAG C|COMPOUNDWORDMAX 2|COMPOUNDROOT R', 'foo/C|bar/CR', 'foofoo', 'foobar foofoofoo'],
    ['COMPOUNDFLAG C|COMPOUNDFORBIDFLAG Z', 'foo/CZ|bar/C', 'barfoo', 'foobar'],
    [
      'LANG hu|COMPOUNDFLAG C|COMPOUNDWORDMAX 2|COMPOUNDSYLLABLE 3 ao',
      'bar/C|foo/C',
      'barbarbar',
      'barbarfoo',
    ],
    ['IGNORE ָ', 'דג', 'דָג', 'דִג'],
    ['', '__proto__', '__proto__ 1,000.5', 'constructor 1..2'],
  ];
  for (const [aff, dic, good, wrong] of cases) {
    const dictionary = dictionaryOf(aff, dic);
    const words = `${good} ${wrong}`.split(' ');
    t.same(
      words.filter((word) => dictionary.check(word)),
      good.split(' '),
      aff,
    );
  }
});

t.test('words can be added and removed, without touching the compiled bytes', async (t) => {
  const compiled = compileHunspell(PLURAL, '2\ncat/S\nNATO/S');
  const [dictionary, other] = [new Hunspell(compiled), new Hunspell(compiled)];
  const accepted = (words) =>
    words
      .split(' ')
      .filter((word) => dictionary.check(word))
      .join(' ');
  t.same(dictionary.suggest('doog'), []);
  dictionary.addPersonal('\ufeffiPod\r\ndog/cat\n*cat\n*NATO\n');
  t.equal(accepted('iPod IPOD Ipod dog dogs Dogs cat cats Cat NATO NATOS'), 'iPod IPOD dog dogs Dogs');
  t.same(dictionary.suggest('doog'), ['dog']);
  dictionary.add('cat');
  dictionary.remove('dogs');
  dictionary.remove('iPod');
  t.equal(accepted('cat cats dog dogs iPod IPOD'), 'cat cats dog');
  t.same([...other.words()], [...new Hunspell(compiled).words()]);
  t.same([...other.words()], ['NATO', 'NATOs', 'cat', 'cats']);
});

t.test('each suggestion knows its edit', async (t) => {
  const dictionary = dictionaryOf(
    'TRY nt|REP 1|REP f ph|MAP 1|MAP uü|NOSUGGEST !',
    'NASA|phone|a lot|müde|kitten|chicken|permanent|miracle|Wednesday ph:wendsay|darn/!',
  );
  const expected = {
    nasa: 'NASA uppercase',
    fone: 'phone replacement',
    wendsay: 'Wednesday replacement',
    alot: 'a lot word-pair',
    mude: 'müde related-letters',
    iktten: 'kitten swap',
    permenant: 'permanent distant-swap',
    miraclw: 'miracle keyboard',
    kittten: 'kitten remove-letter',
    Kitte: 'Kitten insert-letter',
    chkicen: 'chicken move-letter',
    KITTEX: 'KITTEN replace-letter',
    chicicken: 'chicken doubled-pair',
    kittenphone: 'kitten phone split',
    kiTten: 'kitten case',
    'phone-kitte': 'phone-kitten insert-letter',
    pirmanint: 'permanent n-gram',
  };
  for (const [word, first] of Object.entries(expected)) {
    t.equal(Object.values(dictionary.explainSuggestions(word)[0]).join(' '), first);
  }
  t.notOk(dictionary.suggest('dart').includes('darn'));
  t.same(
    ['darn', 'phone', 'phone-phone', '12'].filter((word) => maySuggest(dictionary, word)),
    ['phone'],
  );
});

t.test('work is bounded where the ways to cut or respell a word are exponential', async (t) => {
  const dictionary = dictionaryOf('COMPOUNDFLAG C|COMPOUNDMIN 1|TRY abc|MAP 1|MAP acde', 'a/C|aa/C|aaa/C');
  const word = `${'a'.repeat(80)}bb`;
  t.notOk(dictionary.check(word));
  t.same(dictionary.suggest(word), dictionary.suggest(word));
});

t.test('analyses carry the fields of entries and affixes', async (t) => {
  const dictionary = dictionaryOf(
    `COMPOUNDFLAG C|PFX U Y 1|PFX U 0 un .|${PLURAL}`,
    'lock/SUC po:verb|lock/S po:noun|feet/C st:foot',
  );
  t.same(dictionary.analyze('Unlocks'), [
    { prefix: 'un', lemma: 'lock', fields: ['fl:U', 'st:lock', 'po:verb', 'is:plural'] },
  ]);
  t.equal(dictionary.analyze('locks').length, 2);
  t.match(dictionary.analyze('lockfeet'), [
    { lemma: 'lockfoot', fields: ['pa:lock', 'st:lock', 'po:verb', 'pa:feet'] },
  ]);
  t.same(dictionary.analyze('foot'), []);
});

t.test('the view gives stems and rules as they were written', async (t) => {
  const view = viewOf(
    dictionaryOf('COMPLEXPREFIXES|FLAG long|NOSUGGEST !!|SFX Pl Y 1|SFX Pl y ies [^e]y', 'fly/Pl!!'),
  );
  const [entry] = view.entries();
  t.same(
    [entry.stem, view.formatFlags(entry.flags), entry.traits & Trait.NoSuggest],
    ['fly', '!!Pl', Trait.NoSuggest],
  );
  t.same(
    ['fly', 'key'].map((word) => view.withSuffix(word, view.suffixes[0])),
    ['flies', undefined],
  );
});

t.test('words() lists each accepted spelling once, as trying every string does', async (t) => {
  const LONGEST = 6;
  for (let seed = 0; seed < 150; seed++) {
    const { aff, dic, letters } = randomDictionary(seed, { compounds: false });
    // Conversions and breaks accept further spellings, which are not words of their own.
    const plain = `${aff.replace(/^([IO]CONV|BREAK|IGNORE) .*\n/gm, '')}BREAK 0\n`;
    const dictionary = Hunspell.from({
      aff: plain,
      dic: dic.replace(/^[^/\n]*/gm, (word) => word.toLowerCase()),
    });
    let strings = [''];
    const accepted = [];
    for (let length = 1; length <= LONGEST; length++) {
      strings = strings.flatMap((string) => [...letters].map((letter) => string + letter));
      accepted.push(...strings.filter((string) => dictionary.check(string)));
    }
    const all = [...dictionary.words()];
    const short = new RegExp(`^[${letters}]{1,${LONGEST}}$`);
    t.same(all.filter((word) => short.test(word)).sort(), accepted.sort(), `seed ${seed}`);
    if (seed % 15 === 0) t.same(dictionary.countWords(), { count: all.length, isExact: true });
  }
});

t.test('a depth limits the affixes, and a huge count is estimated', async (t) => {
  const rules = (flag, next) =>
    [
      `SFX ${flag} Y 5000`,
      ...Array.from({ length: 5000 }, (_, n) => `SFX ${flag} 0 ${flag}${n}${next} .`),
    ].join('|');
  const dictionary = dictionaryOf(`${rules('a', '/b')}|${rules('b', '')}`, 'x/a|y/a');
  t.same([...dictionary.words({ depth: 0 })], ['x', 'y']);
  t.same(dictionary.countWords({ depth: 1 }), { count: 10_002, isExact: true });
  t.same(dictionary.countWords(), { count: 50_000_000, isExact: false });
});
