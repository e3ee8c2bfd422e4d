// Takes entries out of Hspell's lexicon, and counts how many `lexmill triage` gives back. docs/triage.md has
// the method and the figures. Usage: node --import tsx bench/triage-recovery.ts [SEEDS] [CORPUS] [PARTS] [--faults]
// SEEDS are between commas, and so are PARTS, which are any of noun, adjective and verb.
import { countWords, tokenRules } from '@lexmill/corpus';
import { openSpeller } from '@lexmill/dictionaries';
import {
  type Entry,
  type Features,
  inflect,
  type Paradigm,
  parseEntry,
  parseReadyForms,
} from '@lexmill/inflect/hebrew';
import { parseArgs } from 'node:util';
import { hspellLexicon } from './hspell-lexicon.js';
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
const [seeds = '1', corpus = referencePath('he/corpus/wikipedia.txt'), parts = 'noun,adjective,verb'] =
  positionals;
const lexicon = hspellLexicon();
const { texts, entries } = lexicon;
const paradigmsOf = (entry: Entry): Paradigm[] =>
  inflect(entry, { objectSuffixes: false, verbalNouns: false });
const keyOf = ({ pos, forms }: Paradigm): string => `${pos} ${forms[0]?.word}`;

// An entry is attested if some corpus word has no reading but from it.
const speller = await openSpeller(lexicon.folder);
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

function triageWithout(removed: readonly Entry[]): TrialRow[] {
  return inScratchFolder((folder) => {
    lexicon.writeWithout(removed, folder);
    return triageRows(corpus, folder, folder);
  });
}

type FormTest = (features: Features) => boolean;

const ALL: FormTest = () => true;
const WITHOUT_POSSESSIVES: FormTest = ({ suffix }) => !suffix;
const PLAIN: FormTest = ({ suffix, state }) => !suffix && !state;

const spelt = ({ forms }: Paradigm, counts: FormTest): string =>
  [...new Set(forms.filter(({ features }) => counts(features)).map(({ word }) => word))].sort().join();

/** A removed entry, with the rows that have its base word and the rows that have any of its forms. */
interface Outcome {
  readonly entry: Entry;
  readonly found: readonly { own: Paradigm; paradigm: Paradigm; row: TrialRow }[];
  readonly near: readonly TrialRow[];
}

function outcomesOf(pos: string, seed: string): Outcome[] {
  const candidates = entries.filter(
    (entry) => entry.pos === pos && keys.get(entry)!.some((key) => attested.has(key) && lines.get(key) === 1),
  );
  const removed = drawn(candidates, seed, ({ text }) => text);
  const rows = triageWithout(removed);
  const proposed = rows.flatMap((row) =>
    row.entries
      .slice(0, 1)
      .flatMap((line) => paradigmsOf(parseEntry(line)).map((paradigm) => ({ row, paradigm }))),
  );
  const lemmasOf = new Map(
    rows.map((row) => [row, speller.analyze!(row.forms[0]).map(({ lemma }) => lemma)]),
  );
  return removed.map((entry) => {
    const paradigms = paradigmsOf(entry);
    const found = paradigms.flatMap((own) =>
      proposed
        .filter(
          ({ paradigm, row }) =>
            paradigm.lemma === own.lemma || (pos !== 'verb' && row.entries[0].startsWith(`${entry.word} `)),
        )
        .map((each) => ({ own, ...each })),
    );
    const near = rows.filter((row) => paradigms.some(({ lemma }) => lemmasOf.get(row)!.includes(lemma)));
    return { entry, found, near };
  });
}

const isSame =
  (counts: FormTest) =>
  ({ found }: Pick<Outcome, 'found'>): boolean =>
    found.some(({ own, paradigm }) => spelt(own, counts) === spelt(paradigm, counts));
const isCalledWrong = ({ found }: Outcome): boolean =>
  found.length > 0 && found.every(({ row }) => row.kind === 'misspelling');

const byPart = parts
  .split(',')
  .map((pos) => ({ pos, outcomes: seeds.split(',').flatMap((seed) => outcomesOf(pos, seed)) }));
const all = byPart.flatMap(({ outcomes }) => outcomes);
for (const outcome of flags.faults ? all.filter((each) => !isSame(PLAIN)(each) || isCalledWrong(each)) : []) {
  const rows = outcome.near.map(
    ({ kind, entries, count, forms }) => `${kind}: ${entries[0]}; ${count} ${forms.slice(0, 3).join(' ')}`,
  );
  console.log([outcome.entry.text, ...rows].join('\t'));
}
printTable(
  [
    'Removed',
    'Entries',
    'Base word first',
    'Same plain forms',
    'Same but for possessives',
    'Same paradigm',
    'Called a misspelling',
  ],
  byPart.map(({ pos, outcomes }) => [
    `${pos}s`,
    outcomes.length,
    shareOf(outcomes, ({ found }) => found.length > 0),
    ...[PLAIN, WITHOUT_POSSESSIVES, ALL].map((counts) => shareOf(outcomes, isSame(counts))),
    shareOf(outcomes, isCalledWrong),
  ]),
);
printCalibration(
  all.flatMap(({ found, near }) =>
    near
      .filter(({ kind }) => kind !== 'name')
      .map((row) => ({ row, isRight: isSame(PLAIN)({ found: found.filter((each) => each.row === row) }) })),
  ),
);
