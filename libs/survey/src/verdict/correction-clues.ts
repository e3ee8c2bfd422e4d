// The clues in a word's best correction: what slip it would take, and how well the text bears the correction out.
import { Clue, type Clues } from './clue-names.js';
import { differenceOf, hasCapital, isCaseless, withoutAccents, withoutFinals } from './spelling-shapes.js';
import { casingOf, type Setting, type Suspect, within } from './suspect.js';

const VOWELS = /^[aeiouyаеиіоуыэюяєїёαεηιουωאהוי]+$/;
/** Kinds of correction: of a letter from another script, and of a number's ending. */
const OBVIOUS = ['script', 'ending'];
/** In a corpus of more words than this nearly any word occurs, so counts are scaled down to this size. */
const USUAL_SIZE = 30_000;
const FUNCTION_WORD = { rank: 60, share: 0.002, count: 5 };
/** In nats. A slip that costs less is a habit, which a writer may repeat any number of times. */
const CHEAP_SLIP = 5;
/** The rivals that a glance leaves out weigh about as much as one uncounted word that is a slip of this cost away. */
const UNSOUGHT_SLIP = 7;

const withoutMarks = (word: string): string => (/['"-]/.test(word) ? word.replace(/['"-]/g, '') : word);

function isFunctionWord(word: string, { commonRanks, vocabulary, evidence }: Setting): boolean {
  const isListed = (commonRanks.get(word) ?? Infinity) < FUNCTION_WORD.rank;
  return (
    isListed || vocabulary.count(word) >= Math.max(FUNCTION_WORD.count, evidence.total * FUNCTION_WORD.share)
  );
}

/** Whether a correction would cut what may well be one word, as in Misstrauens Antrag, but not in "ofthe". */
export function splitsCompound(word: string, meant: string, setting: Setting): boolean {
  if (!/[ -]/.test(meant)) return false;
  const parts = meant.toLowerCase().split(/[ -]/);
  if (parts.length <= word.split(/[ -]/).length) return false;
  const isGlue = (part: string): boolean => part.length <= 3 && isFunctionWord(part, setting);
  return setting.formation.formsCompounds || !parts.some(isGlue) || parts.some((part) => part.length > 5);
}

/** The clue for a slip that changes no letter, if it is one. */
function slipOfForm(typed: string, meant: string): Clue | undefined {
  if (typed === meant) return Clue.SlipOfCase;
  if (meant.includes(' ')) return Clue.SlipOfSpace;
  if (withoutMarks(typed) === withoutMarks(meant))
    return typed.length > meant.length ? Clue.ExtraMark : Clue.SlipOfMark;
  // A Hebrew word may end in a plain pe, and in no other letter that has a final form.
  const isMisformed = /[כמנצ]$|[ךםןףץ][א-ת]/.test(typed) && withoutFinals(typed) === withoutFinals(meant);
  return isMisformed ? Clue.ImpossibleSpelling : undefined;
}

/** What sort of slip of the letters it would be, in terms that suit any language. */
function addSlipClues(clues: Clues, typed: string, meant: string): void {
  const [plainTyped, plainMeant] = [withoutAccents(typed), withoutAccents(meant)];
  if (plainTyped === plainMeant) {
    clues[Clue.SlipOfAccent] = 1;
    clues[Clue.ExtraAccent] = +(meant === plainMeant);
    return;
  }
  const { typed: wrong, meant: right, before, after } = differenceOf(plainTyped, plainMeant);
  const isSwap = wrong.length === 2 && right === wrong[1] + wrong[0];
  const isSingle = wrong.length <= 1 && right.length <= 1;
  const isDoubling = (wrong + right).length === 1 && plainTyped[before - 1] === wrong + right;
  clues[Clue.SlipOfOrder] = +isSwap;
  clues[Clue.SlipOfDoubling] = +isDoubling;
  clues[Clue.LetterMissing] = +(isSingle && wrong === '');
  clues[Clue.LetterExtra] = +(isSingle && right === '');
  clues[Clue.SlipOfVowel] = +(isSingle && VOWELS.test(wrong + right));
  clues[Clue.SeveralSlips] = +(!isSingle && !isSwap);
  clues[Clue.SlipAtStart] = +(before === 0);
  clues[Clue.SlipAtEnd] = +(after === 0);
}

export function addCorrectionClues(clues: Clues, suspect: Suspect, setting: Setting): void {
  const { word, count, sighting, corrections } = suspect;
  const [best] = corrections;
  if (!best) {
    clues[Clue.NoCorrection] = 1;
    return;
  }
  const { evidence, vocabulary, formation, commonRanks, hasErrorModel } = setting;
  const [typed, meant] = [word.toLowerCase(), best.word.toLowerCase()];
  const isSplit = meant.includes(' ');
  const ofForm = OBVIOUS.includes(best.kind) ? Clue.ImpossibleSpelling : slipOfForm(typed, meant);
  if (ofForm === undefined) addSlipClues(clues, typed, meant);
  else clues[ofForm] = 1;
  const isHabit = best.slip < CHEAP_SLIP || (clues[Clue.SlipOfAccent] === 1 && !clues[Clue.ExtraAccent]);
  const isOrdinary = formation.isWord(meant);
  const casing = casingOf(suspect, formation);
  // No slip gives a word a capital in mid-sentence, so there "call" says nothing for "Calle".
  const needsCapital = casing === 'capital';
  const rightCount = isSplit
    ? 0
    : meant === typed || needsCapital
      ? (evidence.counts.get(best.word) ?? 0)
      : vocabulary.count(best.word);
  const { prefixed, suffixed } = vocabulary.familyOf(best.word);
  const scale = Math.min(1, USUAL_SIZE / evidence.total);
  const relatives = [...prefixed, ...suffixed]
    .filter((form) => !form.isUnknown && (!needsCapital || hasCapital(form.word)))
    .reduce((sum, form) => sum + Math.min(1, form.count * scale), 0);
  const isCommon =
    !isSplit && !needsCapital && vocabulary.bareForms(meant).some((form) => commonRanks.has(form));
  const isAbsent = rightCount === 0 && relatives === 0 && !isCommon;
  // The more text there is, the more it says that a word is absent from it.
  const size = within(Math.log10(evidence.total) - 3, 0, 3) / 2;
  const gain = formation.strangeness(typed) - formation.strangeness(meant);
  const unsought = suspect.isGlanced ? Math.exp(best.slip - UNSOUGHT_SLIP) / (1 + rightCount) : 0;
  const share =
    1 / (unsought + corrections.reduce((sum, { confidence }) => sum + confidence, 0) / best.confidence);
  const repeats = Math.min(Math.log(count), 4);
  // Chance seldom makes a name or a term of a function word's letters, or of a long word's.
  if (clues[Clue.SlipOfOrder] && casing === 'lower')
    clues[Clue.TellingSwap] = isFunctionWord(meant, setting) ? 1 : word.length >= 7 ? 0.25 : 0;
  clues[hasErrorModel ? Clue.ModelledSlipCost : Clue.SlipCost] = (Math.min(best.slip, 18) - 7) / 4;
  clues[Clue.CostlySlip] = Math.max(0, Math.min(best.slip, 18) - 9) / 4;
  clues[Clue.ShortWordCostlySlip] = word.length <= 5 && !isHabit ? within(best.slip - 4, 0, 8) / 4 : 0;
  clues[Clue.RepeatedHabitualSlip] = isHabit ? repeats : 0;
  clues[Clue.SplitsOffFunctionWord] = +(
    isSplit && meant.split(' ').some((part) => isFunctionWord(part, setting))
  );
  clues[Clue.CapitalUnexplained] = needsCapital && isOrdinary ? 1 + repeats : 0;
  clues[Clue.OutnumbersCorrection] =
    count > 1 && !isHabit ? within(Math.log((count - 1) / (rightCount + 0.5)) + 3, 0, 5) / 3 : 0;
  clues[Clue.CorrectionReadsBetter] = isSplit ? 0 : within(gain / 4, -1.5, 2);
  clues[Clue.CorrectionOccurs] = Math.min(1, rightCount * scale);
  clues[Clue.CorrectionIsFrequent] = Math.min(Math.log1p(rightCount * scale), 4) / 2;
  clues[Clue.CorrectionIsAbsent] = isAbsent ? size : 0;
  clues[Clue.CorrectionIsUntested] = isAbsent && !isSplit ? Math.max(0, 1 - 2 * size) : 0;
  clues[Clue.CorrectionHasRelatives] = isSplit ? 0 : Math.log1p(Math.min(relatives, 8));
  clues[Clue.CorrectionRarity] =
    hasErrorModel && !isSplit && !needsCapital ? (within(best.rarity, 3, 13) - 8) / 3 : 0;
  clues[Clue.CorrectionIsCommon] = +isCommon;
  clues[Clue.CorrectionInDocument] = +(
    differenceOf(typed, meant).after > 0 &&
    (sighting?.lookalikes.includes(best.word) ?? false)
  );
  clues[Clue.CorrectionIsName] = +(!isSplit && !isOrdinary && !isCaseless(meant));
  clues[Clue.CorrectionIsUnknown] = +evidence.unknown.has(best.word);
  clues[Clue.CorrectionStandsOut] = Math.log(share / (1.02 - share)) / 2;
}
