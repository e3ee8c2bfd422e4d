// Which hints exist, and which cannot stand together. docs/hebrew-lexicon.md says what each one does.
import type { Binyan, PartOfSpeech } from './types.js';

export const POS_HINTS: ReadonlyMap<string, PartOfSpeech> = new Map([
  ['ע', 'noun'],
  ['ת', 'adjective'],
  ['פ', 'verb'],
]);

/** In the order in which a verb's paradigms come out. A `+` after an active one makes it transitive. */
export const BINYAN_HINTS: ReadonlyMap<string, Binyan> = new Map([
  ['קל_אפעל', 'paal'],
  ['קל_אפעול', 'paal'],
  ['נפ', 'nifal'],
  ['הפ', 'hifil'],
  ['הו', 'hufal'],
  ['פי', 'piel'],
  ['פו', 'pual'],
  ['הת', 'hitpael'],
]);

const words = (text: string): string[] => text.trim().split(/\s+/);

export const HINTS: Readonly<Record<PartOfSpeech, readonly string[]>> = {
  noun: words(`
    ים ות יות אות יים זוגי יחיד רבים= נפרד= נסמך= נפרדים= נסמכים=
    אין_יחיד אין_נטיות אין_נטיות_יחיד אין_נטיות_רבים אין_כינויים אין_כינויי_יחיד אין_כינויי_רבים
    שמור_ת אבד_ו אבד_י סגול_ה מיוחד_אח מיוחד_שן זכר נקבה פרטי
  `),
  adjective: words(`
    נקבה_ת נקבה_ה נקבה_ית יחידה= יחיד= ם שמור_ה עם ארץ=
  `),
  verb: words(`
    קל_אפעל קל_אפעול נפ הפ הו פי פו הת קל_אפעל+ קל_אפעול+ הפ+ פי+
    שמור_פנ שמור_פי שמור_פד שמור_עו שמור_עע שמור_ל שמור_מפיק נסתר
    אין_עבר אין_בינוני אין_עתיד אין_ציווי אין_מקור אין_פעול אין_שם_פעולה פעול
    שם_פעולה= מקור= ציווי= עתיד1= מקור_מלעילי מקור_אבד_פנ ציווי_שמור_פנ גם_ליהנות
    בינוני_שמן בינוני_שומר בינונית_ארכאית בינונית_תה
    הסיבותי_ישן נסוב_מודרני חדתי_מודרני עתיד_חרוק עתידי_אאמץ קצר_פא נפ_ניזון גם_נת
  `),
};

/** Hspell's own lexicon has this slip and ignores it, so it earns a warning and not an error. */
export const UNFINISHED_HINT = 'אין_כינויי';

/** The only hint whose value may be empty: a people without a country. */
export const COUNTRY_HINT = 'ארץ=';

export const PLURAL_HINTS = ['ים', 'ות', 'יות', 'אות', 'יים', 'רבים='];

export const CONTRADICTIONS: readonly (readonly [string, string])[] = [
  ...[...PLURAL_HINTS, 'זוגי', 'אין_יחיד', 'נסמך='].map((hint) => ['פרטי', hint] as const),
  ['אין_יחיד', 'נפרד='],
  ['אין_יחיד', 'נסמך='],
  ['אין_נטיות_רבים', 'נסמכים='],
  ['אין_פעול', 'פעול'],
  ['אין_שם_פעולה', 'שם_פעולה='],
  ['אין_ציווי', 'ציווי='],
  ['אין_מקור', 'מקור='],
  ['אין_עתיד', 'עתיד1='],
  ['בינוני_שמן', 'בינוני_שומר'],
];

/** Each of these means nothing without the second. */
export const REQUIREMENTS: readonly (readonly [string, string])[] = [
  ['נפרדים=', 'רבים='],
  ['נסמכים=', 'רבים='],
  ['ארץ=', 'עם'],
];

/** The candidate that the fewest edits turn `typed` into. */
export function nearest(typed: string, candidates: readonly string[]): string {
  const distances = candidates.map((candidate) => editDistance(typed.slice(0, 40), candidate));
  return candidates[distances.indexOf(Math.min(...distances))];
}

function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}
