// The line that makes one dictionary accept a word, or another reject it.
import {
  type Dictionary,
  type OpenOptions,
  openSourcesOf,
  type Source,
  type SourceLine,
} from '@lexmill/dictionaries';

export interface Cause {
  /** An entry or a rule; for a compiled dictionary, a lemma if it has one. */
  readonly text: string;
  /** `file:line`, or the SPEC. */
  readonly place: string;
}

const causeAt = ({ text, file, line }: SourceLine): Cause => ({
  text,
  place: line ? `${file}:${line}` : file,
});

class Author {
  private texts?: { readonly entries: Set<string>; readonly rules: Set<string> };

  constructor(
    readonly dictionary: Dictionary,
    readonly sources: readonly Source[],
  ) {}

  get lines(): { readonly entries: Set<string>; readonly rules: Set<string> } {
    return (this.texts ??= {
      entries: new Set(
        this.sources.flatMap((source) =>
          Array.from({ length: source.size }, (_, entry) => source.entry(entry).text),
        ),
      ),
      rules: new Set(this.sources.flatMap(({ rules }) => rules.map(({ text }) => text))),
    });
  }
}

/** Blames a forbidding entry; else a rule, if the entry that uses it is in both dictionaries; else the entry. */
function causeOf(word: string, accepting: Author, rejecting: Author): Cause {
  for (const source of rejecting.sources) {
    const entry = source.forbidderOf?.(word);
    if (entry !== undefined) return causeAt(source.entry(entry));
  }
  // Later parts are the additions, which are small and likely to be the cause.
  for (const source of accepting.sources.toReversed()) {
    const { makings, isCompound } = source.explain(word);
    if (makings.length === 0) continue;
    const isShared = (entry: number): boolean => rejecting.lines.entries.has(source.entry(entry).text);
    const { entry, rules } = (isCompound && makings.find((part) => !isShared(part.entry))) || makings[0];
    const changed = rules.find(({ text, line }) => line !== undefined && !rejecting.lines.rules.has(text));
    return causeAt(changed && isShared(entry) ? changed : source.entry(entry));
  }
  const { speller, spec } = accepting.dictionary;
  return { text: speller!.analyze?.(word)[0]?.lemma ?? '', place: spec };
}

/** The function takes a word with its verdicts as a string of 1 and 0. */
export async function causeFinder(
  checkers: readonly Dictionary[],
  options: OpenOptions,
): Promise<(word: string, pattern: string) => Cause> {
  const authors: Author[] = [];
  for (const checker of checkers)
    authors.push(new Author(checker, (await openSourcesOf(checker.spec, options)).sources));
  return (word, pattern) => causeOf(word, authors[pattern.indexOf('1')], authors[pattern.indexOf('0')]);
}
