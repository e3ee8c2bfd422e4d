export { unlessAborted } from './abort.js';
export { grouped, percent, printable } from './message-text.js';
