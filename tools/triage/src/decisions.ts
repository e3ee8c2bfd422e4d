// The two text files that hold a lexicographer's decisions. Each change is made under a lock, to the file as
// it is then, so a kill, a second workbench or an edit in another program loses nothing.
import { decodeText, InputError } from '@lexmill/io';
import { changeFile, chooseEncoding, readText } from '@lexmill/io/node';
import { existsSync } from 'node:fs';

export interface Rejection {
  readonly lemma: string;
  readonly verdict: 'misspelling' | 'ignore';
  readonly correction: string;
  readonly forms: readonly string[];
}

const REJECTIONS_VERSION = 1;
const REJECTIONS_COLUMNS = ['lemma', 'decision', 'correction', 'forms'];
const REJECTIONS_HEAD = [
  `# lexmill triage rejections, version ${REJECTIONS_VERSION}`,
  REJECTIONS_COLUMNS.join('\t'),
];

const linesOf = (text: string): string[] =>
  text === '' ? [] : text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);

/** Changes a file's lines, and keeps its line ends. Nothing is written if `change` leaves them alone. */
function changeLines(file: string, change: (lines: readonly string[]) => readonly string[]): Promise<void> {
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
    return after.map((line) => line + end).join('');
  });
}

function rejectionLine({ lemma, verdict, correction, forms }: Rejection): string {
  return [lemma, verdict, correction, forms.join(' ')].map((cell) => cell.replace(/\s+/g, ' ')).join('\t');
}

function withoutLast(lines: readonly string[], unwanted: string): readonly string[] {
  const at = lines.findLastIndex((line) => line.trim() === unwanted.trim());
  return at < 0 ? lines : lines.toSpliced(at, 1);
}

export class DecisionFiles {
  constructor(
    readonly accepted: string,
    readonly rejected: string,
  ) {}

  /** Gives the entries that the file did not have already. */
  async accept(entries: readonly string[]): Promise<string[]> {
    let added: string[] = [];
    await this.changeEntries((lines) => {
      const present = new Set(lines.map((line) => line.trim()));
      added = [...new Set(entries)].filter((entry) => !present.has(entry));
      return [...lines, ...added];
    });
    return added;
  }

  async withdrawEntry(entry: string): Promise<void> {
    await this.changeEntries((lines) => withoutLast(lines, entry));
  }

  /** Gives the rejections that the file did not have already. */
  async reject(rejections: readonly Rejection[]): Promise<Rejection[]> {
    let added: Rejection[] = [];
    await changeLines(this.rejected, (lines) => {
      const present = new Set(lines);
      const byLine = new Map(rejections.map((rejection) => [rejectionLine(rejection), rejection]));
      added = [...byLine].filter(([line]) => !present.has(line)).map(([, rejection]) => rejection);
      if (added.length === 0) return lines;
      return [...(lines.length === 0 ? REJECTIONS_HEAD : lines), ...added.map(rejectionLine)];
    });
    return added;
  }

  async withdrawRejection(rejection: Rejection): Promise<void> {
    await changeLines(this.rejected, (lines) => withoutLast(lines, rejectionLine(rejection)));
  }

  /** A line with nothing but a word ignores that word. */
  rejections(): Rejection[] {
    const file = this.rejected;
    if (!existsSync(file)) return [];
    return linesOf(readText(file)).flatMap((text, index): Rejection[] => {
      const version = Number(/^# lexmill triage rejections, version (\d+)/.exec(text)?.[1]);
      if (version > REJECTIONS_VERSION)
        throw new InputError(`has version ${version}, which needs a newer lexmill`, { file });
      const [lemma, decision, correction = '', forms] = text
        .normalize('NFC')
        .split('\t')
        .map((cell) => cell.trim());
      const verdict = decision?.toLowerCase() || 'ignore';
      if (!lemma || lemma.startsWith('#') || verdict === REJECTIONS_COLUMNS[1]) return [];
      if ((verdict !== 'misspelling' && verdict !== 'ignore') || /\s/.test(lemma)) {
        throw new InputError('expected a word, a tab, and "misspelling" or "ignore"', {
          file,
          line: index + 1,
        });
      }
      return [{ lemma, verdict, correction, forms: forms ? forms.split(/\s+/) : [lemma] }];
    });
  }

  /** A Hunspell `.dic` opens with the number of its entries. */
  private changeEntries(change: (lines: readonly string[]) => readonly string[]): Promise<void> {
    return changeLines(this.accepted, (lines) => {
      if (!/\.dic$/i.test(this.accepted)) return change(lines);
      const before = /^\s*\d+\s*$/.test(lines[0] ?? '') ? lines.slice(1) : lines;
      const after = change(before);
      if (after.length === before.length) return lines;
      // Hunspell refuses a count of 0.
      return [String(Math.max(1, after.filter((line) => line.trim()).length)), ...after];
    });
  }
}
