// Ten times the text, and far more distinct words than memory holds.
import { readFileSync } from 'node:fs';
import { generated, hebrewCorpus, LEXMILL, measure, printTable, scratchPath } from './measure.js';

const DISTINCT = 30_000_000;

// Word n is a scrambling of n in base 22, and every thousandth word is written three times.
const writeDistinct = `for (let n = 0, text = ''; n < ${DISTINCT}; ) {
  let word = '';
  for (let rest = (n * 48271) % 22 ** 6, at = 0; at < 6; at++, rest = Math.floor(rest / 22)) {
    word += 'אבגדהוזחטיכלמנסעפצקרשת'[rest % 22];
  }
  text += (word + (n % 10 ? ' ' : '\\n')).repeat(n % 1000 ? 1 : 3);
  if (++n % 10000 === 0) (fs.writeFileSync(1, text), (text = ''));
}`;
const distinct = generated('distinct.txt', [process.execPath, '-e', writeDistinct]);
const emptyList = generated('empty-list.txt', ['echo', 'א']);
const report = scratchPath('distinct.json');

const costs = {
  '300 MB': measure([...LEXMILL, 'unknown', hebrewCorpus(300)]),
  '3 GB': measure([...LEXMILL, 'unknown', hebrewCorpus(3000)]),
  '30 million distinct words, `--memory 512M`': measure(
    [...LEXMILL, 'unknown', distinct, '--memory', '512M'],
    { runs: 1 },
  ),
};
printTable(
  ['`lexmill unknown`', 'Seconds', 'Peak MB'],
  Object.entries(costs).map(([name, { seconds, megabytes }]) => [
    name,
    seconds.toFixed(1),
    megabytes.toFixed(0),
  ]),
);

measure(
  [...LEXMILL, 'diff', '-d', emptyList, '-d', emptyList, distinct, '--memory', '512M', '--totals', report],
  { runs: 1 },
);
const { corpus } = JSON.parse(readFileSync(report, 'utf8'));
if (corpus.distinct !== DISTINCT || corpus.occurrences !== DISTINCT + DISTINCT / 500) {
  throw new Error(`inexact counts: ${JSON.stringify(corpus)}`);
}
console.log(`Exact: ${corpus.distinct} distinct words, ${corpus.occurrences} occurrences.`);
