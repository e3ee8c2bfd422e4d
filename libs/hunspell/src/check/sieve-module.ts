// Starts the WebAssembly in assembly/ on a copy of a dictionary's arrays.
import compiledText from '@lexmill/datasets/compiled/sieve';
import { Trait } from '../settings.js';
import type { AffixTable } from '../tables/affixes.js';
import { parseCondition } from '../tables/condition.js';
import type { Tables } from '../tables/tables.js';
import type { Checker } from './checker.js';
import { describeLetter } from './sieve-letters.js';

type Constant = 'BATCH' | 'BATCH_BYTES' | 'ENDS' | 'GIVEN' | 'LONGEST_WORD' | 'VERDICTS';
type Exports = Record<Constant, { readonly value: number }> & Pick<SieveModule, 'judge' | 'sift'>;

/** The functions of assembly/words.ts, and views of what they read and write. */
export interface SieveModule {
  judge(length: number): number;
  sift(bytes: number, offset: number): number;
  readonly word: Uint16Array;
  readonly batch: Uint8Array;
  readonly verdicts: Uint8Array;
  readonly ends: Uint32Array;
}

const PAGE_BYTES = 1 << 16;
/** Beyond all of assembly/layout.ts. */
const FIRST_ARRAY = 8 * PAGE_BYTES;
const [NEGATED, MAY_BE_MISSING] = [1, 2];

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  const text = atob(compiledText);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

/** As `fits` in assembly/tables.ts reads it. */
function packCondition(condition: string, isSuffix: boolean): number[] {
  const tests = parseCondition(condition);
  const packed = tests.map(({ letters, negated }, at) => {
    const mayBeMissing = !isSuffix && negated && at === tests.length - 1 && tests[at - 1]?.isLiteral;
    const codes = letters.split('').map((letter) => letter.charCodeAt(0));
    return [(negated ? NEGATED : 0) | (mayBeMissing ? MAY_BE_MISSING : 0), codes.length, ...codes];
  });
  return [tests.length, ...(isSuffix ? packed.reverse() : packed).flat()];
}

/** The Groups of each end, the Rules of both and their conditions, as assembly/tables.ts has them. */
function packAffixes({ prefixes, suffixes }: Tables): Record<string, Int32Array | Uint16Array> {
  const rules = new Int32Array(4 * (prefixes.size + suffixes.size));
  const conditions: number[] = [];
  function pack(table: AffixTable, first: number): Int32Array {
    const { groupStarts, groupTraits, flags, traits, continuations, strips } = table;
    const groups = new Int32Array(4 * groupStarts.length);
    const places = new Map<string, number>();
    for (let group = 0; group < groupTraits.length; group++) {
      groups[4 * group] = first + groupStarts[group];
      groups[4 * group + 1] = groupTraits[group];
      groups[4 * group + 2] = strips[groupStarts[group]];
      for (let rule = groupStarts[group], at = 4 * (first + rule); rule < groupStarts[group + 1]; rule++) {
        const condition = table.condition(rule);
        if (!places.has(condition)) {
          places.set(condition, conditions.length);
          for (const number of packCondition(condition, table.isSuffix)) conditions.push(number);
        }
        groups[4 * group + 3] |= 1 << flags[rule];
        rules[at++] = flags[rule];
        rules[at++] = traits[rule];
        rules[at++] = continuations[rule];
        rules[at++] = places.get(condition)!;
      }
    }
    groups[4 * groupTraits.length] = first + table.size;
    return groups;
  }
  return {
    PREFIX_GROUPS: pack(prefixes, 0),
    SUFFIX_GROUPS: pack(suffixes, prefixes.size),
    RULES: rules,
    CONDITIONS: new Uint16Array(conditions),
  };
}

export function startSieve(checker: Checker): SieveModule {
  const { stems, strings, flagSets, prefixes, suffixes, settings, summary } = checker.tables;
  const arrays = Object.entries({
    STEMS: stems.trie.nodes,
    ENTRIES: stems.entries,
    STRING_ITEMS: strings.items,
    STRING_STARTS: strings.starts,
    FLAG_ITEMS: flagSets.items,
    FLAG_STARTS: flagSets.starts,
    FLAG_SIGNATURES: flagSets.signatures,
    PREFIX_TRIE: prefixes.trie.nodes,
    SUFFIX_TRIE: suffixes.trie.nodes,
    ...packAffixes(checker.tables),
  });
  const addresses: Record<string, number> = {};
  let end = FIRST_ARRAY;
  for (const [name, { byteLength }] of arrays)
    end = (addresses[name] = end) + Math.ceil(byteLength / 64) * 64;
  const pages = Math.ceil(end / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const bytes = new Uint8Array(memory.buffer);
  for (const [name, { buffer, byteOffset, byteLength }] of arrays)
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), addresses[name]);
  const tables = {
    ...addresses,
    ...Trait,
    FEWEST_KEPT: settings.FULLSTRIP ? 0 : 1,
    MOST_SUFFIXES: summary.hasTwoSuffixes ? 2 : Math.min(1, suffixes.size),
    describeLetter: (code: number) => describeLetter(checker, code),
  };
  const instance = new WebAssembly.Instance((compiled ??= compile()), { env: { memory }, tables });
  const { judge, sift, GIVEN, LONGEST_WORD, BATCH, BATCH_BYTES, VERDICTS, ENDS } =
    instance.exports as Exports;
  return {
    judge,
    sift,
    word: new Uint16Array(memory.buffer, GIVEN.value, LONGEST_WORD.value),
    batch: new Uint8Array(memory.buffer, BATCH.value, BATCH_BYTES.value),
    verdicts: new Uint8Array(memory.buffer, VERDICTS.value, BATCH_BYTES.value),
    ends: new Uint32Array(memory.buffer, ENDS.value, BATCH_BYTES.value),
  };
}
