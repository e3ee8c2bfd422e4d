// Start here for suggestions. They come in the order in which they are found, as Hunspell's do: edits of
// each spelling that the word's capitals could stand for, then similar words, and first of all corrections
// to one piece of a hyphenated word. At the end they get the word's own capitals.
import { Case } from '../casing.js';
import type { Checker } from '../check/checker.js';
import { declaredTraits, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { EditSearch } from './edit-search.js';
import { Judge } from './judge.js';
import { SimilarWords } from './similar-words.js';
import type { Suggestion } from './suggestion.js';

function rewritten(list: readonly Suggestion[], rewrite: (word: string) => string | undefined): Suggestion[] {
  return list.flatMap(({ word, edit }) => {
    const result = rewrite(word);
    return result === undefined ? [] : [{ word: result, edit }];
  });
}

export class Suggester {
  private readonly tables: Tables;
  private readonly judge: Judge;
  /** Made on first need, since it lists the whole trie. */
  private similar?: SimilarWords;
  private readonly declared: number;

  constructor(private readonly checker: Checker) {
    this.tables = checker.tables;
    this.judge = new Judge(checker);

    this.declared = declaredTraits(this.tables.settings);
  }

  /** `isPiece` is set for a piece of a hyphenated word, which shares that word's allowance of steps. */
  suggest(word: string, firstStep = this.judge.steps, isPiece = false): Suggestion[] {
    const { checker, tables } = this;
    const { casing, settings } = tables;
    const { text, dots } = checker.clean(word);
    if (!text || checker.isTooLong(word) || checker.isTooLong(text)) return [];
    const wordCase = casing.caseOf(text);
    if (wordCase === Case.Lower && this.declared & Trait.ForceUpperCase && checker.findExactly(text, true)) {
      return [{ word: tables.convertOutput(casing.upperFirst(text)), edit: 'case' }];
    }

    const search = new EditSearch(checker, this.judge, firstStep);
    this.runEdits(search, text, wordCase, dots > 0);
    let { list } = search;
    if (!search.isConfident && (list.length === 0 || search.wantsMore) && settings.MAXNGRAMSUGS !== 0) {
      this.similar ??= new SimilarWords(tables, this.judge);
      const similar = this.similar.find(casing.lower(text), wordCase === Case.Lower, list);
      list.push(...(wordCase === Case.Upper ? rewritten(similar, (other) => casing.upper(other)) : similar));
    }
    if (!isPiece && text.includes('-') && !list.some((other) => other.word.includes('-'))) {
      list.unshift(...this.withPieceCorrected(text, firstStep));
    }

    if (wordCase === Case.Capitalised || wordCase === Case.MixedCapitalised) {
      list = rewritten(list, (other) => casing.upperFirst(other));
    }
    if (settings.SUGSWITHDOTS) list = rewritten(list, (other) => other + '.'.repeat(dots));
    if (wordCase === Case.Capitalised || wordCase === Case.Upper)
      list = rewritten(list, (other) => this.inAllowedCase(other));
    list = rewritten(list, (other) => tables.convertOutput(other));
    return list.filter(
      (suggestion, index) => list.findIndex((other) => other.word === suggestion.word) === index,
    );
  }

  private runEdits(search: EditSearch, text: string, wordCase: Case, hasDot: boolean): void {
    const { casing, settings } = this.tables;
    const lower = casing.lower(text);
    search.run(wordCase === Case.Upper ? lower : text);
    if (wordCase === Case.Lower) {
      if (hasDot) search.run(`${text}.`);
    } else if (wordCase === Case.Capitalised) search.run(lower);
    else if (wordCase === Case.Upper) {
      if (this.declared & Trait.KeepCase) this.leadWithIfRight(search, lower);
      search.run(casing.upperFirst(lower));
      search.list = rewritten(search.list, (word) =>
        settings.CHECKSHARPS ? casing.upper(word).replaceAll('ß', 'SS') : casing.upper(word),
      );
    } else this.runMixedCaseEdits(search, text, wordCase === Case.MixedCapitalised);
  }

  private runMixedCaseEdits(search: EditSearch, text: string, startsWithCapital: boolean): void {
    const { casing } = this.tables;
    const sentence = text.indexOf('.') + 1;
    if (sentence > 0 && casing.caseOf(text.slice(sentence)) === Case.Capitalised) {
      search.list.unshift({ word: `${text.slice(0, sentence)} ${text.slice(sentence)}`, edit: 'split' });
    }
    if (startsWithCapital) search.run(casing.lowerFirst(text));
    const lower = casing.lower(text);
    this.leadWithIfRight(search, lower);
    const firstLowered = search.list.length;
    search.run(lower);
    if (startsWithCapital) {
      this.leadWithIfRight(search, casing.upperFirst(lower));
      search.run(casing.upperFirst(lower));
    }
    // `aNew` is `a New`: where the capital that was typed opens the second word, it stays, and leads.
    const { list } = search;
    for (let index = firstLowered; index < list.length; index++) {
      const { word, edit } = list[index];
      const second = word.slice(word.indexOf(' ') + 1);
      if (second === word || second.length >= text.length || text.endsWith(second)) continue;
      list.splice(index, 1);
      list.unshift({ word: word.slice(0, word.indexOf(' ') + 1) + casing.upperFirst(second), edit });
    }
  }

  private leadWithIfRight(search: EditSearch, word: string): void {
    if (this.checker.check(word)) search.list.unshift({ word, edit: 'case' });
  }

  /** The word with each correction of its first wrong piece. */
  private withPieceCorrected(text: string, firstStep: number): Suggestion[] {
    const { checker } = this;
    const pieces = text.split('-');
    const wrong = pieces.findIndex((piece) => !checker.check(piece));
    if (wrong < 0) return [];
    return rewritten(this.suggest(pieces[wrong], firstStep, true), (correction) => {
      const whole = pieces.with(wrong, correction).join('-');
      return !checker.findExactly(whole, false) && checker.metForbidden ? undefined : whole;
    });
  }

  /** Giving a suggestion capitals may make it wrong, as it does under KEEPCASE. */
  private inAllowedCase(word: string): string | undefined {
    const { casing } = this.tables;
    if (word.includes(' ')) return word;
    return [word, casing.lower(word), casing.capitalised(word)].find((spelling) =>
      this.checker.check(spelling),
    );
  }
}
