// Takes entries out of Hspell's lexicon, and counts how many `lexmill triage` gives back. docs/triage.md has
// the method and the figures. Usage: node --import tsx bench/triage-recovery.ts [SEED] [CORPUS]
import { countWords, tokenRules } from '@lexmill/corpus';
import {
  type Entry,
  inflect,
  type Paradigm,
  parseEntry,
  parseReadyForms,
  readLexicon,
} from '@lexmill/inflect/hebrew';
import { readText } from '@lexmill/io/node';
import { openSpeller } from '@lexmill/speller/node';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, printTable, referencePath, scratchPath } from './measure.js';

const REMOVED = 150;
const [seed = '1', corpus = referencePath('he/corpus/wikipedia.txt')] = process.argv.slice(2);
const lexicon = referencePath('he/hspell');
const texts = new Map(
  readdirSync(lexicon).map((name) => [name, readText(join(lexicon, name), 'iso-8859-8')]),
);
const entries = ['wolig.dat', 'woo.dat'].flatMap((file) => readLexicon(texts.get(file)!, { file }));
const paradigmsOf = (entry: Entry): Paradigm[] =>
  inflect(entry, { objectSuffixes: false, verbalNouns: false });
const keyOf = ({ pos, forms }: Paradigm): string => `${pos} ${forms[0]?.word}`;

// An entry is attested if some corpus word has no reading but from it.
const speller = await openSpeller(lexicon);
const attested = new Set<string>();
for (const [word] of await countWords([corpus], tokenRules({ languages: ['he'] }))) {
  const keys = new Set(speller.analyze!(word).map(({ pos, lemma }) => `${pos} ${lemma}`));
  if (keys.size === 1) attested.add([...keys][0]);
}
const keys = new Map(entries.map((entry) => [entry, paradigmsOf(entry).map(keyOf)]));
// Where two lines share a lemma, a reading does not say which of them it is from.
const lines = new Map<string, number>();
const readyMade = [...texts].flatMap(([name, text]) =>
  name.endsWith('.hif') ? parseReadyForms(text).paradigms : [],
);
for (const { forms } of [
  ...entries.flatMap((entry) => inflect(entry, { objectSuffixes: false })),
  ...readyMade,
]) {
  for (const key of new Set(forms.map(({ pos }) => `${pos} ${forms[0].word}`)))
    lines.set(key, (lines.get(key) ?? 0) + 1);
}
const order = (entry: Entry): string =>
  createHash('sha1')
    .update(seed + entry.text)
    .digest('hex');

function triageWithout(removed: readonly Entry[]): { kind: string; entries: string[] }[] {
  const folder = mkdtempSync(scratchPath('recovery-'));
  for (const [name, text] of texts) {
    const gone = new Set(removed.filter(({ file }) => file === name).map(({ line }) => line));
    writeFileSync(
      join(folder, name),
      text
        .split('\n')
        .filter((_, at) => !gone.has(at + 1))
        .join('\n'),
    );
  }
  const args = [BIN, 'triage', corpus, '-d', folder, '-f', 'jsonl', '-q'];
  const output = execFileSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: 'pipe',
  });
  rmSync(folder, { recursive: true });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const spelt = (paradigm: Paradigm, isPlainOnly: boolean): string =>
  [
    ...new Set(
      paradigm.forms
        .filter(({ features }) => !isPlainOnly || !(features.suffix || features.state))
        .map(({ word }) => word),
    ),
  ]
    .sort()
    .join();

const rows = ['noun', 'adjective', 'verb'].map((pos) => {
  const removed = entries
    .filter(
      (entry) =>
        entry.pos === pos && keys.get(entry)!.some((key) => attested.has(key) && lines.get(key) === 1),
    )
    .map((entry) => ({ entry, place: order(entry) }))
    .sort((a, b) => (a.place < b.place ? -1 : 1))
    .slice(0, REMOVED)
    .map(({ entry }) => entry);
  const proposed = triageWithout(removed).flatMap(({ kind, entries }) =>
    entries
      .slice(0, 1)
      .flatMap((line) => paradigmsOf(parseEntry(line)).map((paradigm) => ({ kind, paradigm }))),
  );
  const tally = { base: 0, plain: 0, whole: 0, misspelt: 0 };
  for (const entry of removed) {
    const pairs = paradigmsOf(entry).flatMap((own) =>
      proposed.filter(({ paradigm }) => paradigm.lemma === own.lemma).map((found) => ({ own, ...found })),
    );
    tally.base += Number(pairs.length > 0);
    tally.plain += Number(pairs.some(({ own, paradigm }) => spelt(own, true) === spelt(paradigm, true)));
    tally.misspelt += Number(pairs.length > 0 && pairs.every(({ kind }) => kind === 'misspelling'));
    tally.whole += Number(pairs.some(({ own, paradigm }) => spelt(own, false) === spelt(paradigm, false)));
  }
  return [
    `${pos}s`,
    removed.length,
    ...Object.values(tally).map((count) => `${((100 * count) / removed.length).toFixed(1)}%`),
  ];
});
printTable(
  ['Removed', 'Entries', 'Base word first', 'Same plain forms', 'Same paradigm', 'Called a misspelling'],
  rows,
);
