export { compress, type Compressed, type CompressOptions } from './compress.js';
export { type ExtensionOptions, packExtension } from './extension.js';
export type { Omission } from './left-out.js';
export type { CaseCheck } from './letter-case.js';
