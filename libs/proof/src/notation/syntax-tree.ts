// What a rule file says, as plain JSON, so that it can be cached and the parser left unloaded.
import type { Place } from '@lexmill/io';

export type Test =
  /** `name` is a defined class or phrase if there is one, and else a word in any mutation. */
  | { readonly type: 'name'; readonly text: string; readonly column: number }
  | { readonly type: 'exact' | 'lemma' | 'affix'; readonly text: string }
  | { readonly type: 'feature'; readonly name: string; readonly value: string }
  | { readonly type: 'not' | 'could' | 'probably'; readonly operand: Test }
  | { readonly type: 'and' | 'or'; readonly operands: readonly Test[] };

export interface Flag {
  readonly name: string;
  readonly column: number;
}

export interface Element {
  readonly test: Test;
  readonly min: number;
  readonly max: number;
  readonly flags: readonly Flag[];
}

/** An element of the pattern, counted from 1. */
export interface Reference {
  readonly element: number;
  readonly column: number;
}

/** A tagger's action: keep, or remove, the readings that pass a test. */
export interface Choice {
  readonly target: Reference;
  readonly keep: boolean;
  readonly test: Test;
}

export interface Piece {
  readonly source: { readonly text: string } | { readonly lemma: string } | Reference;
  readonly features: readonly (readonly [name: string, value: string | Reference])[];
  readonly flag?: Flag;
}

/** Without `pieces`, it only points at the words. */
export interface Replacement {
  readonly target: Reference;
  readonly pieces?: readonly Piece[];
}

export interface RuleBody {
  readonly pattern: readonly Element[];
  readonly choices: readonly Choice[];
  /** One list for each suggestion. */
  readonly rewrites: readonly (readonly Replacement[])[];
}

export interface Example {
  readonly line: number;
  /** Absent when the example only shows where the rule stays silent. */
  readonly wrong?: string;
  readonly right: string;
}

export interface RuleStatement extends RuleBody {
  readonly type: 'rule';
  readonly name: string;
  readonly force: 'sure' | 'plain' | 'allow';
  /** By language code. */
  readonly messages: Readonly<Record<string, string>>;
  readonly examples: readonly Example[];
  /** Advice that a writer may ignore, as opposed to an error. */
  readonly isStyle?: boolean;
  /** Set on a row of a family, to the family's name. */
  readonly family?: string;
}

/** Where a cue's pattern stands, seen from the word in doubt. */
export type Side = 'before' | 'itself' | 'after';

export interface ChoiceStatement {
  readonly type: 'choice';
  readonly name: string;
  readonly words: Test;
  readonly options: readonly Test[];
  /** `null` stands for an option that is never chosen. */
  readonly margins: { readonly place: Place; least: (number | null)[]; pattern: readonly Element[] }[];
  readonly cues: { readonly place: Place; side: Side; weight: number; pattern: readonly Element[] }[];
}

export type ListName = 'letters' | 'clitics' | 'abbreviations' | 'disable';

export type Statement = { readonly place: Place } & (
  | RuleStatement
  // Its parts are optional here, so that the type asks nothing new of a program that builds statements.
  | (Partial<ChoiceStatement> & Pick<ChoiceStatement, 'type' | 'name'>)
  | { readonly type: 'define'; readonly name: string; readonly test: Test }
  | { readonly type: 'phrase'; readonly name: string; readonly pattern: readonly Element[] }
  | { readonly type: 'mutation'; readonly name: string; readonly tries: string[]; readonly unless: string[] }
  | {
      readonly type: 'guess';
      readonly affixes: string[];
      readonly pos: string;
      readonly features: string[][];
    }
  | { readonly type: 'list'; readonly name: ListName; readonly items: string[] }
  | { readonly type: 'spelling'; readonly messages: Readonly<Record<string, string>> }
  | { readonly type: 'pass' }
);
