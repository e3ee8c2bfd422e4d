export { encodeLike, encodeText } from './encode.js';
export { type Markup, MARKUPS, proseReader } from './formats.js';
export { positionFinder } from './lines.js';
export { applyEdits, plainProse, type Prose } from './prose.js';
