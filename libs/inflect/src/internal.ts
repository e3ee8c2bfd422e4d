export type { InflectOptions, PrefixBit } from './hebrew/types.js';
