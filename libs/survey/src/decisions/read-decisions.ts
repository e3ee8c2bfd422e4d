// Start here. A decision that changes what is a word has a line in a list (the accepted entries, the rejections
// or the removed words) and one in the record. It stands until it is undone, or its line is deleted from its list.
import { InputError } from '@lexmill/io';
import { isFolder, readText } from '@lexmill/io/node';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cellOf, type Choice, type Decision, isRejection, linesOf, splitComment } from './decision.js';
import { isRecord, parseRecord, recordFolderOf, type RecordLine, rejectedFileOf } from './record.js';
import { parseRejections, rejectionLine } from './rejections.js';

export interface Decisions {
  /** Oldest first. */
  readonly standing: readonly Decision[];
  /** The latest `accept`, `misspelling`, `ignore` or `remove` of each form. */
  readonly byForm: ReadonlyMap<string, Decision>;
  /** Undone, yet in their list: a merge or an editor put the line back. */
  readonly revived: readonly Decision[];
  /** Every file that was read. */
  readonly files: readonly string[];
}

export interface Correction {
  readonly wrong: string;
  readonly right: string;
  readonly place: Decision['place'];
}

/** A choice's line in its list, without a comment. */
export const listLine = (choice: Choice): string =>
  isRejection(choice) ? rejectionLine(choice) : cellOf(choice.text);

export function recordFilesIn(folder: string): string[] {
  if (!isFolder(folder)) return [];
  const names = readdirSync(folder).filter((name) => /^[^.].*\.tsv$/i.test(name));
  return names.sort().map((name) => join(folder, name));
}

function latestByForm(standing: readonly Decision[]): Map<string, Decision> {
  const byForm = new Map<string, Decision>();
  for (const decision of standing) {
    if (decision.verdict === 'later' || decision.verdict === 'move') continue;
    for (const form of decision.forms) byForm.set(form, decision);
  }
  return byForm;
}

/** `rejections` are undefined if their file is not there. A record that is read `alone` needs no lists beside it. */
function settle(
  record: RecordLine[],
  rejections: Decision[] | undefined,
  home: string,
  files: string[],
  { alone }: { alone: boolean },
): Decisions {
  const absent = alone ? undefined : new Set<string>();
  const rejected = rejections ? new Set(rejections.map(rejectionLine)) : absent;
  const lists = new Map<string, Set<string> | undefined>();
  function isListed(decision: Decision): boolean | undefined {
    if (isRejection(decision)) return rejected?.has(listLine(decision));
    if (decision.list === '') return undefined;
    if (!lists.has(decision.list)) {
      const file = resolve(home, decision.list);
      const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
      const lines = isFile ? linesOf(readText(file)) : undefined;
      lists.set(decision.list, lines ? new Set(lines.map((line) => cellOf(splitComment(line)[0]))) : absent);
    }
    return lists.get(decision.list)?.has(listLine(decision));
  }
  const undone = new Set(record.flatMap(({ verdict, text }) => (verdict === 'undo' ? text.split(' ') : [])));
  const made = [...new Map(record.map((line) => [line.id, line])).values()]
    .filter((line): line is Decision => line.verdict !== 'undo')
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
  const signed = made.filter((decision) => !undone.has(decision.id) && isListed(decision) !== false);
  const explained = new Set(signed.map(listLine));
  const standing = [...(rejections ?? []).filter((line) => !explained.has(listLine(line))), ...signed];
  const revived = made.filter((old) => undone.has(old.id) && isListed(old) && !explained.has(listLine(old)));
  return { standing, byForm: latestByForm(standing), revived, files };
}

/**
 * The decisions that stand. `path` is the rejections or the record's folder, either of which brings the other,
 * or one person's file from the record. With `mayBeAbsent`, a path that is not there holds no decisions.
 */
export function readDecisions(path: string, { mayBeAbsent = false } = {}): Decisions {
  const [rejected, folder] = isFolder(path)
    ? [rejectedFileOf(resolve(path)), path]
    : [path, recordFolderOf(path)];
  const lines = existsSync(rejected) ? linesOf(readText(rejected)) : undefined;
  if (lines && isRecord(lines))
    return settle(parseRecord(lines, path), undefined, dirname(dirname(resolve(path))), [path], {
      alone: true,
    });
  const files = recordFilesIn(folder);
  if (!lines && files.length === 0 && !mayBeAbsent) {
    const reason = isFolder(path) ? 'holds no decisions' : 'no such file';
    throw new InputError(`${reason}; name the file that triage wrote, such as triage-rejected.tsv`, {
      file: path,
    });
  }
  const record = files.flatMap((file) => parseRecord(linesOf(readText(file)), file));
  const rejections = lines && parseRejections(lines, rejected);
  return settle(record, rejections, dirname(resolve(folder)), lines ? [rejected, ...files] : files, {
    alone: folder === path,
  });
}

/** Each misspelt form that was given a correction, once. */
export function correctionsIn({ byForm }: Decisions): Correction[] {
  return [...byForm].flatMap(([wrong, { verdict, forms, text, place }]) =>
    verdict === 'misspelling' && wrong === forms[0] && text !== '' ? [{ wrong, right: text, place }] : [],
  );
}
