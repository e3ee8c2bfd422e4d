// Opens each kind of content that an .lxm file can have.
import {
  checkedAutomaton,
  damaged,
  lexiconFromContent,
  type LexiconSource,
  LexiconSpeller,
  LXM_FORMAT,
  type LxmContent,
  readLxm,
  writeLxm,
} from '@lexmill/hebrew';
import { InputError, unpackContainer } from '@lexmill/io';
import { cached, contentHash, readBytes } from '@lexmill/io/node';
import {
  DifferenceSpeller,
  HunspellSpeller,
  soleHunspell,
  type Speller,
  TransducerSpeller,
  UnionSpeller,
  WordListSpeller,
} from '@lexmill/speller';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

interface Opening extends Omit<OpenOptions, 'grammar'> {
  readonly file: string;
  readonly grammar?: LexiconSource;
}

const origins = new WeakMap<Speller, Uint8Array>();

/** The .lxm bytes that a speller was opened from, if it was. */
export const embeddedIn = (speller: Speller): Uint8Array | undefined => origins.get(speller);

export async function openLxm(opening: Opening): Promise<LoadedSpeller> {
  const bytes = readBytes(opening.file);
  const variant = JSON.stringify([opening.interrogative ?? false, opening.grammar?.text]);
  return { speller: await spellerIn(bytes, opening), fingerprint: contentHash(bytes, variant) };
}

async function spellerIn(bytes: Uint8Array, opening: Opening): Promise<Speller> {
  const { file } = opening;
  let content: LxmContent = unpackContainer(bytes, LXM_FORMAT, file);
  if (content.meta?.kind === 'packed') {
    // Unpacking is slow beside loading, so it is done once.
    const unpacked = await cached(`unpacked-${contentHash(bytes)}`, () => {
      const { meta, sections } = readLxm(bytes, file);
      return writeLxm(meta, sections);
    });
    content = readLxm(unpacked, file);
  }
  const speller = await spellerOf(content, opening);
  origins.set(speller, bytes);
  return speller;
}

async function spellerOf(content: LxmContent, opening: Opening): Promise<Speller> {
  const { file } = opening;
  const { meta, sections } = content;
  const inflated = async (name: string): Promise<Buffer> => {
    try {
      return (await import('node:zlib')).inflateRawSync(sections[name]);
    } catch {
      throw damaged(file);
    }
  };
  const inner = (name: string): Promise<Speller> => {
    const part = sections[name];
    if (part instanceof Uint8Array) return spellerIn(part, opening);
    throw damaged(file);
  };
  switch (meta?.kind) {
    case 'lexicon':
      return lexiconSpeller(content, opening);
    case 'words':
      return new WordListSpeller(checkedAutomaton(sections, 'words', file).words());
    case 'hunspell': {
      const [aff, dic] = [await inflated('aff'), await inflated('dic')];
      const { openSources } = await import('./open-supplement.js');
      const { isText, language } = meta as { isText?: boolean; language?: unknown };
      const { speller } = await openSources({ aff, dic: isText ? dic.toString() : dic }, file);
      // The sources may have told their language by their name alone.
      return typeof language === 'string' ? new HunspellSpeller(soleHunspell(speller)!, language) : speller;
    }
    case 'transducer': {
      const { readAtt } = await import('@lexmill/automaton');
      const { side } = meta as Parameters<typeof readAtt>[1] & object;
      return new TransducerSpeller(readAtt((await inflated('att')).toString(), { file, side }));
    }
    case 'union': {
      const parts: Speller[] = [];
      for (const name of Object.keys(sections)) parts.push(await inner(name));
      return new UnionSpeller(parts);
    }
    case 'difference':
      return new DifferenceSpeller(await inner('kept'), await inner('removed'));
  }
  throw typeof meta?.kind === 'string'
    ? new InputError('holds a kind of dictionary that needs a newer lexmill', { file })
    : damaged(file);
}

async function lexiconSpeller(
  content: LxmContent,
  { file, grammar, interrogative, objectSuffixes, onWarning }: Opening,
): Promise<Speller> {
  let lexicon = lexiconFromContent(content, file);
  if (objectSuffixes !== undefined && objectSuffixes !== lexicon.objectSuffixes) {
    onWarning?.(`${file} was built ${objectSuffixes ? 'without' : 'with'} object suffixes, and stays so`);
  }
  if (grammar)
    lexicon = { ...lexicon, ...(await import('@lexmill/hebrew/compile')).prefixTables({ grammar }) };
  return new LexiconSpeller(
    interrogative ? { ...lexicon, prefixes: lexicon.interrogativePrefixes } : lexicon,
  );
}
