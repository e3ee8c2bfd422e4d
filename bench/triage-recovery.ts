// Takes entries out of Hspell's lexicon, and counts how many `lexmill triage` gives back. docs/triage.md has
// the method and the figures. Usage: node --import tsx bench/triage-recovery.ts [SEED] [CORPUS] [PARTS]
// PARTS is any of noun, adjective and verb, between commas.
import { countWords, tokenRules } from '@lexmill/corpus';
import { openSpeller } from '@lexmill/dictionaries';
import {
  type Entry,
  inflect,
  type Paradigm,
  parseEntry,
  parseReadyForms,
  readLexicon,
} from '@lexmill/inflect/hebrew';
import { readText } from '@lexmill/io/node';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printTable, referencePath } from './measure.js';
import { drawn, inScratchFolder, shareOf, triageRows } from './triage-trial.js';

const [seed = '1', corpus = referencePath('he/corpus/wikipedia.txt'), parts = 'noun,adjective,verb'] =
  process.argv.slice(2);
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

function triageWithout(removed: readonly Entry[]): ReturnType<typeof triageRows> {
  return inScratchFolder((folder) => {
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
    return triageRows(corpus, folder, folder);
  });
}

const spelt = ({ forms }: Paradigm, isPlainOnly: boolean): string =>
  [
    ...new Set(
      forms
        .filter(({ features }) => !isPlainOnly || !(features.suffix || features.state))
        .map(({ word }) => word),
    ),
  ]
    .sort()
    .join();

const rows = parts.split(',').map((pos) => {
  const candidates = entries.filter(
    (entry) => entry.pos === pos && keys.get(entry)!.some((key) => attested.has(key) && lines.get(key) === 1),
  );
  const removed = drawn(candidates, seed, ({ text }) => text);
  const proposed = triageWithout(removed).flatMap(({ kind, entries }) =>
    entries
      .slice(0, 1)
      .flatMap((line) =>
        paradigmsOf(parseEntry(line)).map((paradigm) => ({ kind, paradigm, word: line.split(' ')[0] })),
      ),
  );
  const found = removed.map((entry) =>
    paradigmsOf(entry).flatMap((own) =>
      proposed
        .filter(
          ({ paradigm, word }) => paradigm.lemma === own.lemma || (pos !== 'verb' && word === entry.word),
        )
        .map((row) => ({ own, ...row })),
    ),
  );
  const sameForms = (isPlainOnly: boolean): string =>
    shareOf(found, (pairs) =>
      pairs.some(({ own, paradigm }) => spelt(own, isPlainOnly) === spelt(paradigm, isPlainOnly)),
    );
  return [
    `${pos}s`,
    removed.length,
    shareOf(found, (pairs) => pairs.length > 0),
    sameForms(true),
    sameForms(false),
    shareOf(found, (pairs) => pairs.length > 0 && pairs.every(({ kind }) => kind === 'misspelling')),
  ];
});
printTable(
  ['Removed', 'Entries', 'Base word first', 'Same plain forms', 'Same paradigm', 'Called a misspelling'],
  rows,
);
