import { listInputs } from '@lexmill/corpus';
import { displayName, readChunks, STANDARD_INPUT } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { type ScratchCopy, scratchCopy } from '@lexmill/io/node';
import type { CorpusOptions } from '../count-corpus.js';
import { statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename } from 'node:path';
import { readOptions } from '../read-options.js';

export interface Rereadable {
  readonly files: readonly string[];
  /** Puts the pipes' names back in a path or a message. */
  restore(text: string): string;
}

/** Evidence takes a second reading of the corpus, so pipes are copied to disk for as long as `work` takes. */
export async function withRereadable<T>(
  inputs: readonly string[],
  options: CorpusOptions,
  work: (corpus: Rereadable) => Promise<T>,
): Promise<T> {
  if (inputs.length === 0 && process.stdin.isTTY) throw new InputError('give a file, or - to type the text');
  const { tempDir, queue } = options;
  const names = new Map<string, string>();
  const copies: ScratchCopy[] = [];
  const restore = (text: string): string =>
    [...names].reduce((done, [copy, name]) => done.replaceAll(copy, () => name), text);

  async function copyOf(pipe: string): Promise<string> {
    const copy = await scratchCopy(readChunks(pipe), {
      folder: tempDir ?? tmpdir(),
      name: basename(pipe),
      isShared: queue !== undefined,
    });
    copies.push(copy);
    names.set(copy.path, displayName(pipe));
    return copy.path;
  }

  try {
    const files: string[] = [];
    for (const file of await listInputs(inputs, readOptions(options))) {
      files.push(file !== STANDARD_INPUT && statSync(file).isFile() ? file : await copyOf(file));
    }
    return await work({ files, restore });
  } catch (error) {
    throw error instanceof InputError && names.size > 0 ? new InputError(restore(error.message)) : error;
  } finally {
    for (const copy of copies) await copy.discard();
  }
}
