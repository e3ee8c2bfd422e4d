// The stems as a list, with an index from each pair of letters to the stems that have it.
import type { Tables } from '../tables/tables.js';
import { NONE, ROOT, withRoom } from '../tables/trie.js';
import { LONGEST_TEXT } from '../text.js';

/** Pairs that fall in one bucket are confused, which can only overrate a stem. */
const BUCKETS = 1 << 14;
const bucketOf = (first: number, second: number): number => (first * 131 + second) & (BUCKETS - 1);

export class StemIndex {
  size = 0;
  /** For each stem, in the order of the trie: its first entry, and a bit for each of its letters modulo 32. */
  readonly entries: Int32Array;
  readonly letterSets: Int32Array;
  /** The stems' letters, end to end. */
  codes = new Int32Array(0) as Int32Array;
  readonly starts: Int32Array;
  /** The range of the stems with each first letter. */
  readonly branches: { readonly lowerInitial: number; readonly from: number; readonly to: number }[] = [];
  private readonly bucketStarts = new Int32Array(BUCKETS + 1);
  private readonly postings: Int32Array;

  constructor(private readonly tables: Tables) {
    const { trie, count: most } = tables.stems;
    this.entries = new Int32Array(most);
    this.letterSets = new Int32Array(most);
    this.starts = new Int32Array(most + 1);
    const path = new Int32Array(LONGEST_TEXT);
    for (let node = trie.firstChild(ROOT), end = node + trie.childCount(ROOT); node < end; node++) {
      const from = this.size;
      this.list(node, path, 0, 0);
      this.branches.push({ lowerInitial: tables.casing.lowerCode(trie.label(node)), from, to: this.size });
    }
    const { bucketStarts } = this;
    this.eachPair((bucket) => bucketStarts[bucket + 1]++);
    for (let bucket = 0; bucket < BUCKETS; bucket++) bucketStarts[bucket + 1] += bucketStarts[bucket];
    const postings = (this.postings = new Int32Array(bucketStarts[BUCKETS]));
    const next = bucketStarts.slice();
    this.eachPair((bucket, stem) => (postings[next[bucket]++] = stem));
  }

  text(stem: number): string {
    let text = '';
    for (let at = this.starts[stem]; at < this.starts[stem + 1]; at++)
      text += String.fromCharCode(this.codes[at]);
    return text;
  }

  /** Sets `counts[stem]` to at least the number of pairs of letters in `word` that the stem has. */
  countPairs(word: string, counts: Uint16Array): void {
    const { bucketStarts, postings } = this;
    counts.fill(0);
    for (let at = 1; at < word.length; at++) {
      const bucket = bucketOf(word.charCodeAt(at - 1), word.charCodeAt(at));
      for (let item = bucketStarts[bucket], end = bucketStarts[bucket + 1]; item < end; item++)
        counts[postings[item]]++;
    }
  }

  private list(node: number, path: Int32Array, depth: number, above: number): void {
    const { trie } = this.tables.stems;
    path[depth] = trie.label(node);
    const letters = above | (1 << this.tables.casing.lowerCode(path[depth]));
    if (trie.value(node) !== NONE) {
      const start = this.starts[this.size];
      if (start + depth >= this.codes.length) this.codes = withRoom(this.codes, start + depth + 1);
      for (let at = 0; at <= depth; at++) this.codes[start + at] = path[at];
      this.entries[this.size] = trie.value(node);
      this.letterSets[this.size] = letters;
      this.starts[++this.size] = start + depth + 1;
    }
    for (let child = trie.firstChild(node), end = child + trie.childCount(node); child < end; child++) {
      this.list(child, path, depth + 1, letters);
    }
  }

  /** Visits each bucket of each stem once. */
  private eachPair(visit: (bucket: number, stem: number) => void): void {
    const { codes, starts } = this;
    const { casing } = this.tables;
    const lastStem = new Int32Array(BUCKETS).fill(NONE);
    for (let stem = 0; stem < this.size; stem++) {
      for (let at = starts[stem] + 1; at < starts[stem + 1]; at++) {
        const bucket = bucketOf(casing.lowerCode(codes[at - 1]), casing.lowerCode(codes[at]));
        if (lastStem[bucket] !== stem) visit(bucket, stem);
        lastStem[bucket] = stem;
      }
    }
  }
}
