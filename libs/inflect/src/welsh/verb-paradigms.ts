// A row runs: I, you, he or she, we, you, they, impersonal. A slash parts variants, and a dash is a gap.
import type { Features } from './forms.js';
import type { Conjugation } from './verb-families.js';

export const TENSES = {
  present: { Mood: 'Ind', Tense: 'Pres' },
  imperfect: { Mood: 'Ind', Tense: 'Imp' },
  past: { Mood: 'Ind', Tense: 'Past' },
  pluperfect: { Mood: 'Ind', Tense: 'Pqp' },
  future: { Mood: 'Ind', Tense: 'Fut' },
  conditional: { Mood: 'Cnd' },
  subjunctive: { Mood: 'Sub', Tense: 'Pres' },
  pastSubjunctive: { Mood: 'Sub', Tense: 'Imp' },
  imperative: { Mood: 'Imp' },
  spokenPresent: { Mood: 'Ind', Tense: 'Pres', Style: 'Coll' },
  spokenImperfect: { Mood: 'Ind', Tense: 'Imp', Style: 'Coll' },
  spokenPast: { Mood: 'Ind', Tense: 'Past', Style: 'Coll' },
  spokenFuture: { Mood: 'Ind', Tense: 'Fut', Style: 'Coll' },
  spokenConditional: { Mood: 'Cnd', Style: 'Coll' },
  // Forms of bod that have swallowed the particle before them.
  affirmativePresent: { Mood: 'Ind', Tense: 'Pres', Polarity: 'Pos' },
  affirmativeImperfect: { Mood: 'Ind', Tense: 'Imp', Polarity: 'Pos' },
  negativePresent: { Mood: 'Ind', Tense: 'Pres', Polarity: 'Neg' },
  negativeImperfect: { Mood: 'Ind', Tense: 'Imp', Polarity: 'Neg' },
  relativePresent: { Mood: 'Ind', Tense: 'Pres', Relative: 'Rel' },
} satisfies Record<string, Features>;

export type Paradigm = Partial<Record<keyof typeof TENSES, string>>;

export const PERSONS: readonly Features[] = [
  ...['Sing', 'Plur'].flatMap((Number) => ['1', '2', '3'].map((Person) => ({ Number, Person }))),
  { Person: '0' },
];

/** An ending marked * turns an a in the stem's last syllable to e: canaf, but cenir. */
export const ENDINGS: Record<Conjugation, Paradigm> = {
  regular: {
    present: 'af *i a wn *wch ant *ir',
    imperfect: 'wn it ai em ech ent *id',
    past: '*ais *aist odd asom asoch asant wyd',
    pluperfect: 'aswn asit asai asem asech asent asid',
    subjunctive: 'wyf *ych o om och ont er',
    pastSubjunctive: 'wn it ai em ech ent *id',
    imperative: '- a ed wn *wch ent er',
    spokenImperfect: 'wn et ai en ech en -',
    spokenPast: 'es est odd on och on -',
    spokenFuture: 'af/a *i iff/ith wn *wch an -',
  },
  hau: {
    present: 'af/âf ei a/â awn ewch ânt eir',
    imperfect: 'awn ait âi aem aech aent eid/aid',
    past: 'eais eaist aodd asom asoch asant awyd',
    pluperfect: 'aswn asit asai asem asech asent asid',
    subjunctive: 'awyf eych ao aom aoch aont aer/äer',
    pastSubjunctive: 'awn ait âi aem aech aent eid/aid',
    imperative: '- a/â aed/äed awn ewch aent aer/äer',
    spokenPast: 'eues euest euodd/aodd euon euoch/aoch euon -',
    spokenFuture: 'af ei euiff/euith euwn/awn ewch euan -',
  },
  oi: {
    present: 'of/oaf oi y/oa own owch ônt/oant oir',
    imperfect: 'own oit ôi oem oech oent oid',
    past: 'ois oist odd/oes oesom oesoch oesant owyd/oed',
    pluperfect: 'oeswn oesit oesai oesem oesech oesent oesid',
    subjunctive: 'owyf oech o/ô ôm och ônt oer',
    pastSubjunctive: 'own oit ôi oem oech oent oid',
    imperative: '- o/oa oed own owch oent oer',
    spokenPast: 'oes oest odd oeson/oon oesoch/och oeson/oon -',
    spokenFuture: 'of oi oiff/oith own owch ôn -',
  },
  bod: {
    present: 'yddaf yddi ydd yddwn yddwch yddant yddir',
    imperfect: 'yddwn yddit yddai yddem yddech yddent yddid',
    past: 'ûm/yddais uost/yddaist u/yddodd uom uoch uont/uant uwyd/yddwyd',
    pluperfect: 'uaswn uasit uasai uasem uasech uasent uasid',
    subjunctive: 'yddwyf yddych yddo yddom yddoch yddont ydder',
    pastSubjunctive: 'yddwn yddit yddai yddem yddech yddent yddid',
    imperative: '- ydda/ydd ydded yddwn yddwch yddent ydder',
    spokenPast: 'yddes yddest yddodd yddon yddoch yddon -',
    spokenFuture: 'yddaf yddi yddiff/yddith yddwn yddwch yddan -',
  },
};
