export { Automaton, NONE } from './automaton.js';
export { AutomatonBuilder, buildAutomaton } from './builder.js';
