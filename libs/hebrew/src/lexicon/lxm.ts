// The .lxm file. docs/lxm.md gives the layout.
import type { Automaton } from '@lexmill/automaton';
import { packContainer, type Section, unpackContainer } from '@lexmill/io';
import { type PrefixData, PrefixTable } from '@lexmill/prefix-grammar';
import { Analyses, type Slot } from './analyses.js';
import { checkedAutomaton, damaged } from './damage.js';
import type { Lexicon } from './lexicon.js';
import { packAutomaton, unpackAutomaton } from './pack.js';
import type { Remark } from './remarks.js';

export const LXM_FORMAT = { magic: 'LXMD', newestVersion: 1, kind: 'an .lxm file' };

/** A prefix table, with each prefix as `[text, provides]`. */
interface StoredPrefixes extends Omit<PrefixData, 'prefixes'> {
  readonly prefixes: [string, number][];
}

interface LexiconMeta {
  readonly kind: 'lexicon';
  readonly prefixes: StoredPrefixes;
  readonly interrogativePrefixes: StoredPrefixes;
  readonly whole: boolean;
  readonly objectSuffixes: boolean;
  readonly slots?: readonly Slot[];
  readonly notes?: readonly Remark[];
  readonly cautions?: readonly Remark[];
}

export function writeLxm(meta: { kind: string }, sections: Record<string, Section>): Uint8Array {
  return packContainer(LXM_FORMAT.magic, { version: LXM_FORMAT.newestVersion, meta, sections });
}

/** An .lxm file whose automaton of words is stored as arrays, or with `pack` in the smallest form. */
export function writeWords(
  meta: { kind: string },
  automaton: Automaton,
  pack: boolean,
  more = {},
): Uint8Array {
  if (pack) return writeLxm({ kind: 'packed' }, { packed: packAutomaton(automaton, meta) });
  return writeLxm(meta, { ...automaton.toSections('words'), ...more });
}

export interface LxmContent {
  readonly meta: { readonly kind: string };
  readonly sections: Readonly<Record<string, Section>>;
}

/** Opens the envelope, and unpacks it if it was packed. */
export function readLxm(bytes: Uint8Array, file?: string): LxmContent {
  let { meta, sections } = unpackContainer<LxmContent['meta']>(bytes, LXM_FORMAT, file);
  if (meta?.kind === 'packed') {
    try {
      const unpacked = unpackAutomaton(sections.packed as Uint8Array);
      meta = unpacked.meta as LxmContent['meta'];
      sections = unpacked.automaton.toSections('words');
    } catch {
      throw damaged(file);
    }
  }
  if (typeof meta?.kind !== 'string') throw damaged(file);
  return { meta, sections };
}

function storedPrefixes({ bitNames, doubled, prefixes }: PrefixTable): StoredPrefixes {
  return { bitNames, doubled, prefixes: prefixes.map(({ text, provides }) => [text, provides]) };
}

/** With `pack`, only the words and their prefixes are kept. */
export function lexiconToBytes(lexicon: Lexicon, { pack = false } = {}): Uint8Array {
  const { automaton, analyses, whole, objectSuffixes, notes, cautions } = lexicon;
  const meta: LexiconMeta = {
    kind: 'lexicon',
    prefixes: storedPrefixes(lexicon.prefixes),
    interrogativePrefixes: storedPrefixes(lexicon.interrogativePrefixes),
    whole,
    objectSuffixes,
    ...(!pack && { slots: analyses?.slots, notes, cautions }),
  };
  return writeWords(meta, automaton, pack, analyses?.toSections());
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = <T>(list: readonly T[] | undefined, test: (item: T) => boolean): boolean =>
  Array.isArray(list) && list.every(test);
const isPrefixes = (table?: StoredPrefixes): boolean =>
  isText(table?.doubled) &&
  isListOf(table?.bitNames, isText) &&
  isListOf(table?.prefixes, (pair) => Array.isArray(pair) && isText(pair[0]) && Number.isInteger(pair[1]));
const isRemark = (remark: Remark): boolean =>
  Array.isArray(remark) && isText(remark[0]) && isListOf(remark[1], isText);
const isSlot = (slot: Slot): boolean =>
  isText(slot?.pos) && slot.features instanceof Object && Number.isInteger(slot.needs);

export function lexiconFromContent({ meta, sections }: LxmContent, file?: string): Lexicon {
  const {
    prefixes,
    interrogativePrefixes,
    whole,
    objectSuffixes,
    slots,
    notes = [],
    cautions = [],
  } = meta as LexiconMeta;
  const isSound =
    isPrefixes(prefixes) &&
    isPrefixes(interrogativePrefixes) &&
    isListOf(notes, isRemark) &&
    isListOf(cautions, isRemark) &&
    isListOf(slots ?? [], isSlot);
  if (!isSound) throw damaged(file);
  const tableOf = (stored: StoredPrefixes): PrefixTable =>
    new PrefixTable({ ...stored, prefixes: stored.prefixes.map(([text, provides]) => ({ text, provides })) });
  return {
    automaton: checkedAutomaton(sections, 'words', file),
    prefixes: tableOf(prefixes),
    interrogativePrefixes: tableOf(interrogativePrefixes),
    whole,
    objectSuffixes,
    analyses: slots && Analyses.fromSections(sections, slots, file),
    notes,
    cautions,
  };
}
