// Start here: inputs are planned into parts, parts are counted, and counts files join the result.
import { InputError } from '@lexmill/io';
import { contentHash } from '@lexmill/io/node';
import type { ReadOptions, Shard } from '../options.js';
import { commonRules, describeRules, sameRules, type TokenRules } from '../tokens/rules.js';
import { budgetOf, type Resources } from './budget.js';
import { type CountsFile, openCountsFile } from './counts-file.js';
import { CountsTable } from './counts-table.js';
import { checkOrigins, GIVEN_TEXT } from './origins.js';
import { type Plan, planCorpus, type PlanOptions } from './plan.js';
import { MISPLACED_CUT } from './row-start.js';
import { countOnThreads, type ThreadOptions } from './threads.js';

export interface CountOptions extends ReadOptions, Resources {
  readonly shard?: Shard;
  /** `total` is absent when an input is a pipe. */
  readonly onProgress?: (bytesRead: number, total?: number) => void;
  /** Stops the count, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Another way than this process's threads to get a plan's words into `counts`. */
export type Counter = (plan: Plan, counts: CountsTable, options: ThreadOptions) => Promise<void>;

const countHere: Counter = async ({ parts }, counts, options) => {
  counts.skipped += await countOnThreads(parts, counts.rules, options, counts);
};

/** Counts files bring the rules that made them. Text beside them must be cut by the same. */
function agreedRules(
  wanted: TokenRules | undefined,
  stored: readonly CountsFile[],
  hasText: boolean,
): TokenRules {
  const rules = (hasText && wanted) || stored[0].rules;
  const odd = stored.find((file) => !sameRules(file.rules, rules));
  if (odd) {
    const other = hasText ? 'the text is read' : `${stored[0].file} was counted`;
    const reason = `was counted with other tokeniser settings (${describeRules(odd.rules)})`;
    throw new InputError(
      `${reason} than ${other} with (${describeRules(rules)}); count both with the same -d`,
      {
        file: odd.file,
      },
    );
  }
  return rules;
}

function checkFit(stored: CountsFile, wanted: TokenRules, { onNote }: ReadOptions): void {
  const { rules, file } = stored;
  if (sameRules(rules, wanted) || wanted.scripts.length === 0) return;
  const difference = `was counted for ${describeRules(rules)}, and this dictionary has ${describeRules(wanted)}`;
  if (rules.scripts.length > 0 && !rules.scripts.some((script) => wanted.scripts.includes(script))) {
    throw new InputError(`${difference}; count again with the same -d`, { file });
  }
  onNote?.(`${file}: ${difference}`);
}

function noteOlderRules(stored: readonly CountsFile[], { onNote }: ReadOptions): void {
  const older = stored.filter(({ rules }) => rules.edition === undefined);
  if (older.length === 0) return;
  const files = older[0].file + (older.length > 1 ? ` and ${older.length - 1} more` : '');
  onNote?.(`${files}: cut into words by older rules; count again to have every word checked as it is today`);
}

/** A pipe has no name or size to know it by, so it is known by its words. */
function corpusName(plan: Plan, counts: CountsTable): string {
  if (plan.files.every(({ kind }) => kind !== 'stream')) return plan.corpus;
  const [first] = counts.blocks();
  return contentHash(
    plan.corpus,
    `${counts.total}`,
    first?.words.join(' ') ?? '',
    first?.counts.join() ?? '',
  );
}

type Options = CountOptions & PlanOptions & Pick<ThreadOptions, 'crew'>;

/** `countWords` with a choice of counter. Without `rules`, all inputs must be counts files. */
export async function countWith(
  inputs: readonly string[],
  rules: TokenRules | undefined,
  options: Options,
  counter?: Counter,
): Promise<CountsTable> {
  if (counter || options.shard) return planAndCount(inputs, rules, options, counter ?? countHere);
  try {
    return await planAndCount(inputs, rules, { ...options, mayGuessCuts: true }, countHere);
  } catch (error) {
    if (!(error instanceof InputError) || error.reason !== MISPLACED_CUT) throw error;
    return planAndCount(inputs, rules, options, countHere);
  }
}

async function planAndCount(
  inputs: readonly string[],
  rules: TokenRules | undefined,
  options: Options,
  counter: Counter,
): Promise<CountsTable> {
  const plan = await planCorpus(inputs, options);
  const stored = plan.files
    .filter(({ kind }) => kind === 'counts' || !rules)
    .map(({ file }) => openCountsFile(file));
  const hasText = stored.length < plan.files.length;
  const budget = budgetOf(options);
  const counts = new CountsTable(agreedRules(rules, stored, hasText), budget);
  if (rules && !hasText) checkFit(stored[0], rules, options);
  noteOlderRules(stored, options);
  for (const note of checkOrigins(stored)) options.onNote?.(note);
  try {
    if (hasText) {
      const onProgress = (read: number): void => options.onProgress?.(read, plan.bytes);
      await counter(plan, counts, { ...options, budget, bytes: plan.bytes, onProgress });
      counts.origins = [{ corpus: corpusName(plan, counts), ...(options.shard ?? { index: 1, of: 1 }) }];
      checkOrigins([{ file: GIVEN_TEXT, origins: counts.origins }, ...stored]);
    }
    for (const file of stored) counts.addFile(file);
    const cutBy = stored.map((file) => file.rules);
    counts.rules = commonRules(counts.rules, cutBy);
    // Clitics play no part in cutting, so the dictionary's hold whoever counted.
    if (rules?.clitics?.length) counts.rules = { ...counts.rules, clitics: rules.clitics };
    counts.origins = [...counts.origins, ...stored.flatMap((file) => file.origins)].sort(
      (a, b) => a.corpus.localeCompare(b.corpus, 'en') || a.index / a.of - b.index / b.of,
    );
    return counts;
  } catch (error) {
    counts.close();
    throw error;
  }
}
