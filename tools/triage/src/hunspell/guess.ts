// Finds the stems and flags that describe some words most cheaply. A stem is paid for once, so the more
// words it explains, the more it saves over giving each an entry of its own.
import type { EntryModel } from './entry-model.js';
import type { Stripping } from './strip.js';

export interface Proposal {
  readonly stem: string;
  readonly flags: readonly number[];
}

export interface RankedProposal extends Proposal {
  /** That it is the missing entry, by its share of the chances of all that explain the words. */
  readonly confidence: number;
}

export interface Guess {
  readonly words: readonly string[];
  /** Best first. Each explains all the words. */
  readonly proposals: readonly RankedProposal[];
}

/** A word keeps only its likeliest stems. */
const STEMS_PER_WORD = 8;
const MOST_PROPOSALS = 5;
/** The share of entries that are as the model has them. The rest have rare flags, or a stem that no rule shows. */
const GUESSABLE = 0.8;
const WORDS_BETWEEN_REPORTS = 512;
/** The cost of a word that is only ever seen capitalised being no name. */
const OPENS_A_SENTENCE = 6;

/** One way to get a word from a stem. */
interface Way {
  readonly classes: readonly number[];
  readonly cost: number;
}

interface Evidence {
  readonly word: string;
  /** Cheapest first. */
  readonly ways: readonly Way[];
}

interface Candidate {
  readonly stem: string;
  readonly cost: number;
  readonly evidence: Evidence[];
}

function candidatesFor(
  words: readonly string[],
  strip: (word: string) => Stripping[],
  model: EntryModel,
  onWord: () => void,
): Map<string, Candidate[]> {
  const byStem = new Map<string, Candidate>();
  const byWord = new Map<string, Candidate[]>();
  for (const word of words) {
    onWord();
    const ways = new Map<string, Way[]>();
    const lower = /^\p{Lu}\P{Lu}*$/u.test(word) ? strip(word.toLowerCase()) : [];
    for (const stripping of [...strip(word), ...lower]) {
      const classes = model.classesFor(stripping);
      if (classes.length === 0) continue;
      if (!ways.has(stripping.stem)) ways.set(stripping.stem, []);
      ways.get(stripping.stem)!.push({
        classes,
        cost: model.affixCost(stripping) + (lower.includes(stripping) ? OPENS_A_SENTENCE : 0),
      });
    }
    const stems = [...ways]
      .map(([stem, all]) => ({
        stem,
        cost: byStem.get(stem)?.cost ?? model.stemCost(stem),
        ways: all.sort((a, b) => a.cost - b.cost),
      }))
      .sort((a, b) => a.cost + a.ways[0].cost - b.cost - b.ways[0].cost)
      .filter(({ stem }, rank) => rank < STEMS_PER_WORD || stem === word);
    for (const { stem, cost, ways } of stems) {
      if (!byStem.has(stem)) byStem.set(stem, { stem, cost, evidence: [] });
      byStem.get(stem)!.evidence.push({ word, ways });
    }
    byWord.set(
      word,
      stems.map(({ stem }) => byStem.get(stem)!),
    );
  }
  return byWord;
}

/** By class: what a candidate's stem and the words that it explains cost, and what they would cost apart. */
class Account {
  readonly costs: Float64Array;
  readonly apart: Float64Array;
  readonly explained: Uint32Array;
  private readonly latestWord: Int32Array;

  constructor(private readonly model: EntryModel) {
    const size = model.classes.length;
    [this.costs, this.apart] = [new Float64Array(size), new Float64Array(size)];
    [this.explained, this.latestWord] = [new Uint32Array(size), new Int32Array(size)];
  }

  draw(
    { stem, cost: stemCost }: Candidate,
    evidence: readonly Evidence[],
    alone: ReadonlyMap<string, number>,
  ): void {
    const { costs, apart, explained, latestWord, model } = this;
    costs.set(model.costsFor(stem));
    apart.fill(0);
    explained.fill(0);
    latestWord.fill(-1);
    evidence.forEach(({ word, ways }, at) => {
      const own = alone.get(word) ?? 0;
      for (const { classes, cost } of ways) {
        for (const index of classes) {
          if (latestWord[index] === at) continue;
          latestWord[index] = at;
          costs[index] += cost + model.classes[index].spread + (explained[index]++ === 0 ? stemCost : 0);
          apart[index] += own;
        }
      }
    });
  }
}

export function guessStems(
  words: readonly string[],
  strip: (word: string) => Stripping[],
  model: EntryModel,
  { asOne, onProgress }: { asOne?: boolean; onProgress?: (share: number) => void } = {},
): Guess[] {
  // Each word is met twice: for its stems, and for its best entry alone.
  let met = 0;
  const meet = (): void => {
    if (++met % WORDS_BETWEEN_REPORTS === 0) onProgress?.(met / (2 * words.length));
  };
  const byWord = candidatesFor(words, strip, model, meet);
  const account = new Account(model);
  const alone = new Map<string, number>();

  function guessFor(members: readonly string[]): Guess & { cost: number } {
    const best: (Proposal & { cost: number })[] = [];
    let mass = 0;
    for (const candidate of byWord.get(members[0])!) {
      const evidence = candidate.evidence.filter(({ word }) => members.includes(word));
      if (evidence.length < members.length) continue;
      account.draw(candidate, evidence, alone);
      account.costs.forEach((cost, index) => {
        if (account.explained[index] < members.length) return;
        // Chances are kept in proportion to the best so far, since they would be too small by themselves.
        const lead = (best[0]?.cost ?? cost) - cost;
        mass = lead > 0 ? mass * Math.exp(-lead) + 1 : mass + Math.exp(lead);
        if (cost >= best[MOST_PROPOSALS - 1]?.cost) return;
        best.push({ stem: candidate.stem, flags: model.classes[index].flags, cost });
        best.sort((a, b) => a.cost - b.cost).splice(MOST_PROPOSALS);
      });
    }
    const proposals = best.map(({ stem, flags, cost }) => ({
      stem,
      flags,
      confidence: (GUESSABLE * Math.exp(best[0].cost - cost)) / mass,
    }));
    return { words: members, proposals, cost: best[0]?.cost ?? Infinity };
  }

  if (asOne) return [guessFor(words)].filter(({ proposals }) => proposals.length > 0);

  const singles = new Map<string, Guess>();
  for (const word of words) {
    meet();
    const guess = guessFor([word]);
    singles.set(word, guess);
    alone.set(word, guess.cost);
  }

  /** The words, of those still alone, that the candidate's best class would save most by taking. */
  function offerOf(candidate: Candidate): { saving: number; members: string[] } {
    const open = candidate.evidence.filter(({ word }) => singles.has(word));
    let [saving, best] = [0, -1];
    if (open.length > 1) {
      account.draw(candidate, open, alone);
      account.costs.forEach((cost, index) => {
        if (account.explained[index] > 1 && account.apart[index] - cost > saving)
          [saving, best] = [account.apart[index] - cost, index];
      });
    }
    return {
      saving,
      members: open
        .filter(({ ways }) => ways.some(({ classes }) => classes.includes(best)))
        .map(({ word }) => word),
    };
  }

  const ranked = [...new Set([...byWord.values()].flat())]
    .filter(({ evidence }) => evidence.length > 1)
    .map((candidate) => ({ candidate, saving: offerOf(candidate).saving }))
    .filter(({ saving }) => saving > 0)
    .sort((a, b) => b.saving - a.saving);
  const guesses: Guess[] = [];
  for (const { candidate } of ranked) {
    const { members } = offerOf(candidate);
    if (members.length > 0) guesses.push(guessFor(members));
    for (const word of members) singles.delete(word);
  }
  return [...guesses, ...singles.values()];
}
