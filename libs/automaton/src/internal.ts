export type { AutomatonArrays } from './automaton.js';
export { withRoom } from './grow.js';
export { StateRegister } from './register.js';
export { type Dfa, minimize } from './minimize.js';
export { SurfaceAutomaton } from './surface.js';
export { ANY_CHARACTER, isTag } from './transducer.js';
