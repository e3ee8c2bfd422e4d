// Turns the evidence on one word into clues: named numbers, each of which has a weight in the weights file.
// A clue that does not apply is left out, and counts as 0.
import type { Correction } from '@lexmill/correct';
import type { Evidence } from '../evidence/evidence.js';
import type { Sighting } from '../evidence/sighting.js';
import { capitalised, differenceOf, hasCapital, isCaseless, looksLikeAcronym, withoutAccents } from './spelling-shapes.js';
import type { Vocabulary } from './vocabulary.js';
import type { WordFormation } from './word-formation.js';

export type Clues = Record<string, number>;

/** What a capital can say of a word. Each has its own column of weights. */
export const CASINGS = ['lower', 'capital', 'noun', 'caseless'] as const;
export type Casing = (typeof CASINGS)[number];

/** What is the same for every word of a corpus. */
export interface Setting {
  readonly evidence: Evidence;
  readonly vocabulary: Vocabulary;
  readonly formation: WordFormation;
  /** The rank of each of the language's common words, if it has a list. */
  readonly commonRanks: ReadonlyMap<string, number>;
  /** Whether slips are priced by a model of the language's own. */
  readonly hasErrorModel: boolean;
  isEnglish(word: string): boolean;
}

export interface Suspect {
  readonly word: string;
  readonly count: number;
  readonly sighting?: Sighting;
  readonly corrections: readonly Correction[];
}

const VOWELS = /^[aeiouyаеиіоуыэюяєїёαεηιουωאהוי]+$/;
const SHOUT_LETTERS = 30;
/** In a corpus of more words than this nearly any word occurs, so counts are scaled down to this size. */
const USUAL_SIZE = 30_000;
const FUNCTION_WORD = { rank: 60, share: 0.002, count: 5 };

const within = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** In a headline or a text that is all in capitals, a word's capitals say nothing. */
function isShouted({ word, sighting }: Suspect): boolean {
  const [example] = sighting?.examples ?? [];
  if (!example || word !== word.toUpperCase()) return false;
  const around = `${example.before.slice(-SHOUT_LETTERS)} ${example.after.slice(0, SHOUT_LETTERS)}`;
  return !/\p{Ll}/u.test(around) && (around.match(/\p{Lu}{2,}/gu)?.length ?? 0) >= 2;
}

export function casingOf(suspect: Suspect, { capitalisesNouns }: WordFormation): Casing {
  if (isCaseless(suspect.word)) return 'caseless';
  return !hasCapital(suspect.word) || isShouted(suspect) ? 'lower' : capitalisesNouns ? 'noun' : 'capital';
}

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

function spellingClues(suspect: Suspect, setting: Setting): Clues {
  const { word } = suspect;
  const { formation, vocabulary, isEnglish } = setting;
  const lower = word.toLowerCase();
  const perLetter = (form: string): number => formation.strangeness(form) / (form.length + 1);
  const parts = word.split('-').filter(Boolean);
  const compound = parts.length === 1 ? formation.compoundOf(lower) : undefined;
  const evenness = compound ? Math.min(compound[0].length, compound[1].length, 6) - 2 : 0;
  const strangeness =
    formation.sample.length === 0 ? 0 : Math.min(...vocabulary.bareForms(lower).map(perLetter)) - 2.5;
  return {
    length: Math.log(Math.min(word.length, 16) / 7),
    'very-short': +(word.length <= 3),
    acronym: +(looksLikeAcronym(word) && !isShouted(suspect)),
    'inner-capital': +/\p{Ll}\p{Lu}/u.test(word),
    apostrophe: +/'/.test(word),
    hyphenated: +(parts.length > 1),
    'tripled-letter': +/(.)\1\1/.test(lower),
    'strange-letters': within(strangeness, -1, 2),
    'native-letters': within(-strangeness - 0.3, 0, 1),
    'name-letters': within(formation.nameLikeness(lower) / 4, -2, 2),
    'transliterated': within(Math.max(...vocabulary.bareForms(lower).slice(0, 2).map((form) => formation.transliterationLikeness(form))) / 3, -2, 2),
    compound: evenness / 4,
    'compound-language': formation.formsCompounds ? evenness / 4 : 0,
    'derived-by-prefix': parts.length === 1 ? formation.prefixation(lower) : 0,
    'derived-by-suffix': parts.length === 1 ? formation.suffixation(lower) : 0,
    'english-word': +(word.length > 1 && isEnglish(lower)),
    'english-name': +(word !== lower && !isEnglish(lower) && isEnglish(word)),
  };
}

function usageClues({ word, count, sighting }: Suspect, { evidence, vocabulary }: Setting): Clues {
  const { prefixed, suffixed } = vocabulary.familyOf(word);
  const unknownAmong = (forms: readonly string[]): number =>
    forms.filter((form) => evidence.unknown.has(form)).length;
  const other = hasCapital(word) ? word.toLowerCase() : capitalised(word);
  const clues: Clues = {
    repeated: +(count > 1),
    count: Math.min(Math.log(count), 4),
    'takes-prefixes': Math.log1p(unknownAmong(prefixed)),
    'takes-endings': Math.log1p(unknownAmong(suffixed)),
    'known-relatives': Math.log1p(Math.min(suffixed.length - unknownAmong(suffixed), 4)),
    'in-both-cases': +(other !== word && evidence.counts.has(other)),
  };
  if (!sighting) return clues;
  const { occurrences, documents, inside, besideUnknown, besideCapital, afterTitle, setOff, joined } =
    sighting;
  return {
    ...clues,
    'few-documents': Math.min(Math.log(occurrences / documents), 1),
    'only-at-start': +(inside === 0),
    'beside-unknown': besideUnknown / occurrences,
    'beside-capital': besideCapital / occurrences,
    'after-title': Math.sqrt(afterTitle / occurrences),
    'set-off': setOff / occurrences,
    joined: joined / occurrences,
  };
}

/** What sort of slip it would be, in terms that suit any language. */
function slipClues(typed: string, meant: string): Clues {
  if (typed === meant) return { 'slip-of-case': 1 };
  if (meant.includes(' ')) return { 'slip-of-space': 1 };
  if (typed.replace(/['"-]/g, '') === meant.replace(/['"-]/g, '')) return { 'slip-of-mark': 1 };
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

function correctionClues(suspect: Suspect, setting: Setting): Clues {
  const { word, count, sighting, corrections } = suspect;
  const [best] = corrections;
  if (!best) return { 'no-correction': 1 };
  const { evidence, vocabulary, formation, commonRanks, hasErrorModel } = setting;
  const [typed, meant] = [word.toLowerCase(), best.word.toLowerCase()];
  const parts = meant.split(' ');
  const isSplit = parts.length > 1;
  const rightCount = isSplit
    ? 0
    : meant === typed
      ? (evidence.counts.get(best.word) ?? 0)
      : vocabulary.count(best.word);
  const { prefixed, suffixed } = vocabulary.familyOf(best.word);
  const scale = Math.min(1, USUAL_SIZE / evidence.total);
  const relatives = [...prefixed, ...suffixed]
    .filter((form) => !evidence.unknown.has(form))
    .reduce((sum, form) => sum + Math.min(1, evidence.counts.get(form)! * scale), 0);
  const { after } = differenceOf(typed, meant);
  const isOrdinary = formation.isWord(meant);
  const isCommon = !isSplit && vocabulary.bareForms(meant).some((form) => commonRanks.has(form));
  // The more text there is, the more it says that a word is absent from it.
  const size = within(Math.log10(evidence.total) - 3, 0, 3) / 2;
  const gain = formation.strangeness(typed) - formation.strangeness(meant);
  const share = best.confidence / corrections.reduce((sum, { confidence }) => sum + confidence, 0);
  return {
    ...slipClues(typed, meant),
    [hasErrorModel ? 'modelled-slip-cost' : 'slip-cost']: (Math.min(best.slip, 18) - 7) / 4,
    'costly-slip': Math.max(0, Math.min(best.slip, 18) - 9) / 4,
    'splits-off-function-word': +(isSplit && parts.some((part) => isFunctionWord(part, setting))),
    'correction-reads-better': isSplit ? 0 : within(gain / 4, -1.5, 2),
    'correction-occurs': Math.min(1, rightCount * scale),
    'correction-is-frequent': Math.min(Math.log1p(rightCount * scale), 4) / 2,
    'outnumbers-correction': count > 1 ? within(Math.log((count - 1) / (rightCount + 0.5)), -3, 3) / 2 : 0,
    'correction-is-absent': rightCount === 0 && relatives === 0 && !isCommon ? size : 0,
    'correction-has-relatives': isSplit ? 0 : Math.log1p(Math.min(relatives, 8)),
    'correction-rarity': hasErrorModel && !isSplit ? (within(best.rarity, 3, 13) - 8) / 3 : 0,
    'capital-unexplained': +(hasCapital(word) && isOrdinary && !formation.capitalisesNouns && sighting?.inside !== 0 && !evidence.counts.has(best.word) && !isShouted(suspect)),
    'short-word-costly-slip': word.length <= 5 ? within(best.slip - 4, 0, 8) / 4 : 0,
    'correction-is-common': +isCommon,
    'correction-in-document': +(after > 0 && (sighting?.lookalikes.includes(best.word) ?? false)),
    'correction-is-name': +(!isSplit && !isOrdinary && !isCaseless(meant)),
    'correction-is-unknown': +evidence.unknown.has(best.word),
    'correction-stands-out': Math.log(share / (1.02 - share)) / 2,
    'repeated-cheap-slip': best.slip < 5 ? Math.min(Math.log(count), 4) : 0,
  };
}

export function cluesOf(suspect: Suspect, setting: Setting): Clues {
  const clues: Clues = { base: 1, ...spellingClues(suspect, setting), ...usageClues(suspect, setting), ...correctionClues(suspect, setting) };
  // Without its accent, many a word is an English one by chance: album, Mexico.
  if (clues['slip-of-accent']) clues['english-word'] = clues['english-name'] = 0;
  return clues;
}
