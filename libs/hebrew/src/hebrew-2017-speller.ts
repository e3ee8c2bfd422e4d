import exceptionLines from '@lexmill/datasets/he/spelling-2017-cautions.txt';
import { viewOf } from '@lexmill/hunspell/internal';
import { type Form, readingWeight, withPreposition } from '@lexmill/inflect/hebrew';
import { HEBREW_BITS } from '@lexmill/prefix-grammar';
import { type Reading, UnionSpeller } from '@lexmill/speller';
import { formTestOf, type HebrewSpeller } from './hebrew-speller.js';
import type { LexiconSpeller } from './lexicon/lexicon-speller.js';
import { type Respelling, respeltParadigms } from './respellings.js';

const exceptions = (kind: string): Set<string> =>
  new Set(
    exceptionLines.split('\n').flatMap((line) => (line.startsWith(`${kind} `) ? line.split(/\s/)[1] : [])),
  );
const NEVER = exceptions('never');
const COMMON = exceptions('common');

/** The odds of another reading against the older spelling. */
const NEGLIGIBLE = 0.02;
const EQUALLY_LIKELY = 4;
const UNLESS = ', unless it is a form of';

/** The built-in Hebrew dictionary, and the forms that the 2017 rules spell differently. */
export class Hebrew2017Speller extends UnionSpeller {
  private outdated?: Map<string, Respelling[]>;

  constructor(
    private readonly older: HebrewSpeller,
    private readonly current: LexiconSpeller,
  ) {
    super([older, current]);
  }

  /** Base words that did not change are in both parts, and are read once. */
  override analyze(word: string): Reading[] {
    const listed = this.current.analyze?.(word) ?? [];
    const inferred = this.older.analyze(word);
    const isOlderToo = ({ prefix, lemma }: Reading): boolean =>
      inferred.some((reading) => reading.prefix === prefix && reading.lemma === lemma);
    return [...listed.filter((reading) => !isOlderToo(reading)), ...inferred];
  }

  /** Gives the current form of an older spelling, unless the word may well be another that is still right. */
  override caution(word: string): string | undefined {
    const { prefixes } = this.current;
    const splits = prefixes.splits(word);
    const changes = splits.flatMap(({ prefix, form, provides }) =>
      (this.outdatedForms().get(form) ?? [])
        .filter(({ older }) => HEBREW_BITS[older.needs] & provides)
        .map((change) => ({ ...change, prefix, weight: readingWeight(change.older, prefix) })),
    );
    if (changes.length === 0) return undefined;
    const [{ older, current, prefix, weight }] = changes.sort((a, b) => b.weight - a.weight);
    const isCommon = changes.some((change) => COMMON.has(change.older.lemma));
    const rivals = splits.flatMap((split) =>
      this.older
        .readingsOf(split)
        // The dictionary lets a particle take any prefix, though nobody writes le-bi.
        .filter(({ pos }) => !(isCommon && pos === 'other' && split.prefix.length > prefix.length))
        .filter((form) => !changes.some((change) => isSame(change.older, form)))
        .map((form) => ({ form, odds: readingWeight(form, split.prefix) / weight }))
        .filter(({ odds }) => odds > NEGLIGIBLE),
    );
    const tolerated = isCommon ? EQUALLY_LIKELY : 0;
    if (rivals.some(({ odds }) => odds > tolerated)) return undefined;
    const others = new Set(rivals.map(({ form }) => form.lemma));
    others.delete(older.lemma);
    const unless = others.size > 0 ? `${UNLESS} ${[...others].join(' or ')}` : '';
    return `an older spelling of ${prefixes.attach(prefix, current.word)}${unless}`;
  }

  *listOutdated(): Generator<string> {
    const { prefixes } = this.current;
    const { trie } = viewOf(this.older.dictionary);
    const isSure = (word: string): boolean => this.caution(word)?.includes(UNLESS) === false;
    for (const [form, changes] of this.outdatedForms()) {
      if (!changes.some(({ older }) => isSure(withPreposition(older)))) continue;
      const needs = changes.reduce((bits, { older }) => bits | HEBREW_BITS[older.needs], 0);
      for (const { text } of prefixes.prefixes.filter(({ provides }) => provides & needs)) {
        const word = prefixes.attach(text, form);
        // Weighing readings is slow, and only needed where the word can be cut in another way.
        const hasRival = prefixes.someSplit(
          word,
          (_, start) => word.length - start !== form.length && trie.get(word, start) >= 0,
        );
        if (!this.current.check(word) && (!hasRival || isSure(word))) yield word;
      }
    }
  }

  private outdatedForms(): Map<string, Respelling[]> {
    if (!this.outdated) {
      this.outdated = new Map();
      for (const { respellings, optional } of respeltParadigms(formTestOf(this.older.dictionary))) {
        for (const change of optional ? [] : respellings) {
          const { word, lemma, pos } = change.older;
          if (NEVER.has(word) || (pos === 'noun' && NEVER.has(lemma))) continue;
          this.outdated.set(word, [...(this.outdated.get(word) ?? []), change]);
        }
      }
    }
    return this.outdated;
  }
}

/** A word that no paradigm explains is inferred to be its own lemma, with no part of speech to compare. */
function isSame(listed: Form, inferred: Form): boolean {
  if (inferred.word !== listed.word) return false;
  const standsAlone = inferred.pos === 'other' || inferred.features.type === 'proper';
  if (standsAlone) return listed.pos === 'other' || listed.word === listed.lemma;
  return inferred.lemma === listed.lemma && inferred.pos === listed.pos;
}
