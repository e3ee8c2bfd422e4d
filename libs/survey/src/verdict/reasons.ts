// Says in a few words why a verdict went as it did: by the clues that weighed most.
import { Clue, type Clues } from './clue-names.js';
import type { Casing, Suspect } from './suspect.js';
import { columnOf, type Weights } from './weights.js';

const LEAST_WEIGHT = 0.25;

type Phrases = readonly (readonly [clue: Clue, phrase: string])[];

const FOR_ERROR: Phrases = [
  [Clue.ImpossibleSpelling, 'no word is spelt so'],
  [Clue.ListedHabit, 'a well-known misspelling'],
  [Clue.CorrectionIsEstablished, 'this text mostly spells it otherwise'],
  [Clue.SlipOfAccent, 'only an accent differs'],
  [Clue.SlipOfCase, 'only the letter case differs'],
  [Clue.SlipOfMark, 'only a mark differs'],
  [Clue.SlipOfOrder, 'two letters are swapped'],
  [Clue.SlipOfDoubling, 'a doubled letter differs'],
  [Clue.SlipCost, 'a likely slip'],
  [Clue.ModelledSlipCost, 'a likely slip'],
  [Clue.TripledLetter, 'a letter thrice in a row'],
  [Clue.SplitsOffFunctionWord, 'runs into a common word'],
  [Clue.CorrectionReadsBetter, 'its letters are unusual'],
  [Clue.CorrectionOccurs, 'the correction occurs too'],
  [Clue.CorrectionIsFrequent, 'the correction is frequent here'],
  [Clue.RepeatedHabitualSlip, 'a common habit'],
  [Clue.CorrectionHasRelatives, 'forms of the correction occur'],
  [Clue.CorrectionIsCommon, 'close to a common word'],
  [Clue.CorrectionInDocument, 'spelt rightly in the same document'],
];

const FOR_RIGHT: Phrases = [
  [Clue.NoCorrection, 'no likely word is near'],
  [Clue.SeveralSlips, 'several slips from any word'],
  [Clue.SlipCost, 'an unlikely slip'],
  [Clue.ModelledSlipCost, 'an unlikely slip'],
  [Clue.CorrectionIsAbsent, 'the nearest word does not occur'],
  [Clue.OutnumbersCorrection, 'too frequent beside the nearest word'],
  [Clue.RivalsCorrection, 'too frequent beside the nearest word'],
  [Clue.Count, 'spelt the same each time'],
  [Clue.Repeated, 'spelt the same each time'],
  [Clue.FewDocuments, 'repeated within a document'],
  [Clue.TakesPrefixes, 'takes prefixes'],
  [Clue.TakesEndings, 'takes endings'],
  [Clue.BesideUnknown, 'beside another unknown word'],
  [Clue.BesideCapital, 'beside a capitalised word'],
  [Clue.AfterTitle, 'follows a title or a name'],
  [Clue.SetOff, 'in quotation marks or brackets'],
  [Clue.Joined, 'part of a longer expression'],
  [Clue.Compound, 'a compound of known words'],
  [Clue.CompoundLanguage, 'a compound of known words'],
  [Clue.DerivedByPrefix, 'a known word with a prefix'],
  [Clue.DerivedBySuffix, 'a known word with an ending'],
  [Clue.NameLetters, 'spelt like a name'],
  [Clue.Transliterated, 'spelt like a foreign word'],
  [Clue.StrangeLetters, 'unlike a native word'],
  [Clue.ForeignParticle, 'part of a foreign name or phrase'],
  [Clue.ListedName, 'a well-known name'],
  [Clue.ListedWord, 'a well-known loan or slang word'],
  [Clue.TakesPlural, 'takes endings'],
  [Clue.EnglishWord, 'English has it'],
  [Clue.EnglishName, 'English has the name'],
  [Clue.Acronym, 'written as an acronym'],
];

/** These speak for an error by being low. The others speak only when they are above 0. */
const GRADED = [Clue.SlipCost, Clue.ModelledSlipCost];

export function reasonFor(
  isError: boolean,
  { sighting }: Suspect,
  clues: Clues,
  casing: Casing,
  weights: Weights,
): string {
  const column = columnOf(weights.misspelling, casing);
  const phrases: string[] = [];
  const heaviest: number[] = [];
  for (const [clue, phrase] of isError ? FOR_ERROR : FOR_RIGHT) {
    const strength = clues[clue];
    if (!(strength > 0 || (strength < 0 && isError && GRADED.includes(clue)))) continue;
    const weight = strength * column[clue] * (isError ? 1 : -1);
    if (weight < LEAST_WEIGHT) continue;
    let at = phrases.length;
    for (; at > 0 && heaviest[at - 1] < weight; at--) {
      heaviest[at] = heaviest[at - 1];
      phrases[at] = phrases[at - 1];
    }
    heaviest[at] = weight;
    phrases[at] = phrase;
  }
  if (!isError && casing === 'capital' && !clues[Clue.Acronym])
    phrases.unshift(sighting?.inside ? 'a capital in mid-sentence' : 'capitalised');
  if (!isError && clues[Clue.CapitalAtStart] && !clues[Clue.InBothCases] && casing === 'lower')
    phrases.push('never in lower case');
  const [first] = phrases;
  if (!first) return isError ? 'errors are common in this text' : 'too little speaks for a slip';
  const second = phrases.find((phrase) => phrase !== first);
  return second ? `${first}; ${second}` : first;
}
