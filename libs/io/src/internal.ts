export { unlessAborted } from './abort.js';
export { grouped, percent, printable } from './message-text.js';
export { COMPRESSED_EXTENSION, extensionOf, fileKind, KIND_BYTES } from './kinds/file-kind.js';
export { COUNTS_SIGNATURE, type FileKind, refusalOf } from './kinds/known-kinds.js';
export { TERMINAL_CODES } from './terminal-codes.js';
export { looksBinary } from './detect-encoding.js';
