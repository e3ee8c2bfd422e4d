import { type AttOptions, readAtt } from '@lexmill/automaton';
import { contentHash, readText } from '@lexmill/io/node';
import { TransducerSpeller } from '@lexmill/speller';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

/** Opens a finite-state morphology in AT&T text. */
export function openTransducer(path: string, { side, onWarning }: OpenOptions & AttOptions): LoadedSpeller {
  const text = readText(path);
  const transducer = readAtt(text, { file: path, side, onWarning });
  return {
    speller: new TransducerSpeller(transducer),
    fingerprint: contentHash(text, transducer.parts.side),
  };
}
