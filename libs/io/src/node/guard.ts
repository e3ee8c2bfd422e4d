// Keeps a command from writing over what it reads. The readers note each input here and the writers each
// output, and whichever comes second is refused. Files are compared by device and inode, so links and other
// spellings of a path make no difference. Only the command line switches this on, since there a process is
// one run: a program that calls the library may well rewrite what an earlier job read.
import { type BigIntStats, fstatSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { InputError } from '../input-error.js';

export interface GuardOptions {
  readonly onWarning: (message: string) => void;
  /** What a refusal tells the user to do. */
  readonly cure?: string;
}

interface Run extends GuardOptions {
  readonly inputs: Set<string>;
  readonly folders: Set<string>;
  /** Those not yet written, each with the identity of the file that it would replace. */
  readonly outputs: Map<string, string | undefined>;
  /** What the shell connected, if these are files. */
  readonly standardInput?: string;
  readonly standardOutput?: BigIntStats;
}

let run: Run | undefined;

/** Undefined for all but a regular file: a terminal or /dev/null may be both read and written. */
function statsOf(file: string | number): BigIntStats | undefined {
  try {
    const stats =
      typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

const identityIn = (stats?: BigIntStats): string | undefined => stats && `${stats.dev}:${stats.ino}`;
const identityOf = (file: string | number): string | undefined => identityIn(statsOf(file));

export function isSameFile(a: string, b: string): boolean {
  const identity = identityOf(a);
  return identity !== undefined && identity === identityOf(b);
}

/** Starts to guard this process's run. Gives the function that ends that. */
export function guardInputs(options: GuardOptions): () => void {
  const streams = { standardInput: identityOf(0), standardOutput: statsOf(1) };
  run = { ...options, ...streams, inputs: new Set(), folders: new Set(), outputs: new Map() };
  return () => (run = undefined);
}

/** For a look at an output that is about to be replaced, which does not make it an input. */
export function withoutGuard<Result>(read: () => Result): Result {
  const guarded = run;
  run = undefined;
  try {
    return read();
  } finally {
    run = guarded;
  }
}

function refusal(output: string, input: string): InputError {
  const alias = input === output ? '' : ` (${input})`;
  const cure = run?.cure ?? 'name another file for the output';
  return new InputError(`is also an input${alias}; ${cure}`, { file: output });
}

/** To be called before a user's file is read. `readBytes` and `listInputs` do so. */
export function noteInput(file: string): void {
  if (!run || run.inputs.has(file)) return;
  const { inputs, outputs, standardOutput, onWarning } = run;
  const isAnythingAtRisk = standardOutput || [...outputs.values()].some(Boolean);
  const identity = isAnythingAtRisk ? identityOf(file) : undefined;
  if (identity !== undefined) {
    for (const [output, replaced] of outputs) if (replaced === identity) throw refusal(output, file);
    if (identity === identityIn(standardOutput)) {
      const reason = 'is both an input and standard output';
      if (standardOutput!.size > 0) throw new InputError(`${reason}; redirect to another file`, { file });
      onWarning(`${file}: ${reason}, so it was empty when the run began`);
    }
  }
  inputs.add(file);
}

function warnIfInside(output: string, folder: string): void {
  try {
    const way = relative(realpathSync(folder), realpathSync(dirname(output)));
    if (way.split(sep)[0] === '..' || isAbsolute(way)) return;
  } catch {
    return;
  }
  run?.onWarning(`${output}: is inside the input folder ${folder}, so a later run may take it for input`);
}

/** To be called for a folder whose files are read. */
export function noteInputFolder(folder: string): void {
  if (!run || run.folders.has(folder)) return;
  run.folders.add(folder);
  for (const output of run.outputs.keys()) warnIfInside(output, folder);
}

export function noteOutput(file: string): void {
  if (!run) return;
  const identity = identityOf(file);
  if (identity !== undefined) {
    if (identity === run.standardInput) throw refusal(file, 'standard input');
    for (const input of run.inputs) if (identityOf(input) === identity) throw refusal(file, input);
  }
  if (!run.outputs.has(file)) for (const folder of run.folders) warnIfInside(file, folder);
  run.outputs.set(file, identity);
}

/** A run may read back what it has written. */
export function noteWritten(file: string): void {
  run?.outputs.delete(file);
}
