// As triage-recovery.ts, for the Welsh and Basque Hunspell dictionaries.
// Usage: node --import tsx bench/triage-recovery-hunspell.ts [SEED]
import { countWords, tokenRules } from '@lexmill/corpus';
import { builtInBase, openSpeller } from '@lexmill/dictionaries';
import { readText } from '@lexmill/io/node';
import { copyFileSync, writeFileSync } from 'node:fs';
import { printTable, referencePath } from './measure.js';
import { drawn, inScratchFolder, shareOf, triageRows } from './triage-trial.js';

const [seed = '1'] = process.argv.slice(2);
const stemOf = (line: string): string => line.split('/')[0];
const flagsOf = (line: string): string =>
  (line.split('/')[1] ?? '')
    .match(/\d+|[^,]/g)
    ?.sort()
    .join() ?? '';

const rows = [];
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
  const removed = drawn(candidates, seed, String);
  const proposed = inScratchFolder((folder) => {
    copyFileSync(`${base}.aff`, `${folder}/${language}.aff`);
    writeFileSync(`${folder}/${language}.dic`, lines.filter((line) => !removed.includes(line)).join('\n'));
    return triageRows(corpus, `${folder}/${language}`, folder).flatMap(({ entries }) => entries.slice(0, 1));
  });
  const sameStem = (line: string): string[] => proposed.filter((other) => stemOf(other) === stemOf(line));
  rows.push([
    language,
    removed.length,
    shareOf(removed, (line) => sameStem(line).length > 0),
    shareOf(removed, (line) => sameStem(line).some((other) => flagsOf(other) === flagsOf(line))),
  ]);
}
printTable(['Dictionary', 'Entries', 'Stem first', 'Same flags'], rows);
