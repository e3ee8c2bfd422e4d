// Reads the dictionary's arrays, which src/tables/ describes. src/check/sieve-module.ts supplies what is declared.

export declare const STEMS: u32;
declare const ENTRIES: u32;
declare const STRING_ITEMS: u32;
declare const STRING_STARTS: u32;
declare const FLAG_ITEMS: u32;
declare const FLAG_STARTS: u32;
declare const FLAG_SIGNATURES: u32;
export declare const PREFIX_TRIE: u32;
export declare const PREFIX_GROUPS: u32;
export declare const SUFFIX_TRIE: u32;
export declare const SUFFIX_GROUPS: u32;
declare const RULES: u32;
declare const CONDITIONS: u32;
/** How many letters an affix must leave. */
export declare const FEWEST_KEPT: i32;
export declare const MOST_SUFFIXES: i32;
export declare function describeLetter(code: u32): u32;

export declare const Forbidden: u32;
export declare const NeedAffix: u32;
export declare const OnlyInCompound: u32;
export declare const KeepCase: u32;
export declare const Warn: u32;
export declare const Circumfix: u32;
export declare const CapitalsOnly: u32;
declare const HasHomonym: u32;
export declare const CrossProduct: u32;
export declare const Continues: u32;
/** Set beside the traits of whatever is found. */
export const FOUND: u32 = 1 << 31;

export const NONE: i32 = -1;

/** Nodes are known by their addresses, and a trie by that of its root. Gives 0 if there is no such child. */
export function child(trie: u32, node: u32, code: u32): u32 {
  const bitmap = load<u32>(node, 12);
  const bit = code - <u32>load<u16>(trie);
  if (bitmap === 0 || bit >= 32) return searchChild(trie, node, code);
  const fromHere = bitmap >> bit;
  return fromHere & 1 ? trie + ((load<u32>(node, 4) + <u32>load<u16>(node, 2) - popcnt(fromHere)) << 4) : 0;
}

function searchChild(trie: u32, node: u32, code: u32): u32 {
  let low = trie + (load<u32>(node, 4) << 4);
  let count = <u32>load<u16>(node, 2);
  if (count === 0) return 0;
  while (count > 1) {
    const half = count >> 1;
    low = select(low + (half << 4), low, <u32>load<u16>(low + (half << 4)) <= code);
    count -= half;
  }
  return <u32>load<u16>(low) === code ? low : 0;
}

export function valueOf(node: u32): i32 {
  return load<i32>(node, 8);
}

export function flagSetOf(entry: i32): u32 {
  return load<u32>(ENTRIES + (entry << 3));
}

export function traitsOf(entry: i32): u32 {
  return load<u32>(ENTRIES + (entry << 3), 4);
}

export function nextEntry(entry: i32): i32 {
  return traitsOf(entry) & HasHomonym ? entry + 1 : NONE;
}

export function stringStart(string: u32): u32 {
  return STRING_ITEMS + (load<u32>(STRING_STARTS + (string << 2)) << 1);
}

export function signatureOf(set: u32): u32 {
  return load<u32>(FLAG_SIGNATURES + (set << 2));
}

export function hasFlag(set: u32, flag: u32): bool {
  if ((signatureOf(set) & (1 << flag)) === 0) return false;
  let low = load<u32>(FLAG_STARTS + (set << 2));
  let high = load<u32>(FLAG_STARTS + (set << 2), 4);
  while (low < high) {
    const middle = (low + high) >> 1;
    const item = <u32>load<u16>(FLAG_ITEMS + (middle << 1));
    if (item === flag) return true;
    if (item < flag) low = middle + 1;
    else high = middle;
  }
  return false;
}

/** The rules of one end that append and strip the same letters. */
@unmanaged
export class Group {
  firstRule!: u32;
  /** Those that any of its rules has. */
  traits!: u32;
  strip!: u32;
  /** That of the set of its rules' flags. */
  signature!: u32;

  static at(groups: u32, group: i32): Group {
    return group === NONE ? NO_GROUP : changetype<Group>(groups + (group << 4));
  }

  /** Where the following group starts. */
  get endRule(): u32 {
    return load<u32>(changetype<u32>(this), 16);
  }

  /** The next that appends the same letters. */
  get next(): Group {
    return this.traits & HasHomonym ? changetype<Group>(changetype<u32>(this) + 16) : NO_GROUP;
  }
}

export const NO_GROUP = changetype<Group>(0);

@unmanaged
export class Rule {
  flag!: u32;
  traits!: u32;
  continuation!: u32;
  condition!: u32;

  static at(rule: u32): Rule {
    return changetype<Rule>(RULES + (rule << 4));
  }
}

export const NO_RULE = changetype<Rule>(0);

const NEGATED: u32 = 1;
/** Hunspell lets a word end just before such a test of a prefix. */
const MAY_BE_MISSING: u32 = 2;

/**
 * Whether the rule's condition holds for `length` letters that are read from `at`, `step` bytes at a time.
 * A condition is the number of its tests, and then for each its kind, the number of its letters, and those.
 */
export function fits(rule: Rule, at: u32, length: i32, step: i32): bool {
  let test = CONDITIONS + (rule.condition << 1) + 2;
  for (let left = <u32>load<u16>(test - 2); left > 0; left--, length--, at += step) {
    const kind = <u32>load<u16>(test);
    if (length === 0) return (kind & MAY_BE_MISSING) !== 0;
    const code = load<u16>(at);
    const end = test + 4 + ((<u32>load<u16>(test, 2)) << 1);
    let isAmong: u32 = 0;
    for (test += 4; test < end; test += 2) isAmong |= <u32>(load<u16>(test) === code);
    if (isAmong === (kind & NEGATED)) return false;
  }
  return true;
}
