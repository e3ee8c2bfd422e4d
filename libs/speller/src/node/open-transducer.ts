import { InputError } from '@lexmill/io';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

/** Opens a finite-state morphology in AT\&T text. */
export async function openTransducer(path: string, options: OpenOptions): Promise<LoadedSpeller> {
  void options;
  throw new InputError('this kind of dictionary cannot be read yet', { file: path });
}
