export { extractedEnd, extractFields } from './json-lines';
export { BLOCK_BYTES, ENTRIES, EXTRACTED, INPUT, PATHS, PATHS_BYTES } from './layout';
export { addWords, bindLoneMarks, countLineEnds, scan, trimTrailing } from './scan';
export { bytesInUse, clear, entriesEnd, entryCount, gather, gatheredEnd } from './table';
