// The endings of the verb, and the pronouns that a transitive verb takes as its object.
import type { Skeleton } from './spelling.js';
import type { Stem } from './verb-stems.js';

/** Pronoun suffixes, each with its tag. */
export type Suffixes = readonly (readonly [pronoun: string, suffix: Skeleton])[];

export interface Person {
  readonly subject: string;
  readonly prefix?: Skeleton;
  readonly stem: keyof Stem;
  readonly ending: Skeleton;
  /** The ending as it is before an object: shemartem, but shemartu-ni. */
  readonly link: Skeleton;
  readonly objects: Suffixes;
}

const ME: Suffixes = [['אני', 'ני']];
const US: Suffixes = [['אנו', 'נו']];
const THEE: Suffixes = [
  ['אתה', 'כ'],
  ['את', 'כ'],
];
const YOU: Suffixes = [
  ['אתם', 'כמ'],
  ['אתן', 'כנ'],
];
const THEM: Suffixes = [
  ['הם', 'מ'],
  ['הן', 'נ'],
];
const HIM_O: Suffixes = [['הוא', 'ו']];
const HIM: Suffixes = [['הוא', 'הו']];
const HER: Suffixes = [['היא', 'h']];
const HIM_HER = [...HIM, ...HER];
const HIM_HER_PAST = [...HIM_O, ...HIM_HER];
const HIM_HER_FUTURE: Suffixes = [['הוא', 'נו'], ['היא', 'נה'], ...HIM_HER];

const person = (
  subject: string,
  stem: keyof Stem,
  ending: Skeleton,
  objects: Suffixes[] = [],
  link = ending,
): Person => ({ subject, stem, ending, link, objects: objects.flat() });

const after = (prefix: Skeleton, rest: Person): Person => ({ ...rest, prefix });

export const PAST: readonly Person[] = [
  person('הוא', 'bare', '', [ME, THEE, HIM_HER_PAST, US, YOU, THEM]),
  person('אני', 'consonant', 'תי', [THEE, HIM_HER_PAST, YOU, THEM]),
  person('אתה', 'consonant', 'ת', [ME, HIM_HER_PAST, US, YOU, THEM]),
  person('את', 'consonant', 'ת', [ME, HIM_HER_PAST, US, YOU, THEM], 'תי'),
  person('היא', 'vowel', 'ה', [ME, THEE, HIM_HER_PAST, US, YOU, THEM], 'ת'),
  person('אנו', 'consonant', 'נו', [THEE, HIM_HER, YOU, THEM]),
  person('אתם', 'consonant', 'תמ', [ME, THEE, HIM_HER, US, THEM], 'תו'),
  person('אתן', 'consonant', 'תנ'),
  person('הם', 'vowel', 'ו', [ME, THEE, HIM_HER, US, YOU, THEM]),
  person('הן', 'vowel', 'ו', [ME, THEE, HIM_HER, US, YOU, THEM]),
];

export const IMPERATIVE: readonly Person[] = [
  person('אתה', 'bare', '', [ME, HIM_HER, US, THEM]),
  person('את', 'vowel', 'י', [ME, HIM_HER, US, THEM]),
  person('אתם', 'vowel', 'ו', [ME, HIM_HER, US, THEM]),
  person('אתן', 'consonant', 'נה'),
];

export const FUTURE: readonly Person[] = [
  after('א', person('אני', 'bare', '', [THEE, HIM_HER_FUTURE, YOU, THEM])),
  after('ת', person('אתה', 'bare', '', [ME, HIM_HER_FUTURE, US, YOU, THEM])),
  after('ת', person('את', 'vowel', 'י', [ME, HIM_HER, US, YOU, THEM])),
  after('y', person('הוא', 'bare', '', [ME, THEE, HIM_HER_FUTURE, US, YOU, THEM])),
  after('ת', person('היא', 'bare', '', [ME, THEE, HIM_HER_FUTURE, US, YOU, THEM])),
  after('נ', person('אנו', 'bare', '', [THEE, HIM_HER_FUTURE, YOU, THEM])),
  after('ת', person('אתם', 'vowel', 'ו', [ME, THEE, HIM_HER, US, THEM])),
  after('ת', person('אתן', 'consonant', 'נה')),
  after('y', person('הם', 'vowel', 'ו', [ME, THEE, HIM_HER, US, YOU, THEM])),
  after('ת', person('הן', 'consonant', 'נה')),
];

/** What an infinitive or a singular participle takes as its object. */
export const NOMINAL_OBJECTS: Suffixes = [ME, THEE, HIM_O, HER, US, YOU, THEM].flat();

/** The same after a stem in -e: bonehu. */
export const NOMINAL_OBJECTS_AFTER_E: Suffixes = [ME, THEE, HIM, HER, US, YOU, THEM].flat();

export const PLURAL_OBJECTS: Suffixes = [
  ['אני', 'y'],
  ['אתה', 'יכ'],
  ['את', 'yכ'],
  ['הוא', 'יו'],
  ['היא', 'יh'],
  ['אנו', 'ינו'],
  ['אתם', 'יכמ'],
  ['אתן', 'יכנ'],
  ['הם', 'יהמ'],
  ['הן', 'יהנ'],
];

/** Who does what an infinitive says: be-shomri, as I kept. */
export const INFINITIVE_SUBJECTS: Suffixes = [['אני', 'י'], THEE[0], ...[HIM_O, HER, US, YOU, THEM].flat()];
