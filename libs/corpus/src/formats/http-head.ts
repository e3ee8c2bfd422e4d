export const LONGEST_HEAD = 1 << 16;

/** The lines that open a WARC record or an HTTP message. */
export interface Head {
  readonly first: string;
  /** In bytes, with the empty line that ends it. */
  readonly length: number;
  /** `name` is in lower case. */
  field(name: string): string | undefined;
}

/** Undefined if no empty line comes within the limit, or before the next record. */
export function headOf(bytes: Buffer): Head | undefined {
  const lines: string[] = [];
  for (let start = 0, end; (end = bytes.indexOf(10, start) + 1) > 0 && end <= LONGEST_HEAD; start = end) {
    const line = bytes.toString('latin1', start, end).trim();
    if (lines.length > 0 && line.startsWith('WARC/')) break;
    if (line !== '') {
      lines.push(line);
      continue;
    }
    const field = (name: string): string | undefined =>
      lines
        .find((own) => own[name.length] === ':' && own.slice(0, name.length).toLowerCase() === name)
        ?.slice(name.length + 1)
        .trim();
    return { first: lines[0] ?? '', length: end, field };
  }
  return undefined;
}
