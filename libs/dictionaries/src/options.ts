import type { OpenOptions } from './dictionary.js';

/** How dictionaries are opened, as a command's flags and a job's options name it. */
export interface DictionaryOptions extends Omit<OpenOptions, 'timeoutSeconds'> {
  /** `pipe:` checkers: how many seconds one may stay silent before it counts as hung. */
  readonly timeout?: number;
}

export const DEFAULT_DICTIONARY = 'he';

/** What to pass to `openDictionary` or `openSpeller`. */
export function openOptions(options: DictionaryOptions): OpenOptions {
  const { interrogative, objectSuffixes, grammar, side, timeout, onWarning } = options;
  return { interrogative, objectSuffixes, grammar, side, timeoutSeconds: timeout, onWarning };
}
