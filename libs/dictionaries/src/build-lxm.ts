// Any dictionary in memory as one .lxm file. open-lxm.ts reads it back.
import { buildAutomaton } from '@lexmill/automaton';
import { LexiconSpeller, lexiconToBytes, writeLxm, writeWords } from '@lexmill/hebrew';
import { viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { readBytes, readText } from '@lexmill/io/node';
import { HunspellSpeller, type Speller, UnionSpeller, WordListSpeller } from '@lexmill/speller';
import { TransducerSpeller } from '@lexmill/speller/transducer-speller';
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
function sourceBytes(
  speller: HunspellSpeller | TransducerSpeller,
  part: string,
  parts: readonly string[],
): Uint8Array {
  const embedded = embeddedIn(speller);
  if (embedded) return embedded;
  if (speller instanceof TransducerSpeller) {
    const meta = { kind: 'transducer', side: speller.transducer.parts.side };
    return writeLxm(meta, { att: deflated(readText(part)) });
  }
  const base = hunspellBaseOf(part);
  const { aff, dic } = base
    ? { aff: readBytes(`${base}.aff`), dic: readBytes(`${base}.dic`) }
    : supplementSources(part, parts);
  const meta = { kind: 'hunspell', isText: typeof dic === 'string' };
  return writeLxm(meta, { aff: deflated(aff), dic: deflated(dic) });
}

function store(speller: Speller, part: string, parts: readonly string[], pack: boolean): BuiltLxm {
  const built = (bytes: Uint8Array, count: number, unit: string): BuiltLxm => ({
    bytes,
    contents: [{ count, unit }],
  });
  if (speller instanceof UnionSpeller)
    return unite(speller.parts.map((inner) => store(inner, part, parts, pack)));
  if (speller instanceof LexiconSpeller)
    return built(lexiconToBytes(speller.lexicon, { pack }), speller.automaton.size, 'forms');
  if (speller instanceof WordListSpeller) {
    return built(
      writeWords({ kind: 'words' }, buildAutomaton(speller.words), pack),
      speller.words.size,
      'words',
    );
  }
  if (speller instanceof HunspellSpeller) {
    return built(
      sourceBytes(speller, part, parts),
      [...viewOf(speller.dictionary).entries()].length,
      'stems',
    );
  }
  if (speller instanceof TransducerSpeller) return built(sourceBytes(speller, part, parts), 1, 'transducer');
  throw new InputError(`"${part}" cannot be stored in an .lxm file`);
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
