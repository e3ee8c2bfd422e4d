import { warn } from '@lexmill/command-kit';
import {
  type Entry,
  hifLine,
  inflect,
  type InflectOptions,
  type Paradigm,
  paradigmTables,
  parseLexicon,
  parseReadyForms,
  throwAll,
} from '@lexmill/inflect/hebrew';
import { InputError } from '@lexmill/io';
import type { Cell, Report, Table } from '@lexmill/report';
import { type IsKnown, lineForInfinitive, proposeLines } from './propose-hebrew.js';

/** A file's content, or with no `file` a line that was typed. */
export interface Source {
  readonly text: string;
  readonly file?: string;
}

/** Puts the root in each line that has an infinitive for one. The dictionary is opened only if it is needed. */
export async function withRoots(sources: readonly Source[], open: () => Promise<IsKnown>): Promise<Source[]> {
  const mended: Source[] = [];
  let isKnown: IsKnown | undefined;
  for (const { text, file } of sources) {
    const lines = text.split(/\r\n?|\n/);
    for (const entry of parseLexicon(text, { file }).entries) {
      const meant =
        lineForInfinitive(entry, () => false) && lineForInfinitive(entry, (isKnown ??= await open()));
      if (!meant) continue;
      lines[entry.line! - 1] = meant;
      warn(
        `${file ? `${file}:${entry.line}: ` : ''}${entry.word} is an infinitive, so this shows "${meant}", ` +
          'which is the line to write; if it is a root, cut it in three with dashes',
      );
    }
    mended.push({ text: lines.join('\n'), file });
  }
  return mended;
}

const SAMPLE_FORMS = 8;

export function proposalsReport(words: readonly string[], isKnown: IsKnown): Report {
  const rows = words.flatMap((word) =>
    proposeLines(word, isKnown).map(({ line, lemma, pos, forms, known }): Cell[] => {
      const step = Math.ceil(forms.length / SAMPLE_FORMS);
      return [word, line, lemma, pos, known, forms.filter((_, at) => at % step === 0)];
    }),
  );
  const names = ['word', 'entry', 'lemma', 'pos', 'known', 'forms'];
  return {
    title: 'Likely lines',
    columns: names.map((name) => ({ name, kind: name === 'known' ? 'share' : undefined })),
    rows,
    summary: [
      ...words.filter((word) => !rows.some(([own]) => own === word)).map((word) => `No line gives ${word}.`),
      "Best first. For all of a line's forms, give it to --entry.",
    ],
  };
}

/** Reads all sources first, so that a fault in any of them is told before a form is written. */
export function hebrewParadigms(sources: readonly Source[], options: InflectOptions): Iterable<Paradigm> {
  const problems: InputError[][] = [];
  const items = sources.flatMap(({ text, file }): (Entry | Paradigm)[] => {
    if (file?.toLowerCase().endsWith('.hif')) {
      const ready = parseReadyForms(text, { file, standard: options.standard });
      problems.push(ready.problems);
      return ready.paradigms;
    }
    const parsed = parseLexicon(text, { file });
    problems.push(parsed.problems.map((problem) => (file ? problem : new InputError(problem.reason))));
    for (const warning of parsed.warnings) warn(file ? warning.message : warning.reason);
    return parsed.entries;
  });
  throwAll(problems.flat());
  return {
    *[Symbol.iterator]() {
      for (const item of items) yield* 'hints' in item ? inflect(item, options) : [item];
    },
  };
}

export function* hifLines(paradigms: Iterable<Paradigm>): Iterable<string> {
  for (const { forms } of paradigms) yield `${forms.map(hifLine).join('\n')}\n-------\n`;
}

export function hebrewReport(paradigms: Iterable<Paradigm>): Report {
  function* rows(): Iterable<Cell[]> {
    for (const { forms } of paradigms) {
      for (const { word, lemma, pos, features, needs } of forms) yield [word, lemma, pos, features, needs];
    }
  }
  return {
    title: 'Forms',
    columns: ['form', 'lemma', 'pos', 'features', 'needs'].map((name) => ({ name })),
    rows: rows(),
    tables: (): Table[] => [...paradigms].flatMap(paradigmTables),
  };
}
