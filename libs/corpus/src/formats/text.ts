import { TERMINAL_CODES } from '@lexmill/io/internal';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { mapStretch, type Stretch, stretchesOf } from './stretches.js';

export function textPassages(stretch: Stretch): Passage[] {
  return mapStretch(stretch, (text, line) =>
    text ? { text: text.includes('\x1b') ? text.replace(TERMINAL_CODES, '') : text, line } : undefined,
  );
}

export async function* readText(source: Source): Passages {
  for await (const stretch of stretchesOf(source, 'span')) yield textPassages(stretch);
}
