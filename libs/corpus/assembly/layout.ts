// AssemblyScript, compiled to WebAssembly by scripts/build.js. There is no allocator: this is the memory map.
// Vector loads read past the end of what they examine, so each region is followed by slack.

export const BLOCK_BYTES: u32 = 1 << 20;
const SLACK: u32 = 256;

/** Sixteen bytes of ones, then sixteen of zeros. */
export const PREFIX_MASKS: u32 = 1024;
/** For each byte, 1 if it is trimmed from the end of a span. */
export const TRAILING: u32 = PREFIX_MASKS + 64;
/** The JSON paths or the columns to extract. */
export const PATHS: u32 = TRAILING + 256;
export const PATHS_BYTES: u32 = 1 << 14;
/** The edges and hashes of the spans in one stride. */
export const EDGES: u32 = PATHS + PATHS_BYTES;
export const HASHES: u32 = EDGES + (1 << 15);
/** For each of those spans its likeliest entry, and the spans for which that was not the one. */
export const CANDIDATES: u32 = HASHES + (1 << 14);
export const MISSES: u32 = CANDIDATES + (1 << 14);
/** What the caller wants scanned. */
export const INPUT: u32 = 1 << 17;
/** The text that was extracted from the records in INPUT. */
export const EXTRACTED: u32 = INPUT + BLOCK_BYTES + SLACK;
/** The table's entries, in order of arrival, and after them its slots. */
export const ENTRIES: u32 = EXTRACTED + BLOCK_BYTES + SLACK;
