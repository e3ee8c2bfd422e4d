// A SPEC as the files of its one Hunspell dictionary, edited so that they give the SPEC's verdicts.
import { hebrewMarks } from '@lexmill/affix-compress/internal';
import { type HunspellEditor, Trait } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { profileOfSpec } from '@lexmill/languages';
import { isRemovedBy, partsOf, type PrefixedForms, soleHunspell, type Speller } from '@lexmill/speller';
import { applyEdit, combine, editorOf, termsOf } from './combine.js';
import type { OpenOptions } from './dictionary.js';
import { type OpenPart, openParts } from './open-part.js';
import { hunspellBaseOf } from './open-supplement.js';

export interface Exported {
  readonly aff: Uint8Array;
  readonly dic: Uint8Array;
  /** The path, without its extension, of the files that were edited. */
  readonly base: string;
  readonly language?: string;
  /** How many lines were added as entries, deleted, and added to forbid a word. */
  readonly changes: { readonly added: number; readonly deleted: number; readonly forbidden: number };
}

/** More lines than this for single words would make a dictionary that Hunspell is slow to load. */
const MOST_SINGLE_WORDS = 1_000_000;

/** The fewest of the dictionary's own sets of flags that put only `wanted` prefixes on a form, and most of them. */
function flagsGiving(
  editor: HunspellEditor,
  spellings: readonly string[],
  form: string,
  wanted: Set<string>,
  mayBeQuoted: (word: string) => boolean,
): string[] {
  const trial = editor.alone(`1\n${spellings.map((flags) => form + flags).join('\n')}`);
  // A quotation may open inside a prefix.
  const isWanted = (word: string): boolean => wanted.has(word) || (word.includes('"') && mayBeQuoted(word));
  const offers = spellings
    .map((flags, entry) => ({ flags, words: Array.from(trial.formsOf(entry), ({ word }) => word) }))
    .filter(({ words }) => words.every(isWanted))
    .sort((a, b) => b.words.length - a.words.length);
  const missing = new Set(wanted);
  return offers
    .filter(({ words }) => words.filter((word) => missing.delete(word)).length > 0)
    .map(({ flags }) => flags);
}

/** Lines for a Hebrew lexicon's forms, in a dictionary that lists each form with flags for its prefixes. */
function addPrefixedForms(
  editor: HunspellEditor,
  lexicon: Speller,
  { automaton, prefixes }: PrefixedForms,
): void {
  const { dictionary } = editor;
  const bySet = new Map<number, string>();
  dictionary.entries.flagSets.forEach((set, entry) => {
    if (bySet.has(set) || dictionary.traitsOf(entry) & ~Trait.NeedAffix) return;
    bySet.set(set, /(?<!\\)\/.*/.exec(dictionary.entryText(entry))?.[0] ?? '');
  });
  const chosen = new Map<string, string[]>();
  const lines: string[] = [];
  for (const [form, needs] of automaton.entries()) {
    const words = prefixes.prefixes
      .filter(({ provides }) => provides & needs)
      .map(({ text }) => prefixes.attach(text, form));
    if (words.every((word) => dictionary.checker.check(word))) continue;
    // Only a letter that doubles after a prefix changes which rules fit.
    const key = `${needs} ${[...form.slice(0, 2)].map((letter) => (prefixes.doubled.includes(letter) ? letter : '.'))}`;
    // After a quotation mark a first vav need not double, and `he` leaves it single.
    const mayBeQuoted = (word: string): boolean =>
      lexicon.check(word) || (prefixes.provides(word.slice(0, -form.length - 1)) & needs) !== 0;
    if (!chosen.has(key))
      chosen.set(key, flagsGiving(editor, [...bySet.values()], form, new Set(words), mayBeQuoted));
    for (const flags of chosen.get(key)!) lines.push(form + flags);
  }
  editor.add(`${lines.length}\n${lines.join('\n')}`);
}

function listedWords(speller: Speller | undefined, name: string): Iterable<string> {
  const hunspell = speller && partsOf(speller).some((part) => soleHunspell(part));
  if (speller?.listWords && !hunspell) return speller.listWords();
  throw new InputError(
    'export adds and removes only entries and words: .dic without an .aff, .txt, .dat or .hif; try compress',
    { file: name },
  );
}

function addWordsOf(
  editor: HunspellEditor,
  speller: Speller | undefined,
  name: string,
  whole: Speller,
): void {
  const words = listedWords(speller, name);
  for (const part of partsOf(speller!)) {
    const form = part.storedForm?.();
    if (form?.shape === 'prefixes') addPrefixedForms(editor, part, form);
  }
  const { checker } = editor.dictionary;
  const missing: string[] = [];
  for (const word of words) {
    if (checker.check(word) || !whole.check(word)) continue;
    if (missing.push(word) > MOST_SINGLE_WORDS)
      throw new InputError('has too many words to add one by one; try compress', { file: name });
  }
  editor.addWords(missing);
  const lost = missing.find((word) => !editor.dictionary.checker.check(word));
  if (lost !== undefined)
    throw new InputError(`no line of a .dic file makes Hunspell accept "${lost}"; leave it out`, {
      file: name,
    });
}

/** Typographic marks, such as a real geresh, for a built-in dictionary whose files know only the ASCII ones. */
function addMarks(editor: HunspellEditor, { path }: OpenPart): void {
  const marks = hebrewMarks(editor.dictionary.affixFile.settings, profileOfSpec(path)?.code);
  if (marks.length === 0) return;
  editor.addDirective([`ICONV ${marks.length}`, ...marks.map(({ from, to }) => `ICONV ${from} ${to}`)]);
  editor.addWordCharacters(marks.map(({ from }) => from).join(''));
}

export async function exportSpec(spec: string, options: OpenOptions): Promise<Exported> {
  const parts = await openParts(spec, options);
  const { speller: whole, languages } = await combine(spec, parts);
  if (!whole) throw new InputError(`"${spec}" has another program in it, whose words cannot be listed`);
  const terms = termsOf(parts);
  const host = terms.find(({ part, base }) => base ?? (part.path === 'he-2017' || undefined));
  if (!host) throw new InputError(`"${spec}" has no Hunspell files to edit; compress writes new ones`);
  const base = hunspellBaseOf(host.part.path)!;
  const editor = editorOf({ ...host, base }, { skipsRepeats: true });
  for (const inner of partsOf(host.part.dictionary.speller!).slice(1))
    addWordsOf(editor, inner, host.part.name, whole);
  for (const { part } of terms.filter((term) => term !== host && !host.edits.includes(term.part))) {
    if (part.supplement?.lender === base) applyEdit(editor, part);
    else addWordsOf(editor, part.dictionary.speller, part.name, whole);
  }
  for (const { dictionary, supplement, name } of new Set(terms.flatMap(({ removals }) => removals))) {
    const removed = dictionary.speller!;
    // What a later part adds again stays.
    const check = (word: string): boolean => isRemovedBy(removed, word) && !whole.check(word);
    const words = supplement ? removed.listWords!() : listedWords(removed, name);
    editor.remove({ words: filtered(words, check), check });
  }
  addMarks(editor, host.part);
  return { ...editor.bytes(), base, language: languages[0], changes: editor.changes };
}

function* filtered(words: Iterable<string>, test: (word: string) => boolean): Generator<string> {
  for (const word of words) if (test(word)) yield word;
}
