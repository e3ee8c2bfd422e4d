export { type Container, packContainer, type Section, unpackContainer } from './container.js';
export { decodeText } from './decode.js';
export { InputError, type Place } from './input-error.js';
