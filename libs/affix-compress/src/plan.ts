// A plan is a dictionary before it has flags: stems, and classes of suffixes that follow stems or each other.
import { NONE } from '@lexmill/automaton';
import { Numbering } from './collections.js';
import { type Language, PLAIN, type PrefixRule, Usages } from './language.js';

/** A stem or a suffix. */
export interface Line {
  readonly text: string;
  /** Of the form that ends here; NONE if none does. */
  readonly usage: number;
  /** The classes that may follow, as places in `Plan.classes`. */
  readonly classes: readonly number[];
  /** Flags of a stem that are not affixes. */
  readonly marks?: readonly number[];
}

export interface Plan {
  readonly stems: readonly Line[];
  /** A class comes after those that continue it. */
  readonly classes: readonly (readonly Line[])[];
}

/** Plans for several languages as one, with their usages and prefix classes renumbered. */
export class JointPlan implements Plan {
  readonly stems: Line[] = [];
  readonly classes: Line[][] = [];
  readonly usages = new Usages();
  readonly prefixClasses = new Numbering<readonly PrefixRule[]>();

  add(plan: Plan, language: Language, marksOf?: (stem: string) => readonly number[]): void {
    const prefixes = language.prefixClasses.map((rules) =>
      this.prefixClasses.number(JSON.stringify(rules), rules),
    );
    const usages = language.usages.map((usage) =>
      this.usages.number(
        usage.bare,
        usage.prefixes.map((n) => prefixes[n]),
      ),
    );
    const offset = this.classes.length;
    const moved = ({ text, usage, classes }: Line): Line => ({
      text,
      usage: usage === NONE ? NONE : usages[usage],
      classes: classes.map((number) => number + offset),
    });
    for (const lines of plan.classes) this.classes.push(lines.map(moved));
    for (const line of plan.stems) this.stems.push({ ...moved(line), marks: marksOf?.(line.text) });
  }
}

/** Tells whether a plan without prefixes makes a word. */
export function planChecker({ stems, classes }: Plan): (word: string) => boolean {
  const indexOf = (lines: readonly Line[]): Map<string, Line> =>
    new Map(lines.map((line) => [line.text, line]));
  const indexes = classes.map(indexOf);
  const makes = (lines: Map<string, Line>, word: string): boolean => {
    for (let cut = 1; cut < word.length; cut++) {
      if (lines.get(word.slice(0, cut))?.classes.some((next) => makes(indexes[next], word.slice(cut))))
        return true;
    }
    return lines.get(word)?.usage === PLAIN;
  };
  const stemIndex = indexOf(stems);
  return (word) => makes(stemIndex, word);
}
