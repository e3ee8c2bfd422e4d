// The corpus as the context of its own errors.
import { readDocuments, type ReadOptions, tokenize } from '@lexmill/corpus';
import { neighboursIn } from '@lexmill/correct';
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import type { Dictionary } from '@lexmill/dictionaries';
import {
  type CorpusOptions,
  type Evidence,
  exampleText,
  type OwnText,
  readOptions,
  recogniserOf,
  type Rereadable,
  startOwnText,
  stopIfAborted,
  type Survey,
  type SurveyOptions,
  surveyRereadable,
  type TextReading,
} from '@lexmill/survey';
import { isError, type MisspellingRow, rounded } from './row.js';

const REAL_WORD = 'real word';
/** On either side. */
const EXAMPLE_WORDS = 8;

/** The first reading has said whatever there was to say of the files. */
const quietly = (options: CorpusOptions, dictionary: Dictionary): ReadOptions => ({
  ...readOptions(options, [dictionary]),
  onNote: undefined,
  onWarning: undefined,
});

/** Surveys the corpus, and meanwhile reads its start, to which corrections are fitted. */
export async function surveyWithText(
  corpus: Rereadable,
  dictionary: Dictionary,
  options: SurveyOptions,
): Promise<{ survey: Survey; text: OwnText }> {
  let reading: TextReading | undefined;
  try {
    const survey = await surveyRereadable(corpus, dictionary, options, {
      onCounted(counts) {
        reading = startOwnText(corpus.files, dictionary, counts, quietly(options, dictionary), options);
      },
    });
    // They are made when they are first asked for, and that is best done before waiting for the text.
    void survey.evidence.counts;
    return { survey, text: await reading!.finish() };
  } finally {
    reading?.stop();
  }
}

/** A row for each accepted word and the word that was likelier in its place, with how often that was so. */
export async function realWordRows(
  { files, restore }: Rereadable,
  dictionary: Dictionary,
  { rules, total }: Evidence,
  options: CorpusOptions & RankingOptions,
): Promise<MisspellingRow[]> {
  const corrector = await openCorrector(dictionary, options);
  const isAccepted = recogniserOf(dictionary.speller!, rules);
  const found = new Map<
    string,
    { word: string; meant: string; count: number; chances: number; example: string; source: string }
  >();
  const progress = { step: 'weighing real words', done: 0, total, unit: 'words' as const };
  for await (const { file, passages } of readDocuments(files, quietly(options, dictionary))) {
    for (const { text, line, count } of passages) {
      const tokens = count === undefined ? tokenize(text, rules) : [];
      tokens.forEach(({ word, start, end }, index) => {
        const [best] = corrector.correctRealWord(word, neighboursIn(text, tokens, index));
        if (!best || !isAccepted(word)) return;
        const key = `${word}\t${best.word}`;
        const source = restore(file) + (line === undefined ? '' : `:${line}`);
        const from = tokens[Math.max(0, index - EXAMPLE_WORDS)].start;
        const to = tokens[Math.min(tokens.length - 1, index + EXAMPLE_WORDS)].end;
        const [before, after] = [text.slice(from, start), text.slice(end, to)];
        const example = exampleText({ before, word, after, source }).replace(/\s+/g, ' ');
        const tally = found.get(key) ?? { word, meant: best.word, count: 0, chances: 0, example, source };
        found.set(key, { ...tally, count: tally.count + 1, chances: tally.chances + best.confidence });
      });
      progress.done += tokens.length;
    }
    options.onProgress?.({ ...progress });
    await stopIfAborted(options);
  }
  options.onProgress?.({ ...progress, isLast: true });
  if (progress.done === 0)
    options.onWarning?.('--real-words needs running text, and the corpus has only counts');
  return Array.from(found.values(), ({ word, meant, count, chances, example, source }) => ({
    word,
    count,
    suggestion: meant,
    confidence: rounded(chances / count),
    alternatives: [],
    kind: REAL_WORD,
    note: '',
    verdict: 'misspelling',
    probability: rounded(chances / count),
    reason: 'another word is likelier there',
    slip: word,
    documents: null,
    example,
    source,
  }));
}

interface Cuts {
  readonly top: number;
  readonly minCount: number;
  readonly threshold?: number;
  /** `top` is of the errors, and the other rows have been cut already. */
  readonly cutsErrorsAlone: boolean;
}

/** Puts the rows of real words among the others, by their counts. */
export function withRealWords(
  rows: MisspellingRow[],
  doubted: readonly MisspellingRow[],
  { top, minCount, threshold = 0, cutsErrorsAlone }: Cuts,
): MisspellingRow[] {
  const added = doubted.filter(({ count, probability }) => count >= minCount && probability >= threshold);
  if (added.length === 0) return rows;
  let counted = 0;
  return [...rows, ...added]
    .sort((a, b) => b.count - a.count)
    .filter((row) => (cutsErrorsAlone && !isError(row)) || ++counted <= top);
}
