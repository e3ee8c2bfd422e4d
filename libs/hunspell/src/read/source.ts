// Turns the bytes of both files into lines, and collects what is wrong with them.
import { InputError } from '@lexmill/io';
import { decodeStrictUtf8, type Encoding, encodingNamed, LATIN1, UTF8 } from './encodings.js';

export type FileKind = 'aff' | 'dic';

/** Something odd in a file that was loaded all the same. */
export interface Warning {
  readonly file: FileKind;
  readonly line: number;
  readonly reason: string;
}

/** Reports an oddity on the line being read. Warnings of one `kind` are counted together. */
export type Warn = (kind: string, reason: string) => void;

const SHOWN_OF_A_KIND = 3;

export class Warnings {
  /** Every one, in the order in which they were met. */
  readonly all: Warning[] = [];
  private readonly kinds = new Map<string, { shown: Warning[]; count: number }>();

  add(file: FileKind, line: number, kind: string, reason: string): void {
    this.all.push({ file, line, reason });
    const seen = this.kinds.get(file + kind) ?? { shown: [], count: 0 };
    this.kinds.set(file + kind, seen);
    if (seen.count++ < SHOWN_OF_A_KIND) seen.shown.push({ file, line, reason });
  }

  /** The first few of each kind; the last of those says how many more there are. */
  list(): Warning[] {
    return [...this.kinds.values()]
      .flatMap(({ shown, count }) =>
        shown.map((warning, index) =>
          index === SHOWN_OF_A_KIND - 1 && count > SHOWN_OF_A_KIND
            ? { ...warning, reason: `${warning.reason} (and ${count - SHOWN_OF_A_KIND} more like it)` }
            : warning,
        ),
      )
      .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  }
}

/** A piece of a file, short enough for a message. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

export interface Source {
  readonly encoding: Encoding;
  readonly aff: string[];
  readonly dic: string[];
}

export type Content = Uint8Array | string;

interface Unmarked {
  readonly bytes: Uint8Array;
  /** The file is known to be Unicode, and is now UTF-8 whatever SET says. */
  readonly recoded: boolean;
}

function unmark(content: Content, file: FileKind, name: string, warnings: Warnings): Unmarked {
  let recoded = typeof content === 'string';
  let bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (bytes[0] + bytes[1] === 0xff + 0xfe) {
    warnings.add(file, 1, 'utf-16', 'is UTF-16, which Hunspell itself cannot read; save it as UTF-8');
    bytes = new TextEncoder().encode(
      new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-16be').decode(bytes),
    );
    recoded = true;
  } else if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    warnings.add(file, 1, 'mark', 'starts with a byte-order mark, which is skipped');
    bytes = bytes.subarray(3);
  }
  const zero = bytes.indexOf(0);
  if (zero >= 0) {
    const line = bytes.subarray(0, zero).filter((byte) => byte === 0x0a).length + 1;
    throw new InputError(`holds binary data; a Hunspell .${file} file is text`, { file: name, line });
  }
  return { bytes, recoded };
}

function linesOf(text: string): string[] {
  if (!text.includes('\r')) return text.split('\n');
  return text.split(text.includes('\n') ? /\r?\n/ : '\r');
}

function declaredEncoding(aff: Uint8Array, name: string): Encoding | undefined {
  const text = new TextDecoder().decode(aff);
  const match = /^SET[ \t]+(\S+)/m.exec(text);
  if (!match) return undefined;
  const encoding = encodingNamed(match[1]);
  if (encoding) return encoding;
  throw new InputError(`unknown encoding ${quoted(match[1])}; convert both files and write SET UTF-8`, {
    file: name,
    line: linesOf(text.slice(0, match.index)).length,
  });
}

/** `name` is the path of the files without their extensions. */
export function readSource(aff: Content, dic: Content, name: string, warnings: Warnings): Source {
  const files = [unmark(aff, 'aff', `${name}.aff`, warnings), unmark(dic, 'dic', `${name}.dic`, warnings)];
  let encoding = declaredEncoding(files[0].bytes, `${name}.aff`);
  if (!encoding) {
    const texts = files.map(({ bytes }) => decodeStrictUtf8(bytes));
    const isUtf8 = !texts.includes(undefined) && texts[1]!.length < files[1].bytes.length;
    if (isUtf8) warnings.add('aff', 1, 'set', 'has no SET line, but the words are UTF-8; add SET UTF-8');
    encoding = isUtf8 ? UTF8 : LATIN1;
  }
  const [affLines, dicLines] = files.map(({ bytes, recoded }) =>
    linesOf((recoded ? UTF8 : encoding).decode(bytes)),
  );
  return { encoding, aff: affLines, dic: dicLines };
}
