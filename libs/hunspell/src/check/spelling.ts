import type { StringPool } from '../tables/pools.js';
import { NONE, ROOT, type Trie } from '../tables/trie.js';
import { LONGEST_TEXT } from '../text.js';

/** A word that an edit has lengthened, with the letters of three strippings put back. */
export const LONGEST_CANDIDATE = 2 * LONGEST_TEXT;
const ROOM = LONGEST_CANDIDATE + 3 * LONGEST_TEXT;

/**
 * A word under examination, and its path through the trie of stems. Every stem that the word could have
 * starts on that path, so one walk serves all its suffixes. These are reused: a lookup allocates nothing.
 */
export class Spelling {
  readonly codes = new Uint16Array(ROOM);
  length = 0;
  /** `path[n]` is the node after n letters, for n up to `reach`. */
  readonly path = new Int32Array(ROOM + 1).fill(ROOT);
  reach = 0;

  constructor(
    private readonly stems: Trie,
    private readonly strings: StringPool,
  ) {}

  /** The first entry of the stem that is spelt so, or NONE. */
  get entry(): number {
    return this.reach === this.length ? this.stems.value(this.path[this.reach]) : NONE;
  }

  setText(text: string): void {
    for (let at = 0; at < text.length; at++) this.codes[at] = text.charCodeAt(at);
    this.length = text.length;
    this.walkFrom(0);
  }

  /** Becomes `word` with its first `count` letters replaced by the string numbered `strip`. */
  undoPrefix(word: Spelling, count: number, strip: number): void {
    this.length = 0;
    this.appendString(strip);
    for (let at = count; at < word.length; at++) this.codes[this.length++] = word.codes[at];
    this.walkFrom(0);
  }

  /** Becomes the first `kept` letters of `word`, and then the string numbered `strip`. */
  undoSuffix(word: Spelling, kept: number, strip: number): void {
    for (let at = 0; at < kept; at++) this.codes[at] = word.codes[at];
    this.length = kept;
    this.appendString(strip);
    this.reach = Math.min(kept, word.reach);
    for (let at = 1; at <= this.reach; at++) this.path[at] = word.path[at];
    if (this.reach === kept) this.walkFrom(kept);
  }

  /** The first entry of the stem that `undoSuffix` would spell, or NONE. `kept` is within `reach`. */
  entryAfter(kept: number, strip: number): number {
    const { items, starts } = this.strings;
    let node = this.path[kept];
    for (let at = starts[strip]; at < starts[strip + 1]; at++) {
      node = this.stems.child(node, items[at]);
      if (node === NONE) return NONE;
    }
    return this.stems.value(node);
  }

  private appendString(number: number): void {
    const { items, starts } = this.strings;
    for (let at = starts[number]; at < starts[number + 1]; at++) this.codes[this.length++] = items[at];
  }

  private walkFrom(from: number): void {
    const { stems, codes, path, length } = this;
    let at = from;
    for (let node = path[at]; at < length; path[++at] = node) {
      node = stems.child(node, codes[at]);
      if (node === NONE) break;
    }
    this.reach = at;
  }
}
