// What another thread needs, beside the evidence, to give the same verdicts.
import type { RankingOptions } from '@lexmill/correct/node';
import type { Dictionary, DictionaryOptions } from '@lexmill/dictionaries';
import { statSync } from 'node:fs';

export interface VerdictOptions extends DictionaryOptions, Omit<RankingOptions, 'quick'> {
  /** SPECs of other spellings or languages. A word that one of them accepts is no error. */
  readonly other?: string | readonly string[];
  /** Search every word as far as `suggest` does, which is many times slower. */
  readonly thorough?: boolean;
}

export interface Recipe extends Pick<Dictionary, 'spec' | 'fingerprint'> {
  readonly options: VerdictOptions;
  readonly threshold?: number;
  /** The SPEC and the fingerprint of each other dictionary that is consulted. */
  readonly sisters: readonly (readonly [spec: string, fingerprint: string])[];
  readonly places?: Places;
}

/** Where another machine finds a SPEC. Reasons name a dictionary as the user did, so the SPEC itself must stay. */
export type Places = readonly (readonly [spec: string, found: string])[];

export const placeOf = (spec: string, places: Places = []): string =>
  places.find(([named]) => named === spec)?.[1] ?? spec;

/** The options that can be sent; none if they name a pipe, which a second reader would find empty. */
export function optionsToSend(options: VerdictOptions): VerdictOptions | undefined {
  const { frequencies, errorModel, model, grammar, other, thorough } = options;
  const { interrogative, objectSuffixes, side } = options;
  const isRereadable = (file?: string): boolean =>
    file === undefined || statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  if (![frequencies, errorModel, model, grammar].every(isRereadable)) return undefined;
  return { frequencies, errorModel, model, grammar, other, thorough, interrogative, objectSuffixes, side };
}
