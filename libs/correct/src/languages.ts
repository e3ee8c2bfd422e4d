// Chooses the error model for a dictionary, and adds what the dictionary itself says about likely errors.
import { profileOf } from '@lexmill/languages';
import { KINDS } from './places.js';
import { addKeyboard, type ErrorModel, inUnits, parseErrorModel, type Rule } from './error-model.js';
import { foldCase } from './letters.js';

/** Hunspell's REP, MAP, KEY and TRY. */
export interface ErrorHints {
  readonly replacements: readonly { from: string; to: string; atStart?: boolean; atEnd?: boolean }[];
  readonly relatedLetters: readonly (readonly string[])[];
  readonly keyboardRows: readonly string[];
  /** The commonest first. */
  readonly likelyLetters: string;
}

/** In nats. Beside a language's own model a hint costs more, so that it only fills the model's gaps. */
const HINT_COSTS = { replacement: 4.5, wholeWord: 1, related: 4, besideModel: 3.5, likeliestLetter: -1.5 };
const LIKELY_LETTERS = 12;
/** A replacement this long is about one word, not about a sound. */
const WORD_LENGTH = 4;
const QWERTY = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

/** Roughly the commonest first. */
export function commonWords(language?: string): string[] {
  return profileOf(language)?.commonWords?.replace(/^;.*/gm, '').match(/\S+/g) ?? [];
}

function rule(typed: string, meant: string, cost: number, kind: string): Rule {
  return { typed: foldCase(typed), meant: foldCase(meant), before: [], after: [], cost, kind, line: 0 };
}

function hintedRules({ replacements, relatedLetters }: ErrorHints, surcharge: number): Rule[] {
  const replaced = replacements.map(({ from: typed, to: meant, atStart, atEnd }) => {
    const isWord = typed.length >= WORD_LENGTH || (atStart && atEnd);
    const cost = inUnits(isWord ? HINT_COSTS.wholeWord + surcharge / 2 : HINT_COSTS.replacement + surcharge);
    return {
      ...rule(typed, meant, cost, 'common mistake'),
      before: atStart ? ['#'] : [],
      after: atEnd ? ['#'] : [],
    };
  });
  const relatedCost = inUnits(HINT_COSTS.related + surcharge * 1.2);
  const related = relatedLetters.flatMap((group) =>
    group.flatMap((typed) => group.map((meant) => rule(typed, meant, relatedCost, 'related letter'))),
  );
  return [...replaced, ...related].filter(({ typed, meant }) => typed !== meant);
}

/** KEY says nothing of how its rows touch, so each is a keyboard by itself. */
export function keyboardsOf(hints: readonly ErrorHints[]): string[][] {
  const rows = hints.flatMap(({ keyboardRows }) => keyboardRows);
  return rows.length === 0 ? [QWERTY] : rows.map((row) => [foldCase(row)]);
}

/** `text` overrides the language's model. With neither, the hints are all there is. */
export function errorModelFor(
  language: string | undefined,
  hints: readonly ErrorHints[],
  text?: string,
): ErrorModel {
  const source = text ?? profileOf(language)?.errorModel;
  const model = parseErrorModel(source ?? '');
  const surcharge = source === undefined ? 0 : HINT_COSTS.besideModel;
  const rules = [...model.rules, ...hints.flatMap((each) => hintedRules(each, surcharge))];
  if (source !== undefined) return { ...model, rules };

  const neighbours = new Map<string, string>();
  for (const rows of keyboardsOf(hints)) addKeyboard(neighbours, rows);
  const likely = [...new Set(foldCase(hints.map(({ likelyLetters }) => likelyLetters).join('')))];
  likely.slice(0, LIKELY_LETTERS).forEach((letter, rank) => {
    const discount = inUnits(HINT_COSTS.likeliestLetter * (1 - rank / LIKELY_LETTERS));
    rules.push(rule('', letter, model.settings['missing-letter'] + discount, KINDS.missing));
  });
  return { ...model, rules, neighbours };
}
