// Joins the parts of a SPEC. `A~B+C~D` is the union of two terms: A without B and D, and C without D.
//
// Where it can, a change goes into a Hunspell dictionary's own lines, as `export` would write them. Added
// entries then form compounds with the others, and the result can do whatever a Hunspell dictionary can.
import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import { HunspellEditor } from '@lexmill/hunspell/internal';
import { cached, contentHash } from '@lexmill/io/node';
import {
  DifferenceSpeller,
  HunspellSpeller,
  isRemovedBy,
  soleHunspell,
  type Speller,
  UnionSpeller,
  writingOf,
} from '@lexmill/speller';
import type { Dictionary } from './dictionary.js';
import type { OpenPart } from './open-part.js';
import { filesAt, hunspellBaseOf } from './open-supplement.js';

export interface Term {
  readonly part: OpenPart;
  /** For Hunspell files: their path without the extension. */
  readonly base?: string;
  /** What is added to those files or removed from them, in order. */
  readonly edits: OpenPart[];
  /** What is then taken out word by word. */
  readonly removals: OpenPart[];
}

/** A longer list would make the edited dictionary slow to compile. */
const MOST_EDITED_WORDS = 100_000;

function isEditOf({ base }: Term, { supplement, dictionary }: OpenPart): boolean {
  if (supplement) return supplement.lender === base;
  const form = dictionary.speller?.storedForm?.();
  return base !== undefined && form?.shape === 'list' && form.words.size <= MOST_EDITED_WORDS;
}

export function termsOf(parts: readonly OpenPart[]): Term[] {
  const baseOf = ({ dictionary, path, supplement }: OpenPart): string | undefined =>
    !supplement && soleHunspell(dictionary.speller) ? hunspellBaseOf(path) : undefined;
  const terms = parts
    .filter(({ isRemoved }) => !isRemoved)
    .map((part): Term => ({ part, base: baseOf(part), edits: [], removals: [] }));
  const absorbed = new Set<OpenPart>();
  parts.forEach((part, place) => {
    if (part.isRemoved) {
      for (const term of terms) {
        const isAffected = [term.part, ...term.edits].some((other) => parts.indexOf(other) < place);
        if (isAffected) (isEditOf(term, part) ? term.edits : term.removals).push(part);
      }
    } else if (part.supplement) {
      // Entries that come before their dictionary join it only if nothing is removed in between.
      const host = terms.find(
        (term) =>
          isEditOf(term, part) &&
          !parts.slice(place, parts.indexOf(term.part)).some(({ isRemoved }) => isRemoved),
      );
      host?.edits.push(part);
      // An earlier removal that is no edit would take the new words out again.
      if (host?.removals.length === 0) absorbed.add(part);
    }
  });
  return terms.filter(({ part }) => !absorbed.has(part));
}

/** Adds a supplement's entries, or removes a part that can list its words. */
export function applyEdit(
  editor: HunspellEditor,
  { isRemoved, supplement, path, dictionary }: OpenPart,
): void {
  const speller = dictionary.speller!;
  if (!isRemoved) editor.add(supplement!.text, path, supplement!.countLine);
  else {
    const check = (word: string): boolean => isRemovedBy(speller, word);
    editor.remove({ words: speller.listWords!(), check, entries: supplement?.text, file: path });
  }
}

/** For a term that has a `base`. */
export function editorOf({ base, edits }: Term, options?: { skipsRepeats?: boolean }): HunspellEditor {
  const editor = new HunspellEditor(filesAt(base!), base!, options);
  for (const part of edits) applyEdit(editor, part);
  return editor;
}

const fingerprintOf = (parts: readonly OpenPart[]): string =>
  contentHash(...parts.map(({ isRemoved, dictionary }) => (isRemoved ? '~' : '') + dictionary.fingerprint));

/** A term with its edits, and before its other removals. Absent for another program. */
export async function spellerOf(term: Term): Promise<Speller | undefined> {
  const { part, edits, base } = term;
  const { speller } = part.dictionary;
  if (edits.length === 0) return speller;
  const edited = new Hunspell(
    await cached(`edited-${fingerprintOf([part, ...edits])}`, () => {
      const { aff, dic } = editorOf(term).files();
      return compileHunspell(aff, dic, base);
    }),
  );
  const removed = edits.filter(({ isRemoved }) => isRemoved).map(({ dictionary }) => dictionary.speller!);
  const isRemoved = (word: string): boolean =>
    removed.some((other) => isRemovedBy(other, word)) && !edited.check(word);
  return part.around?.(edited, isRemoved) ?? new HunspellSpeller(edited, speller!.language);
}

export async function combine(spec: string, parts: readonly OpenPart[]): Promise<Dictionary> {
  const terms = termsOf(parts);
  const kept: (Speller | undefined)[] = [];
  for (const term of terms) kept.push(await spellerOf(term));
  const added = parts.filter(({ isRemoved }) => !isRemoved).map(({ dictionary }) => dictionary);
  const removed = parts.flatMap(({ isRemoved, dictionary }) => (isRemoved && dictionary.speller) || []);
  const removes = (word: string): boolean => removed.some((speller) => isRemovedBy(speller, word));
  const common = {
    spec,
    removes: removed.length > 0 ? removes : undefined,
    fingerprint: fingerprintOf(parts),
    languages: [...new Set(added.flatMap(({ languages }) => languages))],
    // What is removed word by word is listed too: it has to be seen whole to be rejected.
    writings: (listsHyphens: boolean) => [
      ...kept.flatMap((speller) => (speller ? writingOf(speller, listsHyphens) : [])),
      ...terms
        .flatMap(({ removals }) => removals)
        .flatMap(({ dictionary }) => dictionary.writings?.(listsHyphens) ?? []),
    ],
    get alphabet() {
      return added.map(({ alphabet }) => alphabet).join('');
    },
  };
  if (parts.every(({ dictionary }) => dictionary.speller)) {
    const spellers = terms.map(({ removals }, place) =>
      removals.reduce(
        (rest, { dictionary }) => new DifferenceSpeller(rest, dictionary.speller!),
        kept[place]!,
      ),
    );
    const speller = spellers.length === 1 ? spellers[0] : new UnionSpeller(spellers);
    const checkAll = async (words: readonly string[]): Promise<boolean[]> =>
      words.map((word) => speller.check(word));
    return Object.assign(common, { speller, checkAll });
  }

  async function verdictsOf(
    { part, removals }: Term,
    place: number,
    words: readonly string[],
  ): Promise<boolean[]> {
    const speller = kept[place];
    let verdicts = speller ? words.map((word) => speller.check(word)) : await part.dictionary.checkAll(words);
    for (const { dictionary } of removals) {
      const { speller: other } = dictionary;
      const isRemoved = other
        ? words.map((word) => isRemovedBy(other, word))
        : await dictionary.checkAll(words);
      verdicts = verdicts.map((isAccepted, at) => isAccepted && !isRemoved[at]);
    }
    return verdicts;
  }
  async function checkAll(words: readonly string[]): Promise<boolean[]> {
    const columns: boolean[][] = [];
    // One at a time: while a dictionary in this process works, a program's answers would go unheard.
    for (const [place, term] of terms.entries()) columns.push(await verdictsOf(term, place, words));
    return words.map((_, at) => columns.some((column) => column[at]));
  }
  return Object.assign(common, { checkAll });
}
