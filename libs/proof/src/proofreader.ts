// Start here. The pipeline: sentences, readings, foreign stretches, the tagger, then spelling and the rules.
import { check, type Objection } from './checker.js';
import type { ChoiceListener } from './chooser.js';
import { applyFindings, chooseMessage, ruleFinding, spellingFinding } from './findings.js';
import { type ForeignTests, foreignTokens, isOneSlipApart } from './foreign-text.js';
import { Grammar } from './grammar.js';
import type { Finding, Morphology, Reading, Spelling } from './language.js';
import type { Statement } from './notation/syntax-tree.js';
import { type Sentence, sentencesOf } from './sentences.js';
import { settle } from './settle.js';
import { tag } from './tagger.js';
import { inflectLike, type Thesaurus } from './thesaurus.js';
import { Vocabulary, type Word } from './vocabulary.js';
import { inCaseOf } from './word-forms.js';

const MOST_SUGGESTIONS = 5;

export interface ProofreaderParts {
  readonly morphology: Morphology;
  /** What `parseRules` gives, for all the files in order. */
  readonly rules: readonly Statement[];
  readonly spelling: Spelling;
  /** Whether a word is of the other language in bilingual text. */
  readonly isForeign?: (word: string) => boolean;
  readonly thesaurus?: Thesaurus;
  /** The code of the language that messages should be in. Default: the first that a rule has. */
  readonly messageLanguage?: string;
}

export interface TaggedWord {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Whether the readings come from the lexicon, as opposed to a guess from the ending. */
  readonly isListed: boolean;
  /** Those that the tagger left; none for an unknown or foreign word. */
  readonly readings: readonly Reading[];
}

export interface Synonyms {
  readonly start: number;
  readonly end: number;
  readonly synonyms: string[];
}

export class Proofreader {
  /** How many words `proof` has read. */
  wordCount = 0;
  /** @internal */
  readonly grammar: Grammar;
  private readonly vocabulary: Vocabulary;
  private readonly foreignTests?: ForeignTests;

  constructor(private readonly parts: ProofreaderParts) {
    const { morphology, rules, spelling, isForeign } = parts;
    this.grammar = new Grammar(rules, morphology.mutations);
    this.vocabulary = new Vocabulary(morphology, spelling, this.grammar.guesses, this.grammar.conditions);
    this.foreignTests = isForeign && {
      inForeignDictionary: (word) => (word.isInForeignDictionary ??= isForeign(word.text)),
      isCloseToNative: (word) => this.suggestionsFor(word).some((other) => isOneSlipApart(word.text, other)),
    };
  }

  /** The findings in any amount of text, in order. */
  proof(text: string): Finding[] {
    const findings: Finding[] = [];
    const recheck = (corrected: string): Finding[] =>
      [...this.tagged(corrected)].flatMap((sentence) =>
        this.objectionsTo(sentence).map((objection) => ruleFinding(objection, sentence)),
      );
    const { messageLanguage } = this.parts;
    const message = chooseMessage(this.grammar.spellingMessages, messageLanguage);
    for (const sentence of this.tagged(text)) {
      const { words, starts } = sentence;
      const ruled = settle(this.objectionsTo(sentence), sentence, recheck, messageLanguage);
      let next = 0;
      for (let token = 1; token < words.length; token++) {
        const word = words[token];
        if (word.isWord && !this.grammar.clitics.has(word.lower)) this.wordCount++;
        if (next < ruled.length && ruled[next].start === starts[token]) findings.push(ruled[next++]);
        if (!this.isMisspelt(word, words[token + 1]) || (findings.at(-1)?.end ?? 0) > starts[token]) continue;
        findings.push(spellingFinding(sentence, token, message, () => this.suggestionsFor(word)));
      }
    }
    return findings;
  }

  /** The words of a text with the readings that the tagger leaves them. */
  tag(text: string): TaggedWord[] {
    return [...this.tagged(text)].flatMap(({ words, live, starts, ends }) =>
      words.flatMap((word, token) => {
        if (!word.isWord && word.kind !== 'foreign') return [];
        const [start, end, isListed] = [starts[token], ends[token], word.kind === 'listed'];
        const readings = isListed || word.kind === 'guessed' ? word.readingsIn(live[token]) : [];
        return { start, end, text: text.slice(start, end), isListed, readings };
      }),
    );
  }

  /** Words that could stand in place of the one at `offset`, inflected and mutated to fit. */
  synonyms(text: string, offset: number): Synonyms | undefined {
    const { thesaurus, morphology } = this.parts;
    for (const { words, live, starts, ends } of this.tagged(text)) {
      const token = words.findIndex((word, at) => word.isWord && starts[at] <= offset && offset <= ends[at]);
      if (token < 0) continue;
      const [word, start, end] = [words[token], starts[token], ends[token]];
      const [before, after] = [text.slice(starts[0], start), text.slice(end, ends.at(-1))];
      const fitted = word
        .readingsIn(live[token])
        .flatMap((reading) =>
          [...(thesaurus?.get(reading.lemma.toLowerCase()) ?? [])]
            .flatMap((synonym) => inflectLike(synonym, reading, morphology) ?? [])
            .map((form) => this.remutated(before, inCaseOf(word, form), after)),
        );
      return { start, end, synonyms: [...new Set(fitted)].filter((form) => form !== word.text) };
    }
    return undefined;
  }

  private objectionsTo(sentence: Sentence): Objection[] {
    return check(sentence, this.grammar, this.parts.morphology);
  }

  /** A synonym may differ in gender, or mutate where the old word could not; the rules know what it needs. */
  private remutated(before: string, form: string, after: string): string {
    const whole = before + form + after;
    const inside = this.proof(whole).filter(
      ({ kind, start, end }) =>
        kind === 'mutation' && start >= before.length && end <= before.length + form.length,
    );
    return applyFindings(before + form, inside).slice(before.length);
  }

  /** @internal */
  *tagged(text: string, listener?: ChoiceListener): Iterable<Sentence> {
    for (const sentence of sentencesOf(text, this.vocabulary, this.grammar)) {
      for (const token of this.foreignTests ? foreignTokens(sentence, this.foreignTests) : []) {
        sentence.words[token] = this.vocabulary.foreign;
        sentence.live[token] = this.vocabulary.foreign.all;
      }
      tag(sentence, this.grammar, listener);
      yield sentence;
    }
  }

  /** Acronyms, initials and abbreviations are no dictionary's business. */
  private isMisspelt(word: Word, next: Word | undefined): boolean {
    if (word.kind !== 'unknown' || word.text.length === 1) return false;
    if (word.isUpperCase && word.text.length <= 5) return false;
    return !(next?.text === '.' && this.grammar.abbreviations.has(word.lower));
  }

  private suggestionsFor(word: Word): string[] {
    return (word.suggestions ??= this.parts.spelling.suggest(word.text, MOST_SUGGESTIONS));
  }
}
