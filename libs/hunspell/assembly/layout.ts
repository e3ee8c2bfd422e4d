// AssemblyScript, compiled to WebAssembly by scripts/build.js. There is no allocator: this is the memory map.
// It ends within eight pages, and the dictionary's arrays follow those.

/** Longer words may be too long for Hunspell. */
export const LONGEST_WORD: u32 = 99;
/** Holds a word in UTF-16 with three strippings put back, or a Spelling that is as long. */
const ROOM: u32 = 8192;

/** The word as it was given. */
export const GIVEN: u32 = 1024;
/** A spelling of it or of a piece; and that without its prefix, without its outer suffix too, and without any affix. */
export const WORD: u32 = GIVEN + ROOM;
export const REST: u32 = WORD + ROOM;
export const INNER: u32 = REST + ROOM;
export const STEM: u32 = INNER + ROOM;
export const WORD_SPELLING: u32 = STEM + ROOM;
export const REST_SPELLING: u32 = WORD_SPELLING + ROOM;
export const INNER_SPELLING: u32 = REST_SPELLING + ROOM;
/** For each UTF-16 unit, what `describeLetter` said of it, or 0 if it has not been asked. */
export const LETTERS: u32 = INNER_SPELLING + ROOM;

/** Words in UTF-8, each followed by a zero; for each, its verdict and the offset of its zero. */
export const BATCH_BYTES: u32 = 1 << 14;
export const BATCH: u32 = LETTERS + (4 << 16);
export const VERDICTS: u32 = BATCH + BATCH_BYTES;
export const ENDS: u32 = VERDICTS + BATCH_BYTES;
