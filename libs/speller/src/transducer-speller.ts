import { type Analysis, NONE, type Transducer } from '@lexmill/automaton';
import { isTag, SurfaceAutomaton } from '@lexmill/automaton/internal';
import type { SearchSpace, StoredForm } from './capabilities.js';
import type { Reading, Speller } from './speller.js';

/** Languages with a dotless ı pair the letters differently, so both pairings count. */
const SMALL_LETTERS: Record<string, string[]> = { I: ['i', 'ı'], İ: ['i'] };
/** An analyser also accepts numbers, addresses and punctuation, which are nobody's correction. */
const LETTERS_AND_JOINERS = /^[\p{L}\p{M}]+(?:['’"·-][\p{L}\p{M}]+)*'?$/u;

/** A finite-state morphology. As in Hunspell, a word may also be capitalised or written all in capitals. */
export class TransducerSpeller implements Speller {
  /** @internal Its words, to walk letter by letter. */
  readonly surface: SurfaceAutomaton;

  constructor(readonly transducer: Transducer) {
    this.surface = new SurfaceAutomaton(transducer);
  }

  get alphabet(): string {
    return this.transducer.alphabet;
  }

  check(word: string): boolean {
    const state = this.surface.walk(this.surface.root, this.transducer.labelsFor(word));
    return (state !== NONE && this.surface.at(state).final) || this.spellings(word).length > 0;
  }

  analyze(word: string): Reading[] {
    return this.spellings(word).flatMap((spelling) =>
      this.transducer.analyze(spelling).map((analysis) => readingOf(word, analysis)),
    );
  }

  searchSpaces(): SearchSpace[] {
    const { surface } = this;
    const maySuggest = (word: string): boolean => LETTERS_AND_JOINERS.test(word) && this.check(word);
    return [{ words: { shape: 'states', surface }, maySuggest }];
  }

  storedForm(): StoredForm<Speller> {
    return { shape: 'states', transducer: this.transducer };
  }

  /** The description's words that `word` can stand for, in whichever way it composes its accents. */
  private spellings(word: string): string[] {
    const found = this.caseVariants(word);
    const decomposed = word.normalize('NFD');
    return found.length > 0 || decomposed === word ? found : this.caseVariants(decomposed);
  }

  private caseVariants(word: string): string[] {
    const { surface, transducer } = this;
    const allCapitals = word === word.toUpperCase();
    const [first = '', ...rest] = word;
    const capitalised = rest.join('') === rest.join('').toLowerCase();
    // One text for each state is enough, and keeps the search linear.
    let reached = new Map([[surface.root as number, '']]);
    for (const [at, character] of [first, ...rest].entries()) {
      const mayLower = allCapitals || (at === 0 && capitalised);
      const letters = mayLower
        ? [character, ...(SMALL_LETTERS[character] ?? [character.toLowerCase()])]
        : [character];
      const next = new Map<number, string>();
      for (const [state, text] of reached) {
        for (const letter of letters) {
          const target = surface.walk(state, transducer.labelsFor(letter));
          if (target !== NONE && !next.has(target)) next.set(target, text + letter);
        }
      }
      if (next.size === 0) return [];
      reached = next;
    }
    return [...reached].filter(([state]) => surface.at(state).final).map(([, text]) => text);
  }
}

/** The lemma is the first run of letters, and the part of speech is the tag after it. */
function readingOf(word: string, { symbols, weight }: Analysis): Reading {
  const bare = (tag: string): string => tag.replace(/^[+<[]|[>\]+]$/g, '');
  const start = Math.max(
    0,
    symbols.findIndex((symbol) => !isTag(symbol)),
  );
  const end = symbols.findIndex((symbol, at) => at >= start && isTag(symbol));
  const features: Record<string, string> = { analysis: symbols.join('') };
  if (weight !== 0) features.weight = String(Number(weight.toPrecision(6)));
  const lemma = symbols.slice(start, end < 0 ? undefined : end).join('');
  return { word, prefix: '', lemma, pos: end < 0 ? '' : bare(symbols[end]), features };
}
