export { chooseEncoding, encodingNamed } from '../decode.js';
export { cached, contentHash } from './cache.js';
export { fileError, readBytes, readText, writeAtomically } from './files.js';
export { type Pieces, writeOutput } from './output.js';
