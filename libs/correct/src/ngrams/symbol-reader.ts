// Turns text into numbered symbols. No rule of the tokeniser looks across white space, so each distinct
// stretch between spaces is tokenised once, and remembered.
import { foldCase } from '../letters.js';
import { breaksSentence, Mark, markOf, type Tokenizer } from './symbols.js';

const LONGEST_REMEMBERED = 40;
const SPACE = 32;
const LINE_FEED = 10;

/** A slice keeps the whole of its text alive, and this copy does not. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

export class SymbolReader {
  /** A lone word's number; or else marks and words by turns, with a mark at either end. */
  private readonly known = new Map<string, number | number[]>();

  constructor(
    private readonly tokenize: Tokenizer,
    private readonly numberOf: (word: string) => number,
    /** How many stretches to remember. Each takes about 100 bytes. */
    private readonly mostRemembered = 200_000,
  ) {}

  /** Gives the symbols of `text`, which begin and end with a sentence's edge. A text with no word has none. */
  read(text: string, onSymbol: (symbol: number) => void): void {
    let mark: Mark = Mark.Edge;
    let hasWords = false;
    const addWord = (word: number): void => {
      if (mark !== Mark.None) onSymbol(mark);
      onSymbol(word);
      mark = Mark.None;
      hasWords = true;
    };
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      while (end < text.length && text.charCodeAt(end) > SPACE) end++;
      if (end > start) {
        const symbols = this.symbolsOf(text.slice(start, end));
        if (typeof symbols === 'number') addWord(symbols);
        else {
          for (let at = 0; at < symbols.length; at++) {
            if (at % 2 === 1) addWord(symbols[at]);
            else if (symbols[at] > mark) mark = symbols[at];
          }
        }
      }
      if (end < text.length && text.charCodeAt(end) === LINE_FEED && breaksSentence(text, end))
        mark = Mark.Edge;
    }
    if (hasWords) onSymbol(Mark.Edge);
  }

  private symbolsOf(slice: string): number | number[] {
    const known = this.known.get(slice);
    if (known !== undefined) return known;
    const stretch = detached(slice);
    const symbols: number[] = [];
    let done = 0;
    for (const { word, start, end } of this.tokenize(stretch)) {
      symbols.push(
        start > done ? markOf(stretch.slice(done, start)) : Mark.None,
        this.numberOf(foldCase(word)),
      );
      done = end;
    }
    symbols.push(done < stretch.length ? markOf(stretch.slice(done)) : Mark.None);
    const isLoneWord = symbols.length === 3 && symbols[0] === Mark.None && symbols[2] === Mark.None;
    const compact = isLoneWord ? symbols[1] : symbols.slice();
    if (this.known.size >= this.mostRemembered) this.known.clear();
    if (stretch.length <= LONGEST_REMEMBERED) this.known.set(stretch, compact);
    return compact;
  }
}
