// Statements become a Grammar: names are resolved, tests compiled, and rules weighed and indexed.
import { InputError, type Place } from '@lexmill/io';
import type { Chooser } from './chooser.js';
import { affixExpression, type Condition, Conditions, HIGHEST_COST, NAME_TESTS } from './conditions.js';
import type {
  ChoiceStatement,
  Element,
  Flag,
  Reference,
  RuleStatement,
  Statement,
  Test,
} from './notation/syntax-tree.js';
import { bestAnchor, fixedLength, type Pattern, PatternIndex, type Phrase, type Step } from './patterns.js';
import type { Orthography } from './sentences.js';
import type { Guess } from './vocabulary.js';

/** What a flag such as /tm asks for: the first of `tries` that changes the word, or else no mutation. */
export interface Requirement {
  readonly tries: readonly string[];
  readonly unless: RegExp;
  /** Where a word keeps its answer. */
  readonly number: number;
}

export interface TaggerRule {
  readonly pattern: Pattern;
  readonly choices: readonly { readonly element: number; readonly keep: boolean; readonly test: Condition }[];
}

export interface Rule {
  readonly source: RuleStatement & { readonly place: Place };
  readonly pattern: Pattern;
  readonly kind: 'mutation' | 'grammar';
  readonly weight: number;
  /** Any one of `accepted` will do; with none, as for the flag that is a star, anything will. */
  readonly flagged: readonly { readonly element: number; readonly accepted: readonly Requirement[] }[];
}

const ELEMENT_WEIGHT = 2;
const PHRASE_WEIGHT = 4;
/** A repeat multiplies the work of what it repeats by about this much. */
const REPEAT_COST = 20;
const DEEPEST_DEFINITION = 200;

const ANY_WORD: Test = { type: 'name', text: 'WORD', column: 1 };

const at = (place: Place, column = 1): Place => ({ ...place, column });

export class Grammar implements Orthography {
  readonly clitics = new Set<string>();
  readonly abbreviations = new Set<string>();
  readonly guesses: Guess[] = [];
  readonly requirements = new Map<string, Requirement>();
  readonly passes: PatternIndex<TaggerRule>[] = [new PatternIndex(1)];
  readonly index = new PatternIndex<Rule>(0);
  readonly rules: Rule[];
  readonly choosers: PatternIndex<Chooser>;
  spellingMessages: Readonly<Record<string, string>> = {};

  readonly conditions = new Conditions();
  private requirementCount = 0;
  private readonly phrases = new Map<string, Phrase & { cost: number }>();
  private readonly depths = new Map<string, number>();
  private readonly named = new Map<string, Rule>();
  private readonly choices = new Map<string, Chooser>();
  /** Of rules, families and choices, even those that are disabled by now. */
  private readonly names = new Set<string>();
  /** The file in which each class and phrase was first defined. */
  private readonly homes = new Map<string, string | undefined>(
    Object.keys(NAME_TESTS).map((name) => [name, '']),
  );

  constructor(
    statements: readonly Statement[],
    private readonly mutations: readonly string[],
  ) {
    for (const statement of statements) this.add(statement);
    this.rules = [...this.named.values()];
    for (const rule of this.rules) this.index.add(rule, bestAnchor(rule.pattern));
    this.choosers = new PatternIndex(this.passes.length + 1);
    for (const chooser of this.choices.values())
      this.choosers.add(chooser, 0, (word) => chooser.options.every((option) => option.mayPass(word)));
  }

  private add(statement: Statement): void {
    const { place } = statement;
    const { letters } = this.conditions;
    switch (statement.type) {
      case 'define':
        if (this.conditions.has(statement.name) || this.phrases.has(statement.name))
          this.release(statement.name, place);
        this.homes.set(statement.name, place.file);
        this.noteDepth(statement.name, [statement.test], place);
        return this.conditions.define(statement.name, statement.test, place);
      case 'phrase':
        this.noteDepth(
          statement.name,
          statement.pattern.map(({ test }) => test),
          place,
        );
        return this.addPhrase(statement.name, statement.pattern, place);
      case 'mutation': {
        const tries = statement.tries.filter((name) => name !== 'none');
        if (statement.tries.length === 0 || tries.some((name) => !this.mutations.includes(name))) {
          throw new InputError(`the mutations are ${[...this.mutations, 'none'].join(', ')}`, at(place));
        }
        this.requirements.set(statement.name, {
          tries,
          unless: affixExpression(statement.unless, letters),
          number: this.requirementCount++,
        });
        return;
      }
      case 'guess': {
        const { affixes, pos, features } = statement;
        this.guesses.push({
          affix: affixExpression(affixes, letters),
          pos,
          features: Object.fromEntries(features),
        });
        return;
      }
      case 'list':
        for (const item of statement.items) {
          if (statement.name === 'letters') letters.push(item.toLowerCase());
          else if (statement.name !== 'disable')
            this[statement.name].add(item.toLowerCase().replace(/\.$/, ''));
          else this.disable(item, place);
        }
        return;
      case 'spelling':
        this.spellingMessages = statement.messages;
        return;
      case 'pass':
        this.passes.push(new PatternIndex(this.passes.length + 1));
        return;
      case 'choice':
        return this.addChoice({ words: ANY_WORD, options: [], margins: [], cues: [], ...statement }, place);
      case 'rule':
        checkReferences(statement);
        return statement.choices.length > 0 ? this.addTaggerRule(statement) : this.addRule(statement);
    }
  }

  /** A later file may take a name for itself, so that a new built-in class never breaks a user's file. */
  private release(name: string, place: Place): void {
    if (!this.homes.has(name) || this.homes.get(name) === place.file)
      throw new InputError(`"${name}" is already defined`, at(place));
    this.phrases.delete(name);
    this.conditions.forget(name);
  }

  private disable(name: string, place: Place): void {
    if (!this.names.has(name)) throw new InputError(`no rule "${name}" is above`, at(place));
    this.choices.delete(name);
    for (const [key, { source }] of this.named)
      if (key === name || source.family === name) this.named.delete(key);
  }

  private addChoice(source: ChoiceStatement, place: Place): void {
    if (source.options.length !== 2)
      throw new InputError('expected "choose NAME: WORDS ; FIRST ; SECOND"', at(place));
    const compiled = (elements: readonly Element[], where: Place): Pattern =>
      this.compilePattern(elements, where).pattern;
    const cues = source.cues.map(({ place: where, side, weight, pattern: elements }) => {
      const pattern = compiled(elements, where);
      if (side === 'before' && pattern.some(({ phrase }) => phrase))
        throw new InputError('"before" reads leftwards, and so cannot use a phrase', at(where));
      return { side, weight, pattern };
    });
    const [first, second] = source.options.map((test) => this.conditions.compile(test, place));
    this.names.add(source.name);
    this.choices.set(source.name, {
      source,
      pattern: compiled([{ test: source.words, min: 1, max: 1, flags: [] }], place),
      options: [first, second],
      margins: source.margins.map((margin) => ({
        ...margin,
        pattern: compiled(margin.pattern, margin.place),
      })),
      cues,
    });
  }

  /** Tests call the tests that they name, so an endless chain of names would overflow the stack. */
  private noteDepth(name: string, tests: readonly Test[], place: Place): void {
    const deepest = (among: readonly Test[]): number =>
      among.reduce((most, test) => Math.max(most, depthOf(test)), 0);
    const depthOf = (test: Test): number => {
      if (test.type === 'name') return this.depths.get(test.text) ?? 0;
      return 1 + deepest('operands' in test ? test.operands : 'operand' in test ? [test.operand] : []);
    };
    const depth = Math.max(1 + deepest(tests), this.depths.get(name) ?? 0);
    if (depth > DEEPEST_DEFINITION)
      throw new InputError('this builds on too long a chain of names', at(place));
    this.depths.set(name, depth);
  }

  /** Uses of a phrase see the alternatives above them, so a phrase cannot contain itself without end. */
  private addPhrase(name: string, elements: readonly Element[], place: Place): void {
    if (this.conditions.has(name)) this.release(name, place);
    if (!this.phrases.has(name)) this.homes.set(name, place.file);
    for (const { column } of elements.flatMap(({ flags }) => flags)) {
      throw new InputError('a mutation flag belongs in a rule, not in a phrase', at(place, column));
    }
    const earlier = this.phrases.get(name) ?? { alternatives: [], cost: 0 };
    const { pattern, cost } = this.compilePattern(elements, place);
    this.conditions.phraseNames.add(name);
    this.phrases.set(name, { alternatives: [...earlier.alternatives, pattern], cost: earlier.cost + cost });
  }

  private compilePattern(elements: readonly Element[], place: Place): { pattern: Pattern; cost: number } {
    let cost = 0;
    const pattern = elements.map(({ test, min, max }): Step => {
      if (max < Math.max(min, 1)) throw new InputError(`nothing can repeat {${min},${max}} times`, at(place));
      const phrase = test.type === 'name' ? this.phrases.get(test.text) : undefined;
      const condition = phrase ? undefined : this.conditions.compile(test, place);
      cost += (phrase ?? condition!).cost * Math.min(max, REPEAT_COST);
      return { condition, phrase, min, max };
    });
    if (cost > HIGHEST_COST) throw new InputError('this pattern is too large', at(place));
    return { pattern, cost };
  }

  private addTaggerRule({ pattern: elements, choices: written, rewrites, place }: Rule['source']): void {
    if (rewrites.length > 0 || elements.some(({ flags }) => flags.length > 0)) {
      throw new InputError('a tagger rule takes no mutation flag and no ">>"', at(place));
    }
    const { pattern } = this.compilePattern(elements, place);
    const choices = written.map(({ target, keep, test }) => ({
      element: target.element - 1,
      keep,
      test: this.conditions.compile(test, place),
    }));
    const rule = { pattern, choices };
    const pass = this.passes.at(-1)!;
    if (choices.some(({ element }) => element >= fixedLength(pattern)))
      return pass.add(rule, bestAnchor(pattern));
    // Tried only at a word whose readings it would divide.
    for (const { element, test } of choices) {
      pass.add(
        rule,
        element,
        (word) => word.all > 1 && (test.readsLive || test.mask(word, 0) % word.all !== 0),
      );
    }
  }

  private addRule(source: Rule['source']): void {
    const { place, name, rewrites, force } = source;
    const requirement = ({ name: flag, column }: Flag): Requirement => {
      const found = this.requirements.get(flag);
      if (found) return found;
      const known = [...this.requirements.keys()].map((key) => `/${key}`).join(' ');
      throw new InputError(`no mutation flag /${flag} is defined; there are: ${known}`, at(place, column));
    };
    const flagged = source.pattern.flatMap(({ flags }, element) => {
      if (flags.length === 0) return [];
      return { element, accepted: flags.some((flag) => flag.name === '*') ? [] : flags.map(requirement) };
    });
    for (const { flag } of rewrites.flat().flatMap(({ pieces }) => pieces ?? [])) if (flag) requirement(flag);
    if (flagged.length === 0 && (rewrites.length === 0 || force === 'allow')) {
      const lack =
        force === 'allow' ? 'the flag /* on the words it lets be' : 'a mutation flag, ">>" or "->"';
      throw new InputError(`this rule does nothing: it needs ${lack}`, at(place));
    }
    const earlier = this.named.get(name)?.source.place;
    if (earlier && earlier.file === place.file) {
      throw new InputError(`line ${earlier.line} already has a rule "${name}"`, at(place));
    }
    const { pattern } = this.compilePattern(source.pattern, place);
    const weight = force === 'allow' ? Infinity : weightOf(pattern);
    this.names.add(name).add(source.family ?? name);
    this.named.set(name, {
      source,
      pattern,
      weight,
      flagged,
      kind: flagged.length > 0 ? 'mutation' : 'grammar',
    });
  }
}

function checkReferences({ pattern, choices, rewrites, place }: Rule['source']): void {
  const inPieces = rewrites
    .flat()
    .flatMap(({ pieces }) => pieces ?? [])
    .flatMap(({ source, features }) => [source, ...features.map(([, value]) => value)])
    .filter((value): value is Reference => typeof value === 'object' && 'element' in value);
  for (const { element, column } of [
    ...[...choices, ...rewrites.flat()].map(({ target }) => target),
    ...inPieces,
  ]) {
    if (element >= 1 && element <= pattern.length) continue;
    throw new InputError(
      `the pattern has no element ${element}, only 1 to ${pattern.length}`,
      at(place, column),
    );
  }
}

function weightOf(pattern: Pattern): number {
  return pattern.reduce(
    (total, { condition, min }) =>
      min === 0 ? total : total + ELEMENT_WEIGHT + (condition?.weight ?? PHRASE_WEIGHT),
    0,
  );
}
