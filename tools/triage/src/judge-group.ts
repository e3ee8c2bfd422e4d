// A guesser takes every word for a missing entry. This gives each of its groups the verdict on the group's forms.
import { type Chances, differenceOf, kindOf, type Verdict, VERDICT_KINDS } from '@lexmill/survey';
import type { Guesser } from './morphology.js';
import { type Group, type JudgedGroup, tokensIn, type WordCount } from './row.js';

/** A row is judged by its most frequent forms. */
const FORMS_JUDGED = 4;

interface Judged extends WordCount {
  readonly verdict: Verdict;
}

export type VerdictOf = (form: WordCount) => Verdict;

const judgedForms = ({ forms }: Group, verdictOf: VerdictOf): Judged[] =>
  forms.slice(0, FORMS_JUDGED).map((form) => ({ ...form, verdict: verdictOf(form) }));

function slipOf({ word, verdict }: Judged): string {
  const { typed, meant } = differenceOf(word.toLowerCase(), verdict.corrections[0]?.word.toLowerCase() ?? '');
  return `${typed}>${meant}`;
}

function meanChances(forms: readonly Judged[]): Chances {
  const mean = (kind: keyof Chances): number =>
    forms.reduce((sum, { count, verdict }) => sum + count * verdict.chances[kind], 0) / tokensIn(forms);
  return Object.fromEntries(VERDICT_KINDS.map((kind) => [kind, mean(kind)])) as Chances;
}

/** The verdict on a group as it stands. Whether a right word is a name or a common one is left as guessed. */
export function withVerdict(group: Group, verdictOf: VerdictOf): JudgedGroup {
  // The guesser calls a misspelling only what breaks the rules for joining a prefix, and that is no matter of chance.
  if (group.kind === 'misspelling')
    return { ...group, probability: 1, reason: 'a first vav doubles after a prefix' };
  const forms = judgedForms(group, verdictOf);
  const chances = meanChances(forms);
  const verdict = kindOf(chances);
  const like = forms.find((form) => form.verdict.kind === verdict)?.verdict ?? forms[0].verdict;
  const judged = { ...group, probability: chances.misspelling, reason: like.reason };
  if (verdict === 'misspelling')
    return { ...judged, kind: verdict, correction: forms[0].verdict.corrections[0]?.word };
  if (verdict === 'other spelling')
    return { ...judged, kind: like.isCurrentSpelling ? 'newer spelling' : verdict };
  if (group.changes !== undefined) return { ...judged, reason: `the dictionary has ${group.changes}` };
  return verdict === 'name' || verdict === 'missing word' ? judged : { ...judged, kind: verdict };
}

/** The chance that a group is a name, if it is right. */
export function nameChanceOf(group: Group, verdictOf: VerdictOf): number {
  const { name, acronym, foreign, 'missing word': word } = meanChances(judgedForms(group, verdictOf));
  return name + acronym + word + foreign > 0 ? (name + acronym) / (name + acronym + word + foreign) : 0.5;
}

/** The rows that a group becomes. A form that is another slip than the first form's is set apart. */
export function judgeGroup(group: Group, guesser: Guesser, verdictOf: VerdictOf): JudgedGroup[] {
  if (group.kind === 'misspelling') return [withVerdict(group, verdictOf)];
  const [first, ...others] = judgedForms(group, verdictOf);
  const isStray = (form: Judged): boolean =>
    form.verdict.kind === 'misspelling' &&
    first.verdict.kind === 'misspelling' &&
    slipOf(form) !== slipOf(first);
  const strays = others.filter(isStray);
  const rest = {
    ...group,
    forms: group.forms.filter(({ word }) => !strays.some((stray) => stray.word === word)),
  };
  const whole = withVerdict(rest, verdictOf);
  const settled =
    whole.kind === 'misspelling' && rest.forms.length > 1
      ? [rest]
      : guesser.settle(rest, nameChanceOf(rest, verdictOf));
  const apart = strays.map(({ word, count }): Group => ({
    lemma: word,
    kind: 'new word',
    entries: [],
    forms: [{ word, count }],
  }));
  return [...settled, ...apart].map((each) => withVerdict(each, verdictOf));
}
