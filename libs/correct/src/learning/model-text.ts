// Writes what was learnt as an error model, in the format that error-model.ts reads.
import { UNITS_PER_NAT } from '../error-model.js';
import { groupBy } from '../grouping.js';
import { type ErrorHints, errorModelFor, keyboardsOf } from '../languages.js';
import type { Affixes } from '../stems.js';
import { isSpellable, type LearntRule } from './error-costs.js';

/** Above the default, which allows for counts that come from some other kind of text. */
const FREQUENCY_WEIGHT = 0.85;

function ruleLine({ cost, typed, meant, before, after }: LearntRule): string {
  const context = (before ?? after) ? ['/', before, '_', after].filter(Boolean) : [];
  return [cost.toFixed(1), typed || '0', '>', meant || '0', ...context].join(' ');
}

/** By kind, and the cheapest first. */
export function ruleSection(comment: string, rules: readonly LearntRule[]): string {
  if (rules.length === 0) return '';
  const sorted = rules.toSorted((a, b) => a.cost - b.cost);
  const kinds = [...groupBy(sorted, ({ kind }) => kind)].map(([kind, alike]) =>
    [`kind ${kind}`, ...alike.map(ruleLine)].join('\n'),
  );
  return `\n; ${comment}\n${kinds.join('\n\n')}\n`;
}

export function affixSection({ prefixes, suffixes }: Affixes): string {
  const written = suffixes.map(([suffix, ending]) => (ending === '' ? suffix : `${suffix}>${ending}`));
  const lines = [
    ['prefixes', ...prefixes],
    ['suffixes', ...written],
  ].filter((line) => line.length > 1);
  if (lines.length === 0) return '';
  return `\n; The affixes of the corpus's words.\n${lines.map((line) => line.join(' ')).join('\n')}\n`;
}

/** What a language without a model gets from its dictionary, since a model of its own would displace that. */
export function genericModelText(hints: readonly ErrorHints[]): string {
  const rules = errorModelFor(undefined, hints)
    .rules.filter(({ typed, meant }) => isSpellable(typed + meant))
    .map((rule) => ({
      ...rule,
      cost: rule.cost / UNITS_PER_NAT,
      before: rule.before[0],
      after: rule.after[0],
    }));
  const keyboards = keyboardsOf(hints).map((rows) => `keyboard ${rows.join(' ')}\n`);
  const distinct = [...new Map(rules.map((rule) => [ruleLine(rule), rule])).values()];
  return `version 1\nfrequency-weight ${FREQUENCY_WEIGHT}\n${keyboards.join('')}${ruleSection("The dictionary's own hints.", distinct)}`;
}
