// Asks libs/survey which of a text's capitalised words are names.
import type { Corrector } from '@lexmill/correct';
import type { Dictionary } from '@lexmill/dictionaries';
import { evidenceOfText, openVerdicts, rulesFor } from '@lexmill/survey';
import { isOneSlipApart } from '../foreign-text.js';
import type { NameJudge } from '../language.js';

/** A name goes unreported, so the verdict must be surer of it than it need be to list a word as one. */
const MOST_CHANCE_OF_ERROR = 0.25;
/** A name of this length is seldom one slip from a word or from a Welsh name, which a short text cannot show. */
const LONG = { nearWord: 9, nearName: 7 };

export async function openNameJudge(
  dictionary: Dictionary,
  corrector: Pick<Corrector, 'correct'>,
  isKnown: (word: string) => boolean,
): Promise<NameJudge['judge']> {
  const rules = rulesFor([dictionary]);
  const verdictsOn = await openVerdicts(dictionary);
  return (text, words) => {
    const evidence = evidenceOfText(text, dictionary, { rules, isUnknown: (word) => words.has(word) });
    const unknown = new Map([...evidence.unknown].filter(([word]) => !isKnown(word)));
    const verdicts = verdictsOn({ ...evidence, unknown }, { corrector: () => corrector });
    return (word) => {
      if (!isKnown(word)) {
        const { kind, chances, corrections } = verdicts.of(word);
        const [best] = corrections;
        const long = best && !isKnown(best.word.toLowerCase()) ? LONG.nearName : LONG.nearWord;
        if (best && word.length >= long && isOneSlipApart(word, best.word)) return false;
        return (kind === 'name' || kind === 'acronym') && chances.misspelling <= MOST_CHANCE_OF_ERROR;
      }
      // The verdict's weights are for unknown words. For the rest, its evidence speaks for itself.
      const { inside = 1, besideCapital = 0, afterTitle = 0 } = evidence.sightings?.get(word) ?? {};
      return inside + besideCapital + afterTitle > (evidence.counts.get(word.toLowerCase()) ?? 0);
    };
  };
}
