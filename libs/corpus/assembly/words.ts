// Puts batches of words into the table.
import { CANDIDATES, EDGES, HASHES } from './layout';
import { add, append, findCandidates, hashOf, reserve, reserveUnindexed, seed } from './table';

const WORDS_AT_ONCE: u32 = 512;

/** Adds `words` zero-terminated words from `from`, each with its count from the f64 array at `counts`. */
export function addWords(from: u32, to: u32, counts: u32, words: u32): void {
  reserve(words, to - from);
  for (let done: u32 = 0; done < words; done += WORDS_AT_ONCE) {
    const end = min(WORDS_AT_ONCE, words - done) * 4;
    for (let at: u32 = 0; at < end; at += 4) {
      const length = lengthAt(from);
      store<u32>(at * 2, from, EDGES);
      store<u32>(at * 2 + 4, length, EDGES);
      store<u32>(at, inline.always(hashOf(from, length, seed)), HASHES);
      from += length + 1;
    }
    findCandidates(end >> 2);
    // WebAssembly has no prefetch, but the misses of loads in a tight loop overlap.
    for (let at: u32 = 0; at < end; at += 4)
      store<u32>(at, load<u32>(load<u32>(at, CANDIDATES), 12), CANDIDATES);
    for (let at: u32 = 0; at < end; at += 4) {
      const count = load<f64>(counts + done * 8 + at * 2);
      add(load<u32>(at * 2, EDGES), load<u32>(at * 2 + 4, EDGES), load<u32>(at, HASHES), count);
    }
  }
}

/** Appends words as `addWords` adds them, but for those with a byte other than 0 in the array at `leftOut`. */
export function appendWords(from: u32, to: u32, counts: u32, words: u32, leftOut: u32): void {
  reserveUnindexed(words, to - from);
  for (let word: u32 = 0; word < words; word++) {
    const length = lengthAt(from);
    if (load<u8>(leftOut + word) === 0) append(from, length, 0, load<f64>(counts + (word << 3)));
    from += length + 1;
  }
}

function lengthAt(word: u32): u32 {
  let end = word;
  let zeros: i32;
  while ((zeros = i8x16.bitmask(i8x16.eq(v128.load(end), i8x16.splat(0)))) === 0) end += 16;
  return end + ctz(zeros) - word;
}
