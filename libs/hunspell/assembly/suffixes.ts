// The suffixes of a spelling. Each search stops at the shortest suffix that fits, and gives the traits of the
// entries that it fits, with FOUND; or 0.
import { INNER, INNER_SPELLING, STEM } from './layout';
import { copy, copyString, Spelling } from './spelling';
import {
  child,
  Circumfix,
  Continues,
  CrossProduct,
  FEWEST_KEPT,
  fits,
  flagSetOf,
  FOUND,
  Group,
  hasFlag,
  NeedAffix,
  nextEntry,
  NO_GROUP,
  NO_RULE,
  NONE,
  OnlyInCompound,
  Rule,
  signatureOf,
  SUFFIX_GROUPS,
  SUFFIX_TRIE,
  traitsOf,
  valueOf,
} from './tables';

/** `flags` are the entry's. */
function goesWith(suffix: Rule, prefix: Rule, flags: u32): bool {
  if (prefix === NO_RULE) return (suffix.traits & Circumfix) === 0;
  if (!(suffix.traits & CrossProduct) || (suffix.traits ^ prefix.traits) & Circumfix) return false;
  return hasFlag(flags, prefix.flag) || hasFlag(suffix.continuation, prefix.flag);
}

function standsLast(suffix: Rule, prefix: Rule, flags: u32): bool {
  const isLonely = prefix === NO_RULE || (prefix.traits & NeedAffix) !== 0;
  return !(isLonely && suffix.traits & NeedAffix) && goesWith(suffix, prefix, flags);
}

/** Whether a suffix of the group may follow `inner`, which made `word`. */
function takesOuter(inner: Rule, outers: Group, prefix: Rule, flags: u32, word: Spelling): bool {
  if (!(signatureOf(inner.continuation) & outers.signature)) return false;
  const required = Continues | (prefix === NO_RULE ? 0 : CrossProduct);
  for (let at = outers.firstRule, end = outers.endRule; at < end; at++) {
    const outer = Rule.at(at);
    if ((outer.traits & required) !== required || !hasFlag(inner.continuation, outer.flag)) continue;
    // A prefix that the outer suffix brings along asks nothing of the rest.
    const isBrought = prefix !== NO_RULE && hasFlag(outer.continuation, prefix.flag);
    if (isBrought && !hasFlag(flags, inner.flag)) continue;
    if (!goesWith(inner, isBrought ? NO_RULE : prefix, flags)) continue;
    if (fits(outer, word.letters + (word.length << 1) - 2, word.length, -2)) return true;
  }
  return false;
}

/** Whether a suffix of the group goes on the entry, whose stem is `kept` letters and what the group strips. */
function takesSuffix(entry: i32, group: Group, prefix: Rule, outers: Group, word: Spelling, kept: i32): bool {
  const flags = flagSetOf(entry);
  const granted = prefix === NO_RULE ? 0 : prefix.continuation;
  const signature = signatureOf(flags) | signatureOf(granted);
  if (!(signature & group.signature) || traitsOf(entry) & OnlyInCompound) return false;
  let letters = word.letters;
  let end = letters + (kept << 1);
  if (group.strip !== 0) {
    end = copyString(copy(STEM, letters, end), group.strip);
    letters = STEM;
  }
  for (let at = group.firstRule, last = group.endRule; at < last; at++) {
    const rule = Rule.at(at);
    if (!(signature & (1 << rule.flag)) || rule.traits & OnlyInCompound) continue;
    if (!hasFlag(flags, rule.flag) && !hasFlag(granted, rule.flag)) continue;
    const isFit =
      outers === NO_GROUP ? standsLast(rule, prefix, flags) : takesOuter(rule, outers, prefix, flags, word);
    if (isFit && fits(rule, end - 2, (end - letters) >> 1, -2)) return true;
  }
  return false;
}

/** One suffix, after which one of `outers` must be able to follow if they are given. */
export function suffixed(word: Spelling, prefix: Rule, outers: Group): u32 {
  const letters = word.letters;
  let met: u32 = 0;
  for (let node = SUFFIX_TRIE, kept = word.length; node !== 0 && kept >= FEWEST_KEPT;) {
    const first = kept <= word.reach ? valueOf(node) : NONE;
    for (let group = Group.at(SUFFIX_GROUPS, first); group !== NO_GROUP; group = group.next) {
      for (let entry = word.entryAfter(kept, group.strip); entry !== NONE; entry = nextEntry(entry))
        if (takesSuffix(entry, group, prefix, outers, word, kept)) met |= FOUND | traitsOf(entry);
    }
    if (met !== 0 || kept === 0) break;
    node = inline.always(child(SUFFIX_TRIE, node, load<u16>(letters + (--kept << 1))));
  }
  return met;
}

export function twiceSuffixed(word: Spelling, prefix: Rule): u32 {
  const inner = changetype<Spelling>(INNER_SPELLING);
  const letters = word.letters;
  const required = Continues | (prefix === NO_RULE ? 0 : CrossProduct);
  let met: u32 = 0;
  for (let node = SUFFIX_TRIE, kept = word.length; node !== 0 && kept >= FEWEST_KEPT;) {
    for (let group = Group.at(SUFFIX_GROUPS, valueOf(node)); group !== NO_GROUP; group = group.next) {
      if ((group.traits & required) !== required) continue;
      inner.set(INNER, copyString(copy(INNER, letters, letters + (kept << 1)), group.strip));
      met |= suffixed(inner, prefix, group);
    }
    if (met !== 0 || kept === 0) break;
    node = child(SUFFIX_TRIE, node, load<u16>(letters + (--kept << 1)));
  }
  return met;
}
