// The kinds of lexicon line that can be guessed. Each is a base word with placeholder letters, so the
// generator itself shows what its forms look like.
import type { PartOfSpeech } from '../types.js';
import type { Family } from './word-shapes.js';

/** These stand for radicals, and the first two for a whole stem. No rule or affix involves them. */
export const PLACEHOLDERS = 'בגקל';
export const STEM = PLACEHOLDERS.slice(0, 2);

export interface Template {
  readonly pos: PartOfSpeech;
  /** The base word or root, in placeholders. */
  readonly word: string;
  /** The hints, with the part of speech. */
  readonly hints: string;
  /** What follows the stem. Absent where placeholders stand for single radicals. */
  readonly ending?: string;
  readonly family?: Family;
  /** About how many lines in 10,000 are of this kind. */
  readonly weight: number;
  /** The weight for a stem that looks borrowed. */
  readonly loanWeight: number;
  /** It is a variant without the plural. */
  readonly lacksPlural: boolean;
  /** The same line with hints that only take forms away. */
  readonly variants: readonly Template[];
}

type Row = readonly [hints: string, weight: number, loanWeight?: number];

/** What may be taken from a regular noun, and how that multiplies its two weights. */
const RESTRICTIONS: readonly Row[] = [
  ['יחיד', 0.07, 0.1],
  ['אין_נטיות', 0.05, 0.4],
  ['אין_כינויים', 0.05, 0.5],
  ['יחיד,אין_כינויים', 0.005, 0.05],
  ['אין_יחיד', 0.004, 0.002],
];

function stemTemplates(ending: string, family: Family, rows: readonly Row[]): Template[] {
  return rows.map(([hints, weight, loanWeight = weight]) => {
    const pos = hints[0] === 'ת' ? 'adjective' : 'noun';
    const template: Template = {
      pos,
      word: STEM + ending,
      hints,
      ending,
      family,
      weight,
      loanWeight,
      lacksPlural: false,
      variants: [],
    };
    if (pos === 'adjective' || /אין_/.test(hints)) return template;
    // A plural hint would only be undone by a hint that takes the plural away.
    const restrictions = RESTRICTIONS.filter(([hint]) => hints === 'ע' || /^אין_(כינויים|יחיד)/.test(hint));
    const variants = restrictions.map(([hint, share, loanShare = share]) => ({
      ...template,
      hints: `${hints},${hint}`,
      lacksPlural: /^(יחיד|אין_נטיות)/.test(hint),
      // Abstract nouns in -ut mostly have no plural.
      weight: weight * (ending === 'ות' && hint === 'יחיד' ? 1.2 : share),
      loanWeight: loanWeight * (ending === 'ות' && hint === 'יחיד' ? 2 : loanShare),
    }));
    return { ...template, variants: ending === 'יות' ? variants.slice(1, 3) : variants };
  });
}

function radicalTemplate(pos: PartOfSpeech, word: string, hints: string, weight: number): Template {
  const spelt = word.replace(/[1-4]/g, (digit) => PLACEHOLDERS[Number(digit) - 1]);
  return { pos, word: spelt, hints, weight, loanWeight: weight, lacksPlural: false, variants: [] };
}

const nouns = (): Template[] => [
  ...stemTemplates('', 'noun', [
    ['ע', 2600, 1500],
    ['ע,ות', 150, 15],
    ['ע,ים,ות', 25, 2],
    ['ע,יים', 35, 2],
    ['ע,אות', 3],
  ]),
  ...stemTemplates('ה', 'a', [
    ['ע', 1100, 700],
    ['ע,ים,סגול_ה', 35, 5],
    ['ע,ות,סגול_ה', 8, 2],
    ['ע,ים', 12, 2],
    ['ע,אות', 10, 30],
    ['ע,ות,אות', 12, 30],
  ]),
  ...stemTemplates('ווה', 'a', [
    ['ע', 15],
    ['ע,ים,סגול_ה', 3],
  ]),
  ...stemTemplates('יה', 'i', [['ע', 100, 400]]),
  ...stemTemplates('ייה', 'i', [['ע', 130, 50]]),
  ...stemTemplates('ת', 't', [
    ['ע', 170],
    ['ע,שמור_ת', 18],
    ['ע,ים', 18],
  ]),
  ...stemTemplates('ית', 'i', [
    ['ע', 380, 160],
    ['ע,שמור_ת', 5],
  ]),
  ...stemTemplates('ות', 'ut', [
    ['ע', 330, 50],
    ['ע,ים', 8],
  ]),
  ...stemTemplates('יות', 'i', [['ע', 150]]),
  ...stemTemplates('אי', 'i', [['ע', 40]]),
  ...stemTemplates('וי', 'a', [['ע', 40]]),
  ...stemTemplates('י', 'i', [
    ['ע', 25, 10],
    ['ע,אין_נטיות', 10, 70],
  ]),
  ...stemTemplates('ו', 'i', [['ע,אין_נטיות', 10, 110]]),
  radicalTemplate('noun', '1ו23', 'ע,אבד_ו', 50),
  radicalTemplate('noun', '1י23ון', 'ע,ות,אבד_י', 10),
];

const adjectives = (): Template[] => [
  ...stemTemplates('', 'adjective', [
    ['ת', 400, 30],
    ['ת,נקבה_ת', 280, 30],
    ['ת,נקבה_ית', 200, 700],
  ]),
  ...stemTemplates('ת', 'adjective', [['ת,נקבה_ת', 8]]),
  ...stemTemplates('ה', 'a', [
    ['ת', 25, 1],
    ['ת,נקבה_ת', 5, 1],
  ]),
  ...stemTemplates('וי', 'a', [['ת', 12, 1]]),
  ...stemTemplates('י', 'i', [
    ['ת', 1400],
    ['ת,עם,ארץ=', 60, 400],
    ['ת,נקבה_ה,נקבה_ת', 6],
  ]),
  ...stemTemplates('אי', 'i', [
    ['ת', 35],
    ['ת,ם', 18],
    ['ת,עם,ארץ=', 10, 40],
  ]),
];

/** Most of what a good dictionary lacks is names, so they weigh far more than in a lexicon. */
export const NAME: Template = {
  pos: 'noun',
  word: STEM,
  hints: 'ע,פרטי',
  ending: '',
  weight: 0,
  loanWeight: 12000,
  lacksPlural: false,
  variants: [],
};

/** Each binyan's weight, and the first radicals that change its forms, with the share of roots that have each. */
const BINYANIM: readonly (readonly [
  hint: string,
  weight: number,
  firsts: Readonly<Record<string, number>>,
])[] = [
  ['קל_אפעול', 300, { נ: 0.05, י: 0.015 }],
  ['קל_אפעל', 250, { נ: 0.05, י: 0.03, א: 0.03 }],
  ['קל_אפעל,בינוני_שמן', 25, { י: 0.1 }],
  ['נפ', 330, { נ: 0.04, י: 0.03, א: 0.04, ה: 0.01, ח: 0.07, ע: 0.06, ר: 0.05 }],
  ['הפ', 430, { נ: 0.07, י: 0.05 }],
  ['הו', 320, { נ: 0.07, י: 0.05 }],
  ['פי', 680, { י: 0.04, ו: 0.005 }],
  ['פו', 490, { י: 0.04 }],
  ['הת', 490, { ס: 0.05, ש: 0.08, ז: 0.025, צ: 0.035, ד: 0.01, ט: 0.005, ת: 0.005, י: 0.04, w: 0.005 }],
];
const HEAVY_BINYANIM = ['פי', 'פו', 'הת'];

/** What follows the first radical: its letters, its hint, and its share in the light and heavy binyanim. */
const ROOT_ENDS: readonly (readonly [letters: string, hint: string, light: number, heavy: number])[] = [
  ['23', '', 0.75, 0.5],
  ['2נ', '', 0.04, 0.04],
  ['2ת', '', 0.015, 0.012],
  ['2ה', '', 0.08, 0.06],
  ['ו3', '', 0.08, 0.02],
  ['ונ', '', 0.006, 0.003],
  ['י3', '', 0.004, 0],
  ['22', '', 0.015, 0.04],
  ['ו3', ',שמור_עו', 0.003, 0.02],
  ['וה', ',שמור_עו', 0.006, 0.006],
  ['י3', ',שמור_עו', 0, 0.04],
  ['ינ', ',שמור_עו', 0, 0.004],
  ['234', '', 0.001, 0.24],
  ['23נ', '', 0, 0.035],
  ['2y3', '', 0, 0.002],
  ['2yנ', '', 0, 0.005],
  ['2w3', '', 0, 0.003],
];

const verbs = (): Template[] =>
  BINYANIM.flatMap(([binyan, weight, firsts]) =>
    Object.entries({ 1: 1, ...firsts }).flatMap(([first, firstShare]) =>
      ROOT_ENDS.flatMap(([letters, hint, light, heavy]) => {
        const share = HEAVY_BINYANIM.includes(binyan) ? heavy : light;
        const template = radicalTemplate(
          'verb',
          first + letters,
          `פ,${binyan}${hint}`,
          weight * firstShare * share,
        );
        return template.weight > 0.03 ? [template] : [];
      }),
    ),
  );

let templates: readonly Template[] | undefined;

/** Made on first use, since every command that opens the built-in dictionary loads this file. */
export function allTemplates(): readonly Template[] {
  return (templates ??= [...nouns(), ...adjectives(), NAME, ...verbs()]);
}
