import { InputError } from '@lexmill/io';
import { fileError, noteInput } from '@lexmill/io/node';
import { closeSync, existsSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isHidden, skipsStray, STRAY_BYTES } from './strays.js';

export const STANDARD_INPUT = '-';

export interface ListOptions {
  /** Told of each file that is skipped for holding no prose, such as a picture. */
  readonly onNote?: (message: string) => void;
  /** Told of each whose text cannot be read, such as a PDF. Default: `onNote`. */
  readonly onWarning?: (message: string) => void;
  /** Leaves files and folders out of a folder or a glob. One that is itself named is read all the same. */
  readonly isIgnored?: (path: string) => boolean;
}

type IsWanted = (path: string) => boolean;

/** How messages name an input. */
export function displayName(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

/** Whether an input can be read only once. */
export function isPipe(file: string): boolean {
  return file === STANDARD_INPUT || statSync(file, { throwIfNoEntry: false })?.isFile() === false;
}

function filesUnder(folder: string, visited: Set<string>, isWanted: IsWanted): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder)
    .filter((name) => !isHidden(name) && isWanted(join(folder, name)))
    .sort()
    .flatMap((name) => expand(join(folder, name), visited, isWanted));
}

function expand(path: string, visited: Set<string>, isWanted: IsWanted): string[] {
  try {
    return statSync(path).isDirectory() ? filesUnder(path, visited, isWanted) : [path];
  } catch (error) {
    throw fileError(error, path);
  }
}

async function matches(input: string, isWanted: IsWanted): Promise<string[]> {
  if (input === STANDARD_INPUT) return [input];
  if (existsSync(input) || !/[*?[{]/.test(input)) return expand(input, new Set(), isWanted);
  const { glob } = await import('tinyglobby');
  return (await glob(input, { absolute: input.startsWith('/') })).filter(isWanted).sort();
}

/** Empty for a pipe, whose bytes would be lost, and for a file whose reader will report the fault. */
function headOf(file: string, space: Buffer): Buffer {
  let descriptor: number | undefined;
  try {
    const length = statSync(file).isFile() ? readSync((descriptor = openSync(file, 'r')), space) : 0;
    return space.subarray(0, length);
  } catch {
    return space.subarray(0, 0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * The files that paths, folders and globs name, in a fixed order. A folder or a glob leaves out hidden files,
 * and those that hold no prose or cannot be read. No input at all means standard input, listed as `-`.
 */
export async function listInputs(inputs: readonly string[], options: ListOptions = {}): Promise<string[]> {
  const lists: string[][] = [];
  const space = Buffer.allocUnsafe(STRAY_BYTES);
  for (const input of inputs.length > 0 ? inputs : [STANDARD_INPUT]) {
    const isIgnored =
      options.isIgnored && existsSync(input) && options.isIgnored(input) ? undefined : options.isIgnored;
    let hasIgnored = false;
    const files = await matches(input, (path) => !(isIgnored?.(path) && (hasIgnored = true)));
    if (files.length === 0 && !hasIgnored)
      throw new InputError('names no file; check the path or pattern', { file: input });
    const kept = files.filter((file) => file === input || !skipsStray(file, headOf(file, space), options));
    for (const file of files) if (file !== STANDARD_INPUT) noteInput(file);
    lists.push(kept);
  }
  if (lists.some((files) => files.length > 0)) return lists.flat();
  throw new InputError('holds only files that are skipped; name one to read it', { file: inputs[0] });
}
