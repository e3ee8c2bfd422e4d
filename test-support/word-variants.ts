// Words to ask a Hunspell dictionary about: real, inflected, recased, compounded and damaged.
import { Trait, viewOf } from '@lexmill/hunspell/internal';

/** Whole numbers below the argument, the same for the same seed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

/** About `count` distinct words. Affixes go on with no regard for special flags, so many forms are wrong. */
export function wordVariants(dictionary, count, seed = 1) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  const view = viewOf(dictionary);
  const entries = [...view.entries()];
  const [prefixes, suffixes] = [view.prefixes, view.suffixes].map((rules) => {
    const classes = new Map();
    for (const rule of rules) if (!classes.get(rule.flag)?.push(rule)) classes.set(rule.flag, [rule]);
    return classes;
  });
  const special = entries.filter(({ traits }) => traits & (Trait.Capitalised - 1) & ~Trait.HasHomonym);
  const letters = [...(view.settings.TRY ?? dictionary.alphabet)];

  function affixed(word, flags, classes, put) {
    for (let attempt = 0; attempt < 30 && flags.length > 0; attempt++) {
      const rule = pick(classes.get(pick(flags)) ?? [undefined]);
      const result = rule && put.call(view, word, rule);
      if (result) return { word: result, flags: rule.continuation };
    }
    return { word, flags: [] };
  }
  function inflected(steps = random(8)) {
    const { stem, flags } = pick(special.length > 0 && random(4) === 0 ? special : entries);
    const none = { word: stem, flags: [] };
    const inner = steps & 1 ? affixed(stem, flags, suffixes, view.withSuffix) : none;
    const outer = steps & 2 ? affixed(inner.word, inner.flags, suffixes, view.withSuffix) : inner;
    const allowed = [...flags, ...inner.flags, ...outer.flags];
    return steps & 4 ? affixed(outer.word, allowed, prefixes, view.withPrefix).word : outer.word;
  }
  function damaged(word) {
    const characters = [...word];
    characters.splice(random(characters.length), random(2), ...(random(3) ? [pick(letters)] : []));
    return characters.join('');
  }
  const part = () => (random(3) ? inflected().toLowerCase() : inflected());
  const makers = [
    () => inflected(0),
    inflected,
    inflected,
    () => damaged(inflected()),
    () => inflected(random(2)) + part(),
    () => inflected(0) + inflected(0).toLowerCase(),
    () => inflected(random(2)) + part() + part(),
    () => `${inflected()}-${inflected()}`,
    () => pick([inflected(), inflected(0) + part()]) + pick(['.', '-']),
  ];
  const capitalised = (word) => word.replace(/^./u, (letter) => letter.toUpperCase());
  const casings = [
    String,
    String,
    String,
    capitalised,
    (word) => word.toUpperCase(),
    (word) => word.toLowerCase(),
  ];
  const words = Array.from({ length: entries.length > 0 ? count : 0 }, () => pick(casings)(pick(makers)()));
  return [...new Set(words.map((word) => view.toExternal(word)))].filter(
    (word) => word && !/[\r\n]/.test(word),
  );
}
