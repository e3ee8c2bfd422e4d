import { InputError } from '@lexmill/io';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

/** Opens a folder or a `.dat` file in Hspell's source format, or an `.lxm` file. */
export async function openLexicon(path: string, options: OpenOptions): Promise<LoadedSpeller> {
  void options;
  throw new InputError('this kind of dictionary cannot be read yet', { file: path });
}
