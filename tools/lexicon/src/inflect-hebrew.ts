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

/** A file's content, or with no `file` a line that was typed. */
export interface Source {
  readonly text: string;
  readonly file?: string;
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
