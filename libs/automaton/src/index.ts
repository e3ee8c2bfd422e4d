export { type AttOptions, readAtt } from './att.js';
export { Automaton, NONE } from './automaton.js';
export { AutomatonBuilder, buildAutomaton } from './builder.js';
export type { Analysis, Transducer } from './transducer.js';
