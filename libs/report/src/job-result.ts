// A job gives an Outcome. Its command writes the report, and its function in the library gives the same rows.
import { InputError } from '@lexmill/io';
import type { JobOptions } from '@lexmill/survey';
import { rowObjects } from './flat-formats.js';
import type { Report } from './report.js';

export interface Outcome<Summary> {
  readonly summary: Summary;
  /** The rows, with what suits a format such as `jsonl`. Call it once. */
  report(format: string): Report;
}

export interface JobResult<Summary, Row> {
  readonly summary: Summary;
  /** The objects that the command prints with `--format jsonl`. Read once. */
  readonly rows: AsyncIterable<Row>;
}

/** Options that count something, which the command line checks as it parses them. */
const WHOLE_NUMBERS = ['top', 'minCount', 'contexts', 'changes'];
const POSITIVE_NUMBERS = ['threads', 'jobs', 'maxWords', 'maxRatio', 'timeout'];

function checkNumbers(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const least = WHOLE_NUMBERS.includes(name) ? 0 : POSITIVE_NUMBERS.includes(name) ? 1 : undefined;
    if (least === undefined || value === undefined || (name === 'top' && value === Infinity)) continue;
    if (!Number.isInteger(value) || value < least)
      throw new InputError(`the option ${name} takes a whole number of ${least} or more`);
  }
}

/** A program that names no file has made a mistake, and would otherwise wait on standard input. */
export function namedInputs(inputs: string | readonly string[]): readonly string[] {
  if (inputs.length === 0) throw new InputError('give a file or a folder, or - for standard input');
  return typeof inputs === 'string' ? [inputs] : inputs;
}

/** Runs a job for a program. */
export async function resultOf<Options extends JobOptions, Summary, Row>(
  options: Options,
  job: (options: Options) => Promise<Outcome<Summary>>,
): Promise<JobResult<Summary, Row>> {
  const { signal } = options;
  signal?.throwIfAborted();
  checkNumbers(options);
  const tidyings: ((isDelivered: boolean) => void)[] = [];
  let outcome: Outcome<Summary>;
  let isDelivered = false;
  try {
    outcome = await job({ ...options, onEnd: (tidy) => tidyings.push(tidy) });
    signal?.throwIfAborted();
    isDelivered = true;
  } finally {
    for (const tidy of tidyings) tidy(isDelivered);
  }
  const { columns, rows } = outcome.report('jsonl');
  const objectOf = rowObjects(columns);
  async function* objects(): AsyncIterable<Row> {
    for (const row of rows) {
      signal?.throwIfAborted();
      yield objectOf(row) as Row;
    }
  }
  return { summary: outcome.summary, rows: objects() };
}
