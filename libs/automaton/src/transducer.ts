import { BLOCKED, type FlagDiacritic, FlagSettings } from './flag-diacritics.js';

/** The label of an arc that reads nothing. Lower labels are flag diacritics. */
export const EPSILON = -1;
/** The label, a non-character, of an arc that reads any character which the description never names. */
export const ANY_CHARACTER = 0xffff;
/** A flag's number to its label, and back. */
export const flagLabel = (flag: number): number => -2 - flag;

/** `<n>`, `+Pl` and `[Gen]` are tags. A letter with its accents, or a digraph such as `tx`, is not. */
export function isTag(symbol: string): boolean {
  return [...symbol].length > 1 && /[^\p{L}\p{M}'’]|^\p{Lu}.*\p{Lu}|^\p{Lu}\p{Ll}{2}/u.test(symbol);
}

/** State 0 is the start. The arcs of state `s` are `firstArc[s]` to `firstArc[s + 1] - 1`. */
export interface TransducerParts {
  readonly firstArc: Uint32Array;
  /** By state; Infinity where no word ends. */
  readonly finalWeights: Float64Array;
  /** By arc: a UTF-16 code unit of the word, EPSILON, ANY_CHARACTER or a flag. */
  readonly labels: Int32Array;
  readonly targets: Uint32Array;
  /** By arc: the place in `symbols` of what it adds to the analysis. */
  readonly outputs: Uint32Array;
  readonly weights: Float64Array;
  readonly symbols: readonly string[];
  readonly flags: readonly FlagDiacritic[];
  /** The column of the file that held the words. */
  readonly side: 'input' | 'output';
  readonly file?: string;
}

export interface Analysis {
  /** Letters and tags, without empty symbols and flags. */
  readonly symbols: readonly string[];
  readonly weight: number;
}

/** The end of a path, linked to the way that it came. */
interface Step {
  readonly state: number;
  readonly settings: number;
  readonly read: number;
  readonly symbol: string;
  readonly weight: number;
  readonly before?: Step;
}

/** An ambiguous description can have exponentially many paths for one word. */
const MAX_STEPS = 200_000;

/** A finite-state morphology, turned so that it reads words and writes analyses. */
export class Transducer {
  /** Every character that its words use. */
  readonly alphabet: string;
  private readonly settings: FlagSettings;
  private readonly named: ReadonlySet<string>;

  /** @internal Use `readAtt`. */
  constructor(readonly parts: TransducerParts) {
    this.settings = new FlagSettings(parts.flags, parts.file);
    const units = new Set(parts.labels);
    units.delete(ANY_CHARACTER);
    const characters = [...new Set(parts.symbols.flatMap((symbol) => [...symbol]))];
    const read = characters.filter((text) => text.split('').every((unit) => units.has(unit.charCodeAt(0))));
    this.alphabet = read.sort().join('');
    this.named = new Set([...read, ...parts.symbols]);
  }

  /** The labels that read `text`: itself, with ANY_CHARACTER for what the description never names. */
  labelsFor(text: string): string {
    let labels = '';
    for (const character of text) labels += this.named.has(character) ? character : '\uffff';
    return labels;
  }

  /** The distinct analyses of a word, lightest first. No path goes round a cycle that reads nothing. */
  analyze(word: string): Analysis[] {
    const { firstArc, finalWeights, labels, targets, outputs, weights, symbols } = this.parts;
    const text = this.labelsFor(word);
    const found = new Map<string, Analysis>();
    const pending: Step[] = [{ state: 0, settings: 0, read: 0, symbol: '', weight: 0 }];
    for (let steps = 0; steps < MAX_STEPS && pending.length > 0; steps++) {
      const before = pending.pop()!;
      if (before.read === text.length && finalWeights[before.state] !== Infinity) {
        const analysis = { symbols: written(before, word, text), weight: before.weight };
        analysis.weight += finalWeights[before.state];
        const key = analysis.symbols.join('');
        if (analysis.weight < (found.get(key)?.weight ?? Infinity)) found.set(key, analysis);
      }
      const unit = text.charCodeAt(before.read);
      for (let arc = firstArc[before.state + 1] - 1; arc >= firstArc[before.state]; arc--) {
        const label = labels[arc];
        if (label >= 0 && label !== unit) continue;
        const settings =
          label < EPSILON ? this.settings.apply(before.settings, flagLabel(label)) : before.settings;
        if (settings === BLOCKED) continue;
        const state = targets[arc];
        const read = before.read + (label >= 0 ? 1 : 0);
        let earlier: Step | undefined = before;
        while (earlier?.read === read && (earlier.state !== state || earlier.settings !== settings)) {
          earlier = earlier.before;
          steps++;
        }
        if (earlier?.read === read) continue;
        const weight = before.weight + weights[arc];
        pending.push({ state, settings, read, symbol: symbols[outputs[arc]], weight, before });
      }
    }
    return [...found.values()].sort((a, b) => a.weight - b.weight);
  }
}

/** The symbols along a path. A wildcard writes the character that it read. */
function written(last: Step, word: string, labels: string): string[] {
  const symbols: string[] = [];
  for (let step: Step | undefined = last; step; step = step.before) {
    if (step.symbol !== '\uffff') symbols.push(step.symbol);
    else symbols.push([...word][[...labels.slice(0, step.read)].length - 1] ?? '');
  }
  return symbols.filter(Boolean).reverse();
}
