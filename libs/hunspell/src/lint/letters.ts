// Stems and affixes that look right, but are not what anyone types.
import type { SourceDictionary } from '../source/source-dictionary.js';
import { atAffixLine, atEntry, type HunspellFinding, type Linting } from './finding.js';

/** Alphabets with letters that pass for each other's, or that share a keyboard with Latin. */
const SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Armenian', 'Hebrew', 'Arabic'].map((name) => ({
  name,
  letters: new RegExp(`(?=\\p{L})\\p{Script=${name}}`, 'gu'),
}));
const IN_ONE_SCRIPT = new RegExp(
  `^(?:${SCRIPTS.map(({ name }) => `[\\p{Script=${name}}\\P{L}]*`).join('|')})$`,
  'u',
);
/** Greek letters that no Latin letter resembles, and that units and formulas use: kΩ, μm. */
const SYMBOLS = /[βγδεζηθλμξπστφχψωΓΔΘΛΞΠΣΦΨΩ\u2126]/g;

type Located = Pick<HunspellFinding, 'file' | 'line' | 'text'> & { readonly letters: string };

function* textsWhere(dictionary: SourceDictionary, isOdd: (text: string) => boolean): Generator<Located> {
  const { prefixes, suffixes } = dictionary.affixFile;
  for (const { line, strip, append } of [...prefixes, ...suffixes]) {
    const letters = [append, strip].find(isOdd);
    if (letters) yield { ...atAffixLine(dictionary, line), letters };
  }
  for (const [entry, letters] of dictionary.entries.words.entries())
    if (isOdd(letters)) yield { ...atEntry(dictionary, entry), letters };
}

/** The scripts of the first run of letters that has several, the commonest first. */
function mixtureIn(text: string): { name: string; found: string[] }[] | undefined {
  if (IN_ONE_SCRIPT.test(text)) return undefined;
  for (const run of text.match(/[\p{L}\p{M}]+/gu) ?? []) {
    const scripts = SCRIPTS.map(({ name, letters }) => ({ name, found: [...(run.match(letters) ?? [])] }))
      .filter(({ found }) => found.length > 0)
      .sort((a, b) => b.found.length - a.found.length);
    const greek = scripts.find(({ name }) => name === 'Greek')?.found.join('') ?? '';
    const isFormula = scripts.length === 2 && greek.length === 1 && greek.replace(SYMBOLS, '') === '';
    if (scripts.length > 1 && !isFormula) return scripts;
  }
  return undefined;
}

const codePointOf = (letter: string): string =>
  `U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

export function* mixedScripts({ dictionary }: Linting): Generator<HunspellFinding> {
  for (const { letters, ...place } of textsWhere(dictionary, (text) => mixtureIn(text) !== undefined)) {
    const [main, { name, found }] = mixtureIn(letters)!;
    yield {
      rule: 'mixed-scripts',
      ...place,
      message: `"${letters}" has the ${name} letter ${found[0]} (${codePointOf(found[0])}) among ${main.name} ones`,
      cure: 'type it again in one script',
      subject: letters,
    };
  }
}

export function* unnormalised({ dictionary }: Linting): Generator<HunspellFinding> {
  const { tables } = dictionary.checker;
  // ICONV may take composed letters apart, as it does for Korean.
  const isOdd = (text: string): boolean => {
    const composed = text.normalize('NFC');
    return composed !== text && tables.convertInput(composed) !== text;
  };
  for (const { letters, ...place } of textsWhere(dictionary, isOdd)) {
    const composed = letters.normalize('NFC');
    const odd = [...letters].find((letter) => !composed.includes(letter));
    yield {
      rule: 'unnormalised',
      ...place,
      message: `"${letters}" is not in Unicode's composed form${odd ? ` (it has ${codePointOf(odd)})` : ''}, as typed text is`,
      cure: `write "${composed}", in NFC`,
      subject: letters,
    };
  }
}
