// Each corpus job beside the peer that it is meant to beat.
import { builtInBase } from '@lexmill/dictionaries';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { libhunspellDriver } from '../test-support/libhunspell.js';
import {
  asCsv,
  asTsv,
  englishText,
  inHebrewCodePage,
  inStreams,
  madeUpForms,
  realHebrew,
  wordsToCheck,
} from './corpora.js';
import {
  type Cost,
  hebrewCorpus,
  inTurns,
  LEXMILL,
  measure,
  printTable,
  type Run,
  secondsAtWork,
} from './measure.js';

const run =
  (command: readonly string[], input?: string): Run =>
  () =>
    measure(command, { runs: 1, input });
const lexmill = (...args: string[]): Run => run([...LEXMILL, ...args]);
const hspell = (flag: string, file: string): Run => run(['hspell', flag], inHebrewCodePage(file));
const ranked = (checker: string, file: string): Run =>
  run(['sh', '-c', `LC_ALL=C.UTF-8 ${checker} | sort | uniq -c | sort -rn`], file);
const script = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const rows: string[][] = [];
/** `most` is the aim, as a multiple of the peer's time. */
function compare(work: string, ours: Cost, peer: string, theirs: Cost, most?: number): void {
  const ratio = ours.seconds / theirs.seconds;
  const aim = most === undefined ? '' : `${most.toFixed(2)}: ${ratio <= most ? 'met' : 'missed'}`;
  const [own, other] = [ours, theirs].map(({ seconds }) => seconds.toFixed(2));
  rows.push([work, own, ours.megabytes.toFixed(0), peer, other, ratio.toFixed(2), aim]);
}

const [small, medium, large] = [30, 100, 300].map((megabytes) => hebrewCorpus(megabytes));
const real = realHebrew();
// These fill the caches.
for (const job of ['unknown', 'misspellings', 'triage']) lexmill(job, script('../datasets/he/sample.txt'))();

const [counted, peer] = inTurns(5, lexmill('unknown', large), hspell('-s', large));
compare('`unknown`, 300 MB', counted, '`hspell -s`', peer, 1 / 4);
for (const [name, file, most] of [
  ['30 MB', small, 1 / 1.2],
  ['real text', real],
] as const) {
  const [ours, theirs] = inTurns(9, lexmill('unknown', file), hspell('-s', file));
  compare(`\`unknown\`, ${name}`, ours, '`hspell -s`', theirs, most);
}

for (const [name, file, most] of [
  ['300 MB', large, 3],
  ['30 MB', small],
  ['real text', real],
] as const) {
  const [listed, triaged, theirs] = inTurns(
    3,
    lexmill('misspellings', file),
    lexmill('triage', file),
    hspell('-c', file),
  );
  compare(`\`misspellings\`, ${name}`, listed, '`hspell -c`', theirs, most);
  compare(`\`triage\`, ${name}`, triaged, '`hspell -c`', theirs, most);
}

const english = englishText();
const [checked, listed] = inTurns(
  3,
  lexmill('check', '-d', 'en', '-n', '0', english),
  run(['aspell', '-l', 'en', 'list'], english),
);
compare('`check -d en -n 0`, 28 MB', checked, '`aspell list`', listed, 1);

const [plain, csv, tsv] = inTurns(
  3,
  ...[medium, asCsv(medium), asTsv(medium)].map((file) => lexmill('unknown', file)),
);
compare('`unknown`, 100 MB of CSV', csv, 'Plain text', plain, 1.5);
compare('`unknown`, 100 MB of TSV', tsv, 'Plain text', plain, 1.5);

const streams = inStreams(medium, 'bzip2');
const [packed, unpacked] = inTurns(3, lexmill('unknown', streams), run(['bzip2', '-dc', streams]));
compare('`unknown`, 100 MB in bzip2 streams', packed, '`bzip2 -dc`', unpacked, 0.85);

for (const language of ['en', 'he']) {
  const files = ['aff', 'dic'].map((extension) => `${builtInBase(language)}.${extension}`);
  const words = wordsToCheck(language);
  const spellers = [[process.execPath, script('hunspell/speller.js'), 'lexmill'], [libhunspellDriver()]];
  const [ours, theirs] = inTurns(
    3,
    ...spellers.map((speller) => () => secondsAtWork([...speller, 'check', ...files], words)),
  );
  compare(`500,000 lookups in \`${language}\``, ours, 'libhunspell', theirs, 1 / 3);
}

for (const spec of ['de_DE', 'hu_HU'] as const) {
  const file = madeUpForms(spec);
  lexmill('unknown', '-d', spec, file)();
  const [ours, theirs] = inTurns(
    1,
    lexmill('unknown', '-d', spec, file),
    ranked(`hunspell -d ${spec} -l`, file),
  );
  compare(`\`unknown -d ${spec}\`, 60,000 forms`, ours, '`hunspell -l`, sorted', theirs);
}

// DuckDB is large, and only this row needs it.
const duckdb = process.env.LEXMILL_DUCKDB;
if (duckdb && existsSync(duckdb)) {
  const count = lexmill('count', '-l', 'he', large, '-o', '/dev/null');
  const [ours, theirs] = inTurns(1, count, run([process.execPath, script('duckdb-count.js'), duckdb, large]));
  compare('`count`, 300 MB', ours, 'DuckDB', theirs);
} else console.log('No DuckDB: docs/benchmarks.md says how to add it.\n');

printTable(['Work', 'Seconds', 'Peak MB', 'Peer', 'Seconds', "Times the peer's time", 'Aim'], rows);
