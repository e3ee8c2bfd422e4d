export { addCorpusOptions, addCutOptions, addResourceOptions } from './corpus-options.js';
export { addDictionaryOptions, addOpenOptions } from './dictionary-options.js';
export { addExamples } from './examples.js';
export { guardFiles } from './guard-files.js';
export { byteSize, collect, positiveNumber, share, wholeNumber } from './option-values.js';
export { addRankingOptions } from './ranking-options.js';
export { addReportOptions } from './report-options.js';
export { attachTerminal } from './terminal.js';
export { warn } from './warn.js';
