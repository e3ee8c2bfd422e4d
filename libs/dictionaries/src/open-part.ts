// Opens each dictionary that a SPEC names, by itself. Each kind's code is loaded only when needed.
import { InputError } from '@lexmill/io';
import { BUILT_IN_SPECS } from '@lexmill/languages';
import { writingOf } from '@lexmill/speller';
import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Dictionary, LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase, findHunspellBase, languageInName } from './locate.js';
import type { LoadedSupplement, Supplement } from './open-supplement.js';
import { parseSpec, PIPE, type SpecPart, withoutSwitches } from './spec.js';

export interface OpenPart extends SpecPart {
  /** `name` without its switches, and the options with them. */
  readonly path: string;
  readonly options: OpenOptions;
  readonly dictionary: Dictionary;
  readonly around?: LoadedSpeller['around'];
  /** Set for a .dic file that has no .aff of its own. */
  readonly supplement?: Supplement;
}

export async function openParts(spec: string, given: OpenOptions): Promise<OpenPart[]> {
  const parts = parseSpec(spec);
  const opened: OpenPart[] = [];
  for (const part of parts) {
    const { name } = part;
    if (name === '' && parts.length > 1) throw new InputError(`"${spec}" lacks a dictionary beside a + or ~`);
    if (name.startsWith(PIPE)) {
      const dictionary = await (
        await import('./open-pipe.js')
      ).openPipe(name, name.slice(PIPE.length), given);
      opened.push({ ...part, path: name, options: given, dictionary });
      continue;
    }
    const [path, options] = withoutSwitches(name, given);
    const { speller, fingerprint, around, supplement } = await load(path, options, part, parts);
    const language = speller.language ?? languageInName(name);
    const dictionary: Dictionary = {
      spec: name,
      fingerprint,
      speller,
      languages: language ? [language] : [],
      get alphabet() {
        return speller.alphabet;
      },
      writings: (listsHyphens) => [writingOf(speller, listsHyphens)],
      checkAll: async (words) => words.map((word) => speller.check(word)),
    };
    opened.push({ ...part, path, options, dictionary, around, supplement });
  }
  return opened;
}

async function load(
  spec: string,
  options: OpenOptions,
  part: SpecPart,
  parts: readonly SpecPart[],
): Promise<LoadedSpeller & Partial<LoadedSupplement>> {
  if (spec === 'he') return (await import('./open-hebrew.js')).openHebrew(options);
  if (spec === 'he-2017') return (await import('./open-hebrew-2017.js')).openHebrew2017(options);
  if (spec === 'cy') return (await import('./open-welsh.js')).openWelsh(options);
  const extension = extname(spec).toLowerCase();
  if (extension === '.att') return (await import('./open-transducer.js')).openTransducer(spec, options);
  if (extension === '.txt') return (await import('./open-word-list.js')).openWordList(spec);
  if (extension === '.dic' && existsSync(spec) && !existsSync(`${spec.slice(0, -4)}.aff`)) {
    return (await import('./open-supplement.js')).openSupplement(spec, part, parts, options);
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
