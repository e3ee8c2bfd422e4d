// A file as lines, some of which may be changed while the others keep their very bytes.
import { type Encoding, LATIN1, UTF8 } from '../read/encodings.js';
import type { Content } from '../read/source.js';

export interface Line {
  /** Without its line ending. */
  readonly text: string;
  /** Where it was read; absent for a line that an edit made. */
  readonly file?: string;
  readonly line?: number;
  /** One character for each byte; absent if it must be encoded. */
  readonly bytes?: string;
}

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

export class EditableText {
  lines: Line[];
  private readonly opening: string;
  private readonly newline: string;

  /** `decoded` are the lines of `content` as the dictionary's reader gave them. */
  constructor(
    content: Content,
    decoded: readonly string[],
    file: string,
    private readonly encoding: Encoding,
  ) {
    const isUtf16 = typeof content !== 'string' && content[0] + content[1] === 0xff + 0xfe;
    const raw = typeof content === 'string' || isUtf16 ? '' : LATIN1.decode(content);
    this.opening = raw.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    this.newline = /\r?\n/.exec(raw)?.[0] ?? (raw.includes('\r') ? '\r' : '\n');
    // Each keeps its own ending, since a file may mix them.
    const pieces = raw
      .slice(this.opening.length)
      .match(this.newline === '\r' ? /[^\r]*\r|[^\r]+/g : /[^\n]*\n|[^\n]+/g);
    const count = decoded.at(-1) === '' ? decoded.length - 1 : decoded.length;
    this.lines = decoded
      .slice(0, count)
      .map((text, at) => ({ text, file, line: at + 1, bytes: pieces?.[at] }));
  }

  /** The first line that the file's encoding cannot spell. */
  get unspellable(): Line | undefined {
    if (this.encoding === UTF8) return undefined;
    return this.lines.find(
      ({ text, bytes }) => bytes === undefined && this.encoding.bytesOf(text).includes(-1),
    );
  }

  /** Rewrites the first number of a line, such as the count that opens a table. */
  renumber(at: number, change: (count: number) => number): void {
    const { text, bytes } = this.lines[at];
    const changed = (line: string): string => line.replace(/\d+/, (count) => String(change(Number(count))));
    this.lines[at] = { ...this.lines[at], text: changed(text), bytes: bytes && changed(bytes) };
  }

  toText(): string {
    return this.lines.map(({ text }) => `${text}\n`).join('');
  }

  toBytes(): Uint8Array {
    const { lines, newline } = this;
    const pieces = lines.map(({ text, bytes }, at) => {
      if (bytes === undefined) return LATIN1.decode(Uint8Array.from(this.encoding.bytesOf(text))) + newline;
      return at === lines.length - 1 || bytes.endsWith(newline.at(-1)!) ? bytes : bytes + newline;
    });
    const raw = this.opening + pieces.join('');
    const bytes = new Uint8Array(raw.length);
    for (let at = 0; at < raw.length; at++) bytes[at] = raw.charCodeAt(at);
    return bytes;
  }
}
