import { InputError } from '@lexmill/io';
import { fileError, noteInput } from '@lexmill/io/node';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const STANDARD_INPUT = '-';

/** How messages name an input. */
export function displayName(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

function filesUnder(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => expand(join(folder, name), visited));
}

function expand(path: string, visited: Set<string>): string[] {
  try {
    return statSync(path).isDirectory() ? filesUnder(path, visited) : [path];
  } catch (error) {
    throw fileError(error, path);
  }
}

async function matches(input: string): Promise<string[]> {
  if (input === STANDARD_INPUT) return [input];
  if (existsSync(input) || !/[*?[{]/.test(input)) return expand(input, new Set());
  const { glob } = await import('tinyglobby');
  return (await glob(input, { absolute: input.startsWith('/') })).sort();
}

/**
 * The files that paths, folders and globs name, in a fixed order. Hidden files in a folder are left out.
 * No input at all means standard input, which is listed as `-`.
 */
export async function listInputs(inputs: readonly string[]): Promise<string[]> {
  const lists: string[][] = [];
  for (const input of inputs.length > 0 ? inputs : [STANDARD_INPUT]) {
    const files = await matches(input);
    if (files.length === 0) throw new InputError('names no file; check the path or pattern', { file: input });
    for (const file of files) if (file !== STANDARD_INPUT) noteInput(file);
    lists.push(files);
  }
  return lists.flat();
}
