export { INPUT, FOUND, WINDOW } from './layout';
export { admit, describePlain, reset, sift, trimTrailing } from './sieve';
export { forgetIfFull } from './spans';
