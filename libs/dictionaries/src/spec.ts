// The syntax of a SPEC: dictionaries joined by + and ~, read from left to right.
import { BUILT_IN_SPECS } from '@lexmill/languages';
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { OpenOptions } from './dictionary.js';
import { findHunspellBase, hunspellFolders } from './locate.js';

export const PIPE = 'pipe:';

/** A tilde that opens a path, a command's argument or a quotation stands for a home folder. */
const SIGN = /\+|(?<=[^\s=:+~/\\])~|(?<=[/\\])~(?![/\\])/g;
/** A command in which the shell would find no quotation left open. */
const QUOTES_CLOSED = /^(?:[^"'\\]|\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*")*$/;

export interface SpecPart {
  readonly name: string;
  /** It follows a tilde: its words are taken out of all that came before. */
  readonly isRemoved: boolean;
}

/** `lexicon,interrogative` switches an option for one dictionary, so that `diff` can compare variants. */
export function withoutSwitches(spec: string, options: OpenOptions): [string, OpenOptions] {
  const match = /,(no-)?(interrogative|object-suffixes)$/.exec(spec);
  if (!match || existsSync(spec)) return [spec, options];
  const name = match[2] === 'interrogative' ? 'interrogative' : 'objectSuffixes';
  return withoutSwitches(spec.slice(0, match.index), { ...options, [name]: !match[1] });
}

function isKnown(part: string): boolean {
  const [name] = withoutSwitches(part, {});
  return BUILT_IN_SPECS.includes(name) || existsSync(name) || (name !== '' && !!findHunspellBase(name));
}

/** A sign belongs to a file name if that file exists, and to a command unless a dictionary follows. */
export function parseSpec(spec: string, isThere = isKnown): SpecPart[] {
  const signs = Array.from(spec.matchAll(SIGN), ({ index }) => index);
  const isSign = (start: number, at: number): boolean =>
    !/^["']~/.test(spec.slice(at - 1, at + 1)) ||
    (spec.startsWith(PIPE, start) && QUOTES_CLOSED.test(spec.slice(start, at)));
  const endsAfter = (start: number): number[] => [
    ...signs.filter((at) => at >= start && isSign(start, at)),
    spec.length,
  ];
  const knownEnd = (start: number): number | undefined =>
    endsAfter(start).findLast((end) => isThere(spec.slice(start, end)));
  const opensPart = (start: number): boolean => spec.startsWith(PIPE, start) || knownEnd(start) !== undefined;
  const parts: SpecPart[] = [];
  for (let start = 0; start <= spec.length;) {
    const ends = endsAfter(start);
    const end = spec.startsWith(PIPE, start)
      ? ends.find((at) => at === spec.length || opensPart(at + 1))!
      : (knownEnd(start) ?? ends[0]);
    parts.push({ name: spec.slice(start, end), isRemoved: spec[start - 1] === '~' });
    start = end + 1;
  }
  return parts;
}

/** Every dictionary that a SPEC names, whether it is added or removed. */
export function splitUnion(spec: string): string[] {
  return parseSpec(spec).map(({ name }) => name);
}

/** The same SPEC with another name for each of its dictionaries. */
export function renameInSpec(spec: string, rename: (name: string) => string, isThere = isKnown): string {
  const signOf = ({ isRemoved }: SpecPart, place: number): string =>
    place === 0 ? '' : isRemoved ? '~' : '+';
  return parseSpec(spec, isThere)
    .map((part, place) => signOf(part, place) + rename(part.name))
    .join('');
}

/** Whether a SPEC might run a command. Where its parts end depends on which files exist, so this does not ask. */
export const runsProgram = (spec: string): boolean => spec.toLowerCase().includes(PIPE);

/** A SPEC whose paths start from `folder`, as one whose paths start from the working folder. */
export function specFrom(folder: string, given: string): { spec: string; missing: string[] } {
  function locate(part: string): string | undefined {
    const [name] = withoutSwitches(part, {});
    if (BUILT_IN_SPECS.includes(name)) return part;
    const path = resolve(folder, name);
    const isPath = /[\\/]/.test(name);
    if (name !== '' && (existsSync(path) || findHunspellBase(path))) {
      const way = relative('.', path) || '.';
      return (BUILT_IN_SPECS.includes(way) ? `./${way}` : way) + part.slice(name.length);
    }
    const isInstalled = hunspellFolders().some((place) => findHunspellBase(resolve(place, name)));
    return name !== '' && !isPath && isInstalled ? part : undefined;
  }
  const missing: string[] = [];
  const rename = (part: string): string => locate(part) ?? (missing.push(part), part);
  return { spec: renameInSpec(given, rename, (part) => locate(part) !== undefined), missing };
}
