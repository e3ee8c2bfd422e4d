// Turns the lines that @lexmill/inflect guesses into rows.
import {
  type AttestedWord,
  type Guess,
  guessEntries,
  guessEntry,
  type GuessMember,
  parseEntry,
  type Surroundings,
  withPreposition,
  type WordSplit,
} from '@lexmill/inflect/hebrew';
import { HEBREW_BITS, type PrefixTable } from '@lexmill/prefix-grammar';
import { looksLikeAcronym } from '@lexmill/survey';
import { type Evidence, type Guesser, MOST_UNATTESTED } from '../morphology.js';
import { byCount, type Description, type Group, type Kind, tokensIn, type WordCount } from '../row.js';
import { type Change, type Fit, formsOfLine, type KnownLines } from './known-lines.js';
import { NameModel } from './names.js';
import type { NewerSpellings } from './newer-spellings.js';
import { splitter, undoubledKnownForms, withoutObject } from './splits.js';

export interface GuesserParts {
  readonly evidence: Evidence;
  readonly prefixes: PrefixTable;
  readonly newer: NewerSpellings;
  readonly known: KnownLines;
}

const NO_POSSESSIVES = 'אין_כינויים';
const WORD_ALONE = 'ע,אין_נטיות';
const MOST_ENTRIES = 4;
const OFTEN = 3;
const LIKE_AN_EXCLAMATION = /(.)\1\1|^..$|^[^ובכלמשה].{1,2}[אוי]$/;
/** The verdict sees some of a row's inflection too, so its odds of a name count for less against that. */
const VERDICT_WEIGHT = 0.8;
/** Log odds that are too slight to be worth guessing again for. */
const SLIGHT = 0.3;
/** Odds that leave the guesser no choice between a name and a word. */
const CERTAIN = 1e6;

const formsOf = (members: readonly GuessMember[]): WordCount[] =>
  members.map(({ word, count }) => ({ word, count }));

/** Puts a smaller line first, with the confidence of the line that it displaces. */
function withFirst(group: Group, line: string): Group {
  const { entries, confidences = [] } = group;
  const offers = new Map([line, ...entries].map((each, at) => [each, confidences[Math.max(0, at - 1)]]));
  return { ...group, entries: [...offers.keys()], confidences: [...offers.values()].with(0, confidences[0]) };
}

/** A name that is sometimes given the article is still one word, with the line that allows that. */
function withArticles(guesses: readonly Guess[]): Guess[] {
  const byLemma = new Map(guesses.flatMap((guess) => (guess.isName ? [[guess.lemma, guess]] : [])));
  const others = guesses.filter((guess) => {
    const { lemma, members, count } = guess;
    const name = byLemma.get(lemma);
    if (guess.isName || !name || members.some(({ stem }) => stem !== lemma)) return !guess.isName;
    const entries = [`${lemma} ${WORD_ALONE}`];
    const isName = count < name.count;
    byLemma.set(lemma, {
      ...name,
      isName,
      entries,
      count: name.count + count,
      members: [...name.members, ...members],
    });
    return false;
  });
  const twins = guesses.filter(
    (guess) => guess.isName && !byLemma.get(guess.lemma)!.members.includes(guess.members[0]),
  );
  return [...byLemma.values(), ...twins, ...others];
}

export class HebrewGuesser implements Guesser {
  private readonly names = new NameModel();
  private readonly splitsOf: (word: string) => WordSplit[];
  private readonly surroundings: Surroundings;

  /** `words` are all that will be grouped, since some show how others are to be cut. */
  constructor(
    private readonly parts: GuesserParts,
    words: readonly WordCount[],
  ) {
    const { isKnown, frequencies } = parts.evidence;
    this.splitsOf = splitter(words, parts.prefixes, isKnown);
    // A listed loan is as good a stem as a known word.
    this.surroundings = {
      isKnown: (word) => this.names.isLoan(word) || isKnown(word),
      countOf: (word) => frequencies.get(word) ?? 0,
    };
  }

  group(unknown: readonly WordCount[], onProgress?: (share: number) => void): Group[] {
    const { newer, prefixes, evidence } = this.parts;
    const respelt = Array.from(newer.byLemma(unknown), ([lemma, forms]) => this.respelt(lemma, forms));
    const settled = [...respelt, ...undoubledKnownForms(unknown, this.splitsOf, prefixes, evidence.isKnown)];
    const taken = new Set(settled.flatMap(({ forms }) => forms));
    return [
      ...settled,
      ...this.guess(
        unknown.filter((form) => !taken.has(form)),
        1,
        onProgress,
      ),
    ];
  }

  together(words: readonly WordCount[]): Group | undefined {
    const guess = guessEntry(this.attested(words), this.surroundings);
    return guess && this.groupOf(guess, words);
  }

  settle(group: Group, nameChance: number): Group[] {
    if (group.kind === 'newer spelling') return [group];
    return this.byKind(group, nameChance).map((each) => this.asMissingForm(each) ?? this.smallestFirst(each));
  }

  describe({ entries, forms }: Group): Description {
    if (entries.length === 0 || entries[0].endsWith('פרטי')) return { explanation: '', unattested: [] };
    const seen = new Set(forms.flatMap(({ word }) => this.splitsOf(word).map(({ stem }) => stem)));
    const unseen = formsOfLine(parseEntry(entries[0]))
      .filter(({ word }) => !seen.has(word))
      .sort((a, b) => Number(!!a.features.suffix) - Number(!!b.features.suffix));
    const unattested: string[] = [];
    for (const form of new Set(unseen.map(withPreposition)))
      if (!this.parts.evidence.isKnown(form) && unattested.push(form) === MOST_UNATTESTED) break;
    return { explanation: '', unattested };
  }

  /** The verdict says whether a word is a name. Only forms that one paradigm inflects can outweigh it. */
  private byKind(group: Group, nameChance: number): Group[] {
    const { kind, lemma, forms } = group;
    const isName = nameChance > 0.5;
    if (kind === 'acronym')
      return [this.isUninflected(group) && !group.entries[0]?.endsWith('פרטי') ? this.alone(group) : group];
    if (kind === 'foreign' || (kind === 'name') === isName) return [group];
    if (forms.length > 1 && !this.isUninflected(group)) {
      const chance = Math.min(0.99, nameChance);
      const lean = VERDICT_WEIGHT * Math.log(chance / (1 - chance));
      return lean > SLIGHT ? this.guess(forms, Math.exp(lean)) : [group];
    }
    const hasArticle = forms.some(({ word }) => word.endsWith(`ה${lemma}`));
    if (isName && hasArticle && (forms.length > 1 || this.names.has(lemma)))
      return [{ ...this.alone(group), kind: 'name' }];
    const guess = guessEntry(this.attested(forms, isName ? CERTAIN : 1 / CERTAIN), this.surroundings);
    return [{ ...(guess ? this.groupOf(guess, forms) : group), kind: isName ? 'name' : 'new word' }];
  }

  private isUninflected({ lemma, forms }: Group): boolean {
    return forms.every(({ word }) => this.splitsOf(word).some(({ stem }) => stem === lemma));
  }

  /** With the line that takes every prefix and no ending. */
  private alone(group: Group): Group {
    return {
      ...group,
      entries: [`${group.lemma} ${WORD_ALONE}`],
      confidences: group.confidences?.slice(0, 1),
    };
  }

  private attested(forms: readonly WordCount[], nameOdds = 1): AttestedWord[] {
    return forms.map(({ word, count }) => ({
      word,
      count,
      splits: this.splitsOf(word).map(({ prefix, stem, provides }) => ({
        prefix,
        stem,
        provides,
        nameChance: nameOdds * this.names.chanceOf(stem),
        loanChance: this.names.loanChanceOf(stem),
      })),
    }));
  }

  private guess(
    words: readonly WordCount[],
    nameOdds: number,
    onProgress?: (share: number) => void,
  ): Group[] {
    const guesses = withArticles(
      guessEntries(this.attested(words, nameOdds), this.surroundings, (done, total) =>
        onProgress?.(done / total),
      ),
    );
    const explained = new Set(guesses.flatMap(({ members }) => members.map(({ word }) => word)));
    const unexplained = words
      .filter(({ word }) => !explained.has(word))
      .map((form): Group => {
        const kind = /^[א-ת'"]+$/.test(form.word) ? this.kindOf(form.word, false) : 'foreign';
        return { lemma: form.word, kind, entries: [], forms: [form] };
      });
    return [...guesses.flatMap((guess) => this.withSlipsApart(guess)), ...unexplained];
  }

  private withSlipsApart(guess: Guess): Group[] {
    const rightly = ({ prefix, stem }: GuessMember): string => this.parts.prefixes.attach(prefix, stem);
    const members = guess.members.toSorted(byCount);
    const right = members.filter((member) => rightly(member) === member.word);
    const slips = members.filter((member) => rightly(member) !== member.word);
    const groups = right.length > 0 ? [this.groupOf(guess, formsOf(right))] : [];
    if (slips.length === 0) return groups;
    const [first] = slips;
    return [
      ...groups,
      {
        lemma: first.word,
        kind: 'misspelling',
        correction: rightly(first),
        entries: [],
        forms: formsOf(slips),
      },
    ];
  }

  private groupOf({ lemma, isName, entries, confidences }: Guess, forms: readonly WordCount[]): Group {
    return { lemma, kind: this.kindOf(lemma, isName), entries, confidences, forms };
  }

  private kindOf(lemma: string, isName: boolean): Kind {
    if (looksLikeAcronym(lemma)) return 'acronym';
    return isName ? 'name' : 'new word';
  }

  /** A line is offered only if the newer dictionary has every form of it. Particles have no line at all. */
  private respelt(lemma: string, forms: readonly WordCount[]): Group {
    const { entries = [] } = guessEntry(this.attested(forms), this.surroundings) ?? {};
    const isBorneOut = (line: string): boolean =>
      line.startsWith(`${lemma} `) &&
      !line.endsWith('פרטי') &&
      formsOfLine(parseEntry(line)).every(({ word }) => this.parts.newer.accepts(word));
    const offered = entries.filter(isBorneOut);
    return { lemma, kind: 'newer spelling', entries: offered, confidences: offered.map(() => 1), forms };
  }

  private fitOf(words: readonly WordCount[]): Fit {
    const splits = words.map(({ word }) => this.parts.prefixes.splits(word));
    return (forms) =>
      splits.every((ways) =>
        ways.some(({ form, provides }) =>
          forms.some(({ word, needs }) => word === form && HEBREW_BITS[needs] & provides),
        ),
      );
  }

  /** The guesser knows no object suffixes, so it is asked about the known verb that is left without one. */
  private objectChange({ forms }: Group): (Change & { lemma: string }) | undefined {
    const { evidence, known } = this.parts;
    // No finite verb follows a preposition.
    const verb = withoutObject(forms[0].word).find(
      (form) => evidence.isKnown(form) && !evidence.isKnown(`ושל${form}`),
    );
    const guess = verb && guessEntry(this.attested([{ word: verb, count: 1 }]), this.surroundings, 'verb');
    for (const line of guess ? guess.entries : []) {
      const entry = parseEntry(line);
      const change = known.withObjects(entry, this.fitOf(forms));
      if (change) return { ...change, lemma: formsOfLine(entry)[0].lemma };
    }
    return undefined;
  }

  private asMissingForm(group: Group): Group | undefined {
    if ((group.kind !== 'new word' && group.kind !== 'acronym') || group.entries.length === 0)
      return undefined;
    const withObject = this.objectChange(group);
    const changes = withObject
      ? [withObject]
      : this.parts.known.changes(parseEntry(group.entries[0]), this.fitOf(group.forms)).slice(0, 2);
    if (changes.length === 0) return undefined;
    const entries = [...new Set([...changes.map(({ to }) => to), ...group.entries])].slice(0, MOST_ENTRIES);
    const [sure = 0] = group.confidences ?? [];
    const confidences = entries.map((_, at) => (at === 0 ? sure : (1 - sure) / entries.length));
    return {
      ...group,
      lemma: withObject?.lemma ?? group.lemma,
      kind: 'missing form',
      entries,
      confidences,
      changes: changes[0].from,
    };
  }

  /** Possessives are twenty forms that a rare noun seldom has, so they wait until the corpus shows one. */
  private smallestFirst(group: Group): Group {
    const { entries, forms } = group;
    // A noun that is used this often would have had an article or a preposition, and a verb another form.
    const [{ word: usual }] = forms;
    const isExclamation =
      LIKE_AN_EXCLAMATION.test(usual) && forms.every(({ word }) => word === usual || word === `ו${usual}`);
    if (group.kind === 'new word' && entries.length > 0 && tokensIn(forms) >= OFTEN && isExclamation)
      return withFirst({ ...group, lemma: usual }, `${usual} ${WORD_ALONE}`);
    if (!/ ע(,|$)/.test(entries[0] ?? '') || /פרטי|אין_(נטיות|כינויים)/.test(entries[0])) return group;
    const smaller = `${entries[0]},${NO_POSSESSIVES}`;
    if (!this.isUninflected(group) && !this.fitOf(forms)(formsOfLine(parseEntry(smaller)))) return group;
    return withFirst(group, smaller);
  }
}
