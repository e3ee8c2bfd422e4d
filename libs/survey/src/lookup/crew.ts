// The threads that count a corpus and then look its words up.
import type { TokenRules } from '@lexmill/corpus';
import { type Batch, type Budget, Crew, type LaneCalls, TEXT_PER_THREAD } from '@lexmill/corpus/internal';
import type { OpenOptions } from '@lexmill/dictionaries';
import type { SharedEntries } from '@lexmill/io/node';
import { statSync } from 'node:fs';

export interface LookupSetup {
  readonly dictionaries: readonly { spec: string; fingerprint: string }[];
  /** What the dictionaries were compiled to. */
  readonly compiled: SharedEntries;
  readonly options: OpenOptions;
  readonly rules: TokenRules;
}

export interface SurveyCalls extends LaneCalls {
  open(setup: LookupSetup): Promise<void>;
  /** For each dictionary, 1 for each word that it recognises. */
  judge(batch: Batch): Uint8Array[];
}

export type SurveyCrew = Crew<SurveyCalls>;

export const newCrew = (): SurveyCrew => new Crew('lookup.worker.cjs');

/** A job's options carry its crew under this key, which keeps it out of the types that programs see. */
const CREW = Symbol('crew');

export const withThisCrew = <Options extends object>(options: Options, crew: SurveyCrew): Options => ({
  ...options,
  [CREW]: crew,
});

export const crewOf = (options: object): SurveyCrew | undefined => (options as { [CREW]?: SurveyCrew })[CREW];

/** Folders and patterns count for nothing: their threads start once they have been listed. */
function sizeOf(input: string): number {
  try {
    return statSync(input).size;
  } catch {
    return 0;
  }
}

/** Starts the threads that files of this size are sure to be worth, so that they are ready when the dictionary is. */
export function startCrew(inputs: readonly string[], { threads }: Budget): SurveyCrew {
  const crew = newCrew();
  const bytes = inputs.reduce((sum, input) => sum + sizeOf(input), 0);
  crew.take(Math.max(0, Math.min(threads, Math.ceil(bytes / TEXT_PER_THREAD)) - 1));
  return crew;
}
