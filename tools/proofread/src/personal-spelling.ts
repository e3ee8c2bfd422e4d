// Applies a writer's own words to the findings of any checker: they are accepted, suggested and forbidden as
// the dictionary's are.
import { warn } from '@lexmill/command-kit';
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import type { Correction, Corrector } from '@lexmill/correct';
import type { Dictionary } from '@lexmill/dictionaries';
import { profileOf } from '@lexmill/languages';
import { hunspellsOf, type Speller, UnionSpeller, WordListSpeller } from '@lexmill/speller';
import { bareWordOf, recogniserOf, rulesFor } from '@lexmill/survey';
import type { Finding } from './finding.js';
import type { PersonalWords } from './personal-words.js';

type Price = Partial<Pick<Correction, 'slip' | 'rarity'>>;

/** In nats: a writer's own word is taken to be as common in their text as one of the first few thousand. */
const OWN_RARITY = 10;
/** A correction that costs this much more than the dictionary's best is not offered. */
const MARGIN = 4;
/** What the dictionary's best is taken to cost when it gives no price. */
const UNPRICED = 19;
const FORBIDDEN = 'Forbidden by the personal dictionary';

/** What is worked out from the words, anew whenever they change. */
interface Derived {
  isAccepted(word: string): boolean;
  /** Finds the entries that the tokeniser would cut apart: `mea culpa`, `C++`. */
  readonly phrases?: RegExp;
  corrector?: Corrector;
}

const escaped = (phrase: string): string =>
  phrase
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replaceAll(' ', '\\s+')
    .replaceAll("'", "['’׳]")
    .replaceAll('"', '["”״]')
    .replace(/[א-ת]/g, '$&\\p{Mn}*');

export class PersonalSpelling {
  private entriesSeen = 0;
  private derived?: Derived;
  private readonly forbiddenStems = new Set<string>();

  /** It changes the dictionary's Hunspell part, so it is made before the dictionary is first asked. */
  constructor(
    private readonly dictionary: Dictionary,
    private readonly personal: PersonalWords,
    private readonly rules: TokenRules = rulesFor([dictionary]),
  ) {
    this.catchUp();
  }

  /** The verdict on a word alone, given the dictionary's. */
  overrule(word: string, isKnown: boolean): boolean {
    return isKnown ? !this.personal.forbids(word) : this.personal.has(word);
  }

  /** `priceOf` gives the cost of the dictionary's best correction of a word, and `limit` how many to offer. */
  async applyTo(
    text: string,
    findings: readonly Finding[],
    { limit, priceOf }: { limit: number; priceOf?(word: string): Price | undefined },
  ): Promise<Finding[]> {
    const derived = this.catchUp();
    if (!derived) return [...findings];
    const { personal } = this;
    const phrases = Array.from(
      derived.phrases ? text.matchAll(derived.phrases) : [],
      ({ 0: word, index }) => ({
        word,
        start: index,
        end: index + word.length,
      }),
    );
    const allowed = new Uint8Array(phrases.length > 0 ? text.length : 0);
    for (const { word, start, end } of phrases) if (personal.has(word)) allowed.fill(1, start, end);
    const wordOf = (finding: Finding): string => tokenize(finding.text, this.rules)[0]?.word ?? finding.text;
    const isOwn = (finding: Finding): boolean =>
      allowed[finding.start] === 1 ||
      (finding.rule === 'caution' ? personal.has(wordOf(finding)) : derived.isAccepted(wordOf(finding)));
    const left = findings.filter((finding) => finding.kind !== 'spelling' || !isOwn(finding));
    if (left.length > 0 && limit > 0) derived.corrector ??= await this.openCorrector();
    const offered = left.map((finding) =>
      finding.kind === 'spelling' && finding.rule !== 'caution'
        ? this.withOwnSuggestions(finding, wordOf(finding), limit, priceOf)
        : finding,
    );
    if (personal.forbidden.words.size === 0) return offered;
    const forbidden = [...phrases, ...tokenize(text, this.rules)].filter(
      ({ word, start }) => allowed[start] !== 1 && personal.forbids(word),
    );
    return withForbidden(text, offered, forbidden);
  }

  private withOwnSuggestions(
    finding: Finding,
    word: string,
    limit: number,
    priceOf?: (word: string) => Price | undefined,
  ): Finding {
    const { personal } = this;
    const corrector = this.derived?.corrector;
    let suggestions: string[] | undefined;
    function suggest(): string[] {
      const { slip = UNPRICED, rarity = 0 } = priceOf?.(word) ?? {};
      const own = corrector?.correct(word, limit) ?? [];
      const within = (margin: number): string[] =>
        own.filter((found) => found.slip + OWN_RARITY <= slip + rarity + margin).map((found) => found.word);
      const [best, ...others] = finding.suggestions;
      const merged = [...within(0), ...(best === undefined ? [] : [best]), ...within(MARGIN), ...others];
      return [...new Set(merged)].filter((other) => !personal.forbids(other)).slice(0, limit);
    }
    // The finding works its suggestions out only when they are read, and so does this.
    return Object.create(finding, {
      suggestions: { get: () => (suggestions ??= suggest()) },
      sure: { get: () => finding.sure && (suggestions ??= suggest())[0] === finding.suggestions[0] },
      ...(personal.forbids(word) && { message: { value: FORBIDDEN } }),
    });
  }

  private async openCorrector(): Promise<Corrector> {
    const { createCorrector } = await import('@lexmill/correct');
    const [language] = this.dictionary.languages;
    const words = this.personal.words().filter((word) => !word.includes(' '));
    const possessives = this.possessives().flatMap((ending) => words.map((word) => word + ending));
    return createCorrector(new WordListSpeller([...words, ...possessives]), { language });
  }

  private possessives(): string[] {
    return this.dictionary.languages.flatMap((language) => profileOf(language)?.tokens.possessives ?? []);
  }

  private catchUp(): Derived | undefined {
    const { entries } = this.personal;
    if (entries.length === this.entriesSeen) return this.derived;
    for (const entry of entries.slice(this.entriesSeen)) this.teach(entry);
    this.entriesSeen = entries.length;
    return (this.derived = { isAccepted: this.recogniser(), phrases: this.phrasePattern() });
  }

  /** Only Hunspell knows which forms a model has, or which fall with a forbidden stem. */
  private teach({ word, model, isForbidden }: PersonalWords['entries'][number]): void {
    const { speller, spec } = this.dictionary;
    const hunspells = speller ? hunspellsOf(speller) : [];
    if (model) {
      const host = hunspells.find((dictionary) => dictionary.check(model));
      host?.add(word, model);
      if (!host)
        warn(
          `${this.personal.file}: "${word}" takes no affixes, as ${spec} has no Hunspell entry "${model}"`,
        );
    }
    const wasForbidden = this.forbiddenStems.delete(word);
    if (isForbidden) this.forbiddenStems.add(word);
    for (const dictionary of hunspells) {
      if (isForbidden) dictionary.remove(word);
      else if (wasForbidden) dictionary.add(word);
    }
  }

  /** A personal word counts wherever the dictionary's do: in a hyphenated word, after `l'`, before `'s`. */
  private recogniser(): (word: string) => boolean {
    const { personal, rules } = this;
    const base: Speller = this.dictionary.speller ?? new WordListSpeller([]);
    const own: Speller = { alphabet: '', check: (word) => personal.has(word) };
    const [isRight, isRightAlready] = [
      recogniserOf(new UnionSpeller([base, own]), rules),
      recogniserOf(base, rules),
    ];
    const bareWord = bareWordOf(base, rules);
    const hasModel = personal.entries.some(({ model }) => model);
    const isPossessive = (word: string): boolean =>
      this.possessives().some(
        (ending) => word.toLowerCase().endsWith(ending) && personal.has(word.slice(0, -ending.length)),
      );
    // A checker may object to a word that the dictionary has, which is none of the personal dictionary's business.
    const isAdded = (word: string): boolean => isRight(word) && (hasModel || !isRightAlready(word));
    return (word) =>
      !personal.forbids(word) &&
      (personal.has(word) || isPossessive(word) || personal.has(bareWord(word)) || isAdded(word));
  }

  private phrasePattern(): RegExp | undefined {
    const isCut = (entry: string): boolean =>
      !/^[A-Za-z]+$|^[א-ת]+$/.test(entry) && tokenize(entry, this.rules)[0]?.word !== entry;
    const phrases = this.personal.entries.map(({ word }) => word).filter(isCut);
    if (phrases.length === 0) return undefined;
    const choices = phrases.sort((a, b) => b.length - a.length).map(escaped);
    return new RegExp(`(?<![\\p{L}\\p{N}])(?:${choices.join('|')})(?![\\p{L}\\p{N}])`, 'giu');
  }
}

/** Adds a finding for each forbidden word or phrase that overlaps none. */
function withForbidden(text: string, findings: readonly Finding[], forbidden: readonly Token[]): Finding[] {
  const isTaken = new Uint8Array(text.length);
  for (const { start, end } of findings) isTaken.fill(1, start, end);
  const all = [...findings];
  for (const { start, end } of forbidden) {
    if (isTaken.subarray(start, end).includes(1)) continue;
    isTaken.fill(1, start, end);
    const place = { start, end, text: text.slice(start, end) };
    all.push({
      ...place,
      rule: 'spelling',
      kind: 'spelling',
      message: FORBIDDEN,
      suggestions: [],
      sure: false,
    });
  }
  return all.sort((a, b) => a.start - b.start);
}
