export type { AutomatonArrays } from './automaton.js';
export { withRoom } from './grow.js';
export { StateRegister } from './register.js';
