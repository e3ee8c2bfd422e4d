import { withQueue } from '@lexmill/cluster';
import {
  DEFAULT_DICTIONARY,
  type DictionaryOptions,
  openDictionary,
  openOptions,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { type Cell, type JobResult, namedInputs, type Outcome, resultOf } from '@lexmill/report';
import type { CorpusOptions, Example } from '@lexmill/survey';
import { concordanceOf } from '@lexmill/survey/concordance';

const ORDERS = { corpus: 'corpus', left: 'before', text: 'word', right: 'after' } as const;
export const SORTS = Object.keys(ORDERS);

export interface ConcordanceOptions extends CorpusOptions, DictionaryOptions {
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
  /** Only this spelling: no other form, prefix or letter case. */
  readonly exact?: boolean;
  /** By the word before, the form itself or the word after. Default: as in the corpus. */
  readonly sort?: keyof typeof ORDERS;
  /** Only the first so many rows. */
  readonly top?: number;
}

export interface ConcordanceRow {
  readonly file: string;
  /** Null in a format that has no lines. */
  readonly line: number | null;
  /** What is read before the word, also in a script that runs from right to left. */
  readonly left: string;
  /** As it is written there, with its prefix. */
  readonly text: string;
  readonly right: string;
}

export interface ConcordanceSummary {
  /** The entries whose forms were sought. */
  readonly lemmas: readonly string[];
  /** The dictionary has no reading of the word, so its forms were guessed. */
  readonly isGuessed: boolean;
  /** The spellings that were found. */
  readonly forms: readonly string[];
  readonly uses: number;
  readonly documents: number;
}

const ROWS_AT_ONCE = 1000;
const FORMS_NAMED = 30;

function cellsOf({ source, before, word, after }: Example): Cell[] {
  const [, file, line] = /^(.*?)(?::(\d+))?$/s.exec(source)!;
  return [file, line ? Number(line) : null, before, word, after];
}

const some = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

function summaryLines({ lemmas, isGuessed, forms, uses, documents }: ConcordanceSummary): string[] {
  if (uses === 0) return [`No use of ${lemmas.join(' or ')} was found.`];
  const more = forms.length > FORMS_NAMED ? `, and ${grouped(forms.length - FORMS_NAMED)} more` : '';
  return [
    `${some(uses, 'use')} of ${lemmas.join(' or ')} in ${some(documents, 'document')}.`,
    `${isGuessed ? 'Forms, guessed as the dictionary has no reading of it' : 'Forms'}: ` +
      `${forms.slice(0, FORMS_NAMED).join(', ')}${more}.`,
  ];
}

export async function concordanceJob(
  word: string,
  inputs: readonly string[],
  options: ConcordanceOptions,
): Promise<Outcome<ConcordanceSummary>> {
  const { sort = 'corpus', top = Infinity } = options;
  if (!SORTS.includes(sort)) throw new InputError(`the option sort takes ${SORTS.join(', ')}`);
  const dictionary = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, openOptions(options));
  const found = await concordanceOf(word, inputs, dictionary, withQueue(options));
  const { lemmas, isGuessed, uses, occurrences, documents } = found;
  if (uses.size < occurrences)
    options.onWarning?.(
      `only ${grouped(uses.size)} of the ${grouped(occurrences)} uses can be listed; give less of the corpus`,
    );
  const summary = {
    lemmas,
    isGuessed,
    forms: occurrences > 0 ? found.tokens : [],
    uses: occurrences,
    documents,
  };

  function* rows(): Iterable<Cell[]> {
    const end = Math.min(top, uses.size);
    for (let from = 0; from < end; from += ROWS_AT_ONCE)
      yield* uses.page(ORDERS[sort], from, Math.min(ROWS_AT_ONCE, end - from)).map(cellsOf);
  }
  return {
    summary,
    report: () => ({
      title: `Uses of ${word}`,
      columns: [
        { name: 'file' },
        { name: 'line', kind: 'number' },
        { name: 'left' },
        { name: 'text' },
        { name: 'right' },
      ],
      rows: rows(),
      summary: summaryLines(summary),
    }),
  };
}

/** Every use of a word's forms in a corpus, with the words around it. */
export function concordance(
  word: string,
  inputs: string | readonly string[],
  options: ConcordanceOptions = {},
): Promise<JobResult<ConcordanceSummary, ConcordanceRow>> {
  return resultOf(options, (settings) => concordanceJob(word, namedInputs(inputs), settings));
}
