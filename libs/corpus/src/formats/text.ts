import { TERMINAL_CODES } from '@lexmill/io/internal';
import type { Source } from '../sources/source.js';
import type { Passages } from './passage.js';
import { mapLines } from './stretches.js';

export function readText(source: Source): Passages {
  return mapLines(
    source,
    (text, line) =>
      text ? { text: text.includes('\x1b') ? text.replace(TERMINAL_CODES, '') : text, line } : undefined,
    'span',
  );
}
