// Any dictionary in memory as one .lxm file. open-lxm.ts reads it back.
import { buildAutomaton, type Transducer } from '@lexmill/automaton';
import { writeLxm, writeWords } from '@lexmill/hebrew';
import { type HunspellFiles, viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { readBytes, readText } from '@lexmill/io/node';
import { type Speller } from '@lexmill/speller';
import { deflateRawSync } from 'node:zlib';
import { editorOf, spellerOf, termsOf } from './combine.js';
import type { OpenOptions } from './dictionary.js';
import { isLexiconSource, openLexiconSources } from './open-lexicon.js';
import { embeddedIn } from './open-lxm.js';
import { type OpenPart, openParts } from './open-part.js';
import { filesAt, hunspellBaseOf } from './open-supplement.js';
import { parseSpec } from './spec.js';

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

function subtract(kept: BuiltLxm, removed: BuiltLxm): BuiltLxm {
  return {
    bytes: writeLxm({ kind: 'difference' }, { kept: kept.bytes, removed: removed.bytes }),
    contents: [
      ...kept.contents,
      ...removed.contents.map(({ count, unit }) => ({ count, unit: `${unit} removed` })),
    ],
  };
}

/**
 * Hunspell dictionaries and transducers are stored as their sources. Their words are often too many to list,
 * and their compiled forms are free to change between releases.
 */
function hunspellBytes({ aff, dic }: HunspellFiles, language: string | undefined): Uint8Array {
  const meta = { kind: 'hunspell', isText: typeof dic === 'string', language };
  return writeLxm(meta, { aff: deflated(aff), dic: deflated(dic) });
}

function transducerBytes(file: string, transducer: Transducer): Uint8Array {
  const meta = { kind: 'transducer', side: transducer.parts.side };
  return writeLxm(meta, { att: deflated(readText(file)) });
}

/** Where a speller's sources are. */
interface Origin {
  readonly path: string;
  hunspellFiles?(): HunspellFiles;
}

const originOf = ({ path, supplement }: OpenPart): Origin => ({
  path,
  hunspellFiles: () =>
    supplement
      ? { aff: readBytes(`${supplement.lender}.aff`), dic: supplement.text }
      : filesAt(hunspellBaseOf(path)!),
});

function store(speller: Speller | undefined, origin: Origin, pack: boolean): BuiltLxm {
  const built = (bytes: Uint8Array, count: number, unit: string): BuiltLxm => ({
    bytes,
    contents: [{ count, unit }],
  });
  const form = speller?.storedForm?.();
  switch (form?.shape) {
    case 'union':
      return unite(form.parts.map((inner) => store(inner, origin, pack)));
    case 'difference':
      return subtract(store(form.kept, origin, pack), store(form.removed, origin, pack));
    case 'prefixes':
      return built(form.toLxm(pack), form.automaton.size, 'forms');
    case 'list':
      return built(writeWords({ kind: 'words' }, buildAutomaton(form.words), pack), form.words.size, 'words');
    case 'affixes': {
      const stems = [...viewOf(form.dictionary).entries()].length;
      return built(
        embeddedIn(speller!) ?? hunspellBytes(origin.hunspellFiles!(), speller!.language),
        stems,
        'stems',
      );
    }
    case 'states':
      return built(embeddedIn(speller!) ?? transducerBytes(origin.path, form.transducer), 1, 'transducer');
    default:
      throw new InputError(`"${origin.path}" is another program, and this needs a dictionary's own files`);
  }
}

export async function buildLxm(spec: string, options: OpenOptions & { pack: boolean }): Promise<BuiltLxm> {
  const { pack } = options;
  const parts = parseSpec(spec);
  // Sources make one lexicon, which is smaller than a union and which a browser can open.
  if (parts.every(({ name, isRemoved }) => !isRemoved && isLexiconSource(name))) {
    const { speller } = await openLexiconSources(
      parts.map(({ name }) => name),
      options,
    );
    return store(speller, { path: spec }, pack);
  }
  const terms: BuiltLxm[] = [];
  for (const term of termsOf(await openParts(spec, options))) {
    const origin = originOf(term.part);
    const edited = { ...origin, hunspellFiles: () => editorOf(term).files() };
    const kept = store(await spellerOf(term), term.edits.length > 0 ? edited : origin, pack);
    const removed = term.removals.map((part) => store(part.dictionary.speller, originOf(part), pack));
    terms.push(removed.reduce(subtract, kept));
  }
  return unite(terms);
}
