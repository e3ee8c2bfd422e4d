// Makes rows of a corpus's words. The workbench keeps one, for the rows that splits and merges make.
import type { Sighting, Verdict, Verdicts } from '@lexmill/survey';
import { correctionsOf } from './corrections.js';
import { judgeGroup, nameChanceOf, type VerdictOf, withVerdict } from './judge-group.js';
import type { Comparer } from './keyness.js';
import type { Evidence, Guesser } from './morphology.js';
import { type Group, type JudgedGroup, type Row, tokensIn, type WordCount, wordsOf } from './row.js';

export interface RowMakerParts {
  readonly guesser: Guesser;
  readonly verdicts: Verdicts;
  readonly evidence: Evidence;
  readonly compare?: Comparer;
  sightingOf(token: string): Sighting | undefined;
}

const MOST_REMEMBERED = 1000;

export class RowMaker {
  private readonly remembered = new Map<string, Verdict>();

  constructor(readonly parts: RowMakerParts) {}

  /** A group's forms are asked about several times in a row, and a verdict is costly. */
  private readonly verdictOf: VerdictOf = ({ word, count }) => {
    const { remembered, parts } = this;
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    if (!remembered.has(word)) remembered.set(word, parts.verdicts.of(word, count));
    return remembered.get(word)!;
  };

  judge(group: Group): JudgedGroup[] {
    return judgeGroup(group, this.parts.guesser, this.verdictOf);
  }

  /** One row for these forms. If no one entry gives them all, it has the entries of its parts. */
  together(forms: readonly WordCount[]): JudgedGroup {
    const { guesser } = this.parts;
    const parts = guesser.group(forms).sort((a, b) => tokensIn(b.forms) - tokensIn(a.forms));
    const whole = parts.length === 1 ? parts[0] : guesser.together(forms);
    if (!whole) {
      const entries = parts.flatMap((part) => part.entries.slice(0, 1));
      return { ...withVerdict({ ...parts[0], entries, confidences: undefined }, this.verdictOf), forms };
    }
    const settled =
      whole.kind === 'misspelling' ? [] : guesser.settle(whole, nameChanceOf(whole, this.verdictOf));
    return withVerdict(settled.length === 1 ? settled[0] : whole, this.verdictOf);
  }

  /** A correction for each form, given that of the first. */
  corrections(forms: readonly WordCount[], correction: string): string[] {
    const bestFor = (word: string): string | undefined => {
      const { kind, corrections } = this.verdictOf(forms.find((form) => form.word === word)!);
      return kind === 'misspelling' ? corrections[0]?.word : undefined;
    };
    return correctionsOf(wordsOf(forms), correction, { isKnown: this.parts.evidence.isKnown, bestFor });
  }

  row(group: JudgedGroup, seen: Pick<Row, 'documents' | 'contexts'>): Row {
    const { guesser, compare } = this.parts;
    const { forms, correction } = group;
    return {
      ...group,
      ...guesser.describe(group),
      ...compare?.(forms),
      ...seen,
      count: tokensIn(forms),
      corrections: correction === undefined ? [] : this.corrections(forms, correction),
    };
  }
}
