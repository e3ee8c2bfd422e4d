// From a Hebrew word to the lexicon lines that would give it.
import {
  type Entry,
  type Form,
  guessEntries,
  inflect,
  parseLexicon,
  withPreposition,
  type WordSplit,
} from '@lexmill/inflect/hebrew';
import { hebrewPrefixes, type PrefixTable } from '@lexmill/prefix-grammar';

export type IsKnown = (word: string) => boolean;

export interface Proposal {
  readonly line: string;
  readonly lemma: string;
  readonly pos: string;
  /** Its main forms: those without a pronoun suffix. */
  readonly forms: readonly string[];
  /** The share of those that the dictionary accepts. */
  readonly known: number;
}

const MOST_PROPOSALS = 5;
/** The dictionary confirms a line if it has this share of its forms. */
const CONFIRMING_SHARE = 0.8;
let prefixes: PrefixTable | undefined;

export const isHebrewWord = (text: string): boolean => /^[א-ת][א-ת'"]*$/.test(text);

const entryOf = (line: string): Entry | undefined => parseLexicon(line).entries[0];
const formsOf = (entry: Entry): Form[] =>
  inflect(entry, { objectSuffixes: false, verbalNouns: false }).flatMap(({ forms }) => forms);
const infinitivesOf = (entry: Entry | undefined): string[] =>
  entry
    ? formsOf(entry)
        .filter(({ needs }) => needs === 'L')
        .map(withPreposition)
    : [];

function guessedLines(word: string, splits: WordSplit[], isKnown: IsKnown): string[] {
  return guessEntries([{ word, count: 1, splits }], { isKnown }).flatMap(({ entries }) => entries);
}

function splitsOf(word: string): WordSplit[] {
  const table = (prefixes ??= hebrewPrefixes());
  return table
    .splits(word)
    .map(({ prefix, form, provides }) => ({ prefix, stem: form, provides: table.namesOf(provides) }));
}

/** The lines of the verbs whose infinitive `word` may be. */
function linesOfInfinitive(word: string, isKnown: IsKnown): string[] {
  const splits = splitsOf(word)
    .filter(({ prefix }) => prefix === 'ל')
    .map((split) => ({ ...split, provides: ['L'] }));
  return splits.length === 0
    ? []
    : guessedLines(word, splits, isKnown).filter((line) => infinitivesOf(entryOf(line)).includes(word));
}

/**
 * The line that was meant, if a verb's line has its infinitive where the root should be. A root that does
 * begin with lamed is told by the dictionary knowing its own infinitive, or is written with dashes.
 */
export function lineForInfinitive(entry: Entry, isKnown: IsKnown): string | undefined {
  const { word, pos, text } = entry;
  if (pos !== 'verb' || !/^ל[א-ת']{3,}$/.test(word) || entry.hints.has('נסתר')) return undefined;
  if (
    /^(..)\1$/.test(word.replace(/ך$/, 'כ').replace(/ם$/, 'מ').replace(/ף$/, 'פ')) ||
    infinitivesOf(entry).some(isKnown)
  )
    return undefined;
  const roots = [word.slice(1), ...linesOfInfinitive(word, isKnown).map((line) => line.split(' ')[0])];
  const lines = roots.map((root) => root + text.slice(word.length));
  // The root is right even if the hints name another binyan than the infinitive's.
  return lines.find((line) => infinitivesOf(entryOf(line)).includes(word)) ?? lines[1];
}

/** Best first. With `mayHavePrefix` the word is from a text; without, it is a base word or an infinitive. */
export function proposeLines(word: string, isKnown: IsKnown, { mayHavePrefix = false } = {}): Proposal[] {
  const splits = splitsOf(word);
  const [bare] = splits.filter(({ prefix }) => prefix === '');
  const lines = mayHavePrefix
    ? guessedLines(word, splits, isKnown)
    : [
        ...linesOfInfinitive(word, isKnown),
        ...guessedLines(word, [bare], isKnown),
        // The commonest lines, which a dictionary that has the word can confirm.
        ...(isKnown(word)
          ? ['ע', 'ע,ות', 'ת', ...(word.length > 3 ? ['פ,פי'] : ['פ,קל_אפעול', 'פ,קל_אפעל'])].map(
              (hints) => `${word} ${hints}`,
            )
          : []),
      ];
  const proposals = [...new Set(lines)].flatMap((line): Proposal[] => {
    const entry = entryOf(line);
    if (!entry || lineForInfinitive(entry, isKnown)) return [];
    const all = formsOf(entry);
    const forms = [...new Set(all.filter(({ features }) => !features.suffix).map(withPreposition))];
    if (!mayHavePrefix && !all.map(withPreposition).includes(word)) return [];
    return [
      {
        line,
        lemma: all[0].lemma,
        pos: entry.pos,
        forms,
        known: forms.filter(isKnown).length / forms.length,
      },
    ];
  });
  // A line with one form, such as a name's, is confirmed by the word alone, which says little.
  const confirmed = proposals.filter(({ known, forms }) => forms.length > 1 && known >= CONFIRMING_SHARE);
  const [best] = confirmed.sort((a, b) => b.known - a.known);
  if (!best) return proposals.slice(0, MOST_PROPOSALS);
  const isInfinitive = infinitivesOf(entryOf(best.line)).includes(word);
  return confirmed.filter(({ pos }) => !isInfinitive || pos === 'verb').slice(0, MOST_PROPOSALS);
}
