// Cuts a word into the parts of a compound, from the left and shortest part first. Compounds by flags and
// by COMPOUNDRULE are separate searches that share the checks on the finished word.
import { type JointPattern, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { NONE, ROOT } from '../tables/trie.js';
import { type AffixSearch, bareForm, type Form, Place, stemOf } from './affix-search.js';
import { CompoundParts, isBare } from './compound-parts.js';
import { CompoundRules, type RuleState } from './compound-rules.js';
import { CompoundSize, type Size } from './compound-size.js';
import { Joints } from './joints.js';

/** A forbidden part or a likely slip: no other way to cut this text is tried. */
const VETO = Symbol('veto');
type Outcome = Form[] | typeof VETO | undefined;

/** One place to cut. `text` is `word`, or with a pattern what `word` is the simplified form of. */
interface Cut {
  readonly word: string;
  readonly text: string;
  readonly at: number;
  readonly pattern?: JointPattern;
}

const EMPTY: Size = { words: 0, syllables: 0 };
/** Hungarian lets a compound that ends in a hyphen have five more words. */
const BEFORE_HYPHEN: Size = { words: -5, syllables: 0 };
const MOST_PARTS = 100;
/** Bounds the work on one word, whatever the dictionary. Real words take a few hundred. */
const MOST_CUTS = 20_000;

export class Compounds {
  readonly exist: boolean;
  readonly existByFlags: boolean;
  /** The cuts tried so far, on all words: a measure of work. */
  cutsTried = 0;
  private readonly parts: CompoundParts;
  readonly joints: Joints;
  private readonly rules: CompoundRules;
  private readonly size: CompoundSize;
  private readonly shortest: number;
  private readonly simplifications: JointPattern[];
  /** The outcome for each remainder of the word, which keeps the search polynomial. */
  private readonly remainders = new Map<string, Form[] | undefined>();
  private lastCut = 0;
  private depth = 0;
  private barred = 0;
  private hasCapital = false;

  constructor(
    private readonly tables: Tables,
    private readonly search: AffixSearch,
  ) {
    const { COMPOUNDMIN = 3, jointPatterns } = tables.settings;
    this.parts = new CompoundParts(tables, search);
    this.joints = new Joints(tables, search);
    this.rules = new CompoundRules(tables);
    this.size = new CompoundSize(tables);
    this.shortest = Math.max(1, COMPOUNDMIN);
    this.simplifications = jointPatterns.filter((pattern) => pattern.replacement);
    this.existByFlags = this.parts.exist;
    this.exist = this.existByFlags || this.rules.start.length > 0;
  }

  /** The parts of `word`. `hasCapital` satisfies FORCEUCASE, and no part may have a trait in `barred`. */
  find(word: string, hasCapital: boolean, barred = 0): Form[] | undefined {
    const firstRuleCut = this.firstRuleCut(word);
    if (!this.parts.exist && firstRuleCut === word.length) return undefined;
    this.begin(hasCapital, barred);
    return this.splitWord(word, firstRuleCut);
  }

  private splitWord(word: string, firstRuleCut: number): Form[] | undefined {
    return this.split(word, (at) => {
      const outcome = this.parts.exist ? this.byFlags(word, at, EMPTY) : undefined;
      return outcome ?? (at >= firstRuleCut ? this.byRules(word, at, this.rules.start) : undefined);
    });
  }

  /** Hungarian: the parts of a word that ends in a hyphen, which stands for a shared last part. */
  findBeforeHyphen(word: string, hasCapital: boolean): Form[] | undefined {
    if (!this.size.isHungarian || !word.endsWith('-')) return undefined;
    this.begin(hasCapital, 0);
    const text = word.slice(0, -1);
    return this.split(text, (at) =>
      this.afterHead({ word: text, text, at }, this.parts.movedHead(text.slice(0, at)), BEFORE_HYPHEN),
    );
  }

  private begin(hasCapital: boolean, barred: number): void {
    this.hasCapital = hasCapital;
    this.barred = Trait.Forbidden | Trait.CapitalsOnly | barred;
    this.lastCut = this.cutsTried + MOST_CUTS;
    if (this.remainders.size > 0) this.remainders.clear();
  }

  private split(word: string, cutAt: (at: number) => Outcome): Form[] | undefined {
    for (let at = this.shortest; at <= word.length - this.shortest && this.cutsTried++ < this.lastCut; at++) {
      const outcome = cutAt(at);
      if (outcome) return outcome === VETO ? undefined : outcome;
    }
    return undefined;
  }

  private splitRemainder(word: string, state: string, cutAt: (at: number) => Outcome): Form[] | undefined {
    const key = `${state} ${word}`;
    if (!this.remainders.has(key) && this.depth + 2 < MOST_PARTS) {
      this.depth++;
      this.remainders.set(key, this.split(word, cutAt));
      this.depth--;
    }
    return this.remainders.get(key);
  }

  private isBarred({ entry }: Form): boolean {
    return (this.tables.stems.traits(entry) & this.barred) !== 0;
  }

  private lacksCapital(entry: number): boolean {
    return !this.hasCapital && (this.tables.stems.traits(entry) & Trait.ForceUpperCase) !== 0;
  }

  private byFlags(word: string, at: number, size: Size): Outcome {
    const role = size.words === 0 ? Trait.CompoundBegin : size.words > 0 ? Trait.CompoundMiddle : 0;
    const head = this.parts.head(word.slice(0, at), role);
    let outcome = this.afterHead({ word, text: word, at }, head, size);
    for (const pattern of this.simplifications) {
      if (outcome || !word.startsWith(pattern.replacement, at)) continue;
      const opening = word.slice(0, at) + pattern.end;
      const text = opening + pattern.begin + word.slice(at + pattern.replacement.length);
      const cut = { word, text, at: opening.length, pattern };
      outcome = this.afterHead(cut, this.parts.head(opening, role, pattern.endFlag), size);
    }
    return outcome;
  }

  private afterHead(cut: Cut, head: Form | undefined, before: Size): Outcome {
    if (!head) return undefined;
    if (this.isBarred(head)) return isBare(head) ? undefined : VETO;
    const { word, at, pattern } = cut;
    if (pattern ? !this.joints.allows(pattern.endFlag, head.entry) : this.joints.clashes(word, at))
      return undefined;
    const size = this.size.withHead(before, head);
    const outcome = this.completeByFlags(cut, head, size);

    return (
      outcome ??
      (this.mayShareLetter(word, at) ? this.completeByFlags({ ...cut, at: at - 1 }, head, size) : undefined)
    );
  }

  /** SIMPLIFIEDTRIPLE: Schiff and fahrt share an f in Schiffahrt. */
  private mayShareLetter(word: string, at: number): boolean {
    return !!this.tables.settings.SIMPLIFIEDTRIPLE && at > 2 && this.joints.isDoubled(word, at - 1);
  }

  private completeByFlags(cut: Cut, head: Form, size: Size): Outcome {
    const { word, text, at, pattern } = cut;
    const { parts, joints } = this;
    const rest = text.slice(at);
    const outcome =
      this.withTail(cut, head, parts.bareTail(rest, pattern?.beginFlag), size) ??
      this.withTail(cut, head, parts.affixedTail(word.slice(at)), size);
    if (outcome) return outcome;
    const { COMPOUNDWORDMAX } = this.tables.settings;
    const state = COMPOUNDWORDMAX === undefined && size.words > 0 ? '' : `${size.words},${size.syllables}`;
    const others = this.splitRemainder(rest, state, (next) => this.byFlags(rest, next, size));
    if (!others || joints.matchesPattern(word, at, head, others[0]) !== !!pattern) return undefined;
    return this.withOthers(cut, head, others);
  }

  private withTail({ word, at, pattern }: Cut, head: Form, tail: Form | undefined, size: Size): Outcome {
    const { joints } = this;
    if (!tail || this.lacksCapital(tail.entry)) return undefined;
    if (isBare(tail) && this.isBarred(tail)) return VETO;
    if (
      pattern ? !joints.allows(pattern.beginFlag, tail.entry) : joints.matchesPattern(word, at, head, tail)
    ) {
      return undefined;
    }
    if (this.isBarred(tail)) return VETO;
    if (!this.size.allowsTail(size, tail)) return undefined;
    const mayRepeat = !this.tables.settings.CHECKCOMPOUNDDUP;
    if (!mayRepeat && tail.entry === head.entry && stemOf(tail, this.tables) === stemOf(head, this.tables))
      return undefined;
    return joints.isSlip(word) ? VETO : [head, tail];
  }

  /** With three parts or more, the first two must make neither a slip nor the start of a forbidden word. */
  private withOthers({ word, text, at }: Cut, head: Form, others: Form[]): Outcome {
    if (this.joints.isSlip(word)) return VETO;
    const second = stemOf(others[0], this.tables);
    if (word.startsWith(second, at)) {
      const opening = text.slice(0, at + second.length);
      if (this.joints.isSlip(opening)) return undefined;
      if (this.joints.isForbidden(word, opening)) return VETO;
    }
    return [head, ...others];
  }

  /** The length of the shortest stem that opens `word` and that a rule names: most words have none. */
  private firstRuleCut(word: string): number {
    const { stems } = this.tables;
    let node = this.rules.start.length > 0 && this.mayOpenRule(word.charCodeAt(0)) ? ROOT : NONE;
    for (
      let at = 0;
      at < word.length && node !== NONE;
      node = stems.trie.child(node, word.charCodeAt(at++))
    ) {
      for (let entry = stems.trie.value(node); entry !== NONE; entry = stems.next(entry)) {
        if (stems.traits(entry) & Trait.InCompoundRule) return at;
      }
    }
    return word.length;
  }

  private mayOpenRule(code: number): boolean {
    return this.tables.summary.ruleInitials.includes(code);
  }

  private byRules(word: string, at: number, before: RuleState): Outcome {
    const { stems } = this.tables;
    const head = this.ruleStem(word.slice(0, at), (entry) => this.rules.after(before, entry).length > 0);
    if (!head || this.isBarred(head) || stems.traits(stems.trie.get(head.text)) & Trait.CompoundForbid)
      return undefined;
    const state = this.rules.after(before, head.entry);
    const outcome = this.completeByRules(word, at, head, state);
    return (
      outcome ?? (this.mayShareLetter(word, at) ? this.completeByRules(word, at - 1, head, state) : undefined)
    );
  }

  private completeByRules(word: string, at: number, head: Form, state: RuleState): Outcome {
    const { rules, search } = this;
    const rest = word.slice(at);
    const bare = this.ruleStem(rest, (entry) => rules.endsWith(state, entry));
    if (bare && !this.lacksCapital(bare.entry)) return [head, bare];
    search.load(rest);
    const affixed = search.affixed(Place.Tail, 0);
    if (affixed && rules.endsWith(state, affixed.entry)) return [head, affixed];
    const others = this.splitRemainder(rest, `rules ${state}`, (next) => this.byRules(rest, next, state));
    if (!others || this.joints.matchesPattern(word, at, head, others[0])) return undefined;
    return this.withOthers({ word, text: word, at }, head, others);
  }

  private ruleStem(text: string, fits: (entry: number) => boolean): Form | undefined {
    const { stems } = this.tables;
    for (let entry = stems.trie.get(text); entry !== NONE; entry = stems.next(entry)) {
      const traits = stems.traits(entry) & (Trait.InCompoundRule | Trait.NeedAffix);
      if (traits === Trait.InCompoundRule && fits(entry)) return bareForm(text, entry);
    }
    return undefined;
  }
}
