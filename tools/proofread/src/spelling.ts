// Spelling in running text, for `check`, `pipe` and `lsp`. Each distinct word is judged and corrected once.
import { warn } from '@lexmill/command-kit';
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import type { Correction, Corrector } from '@lexmill/correct';
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import type { Dictionary } from '@lexmill/dictionaries';
import { recogniseWith, rulesFor } from '@lexmill/survey';
import { type Finding, UNKNOWN_WORD } from './finding.js';
import { PersonalSpelling } from './personal-spelling.js';
import type { PersonalWords } from './personal-words.js';

/** Past this many words, what is remembered is dropped, so that memory does not grow with the input. */
const REMEMBERED_WORDS = 1 << 20;
const NIQQUD = /[\u05b0-\u05bc]/;

/** Another program gives no costs. */
type Suggested = Pick<Correction, 'word' | 'confidence'> & Partial<Correction>;

export interface SpellingOptions extends RankingOptions {
  /** How many corrections to give. */
  readonly suggestions: number;
  /** Also report the accepted words that the lexicon warns about. */
  readonly cautions?: boolean;
}

export class SpellingChecker {
  readonly rules: TokenRules;
  private readonly verdicts = new Map<string, boolean>();
  private readonly corrections = new Map<string, readonly Suggested[]>();
  private corrector?: Corrector;
  private readonly own?: PersonalSpelling;

  constructor(
    readonly dictionary: Dictionary,
    private readonly options: SpellingOptions,
    personal?: PersonalWords,
  ) {
    this.rules = rulesFor([dictionary]);
    this.own = personal && new PersonalSpelling(dictionary, personal, this.rules);
    if (options.cautions && !dictionary.speller?.caution) {
      warn(`"${dictionary.spec}" has no cautions to give; he-2017 and Hebrew lexicons have`);
    }
  }

  tokens(text: string): Token[] {
    return tokenize(text, this.rules);
  }

  async find(text: string, tokens = this.tokens(text)): Promise<Finding[]> {
    await this.judge(tokens);
    const findings: Finding[] = [];
    for (const { word, start, end } of tokens) {
      const isKnown = this.verdicts.get(word);
      const caution = isKnown && this.options.cautions ? this.dictionary.speller?.caution?.(word) : undefined;
      if (isKnown && !caution) continue;
      const place = { start, end, text: text.slice(start, end), kind: 'spelling' };
      if (caution)
        findings.push({ ...place, rule: 'caution', message: caution, suggestions: [], sure: false });
      else findings.push(new Misspelling(this, word, start, end, place.text, text[end] === '.'));
    }
    return this.withPersonalWords(text, findings);
  }

  /** The findings of this checker or of another, as the personal dictionary changes them. */
  async withPersonalWords(text: string, findings: Finding[]): Promise<Finding[]> {
    const priceOf = (word: string): Suggested | undefined => this.correct(word)[0];
    return this.own?.applyTo(text, findings, { limit: this.options.suggestions, priceOf }) ?? findings;
  }

  /** Loads the corrector, which otherwise waits for the first misspelling. */
  async prepare(): Promise<void> {
    if (this.dictionary.speller && this.options.suggestions > 0) {
      this.corrector ??= await openCorrector(this.dictionary, this.options);
    }
  }

  correct(word: string): readonly Suggested[] {
    let corrections = this.corrections.get(word);
    if (!corrections) {
      corrections = this.corrector?.correct(word, this.options.suggestions) ?? [];
      this.corrections.set(word, corrections);
    }
    return corrections;
  }

  private async judge(tokens: readonly Token[]): Promise<void> {
    const { dictionary, verdicts, options } = this;
    if (verdicts.size > REMEMBERED_WORDS) [verdicts, this.corrections].forEach((map) => map.clear());
    const unseen = new Set<string>();
    for (const { word } of tokens) if (!verdicts.has(word)) unseen.add(word);
    if (unseen.size === 0) return;
    const words = [...unseen];
    const answers = await recogniseWith(dictionary, words, this.rules);
    const rejected = words.filter((_, index) => !answers[index]);
    if (rejected.length > 0 && options.suggestions > 0) {
      await this.prepare();
      // Another program says nothing of how sure it is, so its suggestions share the chance.
      (await dictionary.suggestAll?.(rejected))?.forEach((list, index) => {
        const corrections = list.map((word) => ({ word, confidence: 1 / list.length }));
        this.corrections.set(rejected[index], corrections.slice(0, options.suggestions));
      });
    }
    words.forEach((word, index) => verdicts.set(word, answers[index]));
  }
}

class Misspelling implements Finding {
  readonly rule = 'spelling';
  readonly kind = 'spelling';

  constructor(
    private readonly checker: SpellingChecker,
    private readonly word: string,
    readonly start: number,
    readonly end: number,
    readonly text: string,
    private readonly isBeforeDot: boolean,
  ) {}

  get message(): string {
    return this.checker.dictionary.speller?.note?.(this.word) ?? UNKNOWN_WORD;
  }

  get suggestions(): string[] {
    const words = this.checker.correct(this.word).map(({ word }) => word);
    return this.isBeforeDot ? [...new Set(words.map((word) => word.replace(/\.$/, '')))] : words;
  }

  /** As far as the spelling goes. with-verdicts.ts decides the rest. */
  get sure(): boolean {
    // Pointed Hebrew is rightly spelt with fewer letters, and a correction would drop its points.
    // The last dot of an abbreviation may end the sentence too.
    return !NIQQUD.test(this.text) && !this.text.endsWith('.');
  }
}
