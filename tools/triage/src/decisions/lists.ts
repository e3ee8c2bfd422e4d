// Changes to the text files that hold decisions. Each is made under a lock, to the file as it is then, so a
// kill, a second workbench or an edit in another program loses nothing.
import { decodeText, InputError } from '@lexmill/io';
import { changeFile, chooseEncoding } from '@lexmill/io/node';
import { linesOf } from '@lexmill/survey/decisions';
import { isUtf8 } from 'node:buffer';
import { basename, dirname, join } from 'node:path';

const LINE_FEED = 10;

type Change = (lines: readonly string[]) => readonly string[];

/** Changes a file's lines, and keeps its line ends. Nothing is written if `change` leaves them alone. */
export function changeLines(file: string, change: Change): Promise<void> {
  return changeFile(file, (bytes) => {
    const encoding = chooseEncoding(bytes, undefined, file);
    if (encoding !== 'utf-8') {
      throw new InputError(
        `is in ${encoding}, and decisions are written in UTF-8; convert it or name another file`,
        { file },
      );
    }
    const text = decodeText(bytes, { file });
    const before = linesOf(text);
    const after = change(before);
    if (after.length === before.length && after.every((line, index) => line === before[index])) return;
    const end = text.includes('\r\n') ? '\r\n' : '\n';
    return after.length > 0 ? after.join(end) + end : '';
  });
}

/** Gives the number of the first new line. A month's record is megabytes, so it is not decoded for this. */
export async function appendLines(
  file: string,
  head: readonly string[],
  lines: readonly string[],
): Promise<number> {
  let first = 0;
  await changeFile(file, (bytes) => {
    if (!isUtf8(bytes)) throw new InputError('is not in UTF-8, as a record must be; convert it', { file });
    const old = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = old.includes('\r\n') ? '\r\n' : '\n';
    const opening = old.length === 0 ? head : old.at(-1) === LINE_FEED ? [] : [''];
    first = opening.length + 1;
    for (let at = -1; (at = old.indexOf(LINE_FEED, at + 1)) >= 0;) first++;
    return Buffer.concat([old, Buffer.from(opening.concat(lines).join(end) + end)]);
  });
  return first;
}

/** A Hunspell `.dic` opens with the number of its entries. A merge may leave two such lines. */
export function changeEntries(file: string, change: Change): Promise<void> {
  return changeLines(file, (lines) => {
    if (!/\.dic$/i.test(file)) return change(lines);
    const before = lines.filter((line) => !/^\s*\d+\s*$/.test(line));
    const after = change(before);
    if (after.length === before.length) return lines;
    // Hunspell refuses a count of 0.
    return [String(Math.max(1, after.filter((line) => line.trim()).length)), ...after];
  });
}

/**
 * Everyone adds to the end of the same lists, which git would call a conflict. Its built-in `union` keeps the
 * lines of both sides, and needs no setting but a line in the `.gitattributes` that travels with the files.
 */
export async function mergeByUnion(lists: readonly string[], recordFolder: string): Promise<void> {
  const pattern = (path: string): string => `/${basename(path).replace(/[\s*?[\]\\"]/g, '?')}`;
  const rules = [
    ...lists.map((file) => [dirname(file), pattern(file)]),
    [dirname(recordFolder), `${pattern(recordFolder)}/*.tsv`],
  ];
  for (const folder of new Set(rules.map(([folder]) => folder))) {
    const patterns = [
      '/.gitattributes',
      ...rules.filter(([home]) => home === folder).map(([, each]) => each),
    ];
    await changeLines(join(folder, '.gitattributes'), (lines) => [
      ...lines,
      ...patterns.map((each) => `${each} merge=union`).filter((rule) => !lines.includes(rule)),
    ]);
  }
}
