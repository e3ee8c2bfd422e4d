// The one way to write a file. Content is first drafted in full, which is the slow part and leaves no trace
// if the process is killed. Then, in one short step that signals wait for, it is put in the file's place.
import { closeSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../input-error.js';
import { type Content, Draft, writeContent } from './draft.js';
import { fileError } from './files.js';
import { noteOutput, noteWritten } from './guard.js';
import { checkReplaceable, Replacement, targetOf } from './replacement.js';
import { tidyIfStopped } from './stopping.js';

type Outputs = readonly (readonly [file: string, content: Content])[];

/** Runs `work`, and names `file` in any complaint of the system. */
export function about<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileError(error, file);
  }
}

/** The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for. */
function descriptorNamed(file: string): number | undefined {
  if (file === '/dev/stdout' || file === '/dev/stderr') return file === '/dev/stdout' ? 1 : 2;
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(file)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** A device, a named pipe or a descriptor from the shell is written to, not replaced. */
function isStream(file: string): boolean {
  if (descriptorNamed(file) !== undefined) return true;
  const stats = about(file, () => statSync(file, { throwIfNoEntry: false }));
  return !!stats && !stats.isFile() && !stats.isDirectory();
}

async function writeStream(file: string, content: Content): Promise<void> {
  // A file that the shell opened is written where the shell stands in it.
  const shared = about(file, () => statSync(file)).isFile() ? descriptorNamed(file) : undefined;
  const descriptor = shared ?? about(file, () => openSync(file, 'a'));
  try {
    await writeContent(descriptor, content);
  } catch (error) {
    throw fileError(error, file);
  } finally {
    if (shared === undefined) closeSync(descriptor);
  }
}

function commitAll(replacements: readonly Replacement[]): void {
  for (const [done, replacement] of replacements.entries()) {
    try {
      replacement.commit();
    } catch (error) {
      for (const earlier of replacements.slice(0, done)) about(earlier.file, () => earlier.undo());
      throw fileError(error, replacement.file);
    }
  }
}

/** `lastCheck` runs when only the replacing is left, and stops that by throwing. */
export async function replaceFiles(outputs: Outputs, lastCheck?: () => void): Promise<void> {
  const drafts = new Map<string, Draft>();
  const replacements: Replacement[] = [];
  let release: (() => Promise<void>) | undefined;
  try {
    for (const [file, content] of outputs) {
      if (isStream(file)) {
        await writeStream(file, content);
        continue;
      }
      const folder = dirname(about(file, () => targetOf(file)));
      const draft = new Draft();
      drafts.set(file, draft);
      await draft.take(content, folder).catch((error) => Promise.reject(fileError(error, file)));
    }
    // Nothing below awaits, so all that the handler does is make a signal wait.
    release = tidyIfStopped(() => {});
    for (const [file, draft] of drafts) {
      const replacement = about(file, () => new Replacement(file));
      replacements.push(replacement);
      about(file, () => replacement.prepare(draft, { canUndo: replacements.length < drafts.size }));
    }
    lastCheck?.();
    commitAll(replacements);
  } finally {
    for (const draft of drafts.values()) draft.discard();
    for (const replacement of replacements) replacement.tidy();
    await release?.();
  }
}

/** Refuses, before any slow work, files that cannot be written or that the run reads, now or later. */
export function checkOutputs(files: readonly string[]): void {
  for (const file of files) {
    noteOutput(file);
    if (!isStream(file)) about(file, () => checkReplaceable(file));
  }
}

/** Replaces all of the files or none: each is on disk in full before the first is replaced. */
export async function writeTogether(outputs: Outputs): Promise<void> {
  const files = outputs.map(([file]) => file);
  checkOutputs(files);
  await replaceFiles(outputs);
  files.forEach(noteWritten);
}

/** Replaces `file` only once all of `content` is on disk. It keeps its links, mode and owner. */
export function writeAtomically(file: string, content: Content): Promise<void> {
  return writeTogether([[file, content]]);
}

/** For lexmill's own files, such as cache entries, which a run may read, find wanting and write again. */
export function writeWorkFile(file: string, content: Content): Promise<void> {
  return replaceFiles([[file, content]]);
}

/** Differs once the file has been written, replaced, made or removed. */
export function stateOf(file: string): string {
  const stats = about(file, () => statSync(file, { bigint: true, throwIfNoEntry: false }));
  return stats ? [stats.dev, stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join() : '';
}

/** Replaces a file with what `revise` makes of it, unless someone else saves it meanwhile. */
export async function rewriteFile(file: string, revise: () => Content): Promise<void> {
  if (isStream(file)) throw new InputError('is not a regular file, so it cannot be rewritten', { file });
  const state = stateOf(file);
  await replaceFiles([[file, revise()]], () => {
    if (stateOf(file) === state) return;
    throw new InputError('was changed by another program meanwhile, and was left as it is; run again', {
      file,
    });
  });
}
