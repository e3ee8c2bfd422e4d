// The faults that a dictionary is known to have. They are kept by their text, so moving lines changes nothing.
import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import type { Finding } from './rules.js';

const HEADER = '# lexmill lint baseline, version';
const VERSION = 1;

/** A second bad flag on a line that had one is a new fault. Which form shows a fault does not matter. */
const keyOf = ({ rule, text, subject }: Finding): string =>
  [rule, text, ...(rule.endsWith('-flag') ? [subject!] : [])]
    .map((field) => field.replace(/\s+/g, ' ').trim())
    .join('\t')
    .trim();

export function baselineText(findings: readonly Finding[]): string {
  return [`${HEADER} ${VERSION}`, ...findings.map(keyOf).sort(), ''].join('\n');
}

/** Each line of the baseline excuses one finding. `mended` counts the lines that are no longer needed. */
export function newFindings(
  findings: readonly Finding[],
  file: string,
  isOn: (rule: string) => boolean,
): { fresh: Finding[]; mended: number } {
  const [header, ...lines] = readText(file)
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (!header?.startsWith(HEADER))
    throw new InputError('is not a baseline; make one with --write-baseline', { file, line: 1 });
  if (Number(header.slice(HEADER.length)) !== VERSION)
    throw new InputError('is a baseline that needs a newer lexmill', { file, line: 1 });
  const known = new Map<string, number>();
  const excuses = lines.filter((line) => isOn(line.split('\t')[0]));
  for (const line of excuses) known.set(line, (known.get(line) ?? 0) + 1);
  const fresh = findings.filter((finding) => {
    const left = known.get(keyOf(finding)) ?? 0;
    if (left > 0) known.set(keyOf(finding), left - 1);
    return left === 0;
  });
  return { fresh, mended: excuses.length - (findings.length - fresh.length) };
}
