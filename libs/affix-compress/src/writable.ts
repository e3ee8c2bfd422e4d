// What Hunspell's two files can and cannot say.
import { NONE } from '@lexmill/automaton';
import { parseCondition } from '@lexmill/hunspell/internal';
import type { Language } from './language.js';

const IN_WORDS = /[\p{L}\p{M}\p{Join_Control}'’"׳״·-]/u;
const verdicts = new Map<number, boolean>();
const SLOWNESS = [800, 800, 80];

/**
 * The .aff file has no escapes, reads "0" as nothing, and its readers differ beyond the BMP. Capitals stay in
 * stems, since Hunspell keeps a second, capitalised copy of some stems, which they would make false words of.
 */
export function mayBeInAffix(unit: number): boolean {
  if (!verdicts.has(unit)) {
    const letter = String.fromCharCode(unit);
    verdicts.set(unit, IN_WORDS.test(letter) && letter === letter.toLowerCase());
  }
  return verdicts.get(unit)!;
}

/** Hunspell looks up no word of 300 bytes, and stores no stem of more than 255. */
export const LONGEST_WORD_BYTES = 255;

/** Why no line of a .dic file can hold this word, if none can. */
export function obstacleTo(word: string): string | undefined {
  if (/[\p{Cc}\p{Cs}]/u.test(word)) return 'it has a control character';
  if (word !== word.trim()) return 'it begins or ends with a space';
  if (/. (..|[\x80-\u07ff/]):/s.test(word)) return 'Hunspell would read its end as a field, like " po:"';
  if (/[^.]\.\.+$/.test(word)) return 'Hunspell drops all but one of its last full stops';
  if (word.endsWith('.') && /[^\0-\uffff]/u.test(word) && word !== word.toLowerCase()) {
    return 'Hunspell garbles an abbreviation with a capital and a character beyond the BMP';
  }
  if (word.length > LONGEST_WORD_BYTES / 3 && byteLength(word) > LONGEST_WORD_BYTES) return 'it is too long';
  return undefined;
}

/**
 * Hunspell tries every suffix rule that fits the end of a word, and then every one that fits before that.
 * This many bytes are worth spending to avoid one more rule with a suffix of this length.
 */
export function slownessOf(length: number): number {
  return SLOWNESS[length] ?? 0;
}

/** Half a surrogate pair counts as half of its four bytes. */
export function utf8Bytes(unit: number): number {
  return unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
}

export function byteLength(text: string): number {
  let bytes = 0;
  for (let at = 0; at < text.length; at++) bytes += utf8Bytes(text.charCodeAt(at));
  return bytes;
}

/** Where stems may begin to take suffixes, and the forms that end before that. */
export interface ShallowPaths {
  readonly starts: { readonly text: string; readonly state: number; readonly arcs: readonly number[] }[];
  readonly words: [text: string, usage: number][];
}

/**
 * A stem cannot be empty. It must also outlast what a prefix strips and tests, because Nuspell takes
 * affixes off in another order than Hunspell.
 */
export function shallowPaths({ forms, prefixClasses }: Language): ShallowPaths {
  const rules = prefixClasses.flat();
  const stripped = new Set(
    rules.flatMap(({ strip }) => Array.from(strip, (_, at) => strip.slice(0, at + 1))),
  );
  const tested = rules.reduce((most, { condition }) => Math.max(most, parseCondition(condition).length), 0);
  const paths: ShallowPaths = { starts: [], words: [] };
  const visit = (text: string, state: number, arcs: number[]): void => {
    if (text.length >= Math.max(1, tested - 1) && !stripped.has(text)) {
      paths.starts.push({ text, state, arcs });
      return;
    }
    if (text && forms.values[state] !== NONE) paths.words.push([text, forms.values[state]]);
    for (let arc = forms.firstArc[state]; arc < forms.firstArc[state + 1]; arc++) {
      visit(text + String.fromCharCode(forms.labels[arc]), forms.targets[arc], [...arcs, arc]);
    }
  };
  visit('', forms.root, []);
  return paths;
}
