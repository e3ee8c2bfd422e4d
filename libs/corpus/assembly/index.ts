export { cellsEnd, describeTable, extractCells, isRowOpen } from './delimited';
export { extractedEnd, extractFields } from './json-lines';
export { BLOCK_BYTES, EXTRACTED, INPUT, PATHS, PATHS_BYTES } from './layout';
export {
  droppedLatin,
  forgetListed,
  gather,
  gatheredEnd,
  listedKey,
  listEntries,
  listEntriesFrom,
  listHardSpans,
  listRange,
  sumOfCounts,
} from './list';
export { dismissListed, locate, locatedEnd, locatedUnits } from './locate';
export { bindLoneMarks, countLineEnds, sawEscape, scan, trimTrailing } from './scan';
export { sortByCount, sortByWord } from './sort';
export { bytesInUse, clear, entriesEnd, entryCount } from './table';
export { addWords, appendWords } from './words';
