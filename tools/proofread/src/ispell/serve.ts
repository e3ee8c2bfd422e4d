import { encodeText } from '@lexmill/documents/internal';
import { InputError } from '@lexmill/io';
import { encodingNamed } from '@lexmill/io/node';
import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import type { IspellSession } from './session.js';

const LINE_FEED = 0x0a;

async function* lines(input: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let held: Buffer[] = [];
  for await (let chunk of input) {
    for (let end; (end = chunk.indexOf(LINE_FEED)) >= 0; chunk = chunk.subarray(end + 1)) {
      yield Buffer.concat([...held, chunk.subarray(0, end)]);
      held = [];
    }
    if (chunk.length > 0) held.push(chunk);
  }
  if (held.length > 0) yield Buffer.concat(held);
}

/** The encoding that an editor names, which must keep ASCII as it is. */
export function pipeEncoding(label: string): string {
  const encoding = encodingNamed(label.replace(/-(unix|dos|mac)$/, ''));
  if (encoding.startsWith('utf-16')) throw new InputError('the pipe cannot speak UTF-16; use UTF-8');
  // Refused now, if replies cannot be written in it.
  encodeText('', encoding);
  return encoding;
}

/** A character that the encoding lacks is sent as a question mark. */
function encodeReply(reply: string, encoding: string): Uint8Array {
  try {
    return encodeText(reply, encoding);
  } catch {
    const characters = [...reply];
    if (characters.length === 1) return Buffer.from('?');
    return Buffer.concat(characters.map((character) => encodeReply(character, encoding)));
  }
}

/**
 * Answers each line of standard input at once, in the line's own encoding: the one that is given, or UTF-8,
 * or failing that `codePage`.
 */
export async function serve(
  session: IspellSession,
  given: string | undefined,
  codePage: string,
): Promise<void> {
  for await (const bytes of lines(process.stdin)) {
    const encoding = given ?? (isUtf8(bytes) ? 'utf-8' : codePage);
    const line = new TextDecoder(encoding).decode(bytes, { stream: true }).replace(/\r$/, '');
    const reply = await session.reply(line);
    if (reply && !process.stdout.write(encodeReply(reply, encoding))) await once(process.stdout, 'drain');
  }
}
