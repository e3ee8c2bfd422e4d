// Runs the thirteen edits on one spelling of a word: first for simple words, and then for compounds.
import type { Checker } from '../check/checker.js';
import { appliesAt } from '../conversion.js';
import { languageOf } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { type Editor, relatedLetters, TYPING_SLIPS } from './edits.js';
import type { Judge } from './judge.js';
import { type Edit, MOST_SUGGESTIONS, type Suggestion } from './suggestion.js';

// Hunspell stops by the clock. These stop by lookups and cuts of compounds, so the list never varies.
const STEPS_PER_EDIT = 40_000;
const STEPS_PER_WORD = 300_000;

/** The search for one misspelling. Its list grows with each spelling that `run` is given. */
export class EditSearch {
  list: Suggestion[] = [];
  /** An edit found something so likely that similar words are not looked for. */
  isConfident = false;
  /** Some run ended with suggestions, and none of them from MAP, so similar words are still wanted. */
  wantsMore = false;
  private readonly tables: Tables;
  private readonly lastStep: number;
  private asCompound = false;
  /** No further edit starts once the list is this long. */
  private enough = MOST_SUGGESTIONS;

  constructor(
    private readonly checker: Checker,
    private readonly judge: Judge,
    firstStep: number,
  ) {
    this.tables = checker.tables;
    this.lastStep = firstStep + STEPS_PER_WORD;
  }

  run(spelling: string): void {
    // Hunspell does not edit a word with characters beyond the Basic Multilingual Plane.
    if (/[\u{10000}-\u{10ffff}]/u.test(spelling)) return;
    const { tables } = this;
    const word = tables.oriented(spelling);
    const before = this.list.length;
    let isSettled = false;
    let isConfident = false;
    for (const asCompound of this.checker.compounds.exist ? [false, true] : [false]) {
      this.asCompound = asCompound;
      const most = asCompound ? this.list.length + (tables.settings.MAXCPDSUGS ?? 3) : Infinity;
      this.enough = Math.min(most, MOST_SUGGESTIONS);
      const start = this.list.length;
      this.add(tables.casing.upper(word), 'uppercase');
      if (this.list.length < this.enough) this.addReplacements(word);
      isConfident = this.list.length > start;
      this.addEdits(word, 'related-letters', relatedLetters);
      isSettled = !asCompound && this.list.length > before;
      for (const [edit, editor] of TYPING_SLIPS) this.addEdits(word, edit, editor);
      if (!asCompound || (!tables.settings.NOSPLITSUGS && this.list.length < most)) {
        isConfident = this.addSplits(word, isConfident);
      }
      if (isSettled || isConfident) break;
    }
    this.isConfident ||= isConfident;
    this.wantsMore ||= !isSettled && this.list.length > 0;
  }

  private isNew(text: string): boolean {
    const word = this.tables.oriented(text);
    return this.list.length < MOST_SUGGESTIONS && !this.list.some((other) => other.word === word);
  }

  private push(text: string, edit: Edit): void {
    if (this.isNew(text)) this.list.push({ word: this.tables.oriented(text), edit });
  }

  private allows(text: string, asCompound = this.asCompound): boolean {
    return this.judge.steps < this.lastStep && this.judge.allows(text, asCompound);
  }

  private add(candidate: string, edit: Edit): void {
    if (this.allows(candidate)) this.push(candidate, edit);
  }

  private addEdits(word: string, edit: Edit, editor: Editor): void {
    if (this.list.length >= this.enough) return;
    const lastStep = Math.min(this.lastStep, this.judge.steps + STEPS_PER_EDIT);
    const offer = (candidate: string): boolean => {
      if (this.judge.steps >= lastStep) return false;
      this.add(candidate, edit);
      return this.list.length < MOST_SUGGESTIONS;
    };
    editor(word, offer, this.tables);
  }

  private addReplacements(word: string): void {
    if (this.tables.byteLength(word) < 2) return;
    for (const row of this.tables.settings.replacements) {
      for (let at = word.indexOf(row.from); at >= 0; at = word.indexOf(row.from, at + 1)) {
        if (!appliesAt(row, word, at)) continue;
        const candidate = word.slice(0, at) + row.to + word.slice(at + row.from.length);
        this.add(candidate, 'replacement');
        if (this.isPhrase(candidate)) this.push(candidate, 'replacement');
      }
    }
  }

  /** Whether, at some space, the word before and all that follows are both right. */
  private isPhrase(candidate: string): boolean {
    if (!candidate.includes(' ')) return false;
    const words = candidate.split(' ');
    return words.slice(0, -1).some((word, index) => {
      const rest = words.slice(index + 1).join(' ');
      return this.allows(word, false) && this.isNew(rest) && this.allows(rest);
    });
  }

  /** Two words, or better one entry of two words, which displaces all else. Says whether one is confident. */
  private addSplits(word: string, wasConfident: boolean): boolean {
    const { settings } = this.tables;
    if (this.tables.byteLength(word) < 3) return false;
    // A Latin alphabet is taken as a sign that the language joins words with hyphens.
    const usesHyphens = /[a-]/.test(settings.TRY ?? '');
    let isConfident = wasConfident;
    for (let at = 1; at < word.length; at++) {
      const [left, right] = [word.slice(0, at), word.slice(at)];
      for (const joint of this.asCompound ? '' : usesHyphens ? ' -' : ' ') {
        if (!this.allows(left + joint + right)) continue;
        if (!isConfident) this.list = [];
        isConfident = true;
        this.list.unshift({ word: this.tables.oriented(left + joint + right), edit: 'word-pair' });
      }
      if (isConfident || settings.NOSPLITSUGS || !this.allows(left) || !this.allows(right)) continue;
      this.push(left + (this.needsHyphen(word, at) ? '-' : ' ') + right, 'split');
      if (usesHyphens && left.length > 1 && right.length > 1) this.push(`${left}-${right}`, 'split');
    }
    return isConfident;
  }

  /** Hungarian hyphenates a compound that is too long, or that would have a letter three times running. */
  private needsHyphen(word: string, at: number): boolean {
    if (languageOf(this.tables.settings) !== 'hu' || this.judge.isForbidden(word)) return false;
    const isTriple = this.checker.compounds.joints.isTriple(word, at);
    return isTriple || this.asCompound || this.judge.arePartsOfCompound(word.slice(0, at), word.slice(at));
  }
}
