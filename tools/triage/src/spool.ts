import { listInputs } from '@lexmill/corpus';
import { displayName, STANDARD_INPUT } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { fileError } from '@lexmill/io/node';
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';

export interface Rereadable {
  readonly files: readonly string[];
  /** Puts the pipes' names back in a path or a message. */
  restore(text: string): string;
}

/** Triage reads its corpus twice, so pipes are copied to disk for as long as `work` takes. */
export async function withRereadable<T>(
  inputs: readonly string[],
  tempDir: string | undefined,
  work: (corpus: Rereadable) => Promise<T>,
): Promise<T> {
  if (inputs.length === 0 && process.stdin.isTTY) throw new InputError('give a file, or - to type the text');
  const names = new Map<string, string>();
  const folders: string[] = [];
  const restore = (text: string): string =>
    [...names].reduce((done, [copy, name]) => done.replaceAll(copy, () => name), text);
  const clean = (): void => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }));
  const interrupt = (signal: NodeJS.Signals): void => {
    clean();
    process.kill(process.pid, signal);
  };

  async function copyOf(pipe: string): Promise<string> {
    const parent = tempDir ?? tmpdir();
    if (folders.length === 0) process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
    try {
      folders.push(mkdtempSync(join(parent, 'lexmill-triage-')));
      const copy = join(folders.at(-1)!, basename(pipe));
      names.set(copy, displayName(pipe));
      await pipeline(
        pipe === STANDARD_INPUT ? process.stdin : createReadStream(pipe),
        createWriteStream(copy),
      );
      return copy;
    } catch (error) {
      throw fileError(error, parent);
    }
  }

  try {
    const files: string[] = [];
    for (const file of await listInputs(inputs)) {
      files.push(file !== STANDARD_INPUT && statSync(file).isFile() ? file : await copyOf(file));
    }
    return await work({ files, restore });
  } catch (error) {
    throw error instanceof InputError && names.size > 0 ? new InputError(restore(error.message)) : error;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    clean();
  }
}
