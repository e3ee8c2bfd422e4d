// The written files, as libhunspell and Nuspell judge them. NEAR_MISSES=500000 tries every word, and that
// many non-words; the default is a sample.
import { readAtt } from '@lexmill/automaton';
import { Hunspell } from '@lexmill/hunspell';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { LIBHUNSPELL, libhunspellVerdicts } from '../../../test-support/libhunspell.js';
import { NUSPELL, nuspellVerdicts } from '../../../test-support/nuspell.js';
import { needs, referencePath } from '../../../test-support/reference.js';
import { compress } from '../src/compress.js';
import { nearMisses, seeded } from './near-misses.js';
import { HSPELL_DIC, hspellForms, welshForms } from './real-lists.js';
import { turkicWords } from './turkic/text.js';
import { wordLists } from './word-lists.js';

const JUDGES = [...LIBHUNSPELL, ...NUSPELL];
const MISSES = Number(process.env.NEAR_MISSES ?? 5000);

const saved = (t, { aff, dic }) => join(folderWith(t, { 'x.aff': aff, 'x.dic': dic }), 'x');

/** For libhunspell, then Nuspell: the words that it rejects, and the non-words that it accepts. */
function faults(base, words, misses) {
  return [libhunspellVerdicts, nuspellVerdicts].map((judge) => {
    const verdicts = judge(base, [...words, ...misses]);
    return {
      lost: words.filter((_, at) => !verdicts[at]),
      added: misses.filter((_, at) => verdicts[words.length + at]),
    };
  });
}
const NONE = [
  { lost: [], added: [] },
  { lost: [], added: [] },
];

t.test('random lists', needs(...JUDGES), async (t) => {
  for (const list of fc.sample(wordLists, { seed: 4, numRuns: MISSES > 5000 ? 200 : 8 })) {
    // The two differ on which other cases of "aBc" they take, so none of those is tried.
    const folded = new Set(list.map((word) => word.toLowerCase()));
    const misses = nearMisses(list, 500, seeded(1)).filter((word) => !folded.has(word.toLowerCase()));
    t.strictSame(faults(saved(t, compress(list)), list, misses), NONE);
  }
});

for (const [name, read, count, most] of [
  ["Hspell's forms", hspellForms, 469_509, 900_000],
  ['the Welsh forms', () => welshForms(referencePath('cy/lexicon.tsv.gz')), 467_088, 800_000],
]) {
  t.test(name, needs(...JUDGES, HSPELL_DIC), async (t) => {
    const words = read();
    const files = compress(words);
    t.equal(files.words, count);
    const size = files.aff.length + files.dic.length;
    t.ok(size <= most, `${size} bytes`);
    const sample = words.filter((_, at) => at % Math.ceil(words.length / MISSES) === 0);
    const misses = nearMisses(words, MISSES, seeded(1));
    t.equal(misses.length, MISSES);
    t.strictSame(faults(saved(t, files), sample, misses), NONE);
  });
}

t.test("Hunspell's test dictionaries keep their verdicts, or are refused", needs(), async (t) => {
  const folder = referencePath('hunspell-tests');
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : Buffer.of());
  let converted = 0;
  for (const name of readdirSync(folder).flatMap((file) => /^(.*)\.aff$/.exec(file)?.[1] ?? [])) {
    const source = Hunspell.from({ aff: read(`${name}.aff`), dic: read(`${name}.dic`) });
    try {
      const result = Hunspell.from(compress(source));
      const words = [...source.words(), ...`${read(`${name}.good`)}\n${read(`${name}.wrong`)}`.split(/\s+/)];
      t.strictSame(
        words.filter((word) => source.check(word) !== result.check(word)),
        [],
        name,
      );
      converted++;
    } catch (error) {
      t.match(error.message, /makes compounds|COMPLEXPREFIXES|has no words/, name);
    }
  }
  t.ok(converted >= 45, `${converted} were converted`);
});

t.test('a Turkic description compiled by HFST', needs(...JUDGES, 'hfst-lexc', 'hfst-twolc'), async (t) => {
  const [grammar, stems, rules] = ['grammar.lexc', 'stems.lexc', 'harmony.twol'].map((name) =>
    fileURLToPath(new URL(`turkic/${name}`, import.meta.url)),
  );
  const script = `hfst-lexc -q "$1" "$2" -o lexicon && hfst-twolc -q "$3" -o rules &&
    hfst-compose-intersect -1 lexicon -2 rules | hfst-minimize | hfst-fst2txt`;
  const att = execFileSync('sh', ['-c', script, 'sh', grammar, stems, rules], {
    cwd: folderWith(t),
    encoding: 'utf8',
  });
  const transducer = readAtt(att);
  const words = turkicWords(att, readFileSync(stems, 'utf8'), 5000, seeded(7));
  const misses = nearMisses(words, 5000, seeded(8)).filter((word) =>
    [word, word.toLocaleLowerCase('tr')].every((spelling) => transducer.analyze(spelling).length === 0),
  );
  const [hunspell, nuspell] = faults(saved(t, compress(transducer)), words, misses);
  t.strictSame([hunspell.added, nuspell.added], [[], []], `none of ${misses.length} non-words`);
  t.ok(
    hunspell.lost.length < words.length * 0.005,
    `libhunspell lost ${hunspell.lost.length} of ${words.length}`,
  );
  // Nuspell allows no suffix after the compound rule that makes long numbers.
  const lost = nuspell.lost.filter((word) => !/^\d{5}/.test(word));
  t.ok(
    lost.length < words.length * 0.005,
    `Nuspell lost ${lost.length}, and ${nuspell.lost.length - lost.length} numbers`,
  );
});
