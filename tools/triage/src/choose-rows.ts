// Which rows are wanted, and in what order.
import { InputError } from '@lexmill/io';
import { type CutOptions, forEachJudged, type CorpusOptions } from '@lexmill/survey';
import type { RowMaker } from './row-maker.js';
import {
  byCount,
  type Group,
  type JudgedGroup,
  type Kind,
  KINDS,
  type Order,
  ORDERS,
  type Row,
  tokensIn,
} from './row.js';

export interface RowChoice extends CutOptions {
  /** Only rows of these kinds. */
  readonly kind?: string | readonly string[];
  /** Only rows whose forms are in this many documents. */
  readonly minDocuments?: number;
  /** An older corpus, or its counts. Rows are then ranked by how much commoner they have become. */
  readonly against?: string | readonly string[];
  /** Default: `keyness` with `against`, and otherwise `count`. */
  readonly sort?: Order;
}

export function kindsIn({ kind = [] }: RowChoice): readonly Kind[] {
  const kinds = [kind]
    .flat()
    .flatMap((list) => list.split(','))
    .map((typed) => {
      const known = KINDS.find((each) => each === typed.trim().toLowerCase().replace(/[-_]/g, ' '));
      if (!known) throw new InputError(`there is no kind "${typed}"; --kind takes ${KINDS.join(', ')}`);
      return known;
    });
  return kinds.length > 0 ? kinds : KINDS;
}

export function orderOf({ sort, against = [] }: RowChoice): Order {
  if (sort !== undefined && !ORDERS.includes(sort)) throw new InputError(`--sort takes ${ORDERS.join(', ')}`);
  if (sort === 'keyness' && against.length === 0) throw new InputError('--sort keyness needs --against');
  return sort ?? (against.length > 0 ? 'keyness' : 'count');
}

/** A group's documents are known only after another reading, but those of its forms bound them. */
function documentBounds({ forms }: Group, { parts }: RowMaker): [least: number, most: number] {
  const each = forms.map(({ word, count }) => {
    const documents = parts.sightingOf(word)?.documents;
    // A token that is filed under another word shares that word's documents.
    const isOwn = documents !== undefined && parts.evidence.bareWord(word) === word;
    return [
      isOwn && parts.sightingOf(word)!.occurrences <= count ? documents : 1,
      Math.min(count, documents ?? count),
    ];
  });
  return [
    each.reduce((most, [least]) => Math.max(most, least), 0),
    each.reduce((sum, [, most]) => sum + most, 0),
  ];
}

/** The least that a group scores, and the most that it or any part of it can. */
function scoreBounds(group: Group, order: Order, maker: RowMaker): [least: number, most: number] {
  if (order === 'documents') return documentBounds(group, maker);
  if (order === 'count') return [tokensIn(group.forms), tokensIn(group.forms)];
  const keyness = (forms: Group['forms']): number => maker.parts.compare!(forms).keyness;
  const whole = keyness(group.forms);
  return [
    whole,
    Math.max(
      whole,
      group.forms.reduce((sum, form) => sum + Math.max(0, keyness([form])), 0),
    ),
  ];
}

/** Verdicts on any further forms are worked out when they are asked for. */
const FORMS_JUDGED_AHEAD = 4;

/**
 * The judged groups that may be among the rows wanted. Judging is costly and can only split a group, so it
 * stops once no later group could make the top. `settled` need no judging.
 */
export async function judgeBest(
  groups: readonly Group[],
  settled: readonly JudgedGroup[],
  maker: RowMaker,
  options: RowChoice & CorpusOptions,
): Promise<JudgedGroup[]> {
  const { minCount = 0, minDocuments = 0, top = Infinity } = options;
  const [kinds, order] = [kindsIn(options), orderOf(options)];
  const mayPass = (group: Group): boolean =>
    tokensIn(group.forms) >= minCount &&
    (minDocuments === 0 || documentBounds(group, maker)[1] >= minDocuments);
  const bounded = <Each extends Group>(group: Each): { group: Each; least: number; most: number } => {
    const [least, most] = scoreBounds(group, order, maker);
    const isSure = minDocuments === 0 || documentBounds(group, maker)[0] >= minDocuments;
    return { group, least: isSure ? least : -Infinity, most };
  };
  const wanted = (judged: readonly JudgedGroup[]) =>
    judged.filter((group) => kinds.includes(group.kind) && mayPass(group)).map(bounded);
  const found = wanted(settled);
  const isOutdone = (most: number): boolean =>
    found.length >= top && found.filter(({ least }) => least > most).length >= top;
  const candidates = groups
    .filter(mayPass)
    .map(bounded)
    .sort((a, b) => b.most - a.most);
  let level = Infinity;
  const step = {
    step: 'judging',
    total: candidates.length,
    verdicts: maker.parts.verdicts,
    tokensOf: ({ group }: (typeof candidates)[number]) =>
      group.forms.slice(0, FORMS_JUDGED_AHEAD).map(({ word, count }) => [word, count] as const),
  };
  await forEachJudged(candidates, step, options, ({ group, most }) => {
    if (most < level && isOutdone(most)) return false;
    level = most;
    found.push(...wanted(maker.judge(group)));
    return true;
  });
  const chosen = found.sort((a, b) => b.least - a.least || 0);
  return chosen.filter(({ most }) => most >= (chosen[top - 1]?.least ?? -Infinity)).map(({ group }) => group);
}

export function bestRows<Each extends Group & Pick<Row, 'documents' | 'keyness'>>(
  rows: readonly Each[],
  options: RowChoice,
): Each[] {
  const { minDocuments = 0, top } = options;
  const order = orderOf(options);
  return rows
    .filter(({ documents }) => (documents ?? 0) >= minDocuments)
    .map((row) => ({
      row,
      score: order === 'count' ? 0 : (row[order] ?? 0),
      count: tokensIn(row.forms),
      word: `${row.lemma}\t${row.forms[0].word}`,
    }))
    .sort((a, b) => b.score - a.score || byCount(a, b))
    .slice(0, top)
    .map(({ row }) => row);
}
