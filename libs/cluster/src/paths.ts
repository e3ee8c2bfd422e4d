// The paths in a job: made absolute by the client, and confined by the worker.
import { findHunspellBase, renameInSpec, splitUnion, withoutSwitches } from '@lexmill/dictionaries';
import { BUILT_IN_SPECS } from '@lexmill/languages';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Confine } from './workplace.js';

export const absolute = (file?: string): string | undefined => file && resolve(file);

function absolutePart(part: string): string {
  const [name] = withoutSwitches(part, {});
  if (BUILT_IN_SPECS.includes(name)) return part;
  return resolve(existsSync(name) ? name : (findHunspellBase(name) ?? name)) + part.slice(name.length);
}

export const absoluteSpec = (spec: string): string => renameInSpec(spec, absolutePart);

function confinePart(part: string, confine: Confine): void {
  if (BUILT_IN_SPECS.includes(part)) return;
  const base = part.replace(/\.(aff|dic)$/, '');
  const files = [part, `${base}.aff`, `${base}.dic`].filter((file) => existsSync(file));
  for (const file of files.length > 0 ? files : [part]) {
    if (!statSync(confine(file)).isDirectory()) continue;
    for (const name of readdirSync(file, { recursive: true, encoding: 'utf8' })) confine(join(file, name));
  }
}

/** Confines every file that opening a SPEC could read. A `pipe:` is no path, so it never passes. */
export function confineSpec(spec: string, confine: Confine): void {
  for (const part of splitUnion(spec)) confinePart(withoutSwitches(part, {})[0], confine);
}
