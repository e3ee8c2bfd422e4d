// A guesser takes every word for a missing entry. This gives each of its groups the verdict on the group's forms.
import {
  type Chances,
  differenceOf,
  kindOf,
  type Verdict,
  VERDICT_KINDS,
  type Verdicts,
} from '@lexmill/survey';
import { type Group, type JudgedGroup, type Kind, tokensIn, type WordCount } from './row.js';

/** A row is judged by its most frequent forms. */
const FORMS_JUDGED = 4;

interface Judged extends WordCount {
  readonly verdict: Verdict;
}

function slipOf({ word, verdict }: Judged): string {
  const { typed, meant } = differenceOf(word.toLowerCase(), verdict.corrections[0]?.word.toLowerCase() ?? '');
  return `${typed}>${meant}`;
}

function meanChances(forms: readonly Judged[]): Chances {
  const mean = (kind: keyof Chances): number =>
    forms.reduce((sum, { count, verdict }) => sum + count * verdict.chances[kind], 0) / tokensIn(forms);
  return Object.fromEntries(VERDICT_KINDS.map((kind) => [kind, mean(kind)])) as Chances;
}

function rowOf(group: Group, forms: readonly Judged[]): JudgedGroup {
  const chances = meanChances(forms);
  const verdict = kindOf(chances);
  const like = forms.find((form) => form.verdict.kind === verdict)?.verdict ?? forms[0].verdict;
  const judged = { ...group, probability: chances.misspelling, reason: like.reason };
  const correction = forms[0].verdict.corrections[0]?.word;
  if (verdict === 'misspelling') return { ...judged, kind: verdict, correction };
  if (verdict === 'other spelling')
    return { ...judged, kind: like.isCurrentSpelling ? 'newer spelling' : verdict };
  // Without capitals, a name is told from a word by the paradigm that fits its forms, which the guesser has found.
  const isUpToGuesser = (verdict === 'name' || verdict === 'missing word') && !/\p{Cased}/u.test(group.lemma);
  const kind: Kind = isUpToGuesser ? group.kind : verdict === 'missing word' ? 'new word' : verdict;
  return { ...judged, kind };
}

/** The rows that a group becomes. A form that is a slip of its own, in a row that is none or another, is set apart. */
export function judgeGroup(group: Group, verdicts: Verdicts): JudgedGroup[] {
  // The guesser calls a misspelling only what breaks the rules for joining a prefix, and that is no matter of chance.
  if (group.kind === 'misspelling')
    return [{ ...group, probability: 1, reason: 'a first vav doubles after a prefix' }];
  const judged = group.forms
    .slice(0, FORMS_JUDGED)
    .map((form) => ({ ...form, verdict: verdicts.of(form.word, form.count) }));
  const [first] = judged;
  const isStray = (form: Judged): boolean =>
    form !== first &&
    form.verdict.kind === 'misspelling' &&
    first.verdict.kind === 'misspelling' &&
    slipOf(form) !== slipOf(first);
  const strays = judged.filter(isStray);
  const forms = group.forms.filter(({ word }) => !strays.some((stray) => stray.word === word));
  return [
    rowOf(
      { ...group, forms },
      judged.filter((form) => !isStray(form)),
    ),
    ...strays.map((stray) => {
      const { word, count } = stray;
      return rowOf({ lemma: word, kind: 'misspelling', entries: [], forms: [{ word, count }] }, [stray]);
    }),
  ];
}
