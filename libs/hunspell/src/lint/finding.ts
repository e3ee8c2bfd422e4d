import type { FileKind } from '../read/source.js';
import type { SourceDictionary } from '../source/source-dictionary.js';

export type HunspellRule =
  | 'malformed'
  | 'duplicate-entry'
  | 'redundant-entry'
  | 'undefined-flag'
  | 'unused-class'
  | 'duplicate-class'
  | 'dead-rule'
  | 'unused-rule'
  | 'idle-flag'
  | 'empty-entry'
  | 'unreachable-entry'
  | 'hiding-entry'
  | 'mixed-scripts'
  | 'unnormalised';

export interface HunspellFinding {
  readonly rule: HunspellRule;
  readonly file: FileKind;
  readonly line: number;
  /** The entry or the rule. It stays the same when lines move. */
  readonly text: string;
  readonly message: string;
  readonly cure: string;
  /** The flags or the word that the message is about. */
  readonly subject?: string;
}

export interface Linting {
  readonly dictionary: SourceDictionary;
  /** How a message refers to a line, such as "line 12". */
  nameLine(file: FileKind, line: number): string;
}

export type Check = (linting: Linting) => Iterable<HunspellFinding>;

type Place = Pick<HunspellFinding, 'file' | 'line' | 'text'>;

export function atEntry(dictionary: SourceDictionary, entry: number): Place {
  return { file: 'dic', line: dictionary.entries.lines[entry], text: dictionary.entryText(entry) };
}

export function atAffixLine(dictionary: SourceDictionary, line: number): Place {
  return { file: 'aff', line, text: dictionary.affixText(line) };
}

/** `walk/S (line 12)`. */
export function nameEntry({ dictionary, nameLine }: Linting, entry: number): string {
  return `${dictionary.entryText(entry)} (${nameLine('dic', dictionary.entries.lines[entry])})`;
}

/** "flag A" or "flags A and B". */
export function nameFlags(dictionary: SourceDictionary, flags: readonly number[]): string {
  const names = flags.map((flag) => dictionary.flagName(flag));
  return names.length === 1
    ? `flag ${names[0]}`
    : `flags ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}
