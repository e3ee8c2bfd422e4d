// Words that a user adds or forbids while the dictionary is in use.
import { Case } from './casing.js';
import { flagsStart } from './read/dic.js';
import { Trait } from './settings.js';
import { type EntryData, needsCapitalsTwin } from './tables/stems.js';
import type { Tables } from './tables/tables.js';
import { LONGEST_TEXT } from './text.js';

const PLAIN: EntryData = { flagSet: 0, traits: 0, morphology: 0 };
/** What an entry does not hand on to a word that is modelled on it. */
const OWN_TRAITS = Trait.Forbidden | Trait.CapitalsOnly | Trait.Capitalised | Trait.Transliterated;

export interface PersonalLine {
  readonly word: string;
  readonly model?: string;
  readonly isForbidden: boolean;
}

/** The lines of a personal dictionary: `word`, `word/model` or `*word`. */
export function readPersonal(text: string): PersonalLine[] {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return lines.filter(Boolean).map((line) => {
    const isForbidden = line.length > 1 && line.startsWith('*');
    const entry = isForbidden ? line.slice(1) : line;
    const slash = flagsStart(entry);
    const word = (slash < 0 ? entry : entry.slice(0, slash)).replaceAll('\\/', '/');
    return { word, isForbidden, model: slash < 0 ? undefined : entry.slice(slash + 1) };
  });
}

const asKept = (tables: Tables, word: string): string => tables.withoutIgnored(tables.convertInput(word));
const isReal = ({ traits }: EntryData): boolean => !(traits & Trait.CapitalsOnly);

export function addWord(tables: Tables, written: string, model?: string): void {
  const { stems, casing } = tables;
  const word = asKept(tables, written);
  if (!word || word.length > LONGEST_TEXT) return;
  const models = model ? stems.homonyms(tables.oriented(asKept(tables, model))).filter(isReal) : [];
  const wordCase = casing.caseOf(word);
  const added = (models.length > 0 ? models : [PLAIN]).map(({ flagSet, traits }) => ({
    flagSet,
    traits: (traits & ~OWN_TRAITS) | (wordCase === Case.Capitalised ? Trait.Capitalised : 0),
    morphology: 0,
  }));
  const key = tables.oriented(word);
  const kept = stems
    .homonyms(key)
    .filter(isReal)
    .map((entry) => ({ ...entry, traits: entry.traits & ~Trait.Forbidden }));
  const isNew = ({ flagSet }: EntryData): boolean => !kept.some((entry) => entry.flagSet === flagSet);
  stems.replace(key, [...kept, ...added.filter(isNew)]);
  if (added.some(({ traits }) => traits & Trait.InCompoundRule))
    tables.summary.ruleInitials.push(key.charCodeAt(0));
  if (word.includes(' ')) tables.summary.hasWordPairs = true;

  if (!needsCapitalsTwin(wordCase, added[0].flagSet, 0)) return;
  const twin = tables.oriented(casing.capitalised(word));
  if (stems.homonyms(twin).some(isReal)) return;
  stems.replace(twin, [{ ...added[0], traits: added[0].traits | Trait.CapitalsOnly | Trait.Capitalised }]);
}

/** Forbids a word and, if it is a stem, what its affixes make of it. */
export function forbidWord(tables: Tables, written: string): void {
  const { stems, casing } = tables;
  const word = asKept(tables, written);
  if (!word || word.length > LONGEST_TEXT) return;
  const forbid = (key: string, entries: EntryData[]): void =>
    stems.replace(
      key,
      entries.map((entry) => ({ ...entry, traits: entry.traits | Trait.Forbidden })),
    );
  const key = tables.oriented(word);
  const entries = stems.homonyms(key);
  forbid(key, entries.length > 0 ? entries : [PLAIN]);

  // A forbidden twin would also forbid `Nato` where `nato` is a word, so it is only made unusable.
  const twin = tables.oriented(casing.capitalised(word));
  const [first] = stems.homonyms(twin);
  if (twin !== key && first && !isReal(first) && entries.length > 0) {
    stems.replace(twin, [{ ...PLAIN, traits: Trait.CapitalsOnly | Trait.NeedAffix }]);
  }
}
