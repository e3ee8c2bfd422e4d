// Finds one spelling as an entry, or an entry with a prefix, a suffix or both, as src/check/affix-search.ts does.
// That must find Hunspell's first analysis. This only gathers the traits of all the entries that could be the
// first's, which is enough wherever none of them is remarkable.
import { REST, REST_PATH, STEM, WORD, WORD_PATH } from './layout';
import {
  child,
  Circumfix,
  CrossProduct,
  FEWEST_KEPT,
  fits,
  flagSetOf,
  Forbidden,
  Group,
  hasFlag,
  HasHomonym,
  NeedAffix,
  nextEntry,
  NONE,
  OnlyInCompound,
  PREFIX_GROUPS,
  PREFIX_TRIE,
  Rule,
  signatureOf,
  STEMS,
  stringStart,
  SUFFIX_GROUPS,
  SUFFIX_TRIE,
  traitsOf,
  valueOf,
} from './tables';

/** Set beside the traits of whatever is found. */
const FOUND: u32 = 1 << 31;
const NO_RULE = changetype<Rule>(0);

/** Writes the nodes that the letters lead through, and returns how many letters the trie has. */
function walk(letters: u32, length: i32, path: u32): i32 {
  let reach = 0;
  for (let node = STEMS; ; reach++) {
    store<u32>(path + (reach << 2), node);
    if (reach === length) break;
    if ((node = inline.always(child(STEMS, node, load<u16>(letters + (reach << 1))))) === 0) break;
  }
  return reach;
}

function entryAt(path: u32, reach: i32, length: i32): i32 {
  return reach === length ? valueOf(load<u32>(path + (reach << 2))) : NONE;
}

/** Returns the end of the copy. */
function copy(to: u32, from: u32, end: u32): u32 {
  for (; from < end; from += 2, to += 2) store<u16>(to, load<u16>(from));
  return to;
}

/** The first entry of the stem that goes on from `node` with a stripped string. */
function entryAfter(node: u32, strip: u32): i32 {
  if (strip === 0) return valueOf(node);
  for (let at = stringStart(strip), end = stringStart(strip + 1); at < end; at += 2)
    if ((node = child(STEMS, node, load<u16>(at))) === 0) return NONE;
  return valueOf(node);
}

function goesWith(suffix: Rule, prefix: Rule, flags: u32): bool {
  const traits = suffix.traits;
  if (traits & OnlyInCompound) return false;
  if (prefix === NO_RULE) return (traits & (Circumfix | NeedAffix)) === 0;
  if (!(traits & CrossProduct) || (traits ^ prefix.traits) & Circumfix) return false;
  if (traits & prefix.traits & NeedAffix) return false;
  return hasFlag(flags, prefix.flag) || hasFlag(suffix.continuation, prefix.flag);
}

/** Whether a suffix of the group goes on the entry, whose stem is `kept` letters and what the group strips. */
function takesSuffix(entry: i32, index: i32, prefix: Rule, letters: u32, kept: i32): bool {
  const group = Group.at(SUFFIX_GROUPS, index);
  const flags = flagSetOf(entry);
  const granted = prefix === NO_RULE ? 0 : prefix.continuation;
  const signature = signatureOf(flags) | signatureOf(granted);
  if (!(signature & group.signature) || traitsOf(entry) & OnlyInCompound) return false;
  let end = letters + (kept << 1);
  if (group.strip !== 0) {
    end = copy(copy(STEM, letters, end), stringStart(group.strip), stringStart(group.strip + 1));
    letters = STEM;
  }
  for (let at = group.firstRule, last = Group.at(SUFFIX_GROUPS, index + 1).firstRule; at < last; at++) {
    const rule = Rule.at(at);
    if (!(signature & (1 << rule.flag)) || !(hasFlag(flags, rule.flag) || hasFlag(granted, rule.flag)))
      continue;
    if (goesWith(rule, prefix, flags) && fits(rule, end - 2, (end - letters) >> 1, -2)) return true;
  }
  return false;
}

/** Stops at the shortest suffix that fits. */
function suffixed(letters: u32, length: i32, path: u32, reach: i32, prefix: Rule): u32 {
  let met: u32 = 0;
  for (let node = SUFFIX_TRIE, kept = length; node !== 0 && kept >= FEWEST_KEPT;) {
    for (let index = kept <= reach ? valueOf(node) : NONE; index !== NONE;) {
      const group = Group.at(SUFFIX_GROUPS, index);
      let entry = entryAfter(load<u32>(path + (kept << 2)), group.strip);
      for (; entry !== NONE; entry = nextEntry(entry))
        if (takesSuffix(entry, index, prefix, letters, kept)) met |= FOUND | traitsOf(entry);
      index = group.traits & HasHomonym ? index + 1 : NONE;
    }
    if (met !== 0 || kept === 0) break;
    node = inline.always(child(SUFFIX_TRIE, node, load<u16>(letters + (--kept << 1))));
  }
  return met;
}

/** The word without its first `count` letters, under a prefix of the group, and perhaps with a suffix. */
function afterPrefix(index: i32, count: i32, length: i32): u32 {
  const group = Group.at(PREFIX_GROUPS, index);
  let letters = WORD + (count << 1);
  length -= count;
  if (group.strip !== 0) {
    const stripped = copy(REST, stringStart(group.strip), stringStart(group.strip + 1));
    length = (copy(stripped, letters, letters + (length << 1)) - REST) >> 1;
    letters = REST;
  }
  const reach = walk(letters, length, REST_PATH);
  const first = entryAt(REST_PATH, reach, length);
  const mayCross = (group.traits & CrossProduct) !== 0 && hasSuffixes();
  if (first === NONE && !mayCross) return 0;
  let met: u32 = 0;
  for (let at = group.firstRule, last = Group.at(PREFIX_GROUPS, index + 1).firstRule; at < last; at++) {
    const rule = Rule.at(at);
    if (rule.traits & OnlyInCompound) continue;
    const flag = rule.flag;
    let own: u32 = 0;
    for (let entry = rule.traits & NeedAffix ? NONE : first; entry !== NONE; entry = nextEntry(entry))
      if (inline.always(hasFlag(flagSetOf(entry), flag))) own |= FOUND | traitsOf(entry);
    if (own !== 0) met |= fits(rule, letters, length, 2) ? own : 0;
    else if (mayCross && rule.traits & CrossProduct && fits(rule, letters, length, 2))
      met |= suffixed(letters, length, REST_PATH, reach, rule);
  }
  return met;
}

function hasSuffixes(): bool {
  return load<u16>(SUFFIX_TRIE, 2) !== 0 || valueOf(SUFFIX_TRIE) !== NONE;
}

/** Stops at the shortest prefix that fits. */
function prefixed(length: i32): u32 {
  let met: u32 = 0;
  for (let node = PREFIX_TRIE, count = 0; node !== 0 && length - count >= FEWEST_KEPT;) {
    for (let index = valueOf(node); index !== NONE;) {
      met |= afterPrefix(index, count, length);
      index = Group.at(PREFIX_GROUPS, index).traits & HasHomonym ? index + 1 : NONE;
    }
    if (met !== 0 || count === length) break;
    node = inline.always(child(PREFIX_TRIE, node, load<u16>(WORD + (count++ << 1))));
  }
  return met;
}

/** The traits of the entries that the first `length` letters of WORD may be made of; 0 only if there are none. */
export function traitsFound(length: i32, hidden: u32): u32 {
  const reach = walk(WORD, length, WORD_PATH);
  for (let entry = entryAt(WORD_PATH, reach, length); entry !== NONE; entry = nextEntry(entry)) {
    const traits = traitsOf(entry);
    if (traits & Forbidden || !(traits & (hidden | OnlyInCompound | NeedAffix))) return FOUND | traits;
  }
  const met = prefixed(length);
  return met !== 0 ? met : suffixed(WORD, length, WORD_PATH, reach, NO_RULE);
}
