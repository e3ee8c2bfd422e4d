export { encodeLike, encodeText } from './encode.js';
export { type Markup, MARKUPS, proseReader } from './formats.js';
export { positionFinder } from './lines.js';
export { applyEdits, plainProse, type Prose } from './prose.js';
export { NOT_PROSE } from './html-elements.js';
export { HtmlStream, type HtmlStreamOptions, htmlText } from './html-stream.js';
export { remarkLines } from './marks.js';
export { compilePattern } from './select.js';
