// Finds one spelling as an entry, or an entry with affixes, as src/check/affix-search.ts does. That must find
// Hunspell's first analysis. This only gathers the traits of all the entries that could be the first's, which
// is enough wherever none of them is remarkable.
import { REST, REST_SPELLING, WORD, WORD_SPELLING } from './layout';
import { copy, copyString, Spelling } from './spelling';
import { suffixed, twiceSuffixed } from './suffixes';
import {
  child,
  CrossProduct,
  FEWEST_KEPT,
  fits,
  flagSetOf,
  Forbidden,
  FOUND,
  Group,
  hasFlag,
  MOST_SUFFIXES,
  NeedAffix,
  nextEntry,
  NO_GROUP,
  NO_RULE,
  NONE,
  OnlyInCompound,
  PREFIX_GROUPS,
  PREFIX_TRIE,
  Rule,
  traitsOf,
  valueOf,
} from './tables';

/** The word without its first `count` letters, and with what a group of prefixes strips. */
function restAfter(count: i32, length: i32, strip: u32): Spelling {
  const rest = changetype<Spelling>(REST_SPELLING);
  const from = WORD + (count << 1);
  const end = WORD + (length << 1);
  if (strip === 0) rest.set(from, end);
  else rest.set(REST, copy(copyString(REST, strip), from, end));
  return rest;
}

/** With no suffix or one. */
function underPrefixes(group: Group, rest: Spelling): u32 {
  const first = rest.entry;
  const mayCross = (group.traits & CrossProduct) !== 0 && MOST_SUFFIXES > 0;
  if (first === NONE && !mayCross) return 0;
  let met: u32 = 0;
  for (let at = group.firstRule, end = group.endRule; at < end; at++) {
    const rule = Rule.at(at);
    if (rule.traits & OnlyInCompound) continue;
    const flag = rule.flag;
    let own: u32 = 0;
    for (let entry = rule.traits & NeedAffix ? NONE : first; entry !== NONE; entry = nextEntry(entry))
      if (inline.always(hasFlag(flagSetOf(entry), flag))) own |= FOUND | traitsOf(entry);
    if (own !== 0) met |= fits(rule, rest.letters, rest.length, 2) ? own : 0;
    else if (mayCross && rule.traits & CrossProduct && fits(rule, rest.letters, rest.length, 2))
      met |= suffixed(rest, rule, NO_GROUP);
  }
  return met;
}

function underPrefixesWithTwo(group: Group, rest: Spelling): u32 {
  let met: u32 = 0;
  for (let at = group.firstRule, end = group.endRule; at < end; at++) {
    const rule = Rule.at(at);
    if (rule.traits & CrossProduct && fits(rule, rest.letters, rest.length, 2))
      met |= twiceSuffixed(rest, rule);
  }
  return met;
}

/** Stops at the shortest prefix that fits. */
function prefixed(length: i32, hasTwoSuffixes: bool): u32 {
  let met: u32 = 0;
  for (let node = PREFIX_TRIE, count = 0; node !== 0 && length - count >= FEWEST_KEPT;) {
    for (let group = Group.at(PREFIX_GROUPS, valueOf(node)); group !== NO_GROUP; group = group.next) {
      const rest = restAfter(count, length, group.strip);
      met |= hasTwoSuffixes ? underPrefixesWithTwo(group, rest) : underPrefixes(group, rest);
    }
    if (met !== 0 || count === length) break;
    node = inline.always(child(PREFIX_TRIE, node, load<u16>(WORD + (count++ << 1))));
  }
  return met;
}

/** The traits of the entries that the first `length` letters of WORD may be made of; 0 only if there are none. */
export function traitsFound(length: i32, hidden: u32): u32 {
  const word = changetype<Spelling>(WORD_SPELLING);
  word.set(WORD, WORD + (length << 1));
  for (let entry = word.entry; entry !== NONE; entry = nextEntry(entry)) {
    const traits = traitsOf(entry);
    if (traits & Forbidden || !(traits & (hidden | OnlyInCompound | NeedAffix))) return FOUND | traits;
  }
  let met = prefixed(length, false);
  if (met === 0 && MOST_SUFFIXES > 0) met = suffixed(word, NO_RULE, NO_GROUP);
  if (met === 0 && MOST_SUFFIXES > 1) met = twiceSuffixed(word, NO_RULE);
  return met === 0 && MOST_SUFFIXES > 1 ? prefixed(length, true) : met;
}
