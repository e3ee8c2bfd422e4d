import { InputError, type Place } from '@lexmill/io';
import { linesOf, numberIn } from '@lexmill/io/tables';
import { answersIn, type ColumnChoice, type Pair, pairOf, roleOf } from './pair.js';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isTexts = (value: unknown): value is string | string[] =>
  [value].flat().every((item) => typeof item === 'string');

function pairsOf(wrong: unknown, right: unknown, weight: unknown, place: Place): Pair[] {
  if (!isTexts(wrong) || !isTexts(right)) {
    const shown = JSON.stringify([wrong, right]).slice(0, 60);
    throw new InputError(
      `${shown} is not a misspelling and its correction; name their keys with --wrong and --right`,
      place,
    );
  }
  const amount = typeof weight === 'string' ? numberIn(weight) : (weight ?? 1);
  if (typeof amount !== 'number' || !(amount >= 0 && amount < Infinity)) {
    throw new InputError(
      `the weight ${JSON.stringify(weight)} of "${wrong}" is not a number of 0 or more`,
      place,
    );
  }
  const answers = Array.isArray(right) ? right : answersIn(right);
  return [wrong].flat().map((word) =>
    pairOf(
      word.normalize('NFC'),
      answers.map((text) => text.normalize('NFC')),
      amount,
      place,
    ),
  );
}

/** `{text, start, end, right}`, with offsets in code points. */
function pairInContext(
  { text, start, end }: Record<string, unknown>,
  right: unknown,
  weight: unknown,
  place: Place,
): Pair[] {
  const letters = [...String(text)];
  const isOffset = (value: unknown): value is number =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) <= letters.length;
  if (!isOffset(start) || !isOffset(end) || start >= end) {
    const shown = `start ${JSON.stringify(start)} and end ${JSON.stringify(end)}`;
    throw new InputError(`${shown} mark no part of a text of ${letters.length} code points`, place);
  }
  const part = (from: number, to?: number): string => letters.slice(from, to).join('').normalize('NFC');
  const sentence = { before: part(0, start), after: part(end) };
  // In running text a comma is part of the answer.
  const answers = typeof right === 'string' ? [right] : right;
  return pairsOf(part(start, end), answers, weight, place).map((pair) => ({ ...pair, sentence }));
}

/** A record, a `[wrong, right, weight]` tuple, a list of those, an object around such a list, or a map. */
function pairsIn(value: unknown, choice: ColumnChoice, place: Place, isListed: boolean): Pair[] {
  if (Array.isArray(value)) {
    if (typeof value[0] === 'string') return pairsOf(value[0], value[1], value[2], place);
    return value.flatMap((item) => pairsIn(item, choice, place, true));
  }
  if (!isObject(value)) return pairsOf(value, undefined, 1, place);
  const entries = Object.entries(value);
  const field = (role: string): unknown => entries.find(([key]) => roleOf(key, choice) === role)?.[1];
  if (typeof value.text === 'string' && typeof (value.start ?? value.end) === 'number')
    return pairInContext(value, field('right'), field('weight'), place);
  const isRecord =
    isListed || (entries.length <= 4 && field('wrong') !== undefined && field('right') !== undefined);
  if (isRecord) return pairsOf(field('wrong'), field('right'), field('weight'), place);
  const nested = entries.filter(([, item]) => isObject(item) && !isTexts(item));
  const lists = nested.filter(([, item]) => Array.isArray(item));
  if (nested.length > 0)
    return (lists.length > 0 ? lists : nested).flatMap(([, item]) => pairsIn(item, choice, place, false));
  return entries.flatMap(([wrong, right]) => pairsOf(wrong, right, 1, place));
}

function parsed(text: string): { value?: unknown; error?: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** One JSON document, or one on each line. */
export function jsonPairs(text: string, file: string, choice: ColumnChoice): Pair[] {
  const whole = parsed(text);
  if (whole.error === undefined) return pairsIn(whole.value, choice, { file }, false);
  const lines = linesOf(text);
  if (parsed(lines.find((line) => line.trim())!).error !== undefined) {
    const offset = /position (\d+)/.exec(whole.error)?.[1];
    const line = offset === undefined ? undefined : linesOf(text.slice(0, Number(offset))).length;
    throw new InputError(`is not valid JSON (${whole.error.replace(/\s+/g, ' ')})`, { file, line });
  }
  return lines.flatMap((source, at) => {
    if (source.trim() === '') return [];
    const { value, error } = parsed(source);
    if (error !== undefined) throw new InputError(`is not valid JSON (${error})`, { file, line: at + 1 });
    return pairsIn(value, choice, { file, line: at + 1 }, true);
  });
}
