// Spelling in running text, for `check`, `pipe` and `lsp`. Each distinct word is judged and searched for once,
// and its corrections are then ranked for each place that it stands in.
import { warn } from '@lexmill/command-kit';
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import type { Context, ContextCorrector, Correction } from '@lexmill/correct';
import { checkRealWordOptions, openCorrector, type RankingOptions } from '@lexmill/correct/node';
import type { Dictionary } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { recogniseWith, rulesFor } from '@lexmill/survey';
import type { DecidedWords } from '@lexmill/survey/decisions';
import { obeying } from './decided-findings.js';
import { type Finding, UNKNOWN_WORD } from './finding.js';
import { contextsIn, realWordFinding } from './in-context.js';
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
  /** Also report the accepted words that `model` finds out of place. */
  readonly realWords?: boolean;
}

export class SpellingChecker {
  readonly rules: TokenRules;
  private readonly verdicts = new Map<string, boolean>();
  private readonly corrections = new Map<string, readonly Suggested[]>();
  private corrector?: ContextCorrector;
  private readonly own?: PersonalSpelling;

  constructor(
    readonly dictionary: Dictionary,
    private readonly options: SpellingOptions,
    private readonly personal?: PersonalWords,
    private readonly decided?: DecidedWords,
  ) {
    checkRealWordOptions(options);
    if (options.model !== undefined && !dictionary.speller)
      throw new InputError(
        `"${dictionary.spec}" is another program, and --model needs a dictionary's own files`,
      );
    this.rules = rulesFor([dictionary]);
    this.own = personal && new PersonalSpelling(dictionary, personal, this.rules);
    if (options.cautions && !dictionary.speller?.caution) {
      warn(`"${dictionary.spec}" has no cautions to give; he-2017 and Hebrew lexicons have`);
    }
  }

  /** Whether `find` needs only the tokens that the dictionary rejects. */
  get ignoresKnownWords(): boolean {
    const { suggestions, cautions, realWords } = this.options;
    return suggestions === 0 && !cautions && !realWords && !this.decided;
  }

  tokens(text: string): Token[] {
    return tokenize(text, this.rules);
  }

  async find(text: string, tokens = this.tokens(text)): Promise<Finding[]> {
    await this.judge(tokens);
    const findings: Finding[] = [];
    const { realWords, suggestions: limit } = this.options;
    if (realWords) await this.prepare();
    const contextAt = contextsIn(text, tokens, this.rules);
    for (let index = 0; index < tokens.length; index++) {
      const { word, start, end } = tokens[index];
      if (!this.verdicts.get(word)) {
        findings.push(new Misspelling(this, text, tokens[index], () => contextAt(index)));
        continue;
      }
      const caution = this.options.cautions ? this.dictionary.speller?.caution?.(word) : undefined;
      if (caution) {
        const place = { start, end, text: text.slice(start, end), kind: 'spelling' };
        findings.push({ ...place, rule: 'caution', message: caution, suggestions: [], sure: false });
        continue;
      }
      const doubt = realWords && realWordFinding(this.corrector!, text, tokens, index, limit);
      if (doubt) findings.push(doubt);
    }
    return this.withDecisions(text, await this.withPersonalWords(text, findings), tokens);
  }

  /** As `find`, if it `ignoresKnownWords`, given the tokens that the dictionary does not recognise. */
  findAmong(text: string, unknown: readonly Token[]): Promise<Finding[]> {
    return this.withPersonalWords(
      text,
      unknown.map((token) => new Misspelling(this, text, token)),
    );
  }

  /** The findings of this checker or of another, as a lexicographer's decisions change them. */
  withDecisions(text: string, findings: Finding[], tokens?: readonly Token[]): Finding[] {
    const { decided, personal, options } = this;
    if (!decided) return findings;
    return obeying(text, tokens ?? this.tokens(text), findings, {
      decided,
      personal,
      limit: options.suggestions,
    });
  }

  /** The findings of this checker or of another, as the personal dictionary changes them. */
  async withPersonalWords(text: string, findings: readonly Finding[]): Promise<Finding[]> {
    const priceOf = (word: string): Suggested | undefined => this.correct(word)[0];
    return this.own?.applyTo(text, findings, { limit: this.options.suggestions, priceOf }) ?? [...findings];
  }

  /** Loads the corrector, which otherwise waits for the first misspelling. */
  async prepare(): Promise<void> {
    if (this.dictionary.speller && (this.options.suggestions > 0 || this.options.realWords)) {
      this.corrector ??= await openCorrector(this.dictionary, this.options);
    }
  }

  correct(word: string, contextOf?: () => Context): readonly Suggested[] {
    if (this.options.suggestions === 0) return [];
    if (contextOf && this.corrector)
      return this.corrector.correct(word, this.options.suggestions, contextOf());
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
  readonly start: number;
  readonly end: number;
  readonly text: string;
  private readonly word: string;
  private readonly isBeforeDot: boolean;
  private corrections?: readonly Suggested[];

  constructor(
    private readonly checker: SpellingChecker,
    prose: string,
    { word, start, end }: Token,
    private readonly contextOf?: () => Context,
  ) {
    this.start = start;
    this.end = end;
    this.text = prose.slice(start, end);
    this.word = word;
    this.isBeforeDot = prose[end] === '.';
  }

  get message(): string {
    return this.checker.dictionary.speller?.note?.(this.word) ?? UNKNOWN_WORD;
  }

  get suggestions(): string[] {
    this.corrections ??= this.checker.correct(this.word, this.contextOf);
    if (this.corrections.length === 0) return [];
    const words = this.corrections.map(({ word }) => word);
    return this.isBeforeDot ? [...new Set(words.map((word) => word.replace(/\.$/, '')))] : words;
  }

  /** As far as the spelling goes. with-verdicts.ts decides the rest. */
  get sure(): boolean {
    // Pointed Hebrew is rightly spelt with fewer letters, and a correction would drop its points.
    // The last dot of an abbreviation may end the sentence too.
    return !NIQQUD.test(this.text) && !this.text.endsWith('.');
  }
}
