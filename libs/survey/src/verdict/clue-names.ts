// Every clue that a verdict weighs. The weights file names each in lower case with hyphens, as very-short.

export enum Clue {
  Base,
  // Of the spelling
  Length,
  VeryShort,
  Acronym,
  InnerCapital,
  Apostrophe,
  Hyphenated,
  TripledLetter,
  StrangeLetters,
  NativeLetters,
  NameLetters,
  Transliterated,
  Compound,
  CompoundLanguage,
  DerivedByPrefix,
  DerivedBySuffix,
  EnglishWord,
  ListedName,
  ForeignParticle,
  EnglishName,
  // Of the use
  Repeated,
  Count,
  TakesPrefixes,
  TakesEndings,
  FormsShareSlip,
  KnownRelatives,
  InBothCases,
  FewDocuments,
  CapitalAtStart,
  LowerCaseAtStart,
  BesideUnknown,
  BesideCapital,
  AfterTitle,
  SetOff,
  Joined,
  // The rest are of the best correction: first of the slip that it would be
  NoCorrection,
  SlipOfCase,
  SlipOfSpace,
  ExtraMark,
  SlipOfMark,
  ImpossibleSpelling,
  SlipOfAccent,
  ExtraAccent,
  SlipOfOrder,
  SlipOfDoubling,
  LetterMissing,
  LetterExtra,
  SlipOfVowel,
  SeveralSlips,
  SlipAtStart,
  SlipAtEnd,
  TellingSwap,
  ModelledSlipCost,
  SlipCost,
  CostlySlip,
  ShortWordCostlySlip,
  RepeatedHabitualSlip,
  SplitsOffFunctionWord,
  // Of how well the text bears that correction out
  CapitalUnexplained,
  OutnumbersCorrection,
  CorrectionReadsBetter,
  CorrectionOccurs,
  CorrectionIsFrequent,
  CorrectionIsAbsent,
  CorrectionIsUntested,
  CorrectionHasRelatives,
  CorrectionRarity,
  CorrectionIsCommon,
  CorrectionIsCommonAtStart,
  CorrectionInDocument,
  CorrectionIsName,
  CorrectionIsUnknown,
  CorrectionStandsOut,
}

/** The strength of each clue for one word, at its `Clue`. Most are 0. */
export type Clues = number[];

export const CLUE_NAMES: readonly string[] = Object.values(Clue)
  .filter((name) => typeof name === 'string')
  .map((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase());

/** Made from fractions, so that the engine need not convert each copy when it is given one. */
const ALL_ABSENT: Clues = CLUE_NAMES.map(() => 0.5).fill(0);

export const noClues = (): Clues => ALL_ABSENT.slice();
