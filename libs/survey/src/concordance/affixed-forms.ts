// The forms of a word that a Hunspell dictionary lacks: what its affix rules could make of it, whatever their flags.
// That is far too many, so only the corpus's unknown words count. A known word is a form of another entry.
import { type AffixRule, type DictionaryView, viewOf } from '@lexmill/hunspell/internal';
import { hunspellsOf, type Speller } from '@lexmill/speller';

/** A shorter stem is in too many words by chance. */
const SHORTEST_STEM = 3;

/** Undoes affixes. The rules are filed by what they add, since Hungarian has tens of thousands. */
class AffixStripper {
  private readonly prefixes: Map<string, AffixRule[]>;
  private readonly suffixes: Map<string, AffixRule[]>;

  constructor(private readonly view: DictionaryView) {
    const filed = (rules: readonly AffixRule[]): Map<string, AffixRule[]> => {
      const byText = new Map<string, AffixRule[]>();
      for (const rule of rules)
        (byText.get(rule.append) ?? byText.set(rule.append, []).get(rule.append)!).push(rule);
      return byText;
    };
    this.prefixes = filed(view.prefixes);
    this.suffixes = filed(view.suffixes);
  }

  /** The word itself, and each stem that a prefix and up to two suffixes would make it from. */
  stemsOf(word: string): string[] {
    const { view } = this;
    const inner = view.toInternal(word);
    const stems = new Set([inner]);
    for (let cut = 1; cut < inner.length; cut++) {
      for (const rule of this.prefixes.get(inner.slice(0, cut)) ?? []) {
        const stem = rule.strip + inner.slice(cut);
        if (view.withPrefix(stem, rule) === inner) stems.add(stem);
      }
    }
    for (const form of [...stems]) {
      for (const [stem, flags] of this.withoutSuffix(form)) {
        stems.add(stem);
        const carries = ({ continuation }: AffixRule): boolean =>
          continuation.some((flag) => flags.has(flag));
        for (const root of this.withoutSuffix(stem, carries).keys()) stems.add(root);
      }
    }
    return [...stems].map((stem) => view.toExternal(stem).normalize('NFC'));
  }

  /** Each stem, with the flags of the rules that lead to it. */
  private withoutSuffix(
    form: string,
    isAllowed: (rule: AffixRule) => boolean = () => true,
  ): Map<string, Set<number>> {
    const stems = new Map<string, Set<number>>();
    for (let cut = form.length; cut > 0; cut--) {
      for (const rule of this.suffixes.get(form.slice(cut)) ?? []) {
        const stem = form.slice(0, cut) + rule.strip;
        if (isAllowed(rule) && this.view.withSuffix(stem, rule) === form)
          stems.set(stem, (stems.get(stem) ?? new Set()).add(rule.flag));
      }
    }
    return stems;
  }
}

/** `word` may be inflected itself: a stem of it that the corpus has as an unknown word is a base word too. */
export function affixedForms(
  word: string,
  speller: Speller,
  tokens: Iterable<string>,
  isKnown: (token: string) => boolean,
  folded: (word: string) => string,
): { lemmas: string[]; isForm(token: string): boolean } {
  const strippers = hunspellsOf(speller).map((dictionary) => new AffixStripper(viewOf(dictionary)));
  const stemsOf = (token: string): string[] =>
    [...new Set([token, token.toLowerCase()])]
      .flatMap((spelling) => strippers.flatMap((stripper) => stripper.stemsOf(spelling)))
      .map(folded);
  const stems = new Set(stemsOf(word).filter(({ length }) => length >= SHORTEST_STEM));
  const lemmas = new Map([[folded(word), word]]);
  for (const token of tokens) {
    const stem = folded(token);
    if (stems.has(stem) && stem.length <= word.length && !lemmas.has(stem) && !isKnown(token))
      lemmas.set(stem, token);
  }
  // Stripping is slow, and affixes leave the middle of a stem alone.
  const cores = [...lemmas.keys()].map((lemma) =>
    lemma.length > SHORTEST_STEM ? lemma.slice(1, 3) : lemma[0],
  );
  const hasCore = (token: string): boolean =>
    cores.some((core) => token.normalize('NFD').includes(core.normalize('NFD')));
  return {
    lemmas: [...lemmas.values()],
    isForm: (token) =>
      lemmas.has(folded(token)) ||
      (hasCore(folded(token)) && !isKnown(token) && stemsOf(token).some((stem) => lemmas.has(stem))),
  };
}
