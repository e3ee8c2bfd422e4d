// The forms of a misspelt row mostly share one slip, so the correction of one shows those of the others.
import { differenceOf } from '@lexmill/survey';

/** The letters around a slip that must be as in the model, for it to be the same slip. */
const LEAST_CONTEXT = 2;

/** Makes in `form` the change that turns `wrong` into `right`: recieve, receive and recieved give received. */
export function correctLike(wrong: string, right: string, form: string): string | undefined {
  const { typed, meant, before } = differenceOf(wrong.toLowerCase(), right.toLowerCase());
  const [model, lower] = [wrong.toLowerCase(), form.toLowerCase()];
  if (typed === meant || lower.length !== form.length) return undefined;
  let best = { at: -1, context: LEAST_CONTEXT - 1 - typed.length / 2 };
  for (let at = 0; at <= form.length; at++) {
    if (!lower.startsWith(typed, at)) continue;
    let [left, after] = [0, typed.length];
    while (left < Math.min(at, before) && lower[at - left - 1] === model[before - left - 1]) left++;
    while (at + after < form.length && lower[at + after] === model[before + after]) after++;
    if (left + after - typed.length > best.context) best = { at, context: left + after - typed.length };
  }
  if (best.at < 0) return undefined;
  const changed = form.slice(0, best.at) + meant + form.slice(best.at + typed.length);
  if (form === lower) return changed;
  if (form === form.toUpperCase()) return changed.toUpperCase();
  return form[0] === lower[0] ? changed : changed[0].toUpperCase() + changed.slice(1).toLowerCase();
}

export interface CorrectionChecks {
  isKnown(word: string): boolean;
  /** The corrector's choice, for a form that has another slip. */
  bestFor?(form: string): string | undefined;
}

/** A correction for each form, given that of the first. It is empty where none is found. */
export function correctionsOf(forms: readonly string[], right: string, checks: CorrectionChecks): string[] {
  const isRight = (text: string): boolean => text.split(' ').every(checks.isKnown);
  return forms.map((form, at) => {
    if (at === 0 || right === '') return right;
    const alike = correctLike(forms[0], right, form);
    // A correction that the dictionary lacks is a missing word, and so are its other forms.
    return alike && (isRight(alike) || !isRight(right)) ? alike : (checks.bestFor?.(form) ?? '');
  });
}
