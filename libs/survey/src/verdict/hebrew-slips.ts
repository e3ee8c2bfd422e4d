// The clues in a Hebrew word's best correction. Most errors are a vav or yod more or less, and so are the
// differences between many right words, so it is the letter's place that tells.
import { Clue, type Clues } from './clue-names.js';
import { WITH_ARTICLE } from './hebrew-origins.js';
import { differenceOf } from './spelling-shapes.js';
import { type Setting, type Suspect, within } from './suspect.js';

/** What follows a slip. The vowel of a last syllable is always written, so another one there makes another word. */
const LAST_CONSONANT = /^.(?:יים|יות|ים|ות|ית|[יהת])?$/;
/** A short i is not written before two consonants, nor an e before the possessive of a singular. */
const CLOSED_SYLLABLE = /^[^וי]{2}./;
const POSSESSIVE = /^(?:נו|ך|כם|כן)$/;
/** Any verb may have a noun like dibbur beside a participle like davur. */
const VERBAL_NOUN = /^.ו./;
/** One more yod in an ending makes an adjective of a noun. The plus marks its place. */
const ADJECTIVE_ENDING = /^י\+ם$|\+ו?ת$/;
/** The full spelling adds a yod to nouns like zikkaron, and after the person of a passive verb. */
const ENDS_IN_ON = /^..ו[ןנ]/;
const PASSIVE = /^[וש]?(?:לה|[אתינ])$/;

/** Slips against a rule, which a writer may make every time. */
const BY_RULE = [
  Clue.ExtraShortYod,
  Clue.ExtraSuffixYod,
  Clue.ExtraDouble,
  Clue.MissingGrammarYod,
  Clue.SlipOfAlef,
  Clue.AlefForHe,
];

/** `head` and `tail` are the letters on either side. */
function clueOfExtra(letter: string, head: string, tail: string): Clue | undefined {
  if (letter === 'י' && ADJECTIVE_ENDING.test(`${head.slice(-1)}+${tail}`)) return Clue.ExtraAdjectiveYod;
  if (head.endsWith(letter)) return Clue.ExtraDouble;
  if (letter === 'י' && POSSESSIVE.test(tail)) return Clue.ExtraSuffixYod;
  if (LAST_CONSONANT.test(tail)) return Clue.ExtraLastVowel;
  if (letter === 'ו') return Clue.ExtraVav;
  if (VERBAL_NOUN.test(tail)) return Clue.ExtraPatternYod;
  return CLOSED_SYLLABLE.test(tail) ? Clue.ExtraShortYod : Clue.ExtraYod;
}

function clueOfMissing(letter: string, head: string, tail: string): Clue | undefined {
  if (letter === 'י' && (PASSIVE.test(head) ? tail.length > 1 : ENDS_IN_ON.test(tail)))
    return Clue.MissingGrammarYod;
  if (head.endsWith(letter)) return undefined;
  if (LAST_CONSONANT.test(tail)) return letter === 'י' ? Clue.MissingLastYod : Clue.MissingLastVav;
  return letter === 'י' ? Clue.MissingYod : Clue.MissingVav;
}

function clueOfSlip(word: string, meant: string): Clue | undefined {
  const { typed, meant: right, before, after } = differenceOf(word, meant);
  const letters = typed + right;
  if (letters === 'א') return Clue.SlipOfAlef;
  if (after === 0) return letters === 'אה' || letters === 'הא' ? Clue.AlefForHe : undefined;
  if (letters !== 'ו' && letters !== 'י') return undefined;
  return (typed ? clueOfExtra : clueOfMissing)(letters, word.slice(0, before), word.slice(-after));
}

export function addHebrewCorrectionClues(clues: Clues, suspect: Suspect, setting: Setting): void {
  const { word, count, corrections } = suspect;
  const { formation, vocabulary, evidence } = setting;
  const [origins, meant] = [formation.hebrewOrigins, corrections[0]?.word];
  if (!origins || meant === undefined || meant.includes(' ')) return;
  const { prefix, bare, isListedName } = origins.of(word, evidence.unknown);
  const slip = clueOfSlip(word, meant);
  if (slip !== undefined) clues[slip] = 1;
  clues[Clue.ListedHabit] = +(formation.mendHabit(word) === meant);
  clues[Clue.CorrectionIsEstablished] = +(slip !== undefined && !isListedName && evidence.unknown.has(meant));

  const mended = word.endsWith(bare) && meant.startsWith(prefix) ? meant.slice(prefix.length) : meant;
  const own = vocabulary.usesOf(bare, 'unknown');
  const ratio = (vocabulary.usesOf(mended, 'all').uses + 0.5) / (Math.max(count, own.uses) + 0.5);
  // Unlike the other clues of frequency, this does not fade in a large corpus.
  clues[Clue.CorrectionOutnumbers] = within(Math.log(ratio) / 2, -2, 2);
  const mayBeAnotherWord =
    !clues[Clue.ListedHabit] &&
    !clues[Clue.SlipOfMark] &&
    (slip === undefined ? !clues[Clue.SlipOfDoubling] : !BY_RULE.includes(slip));
  // With the habits listed, a spelling that keeps coming back and rivals its correction is mostly a term.
  const repeats = Math.min(Math.log(Math.max(count, own.uses)), 2) / 2;
  clues[Clue.RivalsCorrection] = mayBeAnotherWord ? (repeats * within(1.5 - Math.log(ratio), 0, 2)) / 2 : 0;
  const gain = origins.patternCost(bare, 'native') - origins.patternCost(mended, 'native');
  clues[Clue.CorrectionHasUsualPattern] = within(gain / 3, -2, 2);
  clues[Clue.CorrectionShunsArticle] = +(own.withArticle > 0 && !formation.isWord(WITH_ARTICLE + mended));
}
