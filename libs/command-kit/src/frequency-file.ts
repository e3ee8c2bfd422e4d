import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';

export async function readFrequencies(file: string): Promise<[string, number][]> {
  const counts: [string, number][] = [];
  for (const line of readText(file).split(/\r\n?|\n/)) {
    const match = /^(.+?)[\s,;]+(\d+)\s*$/.exec(line);
    if (match) counts.push([match[1], Number(match[2])]);
  }
  if (counts.length === 0) throw new InputError('has no "word count" lines', { file });
  return counts;
}
