import type { Chunks } from '../sources/chunks.js';

/** A file in an archive. Its bytes can be read only until the next member is asked for. */
export interface Member {
  readonly path: string;
  readonly chunks: Chunks;
}
