// Enumerates a grammar's language bottom-up, until no rule derives anything new.
import { InputError } from '@lexmill/io';
import type { Alternative, Grammar } from './grammar.js';

/** How a rule came to derive some letters. */
export interface Derivation {
  readonly rule: string;
  readonly text: string;
  /** The bits that every alternative on the way kept. */
  readonly provides: number;
  /** Empty when the rule gave its letters itself. */
  readonly parts: readonly Derivation[];
}

const LONGEST_PREFIX = 24;
/** Combinations tried in all. Hebrew takes about three thousand. */
const MOST_STEPS = 1_000_000;

/** Two derivations with the same letters and bits behave alike everywhere, so only the first is kept. */
type Derivations = Map<string, Derivation>;
const keyOf = ({ provides, text }: Derivation): string => `${provides} ${text}`;

/** The derivations of the first rule. A recursive rule is fine so long as the language is finite. */
export function derive(grammar: Grammar, switches: readonly string[]): Derivation[] {
  const found = new Map([...grammar.rules.keys()].map((rule) => [rule, new Map() as Derivations]));
  const allBits = (1 << grammar.bitNames.length) - 1;
  let steps = 0;

  function expand(rule: string, { symbols, keeps, line }: Alternative): Iterable<Derivation> {
    const refuse = (reason: string): InputError => new InputError(reason, { file: grammar.file, line });
    let partial: Derivation[] = [{ rule, text: '', provides: keeps & allBits, parts: [] }];
    for (const { text, isRule } of symbols) {
      const endings = isRule ? [...found.get(text)!.values()] : [{ rule: '', text, provides: ~0, parts: [] }];
      steps += 1 + partial.length * endings.length;
      if (steps > MOST_STEPS) throw refuse(`"${rule}" derives too many prefixes; is a rule endless?`);
      const longer: Derivations = new Map();
      for (const start of partial) {
        for (const ending of endings) {
          const parts = symbols.length === 1 && !isRule ? [] : [...start.parts, ending];
          const joined = {
            rule,
            text: start.text + ending.text,
            provides: start.provides & ending.provides,
            parts,
          };
          if (joined.provides !== 0 && !longer.has(keyOf(joined))) longer.set(keyOf(joined), joined);
        }
      }
      partial = [...longer.values()];
    }
    if (partial.some(({ text }) => text.length > LONGEST_PREFIX)) {
      throw refuse(`"${rule}" derives a prefix of over ${LONGEST_PREFIX} letters; is a rule endless?`);
    }
    return partial.filter(({ provides }) => provides !== 0);
  }

  // Grammars are written from the top down, so going backwards needs the fewest rounds.
  const backwards = [...grammar.rules].reverse();
  for (let grew = true; grew;) {
    grew = false;
    for (const [rule, alternatives] of backwards) {
      const known = found.get(rule)!;
      for (const alternative of alternatives) {
        if (alternative.condition && !switches.includes(alternative.condition)) continue;
        for (const derivation of expand(rule, alternative)) {
          if (known.has(keyOf(derivation))) continue;
          known.set(keyOf(derivation), derivation);
          grew = true;
        }
      }
    }
  }
  return [...found.values().next().value!.values()];
}

/** A derivation in brackets, such as `And(ו) Phrase(Article(ה))`. Rules that gave no letters are left out. */
export function formatDerivation({ parts, text }: Derivation): string {
  if (parts.length === 0 || text === '') return text || 'ε';
  return parts
    .filter((part) => part.text)
    .map((part) => (part.rule ? `${part.rule}(${formatDerivation(part)})` : part.text))
    .join(' ');
}
