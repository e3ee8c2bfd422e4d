// A test becomes a function from a word to the mask of its readings that pass.
import { InputError, type Place } from '@lexmill/io';
import type { Reading } from './language.js';
import type { Test } from './notation/syntax-tree.js';
import { type Distinctions, KNOWN } from './shapes.js';
import type { Word } from './vocabulary.js';

export interface Condition {
  /** `live` matters only to "could be" and "is probably". */
  readonly mask: (word: Word, live: number) => number;
  /** False when the word cannot pass, whatever the tagger leaves of it. */
  readonly mayPass: (word: Word) => boolean;
  readonly readsLive: boolean;
  /** Where a shape keeps the result; negative if it is not kept. */
  readonly slot: number;
  /** If only certain words can pass: their spellings in lower case, and `@lemma` for lemmas. */
  readonly keys?: readonly string[];
  /** Higher for a more specific test. */
  readonly weight: number;
  /** How many tests one use of it runs. */
  readonly cost: number;
}

const WEIGHTS = { literal: 8, lemma: 6, affix: 3, class: 2, other: 1 };
/** Definitions that build on each other can double in size at every line. */
export const HIGHEST_COST = 20_000;

const UNCACHED = -1;

const plain = (mask: (word: Word) => number, weight: number, keys?: readonly string[]): Condition => ({
  mask,
  mayPass: (word) => mask(word) !== 0,
  readsLive: false,
  slot: UNCACHED,
  keys,
  weight,
  cost: 1,
});

const ofWord = (passes: (word: Word) => boolean, weight = WEIGHTS.other, keys?: string[]): Condition =>
  plain((word) => (passes(word) ? word.all : 0), weight, keys);

function readingMask({ readings }: Word, passes: (reading: Reading) => boolean): number {
  let mask = 0;
  for (let index = 0; index < readings.length; index++) if (passes(readings[index])) mask |= 1 << index;
  return mask;
}

const BUILT_IN: Readonly<Record<string, Condition>> = {
  '^': ofWord(({ kind }) => kind === 'start'),
  $: ofWord(({ kind }) => kind === 'end'),
  ANY: ofWord(({ kind }) => kind !== 'start' && kind !== 'end', 0),
  WORD: ofWord((word) => word.isWord),
  LISTED: ofWord(({ kind }) => kind === 'listed'),
  GUESSED: ofWord(({ kind }) => kind === 'guessed'),
  UNKNOWN: ofWord(({ kind }) => kind === 'unknown'),
  FOREIGN: ofWord(({ kind }) => kind === 'foreign'),
  NUMBER: ofWord(({ kind }) => kind === 'number'),
  PUNCTUATION: ofWord(({ kind }) => kind === 'punctuation'),
  CAPITAL: ofWord((word) => word.isCapitalised),
  UPPER: ofWord((word) => word.isUpperCase),
};

/** Only `FOREIGN_NAME` sees these. They came after the first release, so a rule file may take their names. */
export const NAME_TESTS: Readonly<Record<string, Condition>> = {
  LIKELY_NAME: ofWord((word) => word.facts.isLikelyName),
  ALSO_FOREIGN: ofWord((word) => word.facts.isAlsoForeign),
};

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Affixes such as `ll*` and `*io`. Where ch is among the `letters`, `c*` does not match chwaer. */
export function affixExpression(affixes: readonly string[], letters: readonly string[]): RegExp {
  const sources = affixes.map((affix) => {
    const core = affix.replaceAll('*', '').toLowerCase();
    const longer = letters.filter((letter) => letter.length > core.length);
    const after = longer
      .filter((letter) => letter.startsWith(core))
      .map((letter) => letter.slice(core.length));
    const before = longer
      .filter((letter) => letter.endsWith(core))
      .map((letter) => letter.slice(0, -core.length));
    const notBeside = (look: string, texts: string[]): string =>
      core && texts.length > 0 ? `(?${look}${texts.map(escaped).join('|')})` : '';
    const left = affix.startsWith('*') ? notBeside('<!', before) : '^';
    return left + escaped(core) + (affix.endsWith('*') ? notBeside('!', after) : '$');
  });
  return new RegExp(sources.join('|') || '(?!)');
}

function featureOf(name: string): (reading: Reading) => string {
  if (name === 'pos') return ({ pos }) => pos;
  if (name === 'mutation') return ({ mutation }) => mutation || 'none';
  if (name === 'mutates') return ({ mutates }) => mutates ?? 'all';
  return ({ features }) => features[name] ?? 'none';
}

const sum = (parts: readonly Condition[]): number => parts.reduce((total, { cost }) => total + cost, 1);

function allOf(parts: readonly Condition[]): Condition {
  const masks = parts.map((part) => part.mask);
  const mask = (word: Word, live: number): number => {
    let result = word.all;
    for (let index = 0; index < masks.length && result !== 0; index++) result &= masks[index](word, live);
    return result;
  };
  const readsLive = parts.some((part) => part.readsLive);
  return {
    mask,
    mayPass: readsLive ? (word) => parts.every((part) => part.mayPass(word)) : (word) => mask(word, 0) !== 0,
    readsLive,
    slot: UNCACHED,
    keys: parts.find((part) => part.keys)?.keys,
    weight: parts.reduce((most, part) => Math.max(most, part.weight), 0) + 1,
    cost: sum(parts),
  };
}

function anyOf(parts: readonly Condition[]): Condition {
  if (parts.length === 1) return parts[0];
  const masks = parts.map((part) => part.mask);
  return {
    mask(word, live) {
      let result = 0;
      for (let index = 0; index < masks.length && result !== word.all; index++)
        result |= masks[index](word, live);
      return result;
    },
    mayPass: (word) => parts.some((part) => part.mayPass(word)),
    readsLive: parts.some((part) => part.readsLive),
    slot: UNCACHED,
    keys: parts.every((part) => part.keys) ? parts.flatMap((part) => part.keys!) : undefined,
    weight: parts.reduce((least, part) => Math.min(least, part.weight), Infinity),
    cost: sum(parts),
  };
}

/** `!"a" & !"b"` becomes `!("a"|"b")`, which takes one look-up. */
function joinExclusions(operands: readonly Test[]): readonly Test[] {
  const excluded = operands.flatMap((test) =>
    test.type === 'not' && 'text' in test.operand ? test.operand : [],
  );
  if (excluded.length < 2) return operands;
  const rest = operands.filter((test) => test.type !== 'not' || !('text' in test.operand));
  return [...rest, { type: 'not', operand: { type: 'or', operands: excluded } }];
}

function textOf(test: Test): string {
  if ('text' in test) return `${test.type}:${JSON.stringify(test.text)}`;
  if (test.type === 'feature') return `${test.name}=${test.value}`;
  return `${test.type}(${'operand' in test ? textOf(test.operand) : test.operands.map(textOf).join()})`;
}

/** Holds the defined classes, and compiles tests that use them. */
export class Conditions implements Distinctions {
  readonly letters: string[] = [];
  private readonly classes = new Map<string, Condition>(Object.entries({ ...BUILT_IN, ...NAME_TESTS }));
  readonly keys = new Map<string, number>();
  private groupCount = 0;
  readonly affixes = new Map<string, RegExp>();
  readonly phraseNames = new Set<string>();
  cachedTests = 0;
  /** By their text, since many rules share a test. */
  private readonly compiled = new Map<string, Condition>();

  has(name: string): boolean {
    return this.classes.has(name);
  }

  classNamed(name: string): Condition | undefined {
    return this.classes.get(name);
  }

  /** Frees the name of a class or phrase. What was compiled with it keeps its meaning. */
  forget(name: string): void {
    this.classes.delete(name);
    this.phraseNames.delete(name);
    this.compiled.clear();
  }

  define(name: string, test: Test, place: Place): void {
    const body = this.compile(test, place);
    const keys = body.keys && [...new Set(body.keys)];
    const weight = keys ? WEIGHTS.lemma : WEIGHTS.class;
    this.classes.set(name, { ...body, keys, weight });
    // The name may have meant the word itself until now.
    if (this.keys.has(name.toLowerCase())) this.compiled.clear();
  }

  compile(test: Test, place: Place): Condition {
    const text = textOf(test);
    let condition = this.compiled.get(text);
    if (condition) return condition;
    condition = this.build(test, place);
    if (condition.cost > HIGHEST_COST)
      throw new InputError('this test is too large', { ...place, column: 1 });
    if (!condition.readsLive && condition.slot === UNCACHED) condition = this.cached(condition);
    this.compiled.set(text, condition);
    return condition;
  }

  private cached({ mask, weight, keys, cost }: Condition): Condition {
    const slot = this.cachedTests++;
    const remembered = (word: Word): number =>
      word.all >= KNOWN ? mask(word, 0) : (word.shape.masks[slot] ||= KNOWN | mask(word, 0)) ^ KNOWN;
    return { ...plain(remembered, weight, keys), slot, cost };
  }

  private build(test: Test, place: Place): Condition {
    switch (test.type) {
      case 'and':
        return allOf(joinExclusions(test.operands).map((operand) => this.build(operand, place)));
      case 'or':
        return this.buildAlternatives(test.operands, place);
      case 'feature': {
        const valueOf = featureOf(test.name);
        const passes = (reading: Reading): boolean => valueOf(reading) === test.value;
        return plain((word) => readingMask(word, passes), WEIGHTS.other);
      }
      case 'not': {
        const { mask, readsLive, cost } = this.build(test.operand, place);
        const opposite = (word: Word, live: number): number => word.all & ~mask(word, live);
        const mayPass = (word: Word): boolean => readsLive || opposite(word, 0) !== 0;
        return {
          mask: opposite,
          mayPass,
          readsLive,
          slot: UNCACHED,
          keys: undefined,
          weight: WEIGHTS.other,
          cost: cost + 1,
        };
      }
      case 'could':
      case 'probably': {
        const inner = this.compile(test.operand, place);
        const passing = inner.mask;
        const mask: Condition['mask'] =
          test.type === 'could'
            ? (word, live) => (passing(word, live) & live ? word.all : 0)
            : (word, live) => (passing(word, live) & live & -live ? word.all : 0);
        return { ...inner, mask, readsLive: true, slot: UNCACHED, cost: inner.cost + 1 };
      }
      default:
        return this.buildAlternatives([test], place);
    }
  }

  /** Splits each group of keys into those that a new list has, and the rest. */
  private regroup(list: readonly string[]): void {
    if (list.length === 0) return;
    const successors = new Map<number | undefined, number>();
    for (const key of new Set(list)) {
      const group = this.keys.get(key);
      if (!successors.has(group)) successors.set(group, ++this.groupCount);
      this.keys.set(key, successors.get(group)!);
    }
  }

  /** However many words, lemmas or affixes are listed, each sort takes one look-up. */
  private buildAlternatives(tests: readonly Test[], place: Place): Condition {
    const texts = {
      name: [] as string[],
      exact: [] as string[],
      lemma: [] as string[],
      affix: [] as string[],
    };
    const parts: Condition[] = [];
    for (const test of tests) {
      if (!('text' in test)) parts.push(this.build(test, place));
      else if (test.type === 'name' && this.classes.has(test.text)) parts.push(this.classes.get(test.text)!);
      else if (test.type === 'name' && this.phraseNames.has(test.text)) {
        const reason = `"${test.text}" is a phrase, and must be an element by itself`;
        throw new InputError(reason, { ...place, column: test.column });
      } else if (test.type === 'name' && /^[A-Z][A-Z\d_]+$|_/.test(test.text)) {
        const reason = `no class "${test.text}" is defined above; for the word itself, use quotes`;
        throw new InputError(reason, { ...place, column: test.column });
      } else texts[test.type].push(test.text.toLowerCase());
    }
    for (const list of [texts.exact, texts.name, texts.lemma.map((lemma) => `@${lemma}`)]) this.regroup(list);
    if (texts.exact.length > 0) {
      const words = new Set(texts.exact);
      parts.push(ofWord(({ lower }) => words.has(lower), WEIGHTS.literal, texts.exact));
    }
    if (texts.name.length > 0) {
      const words = new Set(texts.name);
      const passes = ({ mutation, radical }: Reading): boolean =>
        !!mutation && words.has(radical.toLowerCase());
      const mask = (word: Word): number => (words.has(word.lower) ? word.all : readingMask(word, passes));
      parts.push(plain(mask, WEIGHTS.literal, texts.name));
    }
    if (texts.lemma.length > 0) {
      const lemmas = new Set(texts.lemma);
      const passes = ({ lemma }: Reading): boolean => lemmas.has(lemma.toLowerCase());
      const keys = texts.lemma.map((lemma) => `@${lemma}`);
      parts.push(plain((word) => readingMask(word, passes), WEIGHTS.lemma, keys));
    }
    if (texts.affix.length > 0) {
      const expression = affixExpression(texts.affix, this.letters);
      this.affixes.set(expression.source, expression);
      parts.push(ofWord(({ lower }) => expression.test(lower), WEIGHTS.affix));
    }
    return anyOf(parts);
  }
}
