// The clues that only Hebrew has. It has no capitals, so a name is told by its letters and by the prefixes and
// endings that it never takes.
import { spellFinalLetter } from '@lexmill/inflect/hebrew';
import { Clue, type Clues } from './clue-names.js';
import { type HebrewOrigins, type Origins, WITH_ARTICLE } from './hebrew-origins.js';
import { withoutFinals } from './spelling-shapes.js';
import { type Setting, type Suspect, within } from './suspect.js';
import type { WordFormation } from './word-formation.js';

const PLURAL = /(?<=...)(?:ים|ות)$/;
/** Yiddish has ligatures and writes e with an ayin. Aramaic ends its feminines in ta. */
const YIDDISH_OR_ARAMAIC = /[\u05f0-\u05f2]|^.{3,}ע[ןרל]$|^גע...|ע.ע.ע|^[דל].{2,}תא$/;
/** Laughter and sighs, of any length. */
const EXCLAMATION = /^[אהפ]?(?:ח{3,}|ה{3,}|מ{3,}|(?:חה){2,}|(?:חי){2,})ה?$/;
const LOAN_ENDING =
  /..(?:ציה|ציית|יזם|וגיה|רפיה|יסט|סקופ|מטר|טיקה|טור|גרף|לוג|יבי|נטי|יאלי|ולרי|וזה|אזה|מנט)$/;
const LAST_WORD = /([א-ת']+)[ -]$/;
const FIRST_WORD = /^[ -]([א-ת']+)/;

/** The singulars of what may be a plural, or else the plurals. */
function otherNumbers(bare: string): string[] {
  if (!PLURAL.test(bare)) {
    const stem = withoutFinals(bare);
    return /[הת]$/.test(bare) ? [`${stem.slice(0, -1)}ות`] : [`${stem}ים`, `${stem}ות`];
  }
  const stem = bare.slice(0, -2);
  const singular = spellFinalLetter(stem);
  return bare.endsWith('ות') ? [`${stem}ה`, `${stem}ת`, singular] : [singular];
}

function addOriginClues(clues: Clues, found: Origins, origins: HebrewOrigins): void {
  const { prefix, bare, asName, asLoan, asNative, isListedName, isListedLoan } = found;
  const isListed = isListedName || isListedLoan;
  clues[Clue.ListedName] = +isListedName;
  clues[Clue.ListedWord] = +(isListedLoan || EXCLAMATION.test(bare));
  clues[Clue.HasArticle] = +(prefix.endsWith('ה') && !isListedName);
  clues[Clue.TwoLetters] = +(bare.length <= 2 && !isListedName);
  clues[Clue.Yiddish] = +(!isListed && YIDDISH_OR_ARAMAIC.test(bare));
  clues[Clue.Transliterated] = within((asNative - Math.min(asName, asLoan)) / 4, -2, 2);
  clues[Clue.NameOverLoan] = within((asLoan - asName) / 4, -2, 2);
  clues[Clue.NameOverNative] = within((asNative - asName) / 4, -2, 2);
  const patternGain = origins.patternCost(bare, 'native') - origins.patternCost(bare, 'name');
  clues[Clue.NamePattern] = within(patternGain / 3, -2, 2);
  clues[Clue.WordEnding] = +(!isListedName && /(?:ים|ות|ית)$/.test(bare));
  clues[Clue.LoanEnding] = +LOAN_ENDING.test(bare);
}

/** The dictionary seldom has a name's relatives, and often has a missing word's. */
function addRelativeClues(clues: Clues, { prefix, bare }: Origins, formation: WordFormation): void {
  const stem = withoutFinals(bare.replace(/(?<=...)(?:ים|ות|יה|ית|[התי])$/, ''));
  const root = stem
    .replace(/^(.)י(.)ו(.)$/, '$1$2$3')
    .replace(/(?<=.)[וי](?=.)/, '')
    .replace(/^[מתה](?=...$)/, '');
  clues[Clue.KnownAlone] = +(prefix !== '' && formation.isWord(bare));
  clues[Clue.KnownAdjective] = +(stem.length > 2 && formation.isWord(`${WITH_ARTICLE}${stem}יים`));
  // The "we" of a past has few other readings.
  clues[Clue.KnownRoot] = +(
    root.length === 3 &&
    [`${root}נו`, `${root[0]}י${root.slice(1)}נו`, `ה${root}נו`].some((past) => formation.isWord(`כש${past}`))
  );
}

export function addHebrewClues(clues: Clues, { word, count, sighting }: Suspect, setting: Setting): void {
  const { formation, vocabulary, evidence } = setting;
  const origins = formation.hebrewOrigins;
  if (!origins) return;
  const found = origins.of(word, evidence.unknown);
  addOriginClues(clues, found, origins);
  addRelativeClues(clues, found, formation);

  const own = vocabulary.usesOf(found.bare, 'unknown');
  const uses = Math.max(count, own.uses);
  const inOtherNumber = otherNumbers(found.bare).reduce(
    (sum, form) => sum + vocabulary.usesOf(form, 'unknown').uses,
    0,
  );
  const hasArticle = own.withArticle > 0 || found.prefix.endsWith('ה');
  clues[Clue.TakesArticle] = found.isListedName ? 0 : Math.min(1, Math.sqrt((4 * own.withArticle) / uses));
  clues[Clue.OftenHasArticle] = found.isListedName
    ? 0
    : (own.withArticle / uses) * Math.min(Math.log1p(own.withArticle), 2);
  clues[Clue.ShunsArticle] = hasArticle ? 0 : Math.min(Math.log(uses), 3);
  clues[Clue.TakesPlural] = Math.min(1, Math.sqrt((4 * inOtherNumber) / uses));
  const example = sighting?.examples[0];
  if (!example) return;
  const neighbours = [LAST_WORD.exec(example.before.slice(-20))?.[1], FIRST_WORD.exec(example.after)?.[1]];
  clues[Clue.BesideName] = +neighbours.some((each) => each !== undefined && origins.isListedName(each));
}
