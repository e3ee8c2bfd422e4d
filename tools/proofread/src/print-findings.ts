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

export function textLine(finding: Placed): string {
  const { file, line, column, text, rule, kind, message, suggestions, context, fixed } = finding;
  const shown = fixed ? suggestions.slice(0, 1) : suggestions;
  const remark = message === UNKNOWN_WORD ? doubtAbout(finding) : message;
  const parts = [
    `${file}:${line}:${column}: ${text}`,
    shown.length > 0 && `→ ${shown.join(', ')}`,
    remark && `(${remark})`,
    kind !== 'spelling' && `[${rule}]`,
    fixed && '[fixed]',
  ];
  const oneLine = (words: string): string => `${printable(words.replace(/\s+/g, ' '))}\n`;
  return oneLine(parts.filter(Boolean).join(' ')) + (context ? `    ${oneLine(context)}` : '');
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
