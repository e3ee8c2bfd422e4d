// As triage-recovery.ts, for the Welsh and Basque Hunspell dictionaries.
// Usage: node --import tsx bench/triage-recovery-hunspell.ts [SEEDS] [--faults]
import { countWords, tokenRules } from '@lexmill/corpus';
import { builtInBase, openSpeller } from '@lexmill/dictionaries';
import { readText } from '@lexmill/io/node';
import { copyFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { printTable, referencePath } from './measure.js';
import {
  drawn,
  inScratchFolder,
  printCalibration,
  shareOf,
  type TrialRow,
  triageRows,
} from './triage-trial.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { faults: { type: 'boolean' } },
});
const [seeds = '1'] = positionals;
const stemOf = (line: string): string => line.split('/')[0];
const flagsOf = (line: string): string =>
  (line.split('/')[1] ?? '')
    .match(/\d+|[^,]/g)
    ?.sort()
    .join() ?? '';

const isName = (line: string): boolean => /^\p{Lu}/u.test(line);

const table = [];
const judged: { row: TrialRow; isRight: boolean }[] = [];
for (const language of ['cy', 'eu']) {
  const base = builtInBase(language);
  const corpus = referencePath(`${language}/sentences.txt`);
  const lines = readText(`${base}.dic`).trim().split('\n');
  const homonyms = new Map<string, number>();
  for (const line of lines) homonyms.set(stemOf(line), (homonyms.get(stemOf(line)) ?? 0) + 1);
  const speller = await openSpeller(base);
  const attested = new Set<string>();
  for (const [word] of await countWords([corpus], tokenRules({ languages: [language] }))) {
    const lemmas = new Set(speller.analyze!(word).map(({ lemma }) => lemma));
    if (lemmas.size === 1) attested.add([...lemmas][0]);
  }
  const candidates = lines.filter(
    (line) => line.includes('/') && attested.has(stemOf(line)) && homonyms.get(stemOf(line)) === 1,
  );
  const outcomes = seeds.split(',').flatMap((seed) => {
    const removed = drawn(candidates, seed, String);
    const rows = inScratchFolder((folder) => {
      copyFileSync(`${base}.aff`, `${folder}/${language}.aff`);
      writeFileSync(`${folder}/${language}.dic`, lines.filter((line) => !removed.includes(line)).join('\n'));
      return triageRows(corpus, `${folder}/${language}`, folder).filter(({ entries }) => entries.length > 0);
    });
    const lemmasOf = new Map(
      rows.map((row) => [row, speller.analyze!(row.forms[0]).map(({ lemma }) => lemma)]),
    );
    return removed.map((line) => ({
      line,
      found: rows.filter(({ entries }) => stemOf(entries[0]) === stemOf(line)),
      near: rows.filter((row) => lemmasOf.get(row)!.includes(stemOf(line))),
    }));
  });
  const isSame = (entry: string, line: string): boolean =>
    stemOf(entry) === stemOf(line) && flagsOf(entry) === flagsOf(line);
  for (const { line, near } of outcomes) {
    if (!isName(line))
      judged.push(
        ...near
          .filter(({ kind }) => kind === 'new word')
          .map((row) => ({ row, isRight: isSame(row.entries[0], line) })),
      );
    if (flags.faults && !near.some(({ entries }) => isSame(entries[0], line)))
      console.log(
        [
          line,
          ...near.map(({ kind, entries, forms }) => `${kind}: ${entries[0]}; ${forms.slice(0, 3).join(' ')}`),
        ].join('\t'),
      );
  }
  for (const areNames of [false, true]) {
    const some = outcomes.filter(({ line }) => isName(line) === areNames);
    table.push([
      language,
      areNames ? 'Names' : 'Words',
      some.length,
      shareOf(some, ({ found }) => found.length > 0),
      shareOf(some, ({ line, found }) => found.some(({ entries }) => isSame(entries[0], line))),
      shareOf(some, ({ line, near }) =>
        near.some(({ entries }) => entries.some((entry) => isSame(entry, line))),
      ),
    ]);
  }
}
printTable(
  ['Dictionary', 'Removed', 'Entries', 'Stem first', 'Same flags', 'Same line among those offered'],
  table,
);
printCalibration(judged);
