// What each thread of the second reading does: take the next part that nobody has taken, until none is left.
import type { Passage } from '@lexmill/corpus';
import {
  abandon,
  countLines,
  openSource,
  type Part,
  passagesOf,
  type ReadSettings,
} from '@lexmill/corpus/internal';
import { InputError, type Place } from '@lexmill/io';
import type { Sighting } from './sighting.js';
import { type Runs, type UseFile, UseLog } from './use-log.js';
import { type UseListener, Watcher, type WatchList } from './watcher.js';

/** Indexes into the counters that the threads share. */
export const NEXT_PART = 0;
export const KIBIBYTES_READ = 1;

export interface WatchTask {
  readonly list: WatchList;
  readonly parts: readonly (Part & { readonly isOneDocument: boolean })[];
  readonly settings: ReadSettings;
  readonly memoBits: number;
  readonly counters: Int32Array;
  /** Where to write every use, if they are wanted. */
  readonly uses?: UseFile;
}

export interface WatchOutcome {
  /** An example's source is a `Spot`, as text: a thread cannot know how many lines came before its part. */
  readonly sightings: Map<string, Sighting>;
  /** For each part that it read: how many lines it has, and whether any of it was running text. */
  readonly parts: { readonly index: number; readonly lines: number; readonly hasText: boolean }[];
  readonly runs?: Runs;
  readonly failure?: { readonly reason: string; readonly place: Place };
}

export interface Spot {
  readonly part: number;
  readonly line?: number;
}

export function spotIn(source: string): Spot {
  const [part, line] = source.split(':');
  return { part: Number(part), line: line ? Number(line) : undefined };
}

/** A document is read in stretches of about this many characters, within which lookalikes are sought. */
const STRETCH = 8000;

/** Joins passages into documents for the watcher. */
class DocumentReader {
  private held: Passage[] = [];
  private length = 0;
  private previous?: Passage & { document?: string };

  constructor(
    private readonly watcher: Watcher,
    private readonly part: number,
    private readonly isOneDocument: boolean,
  ) {}

  get hasText(): boolean {
    return this.previous !== undefined;
  }

  add(passage: Passage & { document?: string }): void {
    const { previous } = this;
    const continues =
      previous !== undefined &&
      (passage.document !== undefined
        ? passage.document === previous.document
        : this.isOneDocument || (passage.line !== undefined && passage.line === previous.line));
    if (!continues || this.length >= STRETCH) this.flush();
    if (!continues) this.watcher.startDocument();
    this.held.push((this.previous = passage));
    this.length += passage.text.length;
  }

  flush(): void {
    const { held } = this;
    if (held.length === 0) return;
    this.watcher.read(
      held.length === 1 ? held[0].text : held.map(({ text }) => text).join('\n'),
      (offset) => {
        const { line = '' } = held.find(({ text }) => (offset -= text.length + 1) < 0)!;
        return `${this.part}:${line}`;
      },
    );
    this.held = [];
    this.length = 0;
  }
}

async function watchPart(task: WatchTask, index: number, watcher: Watcher, pause?: () => Promise<void>) {
  const part = task.parts[index];
  const onBytes = (bytes: number): number =>
    Atomics.add(task.counters, KIBIBYTES_READ, Math.round(bytes / 1024));
  const source = await openSource(part, { ...task.settings, onBytes });
  const reader = new DocumentReader(watcher, index, part.isOneDocument);
  let lines = 0;
  async function* countingLines(): typeof source.chunks {
    for await (const chunk of source.chunks) {
      lines += countLines(chunk);
      yield chunk;
    }
  }
  try {
    for await (const passages of await passagesOf(
      part.range ? { ...source, chunks: countingLines() } : source,
    )) {
      for (const passage of passages) if (passage.count === undefined) reader.add(passage);
      await pause?.();
    }
    reader.flush();
  } finally {
    await abandon(source.chunks);
  }
  return { index, lines, hasText: reader.hasText };
}

export async function watchParts(task: WatchTask, pause?: () => Promise<void>): Promise<WatchOutcome> {
  const log = task.uses && new UseLog(task.uses);
  const onUse: UseListener = (form, text, start, end, source) =>
    log!.add(form, text, start, end, { ...spotIn(source), document: watcher.documents });
  const watcher: Watcher = new Watcher(task.list, task.memoBits, log && onUse);
  const outcome: WatchOutcome = { sightings: watcher.sightings, parts: [], runs: log?.runs };
  try {
    for (let index; (index = Atomics.add(task.counters, NEXT_PART, 1)) < task.parts.length;)
      outcome.parts.push(await watchPart(task, index, watcher, pause));
    log?.flush();
    return outcome;
  } catch (error) {
    Atomics.store(task.counters, NEXT_PART, task.parts.length);
    if (!(error instanceof InputError)) throw error;
    return { ...outcome, failure: { reason: error.reason, place: error.place } };
  }
}
