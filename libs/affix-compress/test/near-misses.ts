/** A seeded generator of numbers from 0 up to 1. */
export function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Words that Hunspell takes as another letter case of a listed word, as a number, or as one with a full stop. */
export function ownRules(words) {
  const folded = new Set(words.map((word) => word.toLowerCase()));
  return (word) => {
    const rest = [...word].slice(1).join('');
    const isCased =
      word !== word.toLowerCase() && (word === word.toUpperCase() || rest === rest.toLowerCase());
    return (isCased && folded.has(word.toLowerCase())) || /^[\d.,-]*$|\.$/.test(word);
  };
}

/** Up to `count` non-words: one edit from a word, or the start of one word with the end of another. */
export function nearMisses(words, count, random) {
  const listed = new Set(words);
  const isExcused = ownRules(words);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const misses = new Set();
  for (let tries = 0; misses.size < count && tries < count * 10; tries++) {
    const [word, other] = [[...pick(words)], [...pick(words)]];
    const at = Math.floor(random() * (word.length + 1));
    const cut = 1 + Math.floor(random() * 4);
    const miss = pick([
      () => word.toSpliced(at, 1),
      () => word.toSpliced(at, 0, pick(other)),
      () => word.toSpliced(at, 1, pick(other)),
      () => word.slice(0, at),
      () => [...word.slice(0, -cut), ...other.slice(-1 - Math.floor(random() * 4))],
      () => [...other.slice(0, cut), ...word.slice(Math.floor(random() * 3))],
    ])().join('');
    if (!listed.has(miss) && !isExcused(miss) && miss === miss.trim()) misses.add(miss);
  }
  return [...misses];
}
