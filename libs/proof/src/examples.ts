// Runs the examples that rules carry.
import type { Place } from '@lexmill/io';
import { applyFindings } from './findings.js';
import type { Rule } from './grammar.js';
import type { Finding } from './language.js';
import type { Example } from './notation/syntax-tree.js';
import type { Proofreader } from './proofreader.js';

export interface RuleResult {
  readonly name: string;
  readonly kind: 'mutation' | 'grammar' | 'exception';
  /** Set on a row of a family. */
  readonly family?: string;
  readonly style: boolean;
  readonly sure: boolean;
  readonly weight: number;
  readonly place: Place;
  readonly examples: number;
  readonly failures: readonly { readonly place: Place; readonly reason: string }[];
}

function failureOf({ wrong, right }: Example, { source }: Rule, reader: Proofreader): string | undefined {
  const findingsIn = (text: string): Finding[] =>
    reader.proof(text).filter(({ kind }) => kind !== 'spelling');
  const [stray] = findingsIn(right);
  if (stray) return `${stray.rule} objects to "${stray.text}" in the right example "${right}"`;
  if (wrong === undefined) return undefined;
  const findings = findingsIn(wrong);
  const own = findings.filter(({ rule }) => rule === source.name);
  if (own.length === 0) {
    return findings.length > 0 ? `${findings[0].rule} wins in "${wrong}"` : `nothing is found in "${wrong}"`;
  }
  const corrected = applyFindings(wrong, own);
  const isAdvice = own[0].suggestions.length === 0;
  return isAdvice || corrected === right ? undefined : `"${wrong}" becomes "${corrected}", not "${right}"`;
}

/** A rule passes when it turns each wrong example into the right one, and no rule objects to a right one. */
export function runExamples(reader: Proofreader): RuleResult[] {
  return reader.grammar.rules.map((rule) => {
    const { name, place, examples, force, family, isStyle = false } = rule.source;
    const failures: { place: Place; reason: string }[] = examples.flatMap((example) => {
      const reason = failureOf(example, rule, reader);
      return reason ? { place: { ...place, line: example.line }, reason } : [];
    });
    if (!examples.some(({ wrong }) => force === 'allow' || wrong !== undefined)) {
      failures.push({ place, reason: force === 'allow' ? 'it has no example' : 'it has no wrong example' });
    }
    const kind = force === 'allow' ? 'exception' : rule.kind;
    return {
      name,
      kind,
      family,
      style: isStyle,
      sure: force === 'sure',
      weight: rule.weight,
      place,
      examples: examples.length,
      failures,
    };
  });
}
