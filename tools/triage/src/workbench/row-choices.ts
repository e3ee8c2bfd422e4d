// What is stored when a row, or some of its forms, is given a verdict.
import type { Choice } from '@lexmill/survey/decisions';
import { acceptance, currentSpelling, joinNotes, misspelling, readTyped } from '../decisions/choices.js';
import { type Row, type WordCount, wordsOf } from '../row.js';
import type { Triage } from '../triage-corpus.js';
import type { RowDecision, RowVerdict } from './protocol.js';
import type { EntryTrial } from './try-entry.js';

export interface Target {
  readonly row: Row;
  readonly forms: readonly WordCount[];
  /** Later runs may group these forms otherwise, so a rejection must not name a lemma. */
  readonly isMoved: boolean;
}

type Said = Omit<RowDecision, 'row' | 'forms'>;

function meaningOf({ verdict, text }: Said, { kind }: Row): Exclude<RowVerdict, 'agree'> | 'current' {
  if (kind === 'newer spelling' && (verdict === 'agree' || (verdict === 'accept' && text.trim() === '')))
    return 'current';
  if (verdict !== 'agree') return verdict;
  return kind === 'misspelling' ? 'misspelling' : 'accept';
}

export function choicesFor(
  said: Said,
  { row, forms, isMoved }: Target,
  triage: Triage,
  trial: EntryTrial,
): Choice[] {
  const { text, note = '' } = said;
  const verdict = meaningOf(said, row);
  const [lemma, words] = [isMoved ? '' : row.lemma, wordsOf(forms)];
  if (verdict === 'current') return currentSpelling(lemma, words, note);
  if (verdict === 'misspelling')
    return misspelling(lemma, words, said.corrections ?? triage.maker.corrections(forms, text.trim()), note);
  if (verdict !== 'accept') return [{ verdict, lemma, text: '', forms: words, note }];
  const { entry, note: comment } = readTyped(text, triage.morphology);
  return acceptance(row.lemma, entry, wordsOf(trial.explainedBy(entry)), joinNotes(comment, note));
}

/**
 * The same for one of many rows, with what the row itself proposes. Undefined if it has no entry to accept.
 * Trying thousands of entries against every unknown word would take minutes, so each closes only its own row.
 */
export function proposedFor(
  verdict: RowVerdict,
  note: string,
  target: Target,
  triage: Triage,
  trial: EntryTrial,
): Choice[] | undefined {
  const { row, forms, isMoved } = target;
  const [text = ''] = row.entries;
  const said = { verdict, text, note, corrections: row.corrections };
  if (meaningOf(said, row) !== 'accept') return choicesFor(said, target, triage, trial);
  if (text === '') return undefined;
  if (isMoved) return choicesFor(said, target, triage, trial);
  return [{ verdict: 'accept', lemma: row.lemma, text, forms: wordsOf(forms), note }];
}
