import { InputError } from '@lexmill/io';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

/** Opens the built-in `he-2017`. */
export async function openHebrew2017(options: OpenOptions): Promise<LoadedSpeller> {
  void options;
  throw new InputError('he-2017 is not available yet');
}
