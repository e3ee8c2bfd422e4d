// Turns guessed stems and flags into rows. A common word gets the flags of its likeliest class. A name and a
// known stem get only the flags that the corpus asks for.
import type { Hunspell } from '@lexmill/hunspell';
import { type DictionaryView, Trait } from '@lexmill/hunspell/internal';
import { foldCases, kindByCase } from '../letter-case.js';
import { type Evidence, type Guesser, MOST_UNATTESTED } from '../morphology.js';
import { byCount, type Description, type Group, type Kind, type WordCount } from '../row.js';
import { EntryModel, NOT_A_MODEL } from './entry-model.js';
import type { FlagBook } from './flag-book.js';
import { type Guess, guessStems, type Proposal } from './guess.js';
import { NameModel } from './name-model.js';
import { affixStripper, type Stripping } from './strip.js';

/** The known words from which we learn how common each affix is. */
const SAMPLE_WORDS = 4000;
const MOST_ENTRIES = 5;
const MOST_FLAGS_ADDED = 2;
/** A shorter stem is in the dictionary by chance. */
const SHORTEST_KNOWN_STEM = 3;
/** In nats: how much better a name without capitals must read without an affix, to lose it when nothing else speaks for that. */
const CLEAR_CUT = 1;
const ARABIC = /^\p{Script=Arabic}/u;
const SHORTEST_ARABIC_STEM = 4;
/** The share of the corpus's known words that must have an affix, before a name is said to have it. */
const AFFIX_SHARE = { withSupport: 0.0005, caseless: 0.008 };
/** From this chance of being a name, a word that is seen in one form only is treated as cautiously as one. */
const MAY_BE_NAME = 0.2;
/** That a base word is as the corpus spells it, or as its other forms show: if it is a name, and if it is not. */
const CONFIDENCE = { ofName: 0.9, ofWord: 0.55 };

type Spellings = Map<string, WordCount[]>;

const hasCapital = (word: string): boolean => /\p{Lu}/u.test(word);

export class HunspellGuesser implements Guesser {
  private readonly strip: (word: string) => Stripping[];
  private readonly model: EntryModel;
  private names?: NameModel;

  constructor(
    private readonly view: DictionaryView,
    private readonly flags: FlagBook,
    private readonly evidence: Evidence,
    private readonly compile: (lines: readonly string[]) => Hunspell,
  ) {
    this.strip = affixStripper(view);
    this.model = new EntryModel(
      view,
      evidence.knownSample(SAMPLE_WORDS).map((word) => this.strip(view.toInternal(word))),
    );
  }

  group(words: readonly WordCount[], onProgress?: (share: number) => void): Group[] {
    const spellings = this.spellingsOf(words);
    const guesses = guessStems([...spellings.keys()], this.strip, this.model, { onProgress });
    // Stripping knows nothing of circumfixes and the like, so Hunspell's own lookup has the last word.
    const trial = guesses.some(({ proposals }) => proposals[0].flags.length > 0)
      ? this.compile(guesses.map(({ proposals }) => this.flags.lineOf(proposals[0])))
      : undefined;
    return guesses.flatMap(({ words, proposals }) => {
      const confirmed = words.filter((word) => trial?.check(word) ?? true);
      const refused = words
        .filter((word) => !confirmed.includes(word))
        .map((word) => this.whole(word, spellings));
      return confirmed.length > 0
        ? [this.groupOf({ words: confirmed, proposals }, spellings), ...refused]
        : refused;
    });
  }

  together(words: readonly WordCount[]): Group | undefined {
    const spellings = this.spellingsOf(words);
    const [guess] = guessStems([...spellings.keys()], this.strip, this.model, { asOne: true });
    return guess && this.groupOf(guess, spellings);
  }

  settle(group: Group, nameChance: number): Group[] {
    return this.byKind(group, nameChance).map((each) => this.withAttachments(each));
  }

  private byKind(group: Group, nameChance: number): Group[] {
    const spellings = this.spellingsOf(group.forms);
    const words = [...spellings.keys()];
    const proposals = group.entries.map((line) => this.flags.proposalOf(line));
    const kind = nameChance > 0.5 ? 'name' : 'new word';
    if (kind === 'new word' && (nameChance < MAY_BE_NAME || words.length > 1))
      return [this.asMissingForm(group, words, proposals[0]) ?? { ...group, kind }];

    const stems = proposals.filter(({ stem }) => hasCapital(stem) === hasCapital(words[0]));
    const cut = this.loneNameCut(words, kind) ?? stems.find(({ stem }) => this.isBorneOut(stem, words));
    const missing =
      cut && (kind === 'new word' || this.isSeen(cut.stem)) && this.asMissingForm(group, words, cut);
    if (missing) return [missing];
    const needed = cut && this.flagsFor(words, cut.stem, [], cut.flags);
    const flags = needed && this.flags.writable(needed);
    const asName = (named: Group, others: readonly string[]): Group => ({
      ...this.withFirst(
        { ...named, entries: others, confidences: undefined },
        named.entries[0],
        nameChance * CONFIDENCE.ofName + (1 - nameChance) * CONFIDENCE.ofWord,
      ),
      kind,
    });
    if (!cut || !flags) return words.map((word) => asName(this.whole(word, spellings), group.entries));
    const named = this.groupOf({ words, proposals: [{ stem: cut.stem, flags, confidence: 1 }] }, spellings);
    return [asName(named, [...(words.length === 1 ? words : []), ...group.entries])];
  }

  describe({ entries: [line] }: Group): Description {
    if (line === undefined) return { explanation: '', unattested: [] };
    const proposal = this.flags.proposalOf(line);
    const forms = new Set([this.view.toExternal(proposal.stem), ...this.flags.someForms(proposal)]);
    const unattested = [...forms].filter((form) => !this.isSeen(form) && !this.evidence.isKnown(form));
    return { explanation: this.flags.explain(proposal), unattested: unattested.slice(0, MOST_UNATTESTED) };
  }

  /** Words are guessed bare, but l'zorglub and Zorglub'a are right only with a flag for what they carry. */
  private withAttachments(group: Group): Group {
    const tokens = group.forms
      .map(({ word }) => word)
      .filter((word) => this.evidence.bareWord(word) !== word);
    if (tokens.length === 0) return group;
    const { stem, flags } = this.flags.proposalOf(group.entries[0]);
    const wanted = new Set(flags);
    const lacking = (needs: readonly number[]): number => needs.filter((flag) => !wanted.has(flag)).length;
    for (const token of tokens) {
      const ways = [token, token[0].toLowerCase() + token.slice(1)].flatMap((each) =>
        this.strip(this.view.toInternal(each)),
      );
      const options = ways.filter((way) => way.stem === stem).flatMap(({ needs }) => needs);
      for (const flag of options.sort((a, b) => lacking(a) - lacking(b))[0] ?? []) wanted.add(flag);
    }
    const all = wanted.size > flags.length && this.flags.writable([...wanted]);
    return all
      ? this.withFirst(group, this.flags.lineOf({ stem, flags: all }), group.confidences?.[0] ?? 0)
      : group;
  }

  private isSeen(word: string): boolean {
    const form = this.view.toExternal(word);
    return [form, form[0].toUpperCase() + form.slice(1)].some((each) => this.evidence.frequencies.has(each));
  }

  /** The stem of a name that is seen in one form, if that nearly surely has an ending. */
  private loneNameCut(words: readonly string[], kind: Kind): Proposal | undefined {
    if (kind !== 'name' || words.length > 1 || !hasCapital(words[0])) return undefined;
    this.names ??= new NameModel(this.model, this.model.names, this.model.namesSeen);
    const way = this.names.cut(words[0], this.strip(words[0]));
    const likeliest = way && this.model.likeliestClass(way);
    return likeliest && { stem: way.stem, flags: likeliest.flags };
  }

  /** Whether there is more to say that a name has this stem than that an affix happens to fit its letters. */
  private isBorneOut(stem: string, words: readonly string[]): boolean {
    const affixCost = (word: string, base: string): number =>
      Math.min(...this.strip(word).flatMap((way) => (way.stem === base ? this.model.affixCost(way) : [])));
    const hasAffixes = (share: number): boolean =>
      words.every((word) => affixCost(word, stem) < -Math.log(share));
    if (words.length > 2) return true;
    if (words.length > 1 || words.includes(stem) || this.isSeen(stem))
      return hasAffixes(AFFIX_SHARE.withSupport);
    const [word] = words;
    // Arabic joins particles before a name and nothing after it, and its short names often begin as a particle does.
    if (
      hasCapital(word) ||
      (ARABIC.test(word) && (!word.endsWith(stem) || stem.length < SHORTEST_ARABIC_STEM))
    )
      return false;
    const costAs = (base: string): number => this.model.spellingCost(base) + affixCost(word, base);
    return hasAffixes(AFFIX_SHARE.caseless) && costAs(word) - costAs(stem) > CLEAR_CUT;
  }

  /** `own`, and as few of `offered` as give every word. */
  private flagsFor(
    words: readonly string[],
    stem: string,
    own: readonly number[],
    offered: readonly number[],
  ): number[] | undefined {
    const flags = new Set(own);
    for (const word of words.filter((each) => each !== stem)) {
      const lacking = (needs: readonly number[]): number => needs.filter((flag) => !flags.has(flag)).length;
      const [best] = [...this.strip(word), ...(hasCapital(word) ? this.strip(word.toLowerCase()) : [])]
        .filter((way) => way.stem === stem)
        .flatMap(({ needs }) => needs)
        .filter((needs) => needs.every((flag) => flags.has(flag) || offered.includes(flag)))
        .sort((a, b) => lacking(a) - lacking(b));
      if (!best) return undefined;
      for (const flag of best) flags.add(flag);
    }
    return [...flags];
  }

  private asMissingForm(
    group: Group,
    words: readonly string[],
    { stem, flags: offered }: Proposal,
  ): Group | undefined {
    if (stem.length < SHORTEST_KNOWN_STEM || words.includes(stem)) return undefined;
    const changes = this.view
      .entriesOf(stem)
      .filter(({ traits }) => !(traits & (NOT_A_MODEL | Trait.NeedAffix)))
      .flatMap((known) => {
        const wanted = this.flagsFor(words, stem, known.flags, offered);
        const added = wanted ? wanted.length - known.flags.length : 0;
        const flags = added > 0 && added <= MOST_FLAGS_ADDED ? this.flags.writable(wanted!) : undefined;
        return flags ? [{ known, flags }] : [];
      })
      .sort((a, b) => a.flags.length - a.known.flags.length - (b.flags.length - b.known.flags.length));
    if (changes.length === 0) return undefined;
    const [{ known, flags }] = changes;
    const isOfStem = (at: number): boolean => this.flags.proposalOf(group.entries[at]).stem === stem;
    const confidence = (group.confidences ?? []).reduce(
      (sum, each, at) => sum + (isOfStem(at) ? each : 0),
      0,
    );
    const changed = this.withFirst(
      { ...group, confidences: undefined },
      this.flags.lineOf({ stem, flags }),
      confidence,
    );
    return {
      ...changed,
      lemma: this.view.toExternal(stem),
      kind: 'missing form',
      changes: this.flags.lineOf(known),
    };
  }

  /** The other entries share what confidence the new first one leaves. */
  private withFirst(group: Group, line: string, confidence: number): Group {
    const entries = [...new Set([line, ...group.entries])].slice(0, MOST_ENTRIES);
    const confidences = entries.map((_, at) => (at === 0 ? confidence : (1 - confidence) / entries.length));
    return { ...group, entries, confidences };
  }

  /** The forms of each word, as the dictionary would spell it. */
  private spellingsOf(words: readonly WordCount[]): Spellings {
    const spellings: Spellings = new Map();
    for (const [spelling, forms] of foldCases(words, this.evidence.bareWord)) {
      const internal = this.view.toInternal(spelling) || spelling;
      spellings.set(internal, [...(spellings.get(internal) ?? []), ...forms]);
    }
    return spellings;
  }

  private whole(word: string, spellings: Spellings): Group {
    return this.groupOf({ words: [word], proposals: [{ stem: word, flags: [], confidence: 1 }] }, spellings);
  }

  private groupOf({ words, proposals }: Guess, spellings: Spellings): Group {
    const lemma = this.view.toExternal(proposals[0].stem);
    return {
      lemma,
      kind: kindByCase(lemma),
      entries: proposals.map((proposal) => this.flags.lineOf(proposal)),
      confidences: proposals.map(({ confidence }) => confidence),
      forms: words.flatMap((word) => spellings.get(word)!).sort(byCount),
    };
  }
}
