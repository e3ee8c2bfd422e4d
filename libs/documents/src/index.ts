export { type DocumentOptions, documentText, openDocument, type ProseDocument } from './document.js';
export { type DocumentFormat, documentFormat } from './formats.js';
export type { Position } from './lines.js';
export type { Edit } from './prose.js';
export type { ProseOptions, Remarks } from './marks.js';
