// Files that must not outlive the process. They lose their names as soon as they are open, so that not even
// SIGKILL or a crash leaves them behind.
import * as fs from 'node:fs';
import { extname, join } from 'node:path';
import { fileError } from './files.js';
import { tidyIfStopped } from './stopping.js';

/** Hidden, so that a run which reads the folder meanwhile passes over it. */
export function temporaryName(folder: string): string {
  return join(folder, `.lexmill-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** A descriptor for reading and writing. The space is freed when it is closed. */
export function openScratchFile(folder: string): number {
  const file = temporaryName(folder);
  const descriptor = fs.openSync(file, 'wx+', 0o600);
  fs.unlinkSync(file);
  return descriptor;
}

export interface ScratchCopy {
  readonly path: string;
  discard(): Promise<void>;
}

export interface ScratchOptions {
  readonly folder: string;
  /** The path will have this name's extension. */
  readonly name: string;
  /** Other machines will open the path. */
  readonly isShared?: boolean;
}

/**
 * Keeps a stream on disk, under a path that can be opened many times. Linux has such a path for a file
 * without a name. Elsewhere the file is named, and is removed on any signal that can be caught.
 */
export async function scratchCopy(
  chunks: AsyncIterable<Uint8Array>,
  { folder, name, isShared }: ScratchOptions,
): Promise<ScratchCopy> {
  const isNameless = !isShared && process.platform === 'linux' && fs.existsSync('/proc/self/fd');
  const needsName = !isNameless || extname(name) !== '';
  const home = temporaryName(folder);
  const remove = (): void => fs.rmSync(home, { recursive: true, force: true });
  const release = needsName ? tidyIfStopped(remove) : undefined;
  let descriptor: number | undefined;
  async function discard(): Promise<void> {
    if (descriptor !== undefined) fs.closeSync(descriptor);
    descriptor = undefined;
    if (fs.existsSync(home)) remove();
    await release?.();
  }
  try {
    const named = join(home, name);
    if (needsName) fs.mkdirSync(home, 0o700);
    descriptor = isNameless ? openScratchFile(folder) : fs.openSync(named, 'wx');
    const byDescriptor = `/proc/self/fd/${descriptor}`;
    if (isNameless && needsName) fs.symlinkSync(byDescriptor, named);
    for await (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
    return { path: needsName ? named : byDescriptor, discard };
  } catch (error) {
    await discard();
    throw fileError(error, folder);
  }
}
