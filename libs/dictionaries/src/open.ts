// Start here: a SPEC, as `-d` takes it, becomes a Dictionary. Each kind's code is loaded only when needed.
import { InputError } from '@lexmill/io';
import { contentHash } from '@lexmill/io/node';
import { BUILT_IN_SPECS } from '@lexmill/languages';
import { type Speller, UnionSpeller } from '@lexmill/speller';
import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Dictionary, LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase, findHunspellBase, languageInName } from './locate.js';

const PIPE = 'pipe:';

/** Opens any SPEC. docs/dictionaries.md lists the kinds. */
export async function openDictionary(spec: string, options: OpenOptions = {}): Promise<Dictionary> {
  const parts: Dictionary[] = [];
  const specs = splitUnion(spec);
  for (const part of specs) parts.push(await openPart(part, specs, options));
  return parts.length === 1 ? parts[0] : unite(spec, parts);
}

/** Opens a SPEC that needs no other process, so that words can be checked synchronously. */
export async function openSpeller(spec: string, options: OpenOptions = {}): Promise<Speller> {
  const { speller } = await openDictionary(spec, options);
  if (!speller) throw new InputError(`"${spec}" is another program, and this needs a dictionary's own files`);
  return speller;
}

/** A plus sign belongs to a file name if that file exists, and to a command unless a dictionary follows. */
export function splitUnion(spec: string): string[] {
  const pieces = spec.split('+');
  const isKnown = (name: string): boolean =>
    BUILT_IN_SPECS.includes(name) || name.startsWith(PIPE) || existsSync(name) || !!findHunspellBase(name);
  const parts: string[] = [];
  for (let from = 0; from < pieces.length;) {
    let to = from + 1;
    if (pieces[from].startsWith(PIPE)) while (to < pieces.length && !isKnown(pieces[to])) to++;
    else {
      to = pieces.length;
      while (to > from + 1 && !isKnown(pieces.slice(from, to).join('+'))) to--;
    }
    parts.push(pieces.slice(from, to).join('+'));
    from = to;
  }
  return parts;
}

async function openPart(spec: string, union: string[], options: OpenOptions): Promise<Dictionary> {
  if (spec.startsWith(PIPE)) {
    return (await import('./open-pipe.js')).openPipe(spec, spec.slice(PIPE.length), options);
  }
  const { speller, fingerprint } = await load(union, ...withoutSwitches(spec, options));
  const language = speller.language ?? languageInName(spec);
  return {
    spec,
    fingerprint,
    speller,
    languages: language ? [language] : [],
    get alphabet() {
      return speller.alphabet;
    },
    checkAll: async (words) => words.map((word) => speller.check(word)),
  };
}

/** `lexicon,interrogative` switches an option for one dictionary, so that `diff` can compare variants. */
export function withoutSwitches(spec: string, options: OpenOptions): [string, OpenOptions] {
  const match = /,(no-)?(interrogative|object-suffixes)$/.exec(spec);
  if (!match || existsSync(spec)) return [spec, options];
  const name = match[2] === 'interrogative' ? 'interrogative' : 'objectSuffixes';
  return withoutSwitches(spec.slice(0, match.index), { ...options, [name]: !match[1] });
}

async function load(union: string[], spec: string, options: OpenOptions): Promise<LoadedSpeller> {
  if (spec === 'he') return (await import('./open-hebrew.js')).openHebrew(options);
  if (spec === 'he-2017') return (await import('./open-hebrew-2017.js')).openHebrew2017(options);
  if (spec === 'cy') return (await import('./open-welsh.js')).openWelsh(options);
  const extension = extname(spec).toLowerCase();
  if (extension === '.att') return (await import('./open-transducer.js')).openTransducer(spec, options);
  if (extension === '.txt') return (await import('./open-word-list.js')).openWordList(spec);
  if (extension === '.dic' && existsSync(spec) && !existsSync(`${spec.slice(0, -4)}.aff`)) {
    return (await import('./open-supplement.js')).openSupplement(spec, union, options);
  }
  const isLexiconFile = ['.dat', '.hif', '.lxm'].includes(extension);
  const base = BUILT_IN_SPECS.includes(spec) ? builtInBase(spec) : !isLexiconFile && findHunspellBase(spec);
  if (base) return (await import('./open-hunspell.js')).openHunspell(base, options);
  if (isLexiconFile || (existsSync(spec) && statSync(spec).isDirectory())) {
    return (await import('./open-lexicon.js')).openLexicon(spec, options);
  }
  throw new InputError(
    `no dictionary "${spec}"; give ${BUILT_IN_SPECS.join(', ')}, Hunspell files, a lexicon folder, ` +
      'a .txt, .dat, .lxm or .att file, or pipe:COMMAND',
  );
}

function unite(spec: string, parts: Dictionary[]): Dictionary {
  const spellers = parts.flatMap((part) => part.speller ?? []);
  return {
    spec,
    fingerprint: contentHash(...parts.map((part) => part.fingerprint)),
    speller: spellers.length === parts.length ? new UnionSpeller(spellers) : undefined,
    languages: [...new Set(parts.flatMap((part) => part.languages))],
    get alphabet() {
      return parts.map((part) => part.alphabet).join('');
    },
    async checkAll(words) {
      const verdicts = await Promise.all(parts.map((part) => part.checkAll(words)));
      return words.map((_, index) => verdicts.some((verdict) => verdict[index]));
    },
  };
}
