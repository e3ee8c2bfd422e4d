export { BATCH, BATCH_BYTES, ENDS, GIVEN, LONGEST_WORD, VERDICTS } from './layout';
export { judge, sift } from './words';
