import { basename } from 'node:path';
import type { Dictionary } from './dictionary.js';
import { parseSpec, PIPE } from './spec.js';

/** `de`, `de_DE_frami.dic` or `hsb_DE`, but not `new.dic` or `my.txt`. */
const NAMED_FOR_LANGUAGE = /^([a-z]{2}(?=$|\.(?:dic|aff|lxm)$|[_-][A-Z])|[a-z]{3}(?=[_-][A-Z]{2}))/;

function namesIn(part: string): string[] {
  if (part.startsWith(PIPE)) return /\s(?:-[dl]|--lang)[ =]?(\S+)/.exec(part)?.[1].split(',') ?? [];
  const packaged = /\bdictionary-([a-z]{2,3})\b/.exec(part)?.[1];
  return [packaged ? `${packaged}_XX` : part];
}

/** The languages whose text a dictionary is for: those it knows of, and those that its files are named for. */
export function languagesOf({ spec, languages }: Pick<Dictionary, 'spec' | 'languages'>): string[] {
  const named = parseSpec(spec)
    .flatMap(({ name, isRemoved }) => (isRemoved ? [] : namesIn(name)))
    .flatMap((name) => NAMED_FOR_LANGUAGE.exec(basename(name))?.[1] ?? []);
  return [...new Set([...languages, ...named])];
}
