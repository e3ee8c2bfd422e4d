// The clues in a word's best correction: what slip it would take, and how well the text bears the correction out.
import { differenceOf, hasCapital, isCaseless, withoutAccents, withoutFinals } from './spelling-shapes.js';
import { casingOf, type Clues, type Setting, type Suspect, within } from './suspect.js';

const VOWELS = /^[aeiouyаеиіоуыэюяєїёαεηιουωאהוי]+$/;
/** Kinds of correction: of a letter from another script, and of a number's ending. */
const OBVIOUS = ['script', 'ending'];
/** In a corpus of more words than this nearly any word occurs, so counts are scaled down to this size. */
const USUAL_SIZE = 30_000;
const FUNCTION_WORD = { rank: 60, share: 0.002, count: 5 };
/** In nats. A slip that costs less is a habit, which a writer may repeat any number of times. */
const CHEAP_SLIP = 5;

function isFunctionWord(word: string, { commonRanks, vocabulary, evidence }: Setting): boolean {
  const isListed = (commonRanks.get(word) ?? Infinity) < FUNCTION_WORD.rank;
  return (
    isListed || vocabulary.count(word) >= Math.max(FUNCTION_WORD.count, evidence.total * FUNCTION_WORD.share)
  );
}

/** Whether a correction would cut what may well be one word, as in Misstrauens Antrag, but not in "ofthe". */
export function splitsCompound(word: string, meant: string, setting: Setting): boolean {
  const parts = meant.toLowerCase().split(/[ -]/);
  if (parts.length <= word.split(/[ -]/).length) return false;
  const isGlue = (part: string): boolean => part.length <= 3 && isFunctionWord(part, setting);
  return setting.formation.formsCompounds || !parts.some(isGlue) || parts.some((part) => part.length > 5);
}

/** What sort of slip it would be, in terms that suit any language. */
function slipClues(typed: string, meant: string): Clues {
  if (typed === meant) return { 'slip-of-case': 1 };
  if (meant.includes(' ')) return { 'slip-of-space': 1 };
  if (typed.replace(/['"-]/g, '') === meant.replace(/['"-]/g, ''))
    return typed.length > meant.length ? { 'extra-mark': 1 } : { 'slip-of-mark': 1 };
  // A Hebrew word may end in a plain pe, and in no other letter that has a final form.
  const isMisformed = /[כמנצ]$|[ךםןףץ][א-ת]/.test(typed) && withoutFinals(typed) === withoutFinals(meant);
  if (isMisformed) return { 'impossible-spelling': 1 };
  const [plainTyped, plainMeant] = [withoutAccents(typed), withoutAccents(meant)];
  if (plainTyped === plainMeant) return { 'slip-of-accent': 1, 'extra-accent': +(meant === plainMeant) };
  const { typed: wrong, meant: right, before, after } = differenceOf(plainTyped, plainMeant);
  const isSwap = wrong.length === 2 && right === wrong[1] + wrong[0];
  const isSingle = wrong.length <= 1 && right.length <= 1;
  const isDoubling = (wrong + right).length === 1 && plainTyped[before - 1] === wrong + right;
  return {
    'slip-of-order': +isSwap,
    'slip-of-doubling': +isDoubling,
    'letter-missing': +(isSingle && wrong === ''),
    'letter-extra': +(isSingle && right === ''),
    'slip-of-vowel': +(isSingle && VOWELS.test(wrong + right)),
    'several-slips': +(!isSingle && !isSwap),
    'slip-at-start': +(before === 0),
    'slip-at-end': +(after === 0),
  };
}

export function correctionClues(suspect: Suspect, setting: Setting): Clues {
  const { word, count, sighting, corrections } = suspect;
  const [best] = corrections;
  if (!best) return { 'no-correction': 1 };
  const { evidence, vocabulary, formation, commonRanks, hasErrorModel } = setting;
  const [typed, meant] = [word.toLowerCase(), best.word.toLowerCase()];
  const parts = meant.split(' ');
  const isSplit = parts.length > 1;
  const slip: Clues = OBVIOUS.includes(best.kind) ? { 'impossible-spelling': 1 } : slipClues(typed, meant);
  const isHabit = best.slip < CHEAP_SLIP || (slip['slip-of-accent'] === 1 && !slip['extra-accent']);
  const isOrdinary = formation.isWord(meant);
  // No slip gives a word a capital in mid-sentence, so there "call" says nothing for "Calle".
  const needsCapital = casingOf(suspect, formation) === 'capital';
  const rightCount = isSplit
    ? 0
    : meant === typed || needsCapital
      ? (evidence.counts.get(best.word) ?? 0)
      : vocabulary.count(best.word);
  const { prefixed, suffixed } = vocabulary.familyOf(best.word);
  const scale = Math.min(1, USUAL_SIZE / evidence.total);
  const relatives = [...prefixed, ...suffixed]
    .filter((form) => !evidence.unknown.has(form) && (!needsCapital || hasCapital(form)))
    .reduce((sum, form) => sum + Math.min(1, evidence.counts.get(form)! * scale), 0);
  const isCommon =
    !isSplit && !needsCapital && vocabulary.bareForms(meant).some((form) => commonRanks.has(form));
  const isAbsent = rightCount === 0 && relatives === 0 && !isCommon;
  // The more text there is, the more it says that a word is absent from it.
  const size = within(Math.log10(evidence.total) - 3, 0, 3) / 2;
  const gain = formation.strangeness(typed) - formation.strangeness(meant);
  const share = best.confidence / corrections.reduce((sum, { confidence }) => sum + confidence, 0);
  const repeats = Math.min(Math.log(count), 4);
  // Chance seldom makes a name or a term of a function word's letters, or of a long word's.
  const swapWeight = isFunctionWord(meant, setting) ? 1 : word.length >= 7 ? 0.25 : 0;
  return {
    ...slip,
    'telling-swap': slip['slip-of-order'] && casingOf(suspect, formation) === 'lower' ? swapWeight : 0,
    [hasErrorModel ? 'modelled-slip-cost' : 'slip-cost']: (Math.min(best.slip, 18) - 7) / 4,
    'costly-slip': Math.max(0, Math.min(best.slip, 18) - 9) / 4,
    'short-word-costly-slip': word.length <= 5 && !isHabit ? within(best.slip - 4, 0, 8) / 4 : 0,
    'repeated-habitual-slip': isHabit ? repeats : 0,
    'splits-off-function-word': +(isSplit && parts.some((part) => isFunctionWord(part, setting))),
    'capital-unexplained': needsCapital && isOrdinary ? 1 + repeats : 0,
    'outnumbers-correction':
      count > 1 && !isHabit ? within(Math.log((count - 1) / (rightCount + 0.5)) + 3, 0, 5) / 3 : 0,
    'correction-reads-better': isSplit ? 0 : within(gain / 4, -1.5, 2),
    'correction-occurs': Math.min(1, rightCount * scale),
    'correction-is-frequent': Math.min(Math.log1p(rightCount * scale), 4) / 2,
    'correction-is-absent': isAbsent ? size : 0,
    'correction-is-untested': isAbsent && !isSplit ? Math.max(0, 1 - 2 * size) : 0,
    'correction-has-relatives': isSplit ? 0 : Math.log1p(Math.min(relatives, 8)),
    'correction-rarity':
      hasErrorModel && !isSplit && !needsCapital ? (within(best.rarity, 3, 13) - 8) / 3 : 0,
    'correction-is-common': +isCommon,
    'correction-in-document': +(
      differenceOf(typed, meant).after > 0 &&
      (sighting?.lookalikes.includes(best.word) ?? false)
    ),
    'correction-is-name': +(!isSplit && !isOrdinary && !isCaseless(meant)),
    'correction-is-unknown': +evidence.unknown.has(best.word),
    'correction-stands-out': Math.log(share / (1.02 - share)) / 2,
  };
}
