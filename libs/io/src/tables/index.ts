export { type DialectHints, dialectOf, sampleRows, usualWidth } from './dialect.js';
export { type DecimalMark, decimalMarkOf, isAmbiguousNumber, numberIn } from './numbers.js';
export {
  type Dialect,
  linesOf,
  type Row,
  type RowReader,
  rowReader,
  rowsOf,
  SPACES,
  tidied,
} from './rows.js';
