// The forms of a Hebrew word. Those of an unknown one come from the guesser that makes triage's rows.
import { inflect, parseEntry } from '@lexmill/inflect';
import { guessEntries } from '@lexmill/inflect/hebrew';
import { HEBREW_BITS, hebrewPrefixes } from '@lexmill/prefix-grammar';

/** Inflection drops or changes these, and the lamed of לקח and the mem of a participle. */
const WEAK_LETTERS = /^[למ]|[אהוינןת]|[^א-ת]/g;
const PREFIX_LETTERS = 'ובכלמשה';
const INFLECTING_LETTERS = 'אהויכךמםנןת';
const FINALS: Readonly<Record<string, string>> = { כ: 'ך', מ: 'ם', פ: 'ף', צ: 'ץ' };

const medial = (letter: string): string =>
  Object.keys(FINALS).find((key) => FINALS[key] === letter) ?? letter;
const bothShapes = (letter: string): string => letter + (FINALS[letter] ?? '');

/**
 * A quick test that spares most tokens their analysis. A form has the strong letters of its base word, in order, and
 * no others but those of prefixes and inflection. נפל has פל, which יפול and כשנפלו have too.
 */
export function sharesRootWith(lemmas: readonly string[]): (token: string) => boolean {
  const patterns = lemmas.map((lemma) => {
    const strong = Array.from(lemma.replace(/ים$/, '').replace(WEAK_LETTERS, ''), medial).join('');
    const inOrder = Array.from(strong.replace(/(.)\1+/g, '$1'), (letter) => `[${bothShapes(letter)}]`);
    const own = Array.from(lemma.replace(/[^א-ת]/g, ''), (letter) => bothShapes(medial(letter))).join('');
    return `^(?=[${PREFIX_LETTERS}'"]{0,8}[${own}${INFLECTING_LETTERS}'"-]*$).*?${inOrder.join('.{0,6}')}`;
  });
  const pattern = new RegExp(patterns.join('|'));
  return (token) => pattern.test(token);
}

/** A shorter stem is in too many words by chance. */
const SHORTEST_STEM = 3;

/** What may be left of an unknown word without its prefix and its ending. */
export function stemsOf(word: string): string[] {
  return hebrewPrefixes()
    .splits(word)
    .filter(({ prefix, form }) => prefix === '' || form.length >= SHORTEST_STEM)
    .map(({ form }) => form.replace(/(?<=...)(י?[הכ][םן]|ים|יים|[םךן])$/, ''));
}

/** The guesser weighs this many of the unknown words that look alike, the most frequent first. */
const MOST_GUESSED = 2000;

/** `counts` has the tokens that might be forms of `word`. */
export function guessedForms(
  word: string,
  counts: ReadonlyMap<string, number>,
  isKnown: (token: string) => boolean,
): { lemmas: string[]; isForm(token: string): boolean } {
  const prefixes = hebrewPrefixes();
  const others = [...counts]
    .filter(([token]) => token !== word && !isKnown(token))
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_GUESSED);
  const attested = [[word, counts.get(word) ?? 1] as const, ...others].map(([token, count]) => ({
    word: token,
    count,
    splits: prefixes
      .splits(token)
      .map(({ prefix, form, provides }) => ({ prefix, stem: form, provides: prefixes.namesOf(provides) })),
  }));
  const guess = guessEntries(attested, { isKnown, countOf: (token) => counts.get(token) ?? 0 }).find(
    ({ members }) => members.some((member) => member.word === word),
  );
  // The word as it was asked for takes any prefix, however the guesser cuts it.
  const needed = new Map([[word, ~0]]);
  for (const { forms } of guess ? inflect(parseEntry(guess.entries[0])) : [])
    for (const { word: form, needs } of forms) needed.set(form, (needed.get(form) ?? 0) | HEBREW_BITS[needs]);
  const members = new Set(guess?.members.map((member) => member.word));
  const isAsked = (token: string): boolean => prefixes.splits(token).some(({ form }) => form === word);
  const isInflected = (token: string): boolean =>
    prefixes.splits(token).some(({ form, provides }) => (needed.get(form) ?? 0) & provides);
  return {
    lemmas: [guess?.lemma ?? word],
    isForm: (token) =>
      members.has(token) || (isKnown(token) ? isKnown(word) && isAsked(token) : isInflected(token)),
  };
}
