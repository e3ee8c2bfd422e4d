// The way in for the commands that take --decisions. Without one, none of the code that reads them is loaded.
import { type Dictionary, type DictionaryOptions, openDictionary, openOptions } from '@lexmill/dictionaries';
import type { DecidedWords } from './decided-words.js';

export interface DecisionOptions extends DictionaryOptions {
  /** What triage wrote, to be obeyed: its rejections, its record's folder, or one person's file from that. */
  readonly decisions?: string;
}

export interface WithDecisions {
  /** With the accepted entries, and without the removed ones. */
  readonly dictionary: Dictionary;
  readonly undecided: Dictionary;
  readonly decided?: DecidedWords;
  /** Every file that was read for the decisions. */
  readonly files?: readonly string[];
}

export async function openWithDecisions(spec: string, options: DecisionOptions): Promise<WithDecisions> {
  const undecided = await openDictionary(spec, openOptions(options));
  if (options.decisions === undefined) return { dictionary: undecided, undecided };
  const { openDecided } = await import('./open-decided.js');
  return { ...(await openDecided(undecided, options.decisions, options)), undecided };
}
