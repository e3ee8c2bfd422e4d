// AssemblyScript, compiled to WebAssembly by scripts/build.js. There is no allocator: this is the memory map.
// Vector loads read past the end of what they examine, so the text is followed by slack.

/** The most UTF-16 units that are sifted at once. */
export const WINDOW: u32 = 1 << 14;
const SLACK: u32 = 256;

/** Thirty-two bytes of ones, then as many of zeros. */
export const PREFIX_MASKS: u32 = 1024;
/** For each ASCII character, how many bytes are trimmed from a span that ends in it. */
export const TRAILING: u32 = PREFIX_MASKS + 64;
export const INPUT: u32 = TRAILING + SLACK;
/** The addresses at which the spans of the input start and end, by turns. */
export const EDGES: u32 = INPUT + WINDOW * 2 + SLACK;
/** For each span that may be wanted: its start and end in units, and the address of its value. */
export const FOUND: u32 = EDGES + WINDOW * 4 + SLACK;
/** The filter, and after it the table of spans. */
export const FILTER: u32 = FOUND + WINDOW * 6 + SLACK;
