import { InputError } from '@lexmill/io';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

/** Opens `base.aff` and `base.dic`. */
export async function openHunspell(base: string, options: OpenOptions): Promise<LoadedSpeller> {
  void options;
  throw new InputError('this kind of dictionary cannot be read yet', { file: base });
}
