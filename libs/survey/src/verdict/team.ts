import type { CorpusOptions } from '../count-corpus.js';
import type { PackedVerdicts } from './packed-verdicts.js';
import type { Tokens } from './setup.js';
import type { Verdict, Verdicts } from './verdict.js';

/** Other threads or machines that give verdicts. They are only ever a help. */
export interface Team {
  /** How many items it likes at a time, and how many such batches may be ahead of the job. */
  readonly batchItems: number;
  readonly mostPending: number;
  /** Whether the job's own thread should take batches too while it waits. */
  readonly wantsHelp: boolean;
  readonly hasRoom: boolean;
  /** It will answer no more, and has said why. */
  readonly hasGivenUp?: boolean;
  /** Gives nothing if it could not. */
  ask(tokens: Tokens): Promise<PackedVerdicts | undefined>;
  stop(): void | Promise<void>;
}

/** A verdict takes about a kilobyte. */
export const MOST_KEPT = 100_000;

/** A team that is already at work. Whoever started it stops it. */
export interface HeadStart {
  readonly team: Team;
  /** The verdicts so far, by the token. Those of the step are added, and all stay ready after it. */
  readonly kept: Map<string, Verdict>;
  /** Ends the work ahead, and keeps its verdicts. */
  collect(): Promise<void>;
}

export interface JudgingOptions extends CorpusOptions {
  readonly top?: number;
  readonly headStart?: HeadStart;
  /** Finds a team somewhere else for about so many items. */
  readonly remoteTeam?: (verdicts: Verdicts, items: number) => Promise<Team | undefined>;
}
