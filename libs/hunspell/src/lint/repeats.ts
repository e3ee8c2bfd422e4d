// Entries that could be deleted without changing a verdict.
import { Case } from '../casing.js';
import type { Form } from '../check/affix-search.js';
import { Trait } from '../settings.js';
import type { SourceDictionary } from '../source/source-dictionary.js';
import { directiveFlags } from './classes.js';
import { atEntry, type HunspellFinding, type Linting, nameEntry } from './finding.js';

const MOST_FORMS_TRIED = 3000;
/** With one of these, an entry does not simply make its words right. */
const RESERVED =
  Trait.Forbidden |
  Trait.OnlyInCompound |
  Trait.CapitalsOnly |
  Trait.KeepCase |
  Trait.NoSuggest |
  Trait.Substandard |
  Trait.Warn;

/** The first entry with the same stem, flags and fields, if that is another. */
function originalOf(dictionary: SourceDictionary, entry: number): number | undefined {
  const { words, morphologies } = dictionary.entries;
  const homonyms = dictionary.homonyms(words[entry]);
  if (homonyms[0] === entry) return undefined;
  const flags = dictionary.flagsOf(entry).join();
  const first = homonyms.find(
    (other) => morphologies[other] === morphologies[entry] && dictionary.flagsOf(other).join() === flags,
  );
  return first === entry ? undefined : first;
}

export function* duplicateEntries(linting: Linting): Generator<HunspellFinding> {
  const { dictionary } = linting;
  for (let entry = 0; entry < dictionary.size; entry++) {
    const original = originalOf(dictionary, entry);
    if (original === undefined) continue;
    yield {
      rule: 'duplicate-entry',
      ...atEntry(dictionary, entry),
      message: `the same entry as ${nameEntry(linting, original)}`,
      cure: 'delete this line',
    };
  }
}

/** Later entries are judged first, and one that is found redundant no longer covers others: all may go at once. */
export function* redundantEntries(linting: Linting): Generator<HunspellFinding> {
  const { dictionary } = linting;
  const { tables } = dictionary.checker;
  const { words, morphologies } = dictionary.entries;
  const special = directiveFlags(dictionary);
  const needAffix = tables.settings.specialFlags.find(([, trait]) => trait === Trait.NeedAffix)?.[0];
  const isGone = Uint8Array.from(words, (_, entry) => Number(originalOf(dictionary, entry) !== undefined));
  const isReserved = (form: Form): boolean => (tables.stems.traits(form.entry) & RESERVED) !== 0;

  /** Fields that differ are a reason for a line of its own. */
  const mayCover = (other: number, entry: number): boolean =>
    other !== entry &&
    !isGone[other] &&
    (morphologies[entry] === '' || morphologies[entry] === morphologies[other]);

  /** A homonym with all of the entry's flags makes all of its forms, however many. */
  function widerHomonym(entry: number): number | undefined {
    return dictionary
      .homonyms(words[entry])
      .find(
        (other) =>
          mayCover(other, entry) &&
          dictionary.traitsOf(other) === dictionary.traitsOf(entry) &&
          dictionary.flagsOf(entry).every((flag) => dictionary.flagsOf(other).includes(flag)),
      );
  }

  /** The other entries that between them make each of its forms, if they do. */
  function coversOf(entry: number): number[] | undefined {
    const covers = new Set<number>();
    let tried = 0;
    for (const { text } of dictionary.candidates(words[entry], entry)) {
      const forms = dictionary.lookUp(text);
      if (++tried > MOST_FORMS_TRIED || forms.some(isReserved)) return undefined;
      const makers = forms.map((form) => dictionary.entryOf(form));
      if (!makers.includes(entry)) continue;
      const cover = makers.find((other) => mayCover(other, entry));
      if (cover === undefined) return undefined;
      covers.add(cover);
    }
    return covers.size > 0 ? [...covers] : undefined;
  }

  for (let entry = words.length - 1; entry >= 0; entry--) {
    const stem = words[entry];
    if (isGone[entry]) continue;
    if (
      !(dictionary.traitsOf(entry) & Trait.NeedAffix) &&
      dictionary.lookUp(tables.oriented(stem)).length < 2
    )
      continue;
    const isPlain =
      dictionary.flagsOf(entry).every((flag) => flag === needAffix || !special.has(flag)) &&
      !dictionary.joinsCompounds(entry) &&
      !dictionary
        .homonyms(stem)
        .some((other) => dictionary.traitsOf(other) & (RESERVED | Trait.CompoundForbid));
    if (!isPlain) continue;
    // Only the first of a stem's entries gets a capitalised copy, and a real entry keeps such a copy out.
    const hasTwin =
      tables.casing.caseOf(stem) !== Case.Lower &&
      dictionary.capitalsTwins.has(tables.casing.capitalised(stem));
    const wider = widerHomonym(entry);
    if (hasTwin && !(wider !== undefined && wider < entry)) continue;
    const covers = wider === undefined ? coversOf(entry) : [wider];
    if (!covers) continue;
    isGone[entry] = 1;
    const named = covers.slice(0, 3).map((cover) => nameEntry(linting, cover));
    const more = covers.length > named.length ? ` and ${covers.length - named.length} more` : '';
    yield {
      rule: 'redundant-entry',
      ...atEntry(dictionary, entry),
      message: `every form of this entry also comes from ${named.join(', ')}${more}`,
      cure: 'delete this line',
    };
  }
}
