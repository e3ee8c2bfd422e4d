import { printable } from '@lexmill/io/internal';
import { writeOutput } from '@lexmill/io/node';
import { type Cell, chooseFormat, type Column, jsonLines, writeReport } from '@lexmill/report';
import { doubtAbout, type Finding, UNKNOWN_WORD } from './finding.js';
import type { ReviewOptions } from './review-options.js';

export interface Placed extends Omit<Finding, 'start' | 'end' | 'sure'> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly fixed: boolean;
}

const FIELDS = ['file', 'line', 'column', 'text', 'rule', 'kind', 'message', 'suggestions'] as const;

/** All that `oneLine` changes, and a little more. One pass over a line is enough to find none. */
const MAY_NEED_TIDYING = /[^ -~\u00a1-\u167f\u2010-\u2027→]| {2}/;

function oneLine(words: string): string {
  return `${MAY_NEED_TIDYING.test(words) ? printable(words.replace(/\s+/g, ' ')) : words}\n`;
}

export function textLine(finding: Placed): string {
  const { file, line, column, text, rule, kind, message, suggestions, context, fixed } = finding;
  const remark = message === UNKNOWN_WORD ? doubtAbout(finding) : message;
  let words = `${file}:${line}:${column}: ${text}`;
  if (suggestions.length > 0) words += ` → ${fixed ? suggestions[0] : suggestions.join(', ')}`;
  if (remark) words += ` (${remark})`;
  if (kind !== 'spelling') words += ` [${rule}]`;
  if (fixed) words += ' [fixed]';
  return oneLine(words) + (context ? `    ${oneLine(context)}` : '');
}

export async function print(batches: AsyncIterable<Placed[]>, options: ReviewOptions): Promise<void> {
  // With --fix, -o names the document.
  const output = options.fix ? undefined : options.output;
  const isNamed = output !== undefined && output !== '-' && !/(\.txt|\.log|^[^.]*)$/i.test(output);
  const format = options.format ?? (isNamed ? chooseFormat({ output }) : 'text');
  const fields: (keyof Placed)[] = [...FIELDS];
  if (options.withContext) fields.push('context');
  if (options.fix) fields.push('fixed');
  if (options.withStyle) fields.push('style');
  if (options.withVerdicts) fields.push('verdict', 'probability');
  const columns = fields.map((name): Column =>
    ['line', 'column', 'probability'].includes(name) ? { name, kind: 'number' } : { name },
  );
  const rowOf = (finding: Placed): Cell[] => fields.map((field) => finding[field] ?? null);
  const title = 'Findings';

  async function* lines(): AsyncIterable<string> {
    for await (const batch of batches) {
      const rows =
        format === 'text' ? batch.map(textLine) : jsonLines({ title, columns, rows: batch.map(rowOf) });
      yield [...rows].join('');
    }
  }
  if (format === 'text' || format === 'jsonl') return writeOutput(lines(), output);
  const rows: Cell[][] = [];
  for await (const batch of batches) for (const finding of batch) rows.push(rowOf(finding));
  await writeReport({ title, columns, rows }, { format, output });
}
