// Corrections as a unified diff. The edits are known, so nothing is compared, and a file may come in parts.
import type { Edit } from '@lexmill/documents';
import { applyEdits } from '@lexmill/documents/internal';

const CONTEXT = 3;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const marked = (sign: string, line: string): string =>
  sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`);

export class UnifiedDiff {
  private output = '';
  /** The part of the last line that has come, and the edits to it. */
  private rest: { source: string; edits: Edit[] } = { source: '', edits: [] };
  /** How many lines have passed, before and after the edits. */
  private readonly line = { before: 0, after: 0 };
  private hunk?: { before: number; after: number; text: string; added: string };
  /** The unchanged lines since the last change; outside a hunk, only the last few. */
  private unchanged: string[] = [];

  constructor(private readonly file: string) {}

  add(part: { source: string; edits: readonly Edit[] }, isLast = false): void {
    const shift = this.rest.source.length;
    const source = this.rest.source + part.source;
    const moved = (edits: readonly Edit[], by: number): Edit[] =>
      edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));
    const edits = [...this.rest.edits, ...moved(part.edits, shift)].sort((a, b) => a.start - b.start);
    const lineEnd = (at: number): number => source.indexOf('\n', at) + 1 || Infinity;
    let from = 0;
    let next = 0;
    while (from < source.length) {
      let to = lineEnd(from);
      let last = next;
      // An edit may join lines.
      for (; edits[last]?.start < to; last++) if (edits[last].end >= to) to = lineEnd(edits[last].end);
      if (to === Infinity && !isLast) break;
      const before = source.slice(from, to);
      const after = last > next ? applyEdits(before, moved(edits.slice(next, last), -from)) : before;
      if (after === before) linesOf(before).forEach((line) => this.keep(line));
      else this.change(linesOf(before), linesOf(after));
      from = to;
      next = last;
    }
    this.rest = { source: source.slice(from), edits: moved(edits.slice(next), -from) };
  }

  /** Empty if nothing changes. */
  finish(): string {
    this.add({ source: '', edits: [] }, true);
    this.closeHunk();
    // A tab tells patch where a name with spaces ends.
    const name = this.file + (this.file.includes(' ') ? '\t' : '');
    return this.output && `--- ${name}\n+++ ${name}\n${this.output}`;
  }

  private keep(line: string): void {
    this.unchanged.push(line);
    this.line.before++;
    this.line.after++;
    if (this.unchanged.length > 2 * CONTEXT) this.closeHunk();
    if (!this.hunk && this.unchanged.length > CONTEXT) this.unchanged = this.unchanged.slice(-CONTEXT);
  }

  private change(before: readonly string[], after: readonly string[]): void {
    const { line, unchanged } = this;
    const hunk = (this.hunk ??= {
      before: line.before - unchanged.length,
      after: line.after - unchanged.length,
      text: '',
      added: '',
    });
    if (unchanged.length > 0) this.addContext(unchanged.splice(0));
    for (const one of before) hunk.text += marked('-', one);
    for (const one of after) hunk.added += marked('+', one);
    line.before += before.length;
    line.after += after.length;
  }

  private addContext(lines: readonly string[]): void {
    const hunk = this.hunk!;
    hunk.text += hunk.added + lines.map((line) => marked(' ', line)).join('');
    hunk.added = '';
  }

  private closeHunk(): void {
    const { hunk, line, unchanged } = this;
    if (!hunk) return;
    this.addContext(unchanged.slice(0, CONTEXT));
    const beyond = Math.max(0, unchanged.length - CONTEXT);
    const range = (side: 'before' | 'after'): string =>
      `${hunk[side] + 1},${line[side] - beyond - hunk[side]}`;
    this.output += `@@ -${range('before')} +${range('after')} @@\n${hunk.text}`;
    this.hunk = undefined;
  }
}
