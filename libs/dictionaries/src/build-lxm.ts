// Any dictionary in memory as one .lxm file. open-lxm.ts reads it back.
import { buildAutomaton, type Transducer } from '@lexmill/automaton';
import { writeLxm, writeWords } from '@lexmill/hebrew';
import { viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { readBytes, readText } from '@lexmill/io/node';
import { type Speller, UnionSpeller } from '@lexmill/speller';
import { deflateRawSync } from 'node:zlib';
import type { OpenOptions } from './dictionary.js';
import { isLexiconSource, openLexiconSources } from './open-lexicon.js';
import { embeddedIn } from './open-lxm.js';
import { hunspellBaseOf, supplementSources } from './open-supplement.js';
import { openSpeller, splitUnion } from './open.js';

export interface BuiltLxm {
  readonly bytes: Uint8Array;
  /** What each part holds, for a summary. */
  readonly contents: readonly { readonly count: number; readonly unit: string }[];
}

const deflated = (content: Uint8Array | string): Uint8Array => deflateRawSync(content, { level: 9 });

function unite(parts: readonly BuiltLxm[]): BuiltLxm {
  if (parts.length === 1) return parts[0];
  const sections = Object.fromEntries(parts.map(({ bytes }, index) => [`part.${index}`, bytes]));
  return {
    bytes: writeLxm({ kind: 'union' }, sections),
    contents: parts.flatMap(({ contents }) => contents),
  };
}

/**
 * Hunspell dictionaries and transducers are stored as their sources. Their words are often too many to list,
 * and their compiled forms are free to change between releases.
 */
function hunspellBytes(part: string, parts: readonly string[]): Uint8Array {
  const base = hunspellBaseOf(part);
  const { aff, dic } = base
    ? { aff: readBytes(`${base}.aff`), dic: readBytes(`${base}.dic`) }
    : supplementSources(part, parts);
  const meta = { kind: 'hunspell', isText: typeof dic === 'string' };
  return writeLxm(meta, { aff: deflated(aff), dic: deflated(dic) });
}

function transducerBytes(file: string, transducer: Transducer): Uint8Array {
  const meta = { kind: 'transducer', side: transducer.parts.side };
  return writeLxm(meta, { att: deflated(readText(file)) });
}

function store(speller: Speller, part: string, parts: readonly string[], pack: boolean): BuiltLxm {
  const built = (bytes: Uint8Array, count: number, unit: string): BuiltLxm => ({
    bytes,
    contents: [{ count, unit }],
  });
  const form = speller.storedForm?.();
  switch (form?.shape) {
    case 'union':
      return unite(form.parts.map((inner) => store(inner, part, parts, pack)));
    case 'prefixes':
      return built(form.toLxm(pack), form.automaton.size, 'forms');
    case 'list':
      return built(writeWords({ kind: 'words' }, buildAutomaton(form.words), pack), form.words.size, 'words');
    case 'affixes': {
      const stems = [...viewOf(form.dictionary).entries()].length;
      return built(embeddedIn(speller) ?? hunspellBytes(part, parts), stems, 'stems');
    }
    case 'states':
      return built(embeddedIn(speller) ?? transducerBytes(part, form.transducer), 1, 'transducer');
    default:
      throw new InputError(`"${part}" cannot be stored in an .lxm file`);
  }
}

export async function buildLxm(spec: string, options: OpenOptions & { pack: boolean }): Promise<BuiltLxm> {
  const parts = splitUnion(spec);
  // Sources make one lexicon, which is smaller than a union and which a browser can open.
  if (parts.every(isLexiconSource)) {
    return store((await openLexiconSources(parts, options)).speller, spec, parts, options.pack);
  }
  const speller = await openSpeller(spec, options);
  const spellers = parts.length > 1 ? (speller as UnionSpeller).parts : [speller];
  return unite(spellers.map((inner, index) => store(inner, parts[index], parts, options.pack)));
}
