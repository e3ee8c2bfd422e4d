import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase } from './locate.js';
import { openHunspell } from './open-hunspell.js';

/** Opens the built-in `cy`. */
export function openWelsh(options: OpenOptions): Promise<LoadedSpeller> {
  return openHunspell(builtInBase('cy'), options);
}
