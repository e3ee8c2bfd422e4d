export { chooseEncoding, encodingNamed } from '../decode.js';
export { borrowEntries, cached, contentHash, lendEntries, type SharedEntries } from './cache.js';
export { changeFile } from './change-file.js';
export { fileError, isFolder, readBytes, readText } from './files.js';
export { guardInputs, isSameFile, noteInput, noteInputFolder, withoutGuard } from './guard.js';
export { type Pieces, reportShortWrites, writeOutput } from './output.js';
export { openScratchFile, type ScratchCopy, scratchCopy } from './scratch.js';
export { tidyIfStopped } from './stopping.js';
export { checkOutputs, rewriteFile, writeAtomically, writeTogether, writeWorkFile } from './write.js';
