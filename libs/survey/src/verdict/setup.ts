// All that another thread, or another machine, needs to give the same verdicts.
import { tokenize } from '@lexmill/corpus';
import { TextAtHand } from '@lexmill/correct';
import type { PackedText } from '@lexmill/correct/node';
import { openDictionary, openOptions } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { type CountArrays, CountMap } from '../evidence/count-map.js';
import type { Evidence } from '../evidence/evidence.js';
import { inSharedMemory } from '../evidence/shared-array.js';
import type { Sighting } from '../evidence/sighting.js';
import { type SightingArrays, SightingTable } from '../evidence/sighting-table.js';
import { bareWordOf } from '../lookup/bare-word.js';
import { openVerdicts } from './open-verdicts.js';
import { placeOf, type Recipe } from './recipe.js';
import type { Odds, Verdicts } from './verdict.js';

export interface VerdictSetup extends Pick<Evidence, 'rules' | 'total'> {
  readonly recipe: Recipe;
  readonly counts: CountArrays;
  readonly unknown: CountArrays;
  readonly text?: PackedText;
  /** Without them, each request must bring a `Briefing`. */
  readonly sightings?: SightingArrays;
}

/** What it takes to judge some tokens without all the sightings. */
export interface Briefing {
  readonly odds: Odds;
  /** Of the tokens' bare words. */
  readonly sightings: readonly (readonly [word: string, sighting: Sighting])[];
}

export type Tokens = readonly (readonly [token: string, count: number])[];

/** A dictionary is not the one that the recipe was made with. */
export class OtherDictionary extends InputError {}

/** Nothing if the verdicts can be given only here. */
export function setupOf({ parts }: Verdicts): VerdictSetup | undefined {
  const recipe = parts.recipe?.();
  if (!recipe) return undefined;
  const { rules, total, counts, unknown, sightings } = parts.evidence;
  const { text, ...rest } = recipe;
  return {
    recipe: rest,
    rules,
    total,
    counts: CountMap.from(counts).arrays,
    unknown: CountMap.from(unknown).arrays,
    text: text && inSharedMemory(text.atHand.pack()),
    sightings: sightings instanceof SightingTable ? sightings.arrays : undefined,
  };
}

export function briefingOn(tokens: Tokens, verdicts: Verdicts): Briefing {
  const { sightings, bareWord } = verdicts.parts.evidence;
  const seen: [string, Sighting][] = [];
  for (const [token] of tokens) {
    const word = bareWord(token);
    const sighting = sightings?.get(word);
    if (sighting) seen.push([word, sighting]);
  }
  return { odds: verdicts.odds, sightings: seen };
}

export interface OpenedSetup {
  readonly verdicts: Verdicts;
  /** It holds until the next. */
  brief(briefing: Briefing): void;
}

/** Opens the recipe's dictionaries and files. The function that it gives takes the rest of the setup. */
export async function openRecipe(
  recipe: Recipe,
): Promise<(setup: Omit<VerdictSetup, 'recipe'>) => OpenedSetup> {
  const { spec, options, places, threshold } = recipe;
  const dictionary = await openDictionary(placeOf(spec, places), openOptions(options));
  const { speller, fingerprint } = dictionary;
  if (fingerprint !== recipe.fingerprint || !speller)
    throw new OtherDictionary(`${spec} is another dictionary`);
  const verdictsOn = await openVerdicts({ ...dictionary, spec }, options, places);
  return ({ rules, total, ...setup }) => {
    const briefed = new Map<string, Sighting>();
    const evidence = {
      rules,
      total,
      counts: CountMap.open(setup.counts),
      unknown: CountMap.open(setup.unknown),
      sightings: setup.sightings ? new SightingTable(setup.sightings) : briefed,
      bareWord: bareWordOf(speller, rules),
    };
    const text = setup.text && {
      atHand: TextAtHand.unpack(setup.text, (stretch) => tokenize(stretch, rules)),
    };
    const verdicts = verdictsOn(evidence, { threshold, text });
    const own = verdicts.parts.recipe?.()?.sisters;
    const [changed] = recipe.sisters.find(([, expected], at) => own?.[at]?.[1] !== expected) ?? [];
    if (changed !== undefined) throw new OtherDictionary(`${changed} is another dictionary`);
    function brief({ odds, sightings }: Briefing): void {
      verdicts.odds = odds;
      briefed.clear();
      for (const [word, sighting] of sightings) briefed.set(word, sighting);
    }
    return { verdicts, brief };
  };
}
