export { listInputs } from './inputs.js';
export { recognises } from './tokens/recognise.js';
export { type TokenRules, tokenRules } from './tokens/rules.js';
export type { Token } from './tokens/token.js';
export { needsNoEntry, tokenize } from './tokens/tokenize.js';
