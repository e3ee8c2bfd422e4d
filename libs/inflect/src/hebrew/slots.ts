// Hspell's tags, and what they mean as features and as a demand on prefixes.
import type { Binyan, Features, Form, PrefixBit, Pronoun, Slot } from './types.js';

const PRONOUN_OF_TAG: Readonly<Record<string, Pronoun>> = {
  אני: '1s',
  אתה: '2ms',
  את: '2fs',
  הוא: '3ms',
  היא: '3fs',
  אנו: '1p',
  אנחנו: '1p',
  אתם: '2mp',
  אתן: '2fp',
  הם: '3mp',
  הן: '3fp',
};

const POS_OF_TAG = new Map<string, Slot['pos']>([
  ['ע', 'noun'],
  ['ת', 'adjective'],
  ['פ', 'verb'],
]);

const FEATURES_OF_TAG = new Map<string, Features>([
  ['ז', { gender: 'masculine' }],
  ['זכר', { gender: 'masculine' }],
  ['נ', { gender: 'feminine' }],
  ['נקבה', { gender: 'feminine' }],
  ['יחיד', { number: 'singular' }],
  ['רבים', { number: 'plural' }],
  ['יחידה', { gender: 'feminine', number: 'singular' }],
  ['רבות', { gender: 'feminine', number: 'plural' }],
  ['סמיכות', { state: 'construct' }],
  ['פרטי', { type: 'proper' }],
  ['עבר', { tense: 'past' }],
  ['הווה', { tense: 'present' }],
  ['עתיד', { tense: 'future' }],
  ['ציווי', { tense: 'imperative' }],
  ['מקור', { tense: 'infinitive' }],
  ...Object.entries(PRONOUN_OF_TAG).flatMap(([tag, pronoun]): [string, Features][] => [
    [tag, subjectFeatures(pronoun)],
    [`של/${tag}`, { suffix: pronoun }],
    [`כינוי/${tag}`, { suffix: pronoun }],
  ]),
]);

export const KNOWN_TAGS: readonly string[] = [...POS_OF_TAG.keys(), ...FEATURES_OF_TAG.keys()];

function subjectFeatures(pronoun: Pronoun): Features {
  return {
    person: pronoun[0] as Features['person'],
    ...(pronoun.length === 3 && { gender: pronoun[1] === 'm' ? 'masculine' : 'feminine' }),
    number: pronoun.endsWith('s') ? 'singular' : 'plural',
  };
}

function prefixBitNeeded({ tense, state, suffix, type }: Features): PrefixBit {
  if (tense === 'past' || tense === 'future') return 'VERB';
  if (tense === 'imperative') return 'IMPER';
  // An infinitive without a mark is written with its preposition, and is then like any finite verb.
  if (tense === 'infinitive') return 'VERB';
  // These are definite already, so they refuse the article.
  return state || suffix || type ? 'NONDEF' : 'MISC';
}

const slotsOfTags = new Map<string, { binyan?: Binyan; mark?: string; slot: Slot }[]>();

/** The one slot that has these tags. `mark` is the L or B that a `.hif` file puts before an infinitive. */
export function slotOf(tags: string, { binyan, mark }: { binyan?: Binyan; mark?: 'L' | 'B' } = {}): Slot {
  const slots = slotsOfTags.get(tags) ?? slotsOfTags.set(tags, []).get(tags)!;
  let slot = slots.find((each) => each.binyan === binyan && each.mark === mark)?.slot;
  if (!slot) {
    const list = tags.split(',');
    const features: Features = Object.assign(
      binyan ? { binyan } : {},
      ...list.map((tag) => FEATURES_OF_TAG.get(tag)),
      list.includes('ז') && list.includes('נ') && { gender: 'both' },
    );
    const pos = list.map((tag) => POS_OF_TAG.get(tag)).find(Boolean) ?? 'other';
    slot = { pos, features: Object.freeze(features), tags, needs: mark ?? prefixBitNeeded(features) };
    slots.push({ binyan, mark, slot });
  }
  return slot;
}

const suffixedSlots = new Map<Slot, Map<string, Slot>>();

/** A verb's slot with a pronoun added. Most forms are in one, so it is found without building its tags. */
export function suffixedSlot(plain: Slot, pronoun: string): Slot {
  let byPronoun = suffixedSlots.get(plain);
  if (!byPronoun) suffixedSlots.set(plain, (byPronoun = new Map()));
  let slot = byPronoun.get(pronoun);
  if (!slot) {
    const mark = plain.needs === 'L' || plain.needs === 'B' ? plain.needs : undefined;
    slot = slotOf(`${plain.tags},כינוי/${pronoun}`, { binyan: plain.features.binyan, mark });
    byPronoun.set(pronoun, slot);
  }
  return slot;
}

export function formIn({ pos, features, tags, needs }: Slot, word: string, lemma: string): Form {
  return { word, lemma, pos, features, tags, needs };
}

/** A form as a line of a `.hif` file. */
export function hifLine({ word, tags, needs }: Form): string {
  const mark = needs === 'L' || needs === 'B' ? needs : '';
  return tags ? `${mark}${word} ${tags}` : mark + word;
}
