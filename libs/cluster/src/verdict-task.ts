// Gives verdicts on a worker. A run's jobs all need the same dictionaries, evidence and threads, so those are kept.
import { InputError } from '@lexmill/io';
import { forEachJudged, type Verdict } from '@lexmill/survey';
import {
  bytesOfVerdicts,
  evidenceIn,
  type OpenedSetup,
  openRecipe,
  optionsToSend,
  OtherDictionary,
  packVerdicts,
  placeOf,
  requestIn,
  type Team,
  threadTeam,
} from '@lexmill/survey/sharing';
import { statSync } from 'node:fs';
import { confineSpec } from './paths.js';
import { FILE_OPTIONS, hashOfFile, type VerdictTask } from './verdict-job.js';
import { NotHere, type Workplace } from './workplace.js';

interface Kept extends OpenedSetup {
  readonly team?: Team;
  expiry?: NodeJS.Timeout;
}

/** The jobs of two clients may come by turns. */
const MOST_KEPT = 2;
const KEEP_MILLISECONDS = 15_000;

/** By the run, the least recently used first. */
const kept = new Map<string, Kept>();

const isText = (value: unknown): boolean => typeof value === 'string';
const arePairs = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isText));

function isVerdictTask(value: unknown): value is VerdictTask {
  const { id, recipe, hashes, items } = (value ?? {}) as Partial<VerdictTask>;
  if (!isText(id) || !recipe?.options || !Array.isArray(hashes) || !Number.isFinite(items)) return false;
  const specs = [recipe.spec, recipe.options.other ?? []].flat();
  return specs.every(isText) && arePairs(recipe.sisters) && arePairs(recipe.places);
}

async function open(
  { recipe, hashes, items }: VerdictTask,
  { confine, budget, input }: Workplace,
): Promise<Kept> {
  for (const spec of [recipe.spec, recipe.options.other ?? []].flat())
    confineSpec(placeOf(spec, recipe.places), confine);
  for (const [at, name] of FILE_OPTIONS.entries()) {
    const file = recipe.options[name];
    if (file === undefined) continue;
    if (!statSync(confine(file)).isFile() || (await hashOfFile(file)) !== hashes[at])
      throw new NotHere('is not the same file on this worker; all machines must share the storage', { file });
  }
  try {
    const withEvidence = await openRecipe({ ...recipe, options: optionsToSend(recipe.options)! });
    const setup = withEvidence(evidenceIn(await input('shared')));
    return { ...setup, team: threadTeam(setup.verdicts, items, budget) };
  } catch (error) {
    throw error instanceof OtherDictionary ? new NotHere(`${error.message} on this worker`) : error;
  }
}

function release(id: string): void {
  clearTimeout(kept.get(id)?.expiry);
  void kept.get(id)?.team?.stop();
  kept.delete(id);
}

export async function* verdictTask(task: unknown, workplace: Workplace): AsyncIterable<Uint8Array> {
  if (!isVerdictTask(task)) throw new InputError('the job is malformed');
  if (!kept.has(task.id) && kept.size === MOST_KEPT) release([...kept.keys()][0]);
  const run = kept.get(task.id) ?? (await open(task, workplace));
  clearTimeout(run.expiry);
  kept.delete(task.id);
  kept.set(task.id, run);
  const given: Verdict[] = [];
  try {
    const { verdicts, team } = run;
    const [tokens, briefing] = requestIn(await workplace.input('own'));
    run.brief(briefing);
    const step = {
      step: 'correcting',
      verdicts,
      team,
      tokensOf: (token: (typeof tokens)[number]) => [token],
    };
    await forEachJudged(tokens, step, {}, ([token, count]) => void given.push(verdicts.of(token, count)));
  } finally {
    run.expiry = setTimeout(release, KEEP_MILLISECONDS, task.id);
  }
  yield bytesOfVerdicts(packVerdicts(given));
}
