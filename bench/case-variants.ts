// Does `compress` keep the verdicts on capitals? `node --import tsx bench/case-variants.ts fr_FR` asks libhunspell
// about a random sample of a dictionary's words, capitalised and in capitals, before and after.
import { execFileSync } from 'node:child_process';
import { hunspellBaseOf, openSpeller } from '../libs/dictionaries/src/index.js';
import { libhunspellVerdicts } from '../test-support/libhunspell.js';
import { BIN, printTable, scratchPath } from './measure.js';

const SAMPLE = 50_000;
let seed = 1;
const random = (): number => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;

const rows: (string | number)[][] = [];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['fr_FR', 'en', 'es_ES']) {
  const output = scratchPath(`case-${name}`);
  execFileSync(process.execPath, [BIN, 'compress', name, '-o', output], { stdio: 'inherit' });
  const words: string[] = [];
  let count = 0;
  for (const word of (await openSpeller(name)).listWords!()) {
    const place = count++ < SAMPLE ? count - 1 : Math.floor(random() * count);
    if (place < SAMPLE) words[place] = word;
  }
  const variants = words.flatMap((word) => [word[0].toUpperCase() + word.slice(1), word.toUpperCase()]);
  const [before, after] = [hunspellBaseOf(name)!, output].map((base) => libhunspellVerdicts(base, variants));
  const changed = variants.filter((_, at) => before[at] !== after[at]);
  rows.push([name, variants.length, changed.length, changed.slice(0, 5).join(' ')]);
}
printTable(['Dictionary', 'Spellings', 'Verdicts changed', 'Such as'], rows);
