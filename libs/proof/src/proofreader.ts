// Start here. The pipeline: sentences, readings, foreign stretches, the tagger, then spelling and the rules.
import { check, type Objection } from './checker.js';
import type { ChoiceListener } from './chooser.js';
import { applyFindings, chooseMessage, ruleFinding, spellingFinding } from './findings.js';
import { type ForeignTests, foreignTokens, isOneSlipApart } from './foreign-text.js';
import { Grammar } from './grammar.js';
import type { Finding, Morphology, NameJudge, Reading, Spelling } from './language.js';
import { judgeNames, type NameTests, type PossibleName, possibleNames } from './names.js';
import type { Statement } from './notation/syntax-tree.js';
import { Screen } from './screen.js';
import { type Sentence, sentencesOf } from './sentences.js';
import { settle } from './settle.js';
import { tag } from './tagger.js';
import { inflectLike, type Thesaurus } from './thesaurus.js';
import { Vocabulary, type Word } from './vocabulary.js';
import { inCaseOf } from './word-forms.js';

export const MOST_SUGGESTIONS = 5;

export interface ProofreaderParts {
  readonly morphology: Morphology;
  /** What `parseRules` gives, for all the files in order. */
  readonly rules: readonly Statement[];
  readonly spelling: Spelling;
  /** Whether a word is of the other language in bilingual text. */
  readonly isForeign?: (word: string) => boolean;
  readonly names?: NameJudge;
  /** Report a name that the dictionary lacks as a misspelling. Default: no. */
  readonly reportsNames?: boolean;
  /** Default: yes. */
  readonly checksSpelling?: boolean;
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

/** The findings of each sentence, but for those that wait to hear which of their words are names. */
interface Draft {
  readonly found: Finding[][];
  readonly waiting: { at: number; sentence: Sentence; objections: Objection[]; names: PossibleName[] }[];
}

export class Proofreader {
  /** How many words `proof` has read. */
  wordCount = 0;
  /** @internal */
  readonly grammar: Grammar;
  private readonly screen: Screen;
  private readonly vocabulary: Vocabulary;
  private readonly foreignTests?: ForeignTests;

  constructor(private readonly parts: ProofreaderParts) {
    const { morphology, rules, spelling, isForeign } = parts;
    this.grammar = new Grammar(rules, morphology.mutations);
    this.screen = new Screen(this.grammar.rules, this.grammar.passes.length + 2);
    this.vocabulary = new Vocabulary(morphology, spelling, this.grammar.guesses, this.grammar.conditions);
    this.foreignTests = isForeign && {
      inForeignDictionary: (word) => (word.isInForeignDictionary ??= isForeign(word.text)),
      isCloseToNative: (word) => this.suggestionsFor(word).some((other) => isOneSlipApart(word.text, other)),
    };
  }

  /** The findings in any amount of text, in order. */
  proof(text: string): Finding[] {
    return this.finish(this.draft(text));
  }

  /** @internal The same, for a reader whose judge of names is not opened until a text needs it. */
  async proofWhenReady(text: string): Promise<Finding[]> {
    const draft = this.draft(text);
    if (draft.waiting.some(({ names }) => names.some((name) => name.needsVerdict)))
      await this.parts.names?.open();
    return this.finish(draft);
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

  /** A sentence in which a finding may rest on a name waits, so that one verdict serves them all. */
  private draft(text: string): Draft {
    const { vocabulary, grammar, foreignTests, parts } = this;
    const tests: NameTests = {
      isMisspelt: (sentence, token) => this.isMisspelt(sentence, token) && !parts.reportsNames,
      isForeignName(word, isLikelyName) {
        const isAlsoForeign = foreignTests?.inForeignDictionary(word) ?? false;
        const judged = vocabulary.withFacts(word, { isLikelyName, isAlsoForeign });
        return grammar.conditions.classNamed('FOREIGN_NAME')?.mask(judged, judged.all) === judged.all;
      },
    };
    const draft: Draft = { found: [], waiting: [] };
    for (const sentence of this.tagged(text)) {
      for (const word of sentence.words)
        if (word.isWord && !grammar.clitics.has(word.lower)) this.wordCount++;
      const objections = this.objectionsTo(sentence);
      const names = possibleNames(sentence, objections, tests);
      if (names.length > 0) draft.waiting.push({ at: draft.found.length, sentence, objections, names });
      draft.found.push(names.length > 0 ? [] : this.findingsIn(sentence, objections));
    }
    return draft;
  }

  private finish({ found, waiting }: Draft): Finding[] {
    const isName = judgeNames(waiting, this.parts.names);
    for (const { at, sentence, objections, names } of waiting) {
      const tokens = names.filter(isName).map(({ token }) => token);
      if (tokens.length > 0) this.setAside(sentence, tokens);
      found[at] = this.findingsIn(sentence, tokens.length > 0 ? this.objectionsTo(sentence) : objections);
    }
    return found.flat();
  }

  private findingsIn(sentence: Sentence, objections: readonly Objection[]): Finding[] {
    const mayBeMisspelt =
      this.parts.spelling.isRemoved || sentence.words.some(({ kind }) => kind === 'unknown');
    if (objections.length === 0 && !mayBeMisspelt) return [];
    const recheck = (corrected: string): Finding[] =>
      [...this.tagged(corrected)].flatMap((again) =>
        this.objectionsTo(again).map((objection) => ruleFinding(objection, again)),
      );
    const { messageLanguage } = this.parts;
    const { words, starts } = sentence;
    const ruled = settle(objections, sentence, recheck, messageLanguage);
    const findings: Finding[] = [];
    let next = 0;
    for (let token = 1; token < words.length; token++) {
      if (next < ruled.length && ruled[next].start === starts[token]) findings.push(ruled[next++]);
      if (!this.isMisspelt(sentence, token) || (findings.at(-1)?.end ?? 0) > starts[token]) continue;
      const word = words[token];
      const message = chooseMessage(this.grammar.spellingMessages, messageLanguage);
      findings.push(spellingFinding(sentence, token, message, () => this.suggestionsFor(word)));
    }
    return findings;
  }

  /** Hides these tokens from the rules, and tags the rest anew. */
  private setAside(sentence: Sentence, tokens: readonly number[], listener?: ChoiceListener): void {
    const { words, live } = sentence;
    const { foreign, foreignName } = this.vocabulary;
    for (const token of tokens) words[token] = words[token].isCapitalised ? foreignName : foreign;
    for (let token = 0; token < words.length; token++) live[token] = words[token].all;
    sentence.chosen = undefined;
    tag(sentence, this.grammar, listener);
  }

  private objectionsTo(sentence: Sentence): Objection[] {
    const { morphology } = this.parts;
    return this.screen.mayObject(sentence, morphology) ? check(sentence, this.grammar, morphology) : [];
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
      this.setAside(sentence, this.foreignTests ? foreignTokens(sentence, this.foreignTests) : [], listener);
      yield sentence;
    }
  }

  /** Acronyms, initials and abbreviations are no dictionary's business. */
  private isMisspelt({ words }: Sentence, token: number): boolean {
    const word = words[token];
    if (this.parts.checksSpelling === false) return false;
    if (this.parts.spelling.isRemoved?.(word.text)) return true;
    if (word.kind !== 'unknown' || word.text.length === 1) return false;
    if (word.isUpperCase && word.text.length <= 5) return false;
    if ((word.isExcused ??= this.parts.spelling.excuses?.(word.text) ?? false)) return false;
    return !(words[token + 1]?.text === '.' && this.grammar.abbreviations.has(word.lower));
  }

  private suggestionsFor(word: Word): string[] {
    return (word.suggestions ??= this.parts.spelling.suggest(word.text, MOST_SUGGESTIONS));
  }
}
