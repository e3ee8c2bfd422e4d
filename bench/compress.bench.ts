// `lexmill compress` beside Hunspell's affixcompress, and what its Hebrew export does to Hunspell's speed.
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { hspellForms, welshForms } from '../libs/affix-compress/test/real-lists.js';
import { libhunspellDriver } from '../test-support/libhunspell.js';
import { LEXMILL, measure, median, printTable, referencePath, scratchPath } from './measure.js';

const bytesOf = (base: string): string =>
  (statSync(`${base}.aff`).size + statSync(`${base}.dic`).size).toLocaleString('en');

const lists = [
  ["Hspell's forms", 'compress-hspell', hspellForms],
  ['Welsh forms', 'compress-welsh', () => welshForms(referencePath('cy/lexicon.tsv.gz'))],
] as const;
const rows = lists.flatMap(([title, name, read]) => {
  const [list, base] = [scratchPath(`${name}.txt`), scratchPath(name)];
  // affixcompress needs its input sorted.
  writeFileSync(list, `${read().sort().join('\n')}\n`);
  const ours = measure([...LEXMILL, 'compress', list, '-o', base], { runs: 1 });
  const theirs = measure(['env', '-C', scratchPath(''), 'affixcompress', list], { runs: 1 });
  return [
    [title, 'lexmill compress', bytesOf(base), ours.seconds.toFixed(1), ours.megabytes.toFixed(0)],
    [title, 'affixcompress', bytesOf(list), theirs.seconds.toFixed(1), theirs.megabytes.toFixed(0)],
  ];
});
printTable(['Input', 'Program', 'Bytes', 'Seconds', 'Peak MB'], rows);

/** The medians of what the driver measures inside its process: seconds to load, and to answer all the words. */
function hunspellSeconds(mode: string, base: string, words: readonly string[], runs: number): number[] {
  const times = Array.from({ length: runs }, () => {
    const input = `${words.join('\n')}\n`;
    const { stderr } = spawnSync(libhunspellDriver(), [mode, `${base}.aff`, `${base}.dic`], {
      input,
      maxBuffer: 1 << 28,
    });
    return /seconds (\S+) (\S+)/.exec(String(stderr))!.slice(1).map(Number);
  });
  return [0, 1].map((column) => median(times.map((time) => time[column])));
}

const exported = scratchPath('compress-hebrew');
measure([...LEXMILL, 'compress', referencePath('he/hspell'), '-o', exported], { runs: 1 });
const hebrewWords = (name: string): string[] => [
  ...new Set(readFileSync(referencePath(name), 'utf8').match(/[א-ת]+/g)),
];
const words = [...hebrewWords('he/corpus/wikipedia.txt'), ...hebrewWords('he/corpus/comments.tsv')];
const misspellings = readFileSync(referencePath('he/misspellings.tsv'), 'utf8')
  .match(/^[א-ת]+(?=\t)/gm)!
  .slice(0, 30);
printTable(
  ['Dictionary in libhunspell', 'Bytes', 'Load, ms', 'Check, µs a word', 'Suggest, ms a word'],
  [
    ["Debian's he_IL", '/usr/share/hunspell/he_IL'],
    ['Exported by lexmill', exported],
  ].map(([title, base]) => {
    const [load, check] = hunspellSeconds('check', base, words, 3);
    const [, suggest] = hunspellSeconds('suggest', base, misspellings, 1);
    const perWord = [(check * 1e6) / words.length, (suggest * 1e3) / misspellings.length];
    return [title, bytesOf(base), (load * 1e3).toFixed(0), ...perWord.map((time) => time.toFixed(1))];
  }),
);
