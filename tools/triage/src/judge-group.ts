// A guesser takes every word for a missing entry. This gives each of its groups the verdict on the group's forms.
import { type Chances, differenceOf, kindOf, type Verdict, VERDICT_KINDS } from '@lexmill/survey';
import type { Guesser } from './morphology.js';
import { type Group, type JudgedGroup, tokensIn, type WordCount } from './row.js';

/** A row is judged by its most frequent forms. */
const FORMS_JUDGED = 4;
/** Odds: for each further form with the first one's habit, and against a row whose other forms all differ. */
const SAME_HABIT = 3;
const OTHER_SLIPS = 50;
/** In nats: a dearer slip is no habit. */
const HABITUAL_SLIP = 5;
/** Shorter words mirror others by chance. */
const LONG_WORD = 7;
/** A difference in so many last letters may be another inflection. */
const ENDING = 1;
const PLAIN_SLIP = 0.9;

interface Judged extends WordCount {
  readonly verdict: Verdict;
}

export type VerdictOf = (form: WordCount) => Verdict;

const judgedForms = ({ forms }: Group, verdictOf: VerdictOf): Judged[] =>
  forms.slice(0, FORMS_JUDGED).map((form) => ({ ...form, verdict: verdictOf(form) }));

function slipBetween(word: string, correction = ''): string {
  const { typed, meant } = differenceOf(word.toLowerCase(), correction.toLowerCase());
  return `${typed}>${meant}`;
}

/** The first form's slip, if any of this form's corrections has it too. */
function slipOf({ word, verdict }: Judged, first: Judged): string {
  const usual = slipBetween(first.word, first.verdict.corrections[0]?.word);
  const slips = verdict.corrections.map((correction) => slipBetween(word, correction.word));
  return slips.includes(usual) ? usual : (slips[0] ?? word);
}

/**
 * How a row as a whole shifts the odds of a misspelling. A misspelt row is one habit in several forms, so its
 * paradigm mirrors a known one. Forms that would each need another slip are better explained by their entry.
 */
function agreementOf(forms: readonly Judged[]): number {
  const [first] = forms;
  const strays = forms.filter((form) => slipOf(form, first) !== slipOf(first, first));
  if (strays.length === 0) {
    const [best] = first.verdict.corrections;
    const isLong = forms.every(({ word }) => word.length >= LONG_WORD);
    const isHabit = isLong && best?.slip < HABITUAL_SLIP;
    return isHabit && differenceOf(first.word, best.word).after > ENDING
      ? SAME_HABIT ** (forms.length - 1)
      : 1;
  }
  // A plain slip often fits one entry with some other word by chance.
  return first.verdict.chances.misspelling > PLAIN_SLIP
    ? 1
    : OTHER_SLIPS ** (-tokensIn(strays) / tokensIn(forms));
}

function rowChances(forms: readonly Judged[]): Chances {
  const mean = meanChances(forms);
  if (forms.length === 1) return mean;
  const [right, wrong] = [1 - mean.misspelling, mean.misspelling * agreementOf(forms)];
  if (right < 1e-6) return mean;
  const scaled = { ...mean };
  for (const kind of VERDICT_KINDS)
    scaled[kind] = (kind === 'misspelling' ? wrong : mean[kind]) / (right + wrong);
  return scaled;
}

function meanChances(forms: readonly Judged[]): Chances {
  if (forms.length === 1) return forms[0].verdict.chances;
  const [mean, total] = [{ ...forms[0].verdict.chances }, tokensIn(forms)];
  for (const kind of VERDICT_KINDS)
    mean[kind] = forms.reduce((sum, { count, verdict }) => sum + count * verdict.chances[kind], 0) / total;
  return mean;
}

/** The verdict on a group as it stands. Whether a right word is a name or a common one is left as guessed. */
export function withVerdict(group: Group, verdictOf: VerdictOf): JudgedGroup {
  // The guesser calls a misspelling only what breaks the rules for joining a prefix, and that is no matter of chance.
  if (group.kind === 'misspelling')
    return { ...group, probability: 1, reason: 'a first vav doubles after a prefix' };
  const forms = judgedForms(group, verdictOf);
  const chances = rowChances(forms);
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

/** The chance that a right group is a name. A foreign word is no name, but is as doubtful a thing to inflect. */
export function nameChanceOf(group: Group, verdictOf: VerdictOf): number {
  const { name, acronym, foreign, 'missing word': word } = meanChances(judgedForms(group, verdictOf));
  const right = name + acronym + foreign + word;
  if (right === 0) return 0.5;
  const isInLowerCase = group.forms.some(
    (form) => /^\p{Ll}\P{Lu}*$/u.test(form.word) && !form.word.includes("'"),
  );
  const least = foreign > right / 2 ? 0.5 : 0;
  return isInLowerCase ? least : Math.max(least, (name + acronym) / right);
}

/** A group that comes apart is settled again, since each part has a verdict of its own. */
function settledParts(group: Group, guesser: Guesser, verdictOf: VerdictOf): Group[] {
  const parts = guesser.settle(group, nameChanceOf(group, verdictOf));
  if (parts.length === 1) return parts;
  return parts.flatMap((part) => {
    const nameChance = nameChanceOf(part, verdictOf);
    return part.kind === (nameChance > 0.5 ? 'new word' : 'name') ? guesser.settle(part, nameChance) : part;
  });
}

/** The rows that a group becomes. In a misspelt row, a form with another slip than the first's is set apart. */
export function judgeGroup(group: Group, guesser: Guesser, verdictOf: VerdictOf): JudgedGroup[] {
  if (group.kind === 'misspelling') return [withVerdict(group, verdictOf)];
  const [first, ...others] = judgedForms(group, verdictOf);
  const isStray = (form: Judged): boolean =>
    form.verdict.kind === 'misspelling' &&
    first.verdict.kind === 'misspelling' &&
    slipOf(form, first) !== slipOf(first, first);
  const strays = withVerdict(group, verdictOf).kind === 'misspelling' ? others.filter(isStray) : [];
  const rest = {
    ...group,
    forms: group.forms.filter(({ word }) => !strays.some((stray) => stray.word === word)),
  };
  const whole = withVerdict(rest, verdictOf);
  const settled =
    whole.kind === 'misspelling' && rest.forms.length > 1 ? [rest] : settledParts(rest, guesser, verdictOf);
  const apart = strays.map(({ word, count }): Group => ({
    lemma: word,
    kind: 'new word',
    entries: [],
    forms: [{ word, count }],
  }));
  return [...settled, ...apart].map((each) => withVerdict(each, verdictOf));
}
