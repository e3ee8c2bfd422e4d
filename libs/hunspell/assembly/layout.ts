// AssemblyScript, compiled to WebAssembly by scripts/build.js. There is no allocator: this is the memory map.
// It ends within eight pages, and the dictionary's arrays follow those.

/** Longer words may be too long for Hunspell. */
export const LONGEST_WORD: u32 = 99;
/** Holds a word in UTF-16 with two strippings put back, or a path through the trie that is as long. */
const ROOM: u32 = 4096;

/** The word as it was given. */
export const GIVEN: u32 = 1024;
/** A spelling of it or of a piece, and what is left of that without its prefix, and without both affixes. */
export const WORD: u32 = GIVEN + ROOM;
export const REST: u32 = WORD + ROOM;
export const STEM: u32 = REST + ROOM;
/** The nodes of the stems' trie after each letter of WORD, and of REST. */
export const WORD_PATH: u32 = STEM + ROOM;
export const REST_PATH: u32 = WORD_PATH + ROOM;
/** For each UTF-16 unit, what `describeLetter` said of it, or 0 if it has not been asked. */
export const LETTERS: u32 = REST_PATH + ROOM;

/** Words in UTF-8, each followed by a zero; for each, its verdict and the offset of its zero. */
export const BATCH_BYTES: u32 = 1 << 15;
export const BATCH: u32 = LETTERS + (4 << 16);
export const VERDICTS: u32 = BATCH + BATCH_BYTES;
export const ENDS: u32 = VERDICTS + BATCH_BYTES;
