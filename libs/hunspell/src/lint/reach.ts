// Entries that do not do what they seem to: they give no word, or they take one from another entry.
import { Case } from '../casing.js';
import type { Form } from '../check/affix-search.js';
import { Trait } from '../settings.js';
import type { SourceDictionary } from '../source/source-dictionary.js';
import { NONE } from '../tables/trie.js';
import { directiveFlags } from './classes.js';
import { atEntry, type HunspellFinding, type Linting, nameEntry } from './finding.js';

const MOST_FORMS_TRIED = 300;

export function* emptyEntries({ dictionary }: Linting): Generator<HunspellFinding> {
  const otherUses = directiveFlags(dictionary);
  for (const [flag] of dictionary.affixFile.settings.specialFlags) otherUses.delete(flag);
  for (const [entry, stem] of dictionary.entries.words.entries()) {
    const traits = dictionary.traitsOf(entry);
    if (
      !(traits & (Trait.NeedAffix | Trait.OnlyInCompound)) ||
      traits & (Trait.Forbidden | Trait.CompoundForbid)
    )
      continue;
    // Such an entry is how a dictionary keeps out a capitalised copy that does harm.
    if (dictionary.joinsCompounds(entry) || dictionary.capitalsTwins.has(stem)) continue;
    if (!dictionary.formsOf(entry).next().done) continue;
    if ([...dictionary.flagsReached(dictionary.entries.flagSets[entry])].some((flag) => otherUses.has(flag)))
      continue;
    const isPart = traits & Trait.OnlyInCompound;
    if (isPart && hiddenBy(dictionary, dictionary.candidates(stem, entry), isPart)) continue;
    yield {
      rule: 'empty-entry',
      ...atEntry(dictionary, entry),
      message: `this entry gives no word: ${isPart ? 'it may only stand in compounds, but has no compound flag' : 'it needs an affix, but takes none'}`,
      cure: 'give it the flags that it lacks, or delete it',
    };
  }
}

/** Why Hunspell rejects the stem of an entry that should be a word, with the cure. */
function obstacleTo(linting: Linting, entry: number): { message: string; cure: string } | undefined {
  const { dictionary } = linting;
  const { checker } = dictionary;
  const stem = dictionary.entries.words[entry];
  if (checker.isTooLong(stem))
    return { message: 'it is longer than any word that Hunspell looks up', cure: 'delete it' };
  const [first] = dictionary.homonyms(stem);
  const { text } = checker.clean(stem);
  if (text !== stem && `${text}.` !== stem) {
    return { message: `Hunspell looks it up as "${text}"`, cure: 'spell the entry that way' };
  }
  // Forbidding a stem is how a dictionary keeps the other forms alone.
  const hasOtherForms = (): boolean => {
    for (const { word } of dictionary.formsOf(entry)) if (checker.check(word)) return true;
    return false;
  };
  if (!(dictionary.traitsOf(first) & Trait.Forbidden) || dictionary.joinsCompounds(entry) || hasOtherForms())
    return undefined;
  return { message: `${nameEntry(linting, first)} forbids it`, cure: 'delete one of the two lines' };
}

export function* unreachableEntries(linting: Linting): Generator<HunspellFinding> {
  const { dictionary } = linting;
  const { checker } = dictionary;
  for (const [entry, stem] of dictionary.entries.words.entries()) {
    const traits = dictionary.traitsOf(entry);
    if (traits & (Trait.NeedAffix | Trait.OnlyInCompound)) continue;
    const isAccepted = checker.check(stem) || checker.check(checker.tables.convertOutput(stem));
    const place = { rule: 'unreachable-entry', subject: stem } as const;
    if (traits & Trait.Forbidden) {
      const [first] = dictionary.homonyms(stem);
      const forbidsForms = dictionary.flagsOf(entry).some((flag) => dictionary.rulesOf(flag).length > 0);
      if (!isAccepted || first === entry || forbidsForms || dictionary.joinsCompounds(entry)) continue;
      yield {
        ...place,
        ...atEntry(dictionary, entry),
        message: `this does not forbid "${stem}": Hunspell asks only its first entry, ${nameEntry(linting, first)}`,
        cure: 'move this line above that one, or delete one of them',
      };
    } else if (!isAccepted) {
      const obstacle = obstacleTo(linting, entry);
      if (!obstacle) continue;
      yield {
        ...place,
        ...atEntry(dictionary, entry),
        ...obstacle,
        message: `"${stem}" is rejected: ${obstacle.message}`,
      };
    }
  }
}

/** A word of another entry that Hunspell rejects because it finds one of `forms` first. */
function hiddenBy(
  dictionary: SourceDictionary,
  forms: Iterable<Form>,
  trait: number,
): { word: string; owner: number } | undefined {
  const { checker } = dictionary;
  const { stems, casing } = checker.tables;
  const unfit = Trait.Forbidden | Trait.OnlyInCompound | Trait.CapitalsOnly | Trait.KeepCase;
  let tried = 0;
  for (const form of forms) {
    if (++tried > MOST_FORMS_TRIED) break;
    if (trait === Trait.OnlyInCompound && form.prefix === NONE) continue;
    const found = dictionary.lookUp(form.text);
    const hidden = found.find(({ entry }) => !(stems.traits(entry) & unfit));
    if (
      !hidden ||
      found[0].entry !== form.entry ||
      found.some(({ entry }) => stems.traits(entry) & Trait.Forbidden)
    )
      continue;
    const written = dictionary.written(hidden);
    const recased = casing.caseOf(written) === Case.Lower ? [casing.upperFirst(written)] : [];
    if (casing.caseOf(written) <= Case.Capitalised) recased.push(casing.upper(written));
    const spellings = trait === Trait.KeepCase ? recased : [written];
    const word = spellings.find((spelling) => !checker.check(spelling) && !checker.metForbidden);
    if (word !== undefined) return { word, owner: dictionary.entryOf(hidden) };
  }
  return undefined;
}

export function* hidingEntries(linting: Linting): Generator<HunspellFinding> {
  const { dictionary } = linting;
  const finding = (
    entry: number,
    { word, owner }: { word: string; owner: number },
    why: string,
    cure: string,
  ): HunspellFinding => ({
    rule: 'hiding-entry',
    ...atEntry(dictionary, entry),
    message: `Hunspell rejects "${word}", a form of ${nameEntry(linting, owner)}, because it first finds ${why}`,
    cure,
    subject: word,
  });
  for (const [twin, entry] of dictionary.capitalsTwins) {
    if (dictionary.homonyms(twin).length > 0) continue;
    const hidden = hiddenBy(dictionary, dictionary.candidates(twin), Trait.CapitalsOnly);
    const why = `"${twin}", the copy of this entry that it makes for words in capitals`;
    if (hidden) yield finding(entry, hidden, why, `add "${hidden.word}" as an entry of its own`);
  }
  for (const [entry, stem] of dictionary.entries.words.entries()) {
    const traits = dictionary.traitsOf(entry);
    const trait = traits & Trait.OnlyInCompound || traits & Trait.KeepCase;
    if (!trait || traits & Trait.Forbidden) continue;
    const hidden = hiddenBy(dictionary, dictionary.candidates(stem, entry), trait);
    const why = `this entry, which ${trait === Trait.KeepCase ? 'must keep its case' : 'may only stand in compounds'}`;
    if (hidden) yield finding(entry, hidden, why, 'list that word as an entry of its own, above this line');
  }
}
