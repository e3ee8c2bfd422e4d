// Whether a line of CSV starts a row depends on every quote before it. So that threads can share the file
// anyway, the plan guesses, and each part proves the next one's start by ending between rows.
import { readAt } from '../sources/chunks.js';

/** The reason with which a part fails that ends inside a row. The file is then counted in one piece. */
export const MISPLACED_CUT = 'was cut inside a quoted cell';

const WINDOW_BYTES = 1 << 20;

/** A likely start of a row after `position`, or undefined if none is near. */
export function guessRowStart(descriptor: number, position: number, delimiter: string): number | undefined {
  const text = readAt(descriptor, position, WINDOW_BYTES).toString('latin1');
  // Quotes in a cell are doubled, so an odd run of them after its text closes it.
  const closing = new RegExp(`[^"\\n ${delimiter}]"(?:"")*(?=[\\r\\n${delimiter}])`).exec(text);
  let isQuoted = false;
  for (let at = closing ? closing.index + closing[0].length : 0; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    else if (text[at] === '\n' && !isQuoted) return position + at + 1;
  }
  return undefined;
}
