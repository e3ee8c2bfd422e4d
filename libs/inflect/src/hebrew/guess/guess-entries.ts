// Start here. Unknown words are explained by as few and as likely lexicon lines as possible: each word gives
// leads (leads.ts), the line that saves most takes its words, and each group's lines are ranked (rank.ts).
import type { PartOfSpeech } from '../types.js';
import {
  type AttestedWord,
  type Effort,
  EXHAUSTIVE,
  type Lead,
  leadsOf,
  memberCost,
  QUICK,
  THOROUGH,
} from './leads.js';
import type { Match } from './matches.js';
import { contendersAmong, type Guess, rankLines } from './rank.js';
import type { Surroundings } from './surroundings.js';
import type { Template } from './templates.js';

/** A line that two words or more lead to. */
interface SharedLine {
  readonly entryCost: number;
  readonly members: { readonly word: number; readonly wordCost: number }[];
}

/** Short words fit one paradigm by chance far more often than their letters suggest, so each pays to join. */
const COINCIDENCE = 5;

/** Beyond this many of the most frequent words lie typos that were seen once, which get only a quick look. */
const THOROUGH_WORDS = 30_000;
const effortFor = (rank: number): Effort => (rank < THOROUGH_WORDS ? THOROUGH : QUICK);

const WORDS_BETWEEN_REPORTS = 512;

/** Groups words that a dictionary lacks by the entry that would give them, most frequent first. */
export function guessEntries(
  attested: Iterable<AttestedWord>,
  surroundings: Surroundings = {},
  onProgress?: (done: number, total: number) => void,
): Guess[] {
  const words = [...attested].filter(({ count }) => count > 0);
  words.sort((a, b) => b.count - a.count || byCodePoint(a.word, b.word));
  // Each word is met twice: for its leads, and when its lines are ranked.
  let met = 0;
  const meet = (): void => {
    if (++met % (2 * WORDS_BETWEEN_REPORTS) === 0) onProgress?.(met / 2, words.length);
  };
  const { lines, costsAlone, contenders } = sharedLines(words, meet);
  const taken = new Uint8Array(words.length);
  const guesses: Guess[] = [];

  /** The words still free that are better off with this line than alone, and what they save together. */
  const offerOf = ({ entryCost, members }: SharedLine): { saving: number; takers: number[] } => {
    const free = members.filter(({ word }) => !taken[word]);
    const total = free.reduce((sum, { word }) => sum + words[word].count, 0);
    const offer = { saving: COINCIDENCE - entryCost, takers: [] as number[] };
    for (const { word, wordCost } of free) {
      const saving = costsAlone[word] - COINCIDENCE - memberCost(wordCost, words[word].count, total);
      if (saving <= 0) continue;
      offer.saving += saving;
      offer.takers.push(word);
    }
    return offer;
  };

  // Lines wait in buckets by their saving, which can only fall as others take their words.
  const buckets: SharedLine[][] = [];
  const bucketOf = (saving: number): number => Math.floor(64 * Math.log1p(Math.max(saving, 0)));
  for (const line of lines) (buckets[bucketOf(offerOf(line).saving)] ??= []).push(line);
  for (let level = buckets.length - 1; level > 0; level--) {
    for (const line of buckets[level] ?? []) {
      const { saving, takers } = offerOf(line);
      if (takers.length < 2) continue;
      if (bucketOf(saving) < level) {
        (buckets[bucketOf(saving)] ??= []).push(line);
        continue;
      }
      const guess = rankLines(
        takers.map((word) => words[word]),
        surroundings,
        effortFor(takers[0]),
      );
      if (!guess) continue;
      guesses.push(guess);
      for (const word of takers) {
        taken[word] = 1;
        meet();
      }
    }
  }
  words.forEach((word, index) => {
    if (taken[index]) return;
    meet();
    const guess = rankLines([word], surroundings, effortFor(index), [contenders[index]]);
    if (guess) guesses.push(guess);
  });
  return withOneLineForEachRoot(guesses).sort((a, b) => b.count - a.count || byCodePoint(a.lemma, b.lemma));
}

/** The lines for words that are known to be forms of one entry. Undefined if no line gives them all. */
export function guessEntry(
  words: readonly AttestedWord[],
  surroundings: Surroundings = {},
  pos?: PartOfSpeech,
): Guess | undefined {
  return rankLines(words, surroundings, { ...EXHAUSTIVE, pos });
}

const byCodePoint = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** A lexicon gives all the binyanim of a root in one line. */
function withOneLineForEachRoot(guesses: Guess[]): Guess[] {
  const merged = new Map<string | Guess, Guess>();
  for (const guess of guesses) {
    if (guess.pos !== 'verb') {
      merged.set(guess, guess);
      continue;
    }
    const [, root, binyan, otherHints] = /^(\S+) פ,([^,]+)(.*)$/.exec(guess.entries[0])!;
    const key = root + otherHints;
    const first = merged.get(key);
    const repeats = first?.entries[0].includes(`,${binyan.slice(0, 2)}`);
    if (!first || repeats) merged.set(first ? guess : key, guess);
    else {
      merged.set(key, {
        ...first,
        entries: [first.entries[0].replace(new RegExp(`${otherHints}$`), `,${binyan}${otherHints}`)],
        confidences: [Math.min(first.confidences[0], guess.confidences[0])],
        count: first.count + guess.count,
        members: [...first.members, ...guess.members],
      });
    }
  }
  return [...merged.values()];
}

const templateNumbers = new Map<Template, number>();

/** Stands for a line in 48 bits. A collision only suggests a group that ranking then fails to prove. */
function hashOf({ template, word }: Match): number {
  if (!templateNumbers.has(template)) templateNumbers.set(template, templateNumbers.size);
  let low = Math.imul((templateNumbers.get(template) ?? 0) + 1, 0x9e3779b1);
  let high = low ^ 0x5bd1e995;
  for (let at = 0; at < word.length; at++) {
    low = Math.imul(low ^ word.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ word.charCodeAt(at), 0x85ebca6b);
  }
  return (high >>> 16) * 2 ** 32 + (low >>> 0);
}

/** There are millions of leads and few are shared, so they are kept as plain numbers until that is known. */
function sharedLines(
  words: readonly AttestedWord[],
  onWord: () => void,
): { lines: SharedLine[]; costsAlone: Float64Array; contenders: Lead[][] } {
  const costsAlone = new Float64Array(words.length).fill(Infinity);
  const contenders: Lead[][] = [];
  const leadCounts = new Uint16Array(words.length);
  let hashes = new Float64Array(1024);
  let costs = new Float32Array(2048);
  let size = 0;
  words.forEach((word, index) => {
    onWord();
    const leads = leadsOf(word, effortFor(index));
    contenders.push(contendersAmong(leads, word.count));
    for (const { match, entryCost, wordCost } of leads) {
      const cost = entryCost + memberCost(wordCost, word.count, word.count);
      costsAlone[index] = Math.min(costsAlone[index], cost);
      if (size === hashes.length) {
        hashes = copyInto(new Float64Array(2 * size), hashes);
        costs = copyInto(new Float32Array(4 * size), costs);
      }
      hashes[size] = hashOf(match);
      costs[2 * size] = entryCost;
      costs[2 * size++ + 1] = wordCost;
      leadCounts[index]++;
    }
  });
  const lines = new Map<number, SharedLine | undefined>();
  hashes
    .slice(0, size)
    .sort()
    .forEach((hash, at, sorted) => hash === sorted[at - 1] && lines.set(hash, undefined));
  let lead = 0;
  leadCounts.forEach((count, word) => {
    for (const end = lead + count; lead < end; lead++) {
      if (!lines.has(hashes[lead])) continue;
      const line = lines.get(hashes[lead]) ?? { entryCost: costs[2 * lead], members: [] };
      if (line.members.at(-1)?.word !== word) line.members.push({ word, wordCost: costs[2 * lead + 1] });
      lines.set(hashes[lead], line);
    }
  });
  return { lines: [...lines.values()].filter((line) => line !== undefined), costsAlone, contenders };
}

function copyInto<T extends Float32Array | Float64Array>(larger: T, values: T): T {
  larger.set(values);
  return larger;
}
