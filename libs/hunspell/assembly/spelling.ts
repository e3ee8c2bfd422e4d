// A word under examination and its path through the trie of stems, as in src/check/spelling.ts.
import { child, NONE, STEMS, stringStart, valueOf } from './tables';

/** Returns the end of the copy. */
export function copy(to: u32, from: u32, end: u32): u32 {
  for (; from < end; from += 2, to += 2) store<u16>(to, load<u16>(from));
  return to;
}

export function copyString(to: u32, string: u32): u32 {
  return copy(to, stringStart(string), stringStart(string + 1));
}

/** The nodes of its path follow these fields: the one after n letters, for n up to `reach`. */
@unmanaged
export class Spelling {
  /** Their address. */
  letters!: u32;
  length!: i32;
  reach!: i32;

  nodeAfter(count: i32): u32 {
    return load<u32>(changetype<u32>(this) + (count << 2), offsetof<Spelling>());
  }

  /** The first entry of the stem that is spelt so, or NONE. */
  get entry(): i32 {
    return this.reach === this.length ? valueOf(this.nodeAfter(this.reach)) : NONE;
  }

  /** The first entry of the stem that has `kept` of its letters and then a stripped string. */
  entryAfter(kept: i32, strip: u32): i32 {
    let node = this.nodeAfter(kept);
    if (strip === 0) return valueOf(node);
    for (let at = stringStart(strip), end = stringStart(strip + 1); at < end; at += 2)
      if ((node = child(STEMS, node, load<u16>(at))) === 0) return NONE;
    return valueOf(node);
  }

  /** Becomes the letters between two addresses. */
  set(letters: u32, end: u32): void {
    const length = <i32>((end - letters) >> 1);
    let reach = 0;
    for (let node = STEMS; ; reach++) {
      store<u32>(changetype<u32>(this) + (reach << 2), node, offsetof<Spelling>());
      if (reach === length) break;
      if ((node = inline.always(child(STEMS, node, load<u16>(letters + (reach << 1))))) === 0) break;
    }
    this.letters = letters;
    this.length = length;
    this.reach = reach;
  }
}
