// The line that a dictionary of bare forms would have for a word, if it had lines.
import { type Entry, type Form, inflect } from '@lexmill/inflect/hebrew';
import type { Speller } from '@lexmill/speller';

/** The largest that the dictionary holds whole is taken for its own. */
const USUAL_HINTS = {
  noun: ['ע', 'ע,ות', 'ע,ים', 'ע,אין_כינויים', 'ע,יחיד', 'ע,יחיד,אין_כינויים', 'ע,אין_נטיות'],
  adjective: ['ת', 'ת,נקבה_ת', 'ת,נקבה_ית'],
};
const HINT_OF_BINYAN = {
  paal: 'קל_אפעול',
  nifal: 'נפ',
  hifil: 'הפ',
  hufal: 'הו',
  piel: 'פי',
  pual: 'פו',
  hitpael: 'הת',
};
const WITHOUT_TENSE = {
  present: 'אין_בינוני',
  future: 'אין_עתיד',
  imperative: 'אין_ציווי',
  infinitive: 'אין_מקור',
};
const MOST_TENSES_LACKING = 2;
const PAST_ONLY = Object.values(WITHOUT_TENSE);
/** No other prefix can follow these, so a word that takes them is a form as it stands, and takes the article. */
const WITH_ARTICLE = 'ושמה';
/** A base word seldom ends as a plural does. */
const PLURAL = /ים$/;
const LONGEST_PARTICLE = 4;
const PLAIN = { objectSuffixes: false, verbalNouns: false };

const withHints = (entry: Entry, hints: readonly string[]): Entry => ({
  ...entry,
  hints: new Map(hints.map((hint) => [hint, ''])),
  text: `${entry.word} ${[{ noun: 'ע', adjective: 'ת', verb: 'פ' }[entry.pos], ...hints].join(',')}`,
});

function nominalLine(guess: Entry, pos: keyof typeof USUAL_HINTS, speller: Speller): Entry | undefined {
  if (PLURAL.test(guess.word) || !speller.check(WITH_ARTICLE + guess.word)) return undefined;
  return USUAL_HINTS[pos]
    .map((hints) => withHints(guess, hints.split(',').slice(1)))
    .find((entry) => inflect(entry)[0].forms.every(({ word }) => speller.check(word)));
}

/** The guessed binyan without the tenses that the dictionary lacks; or else the root's other binyanim. */
function verbLine(guess: Entry, speller: Speller): Entry | undefined {
  const has = ({ word, needs }: Form): boolean =>
    needs === 'B' || speller.check(needs === 'L' ? `ל${word}` : word);
  const formsWith = (hints: readonly string[]): readonly Form[] =>
    inflect(withHints(guess, hints), PLAIN)[0]?.forms ?? [];
  const given = [...guess.hints.keys()];
  const own = formsWith([...given, ...PAST_ONLY]);
  if (own.length > 0 && own.every(has)) {
    const lacking = new Set(formsWith(given).flatMap((form) => (has(form) ? [] : form.features.tense)));
    // A past alone is another binyan's, spelt the same.
    if (lacking.size > MOST_TENSES_LACKING || lacking.has('present')) return undefined;
    const restrictions = Object.entries(WITHOUT_TENSE).filter(([tense]) => lacking.has(tense as never));
    return withHints(guess, [...given, ...restrictions.map(([, hint]) => hint)]);
  }
  const keeping = given.filter((hint) => hint.startsWith('שמור_'));
  const pasts = inflect(
    withHints(guess, [...Object.values(HINT_OF_BINYAN), ...keeping, ...PAST_ONLY]),
    PLAIN,
  );
  const binyanim = pasts
    .filter(({ pos, forms }) => pos === 'verb' && forms.every(has))
    .map(({ forms }) => HINT_OF_BINYAN[forms[0].features.binyan!])
    .flatMap((hint) =>
      (hint === HINT_OF_BINYAN.paal ? [hint, 'קל_אפעל'] : [hint])
        .filter((each) => formsWith([each, ...keeping, 'אין_ציווי', 'אין_מקור']).every(has))
        .slice(0, 1),
    );
  return binyanim.length > 0 ? withHints(guess, [...binyanim, ...keeping]) : undefined;
}

export function inferredLine(guess: Entry, speller: Speller): Entry | undefined {
  return guess.pos === 'verb' ? verbLine(guess, speller) : nominalLine(guess, guess.pos, speller);
}

/** A noun's or adjective's forms may all be another word's. Inferring readings is slow, so ask this last. */
export function isOwnLine({ word, pos }: Entry, speller: Speller): boolean {
  if (pos === 'verb') return true;
  const readings = speller.analyze?.(word).filter(({ inferred, lemma }) => inferred && lemma === word) ?? [];
  // A noun that has a single form is too little to infer a paradigm from, and is read as `other`, as particles are.
  return readings.some(
    (each) => each.pos === pos || (pos === 'noun' && each.pos === 'other' && word.length > LONGEST_PARTICLE),
  );
}
