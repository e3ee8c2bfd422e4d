// What each kind of speller holds, in the shape that the compressor and an exact comparison take.
import { type Input, type PrefixRule, Usages, WordSets } from '@lexmill/affix-compress/internal';
import { numeralValue } from '@lexmill/hebrew';
import { InputError } from '@lexmill/io';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import type { PrefixedForms, Speller } from '@lexmill/speller';

/** A lexicon overlooks quotation marks around a word. */
const QUOTES_AROUND = ['^"', '"$', "^'", "'$"];
const LETTERS = [...'אבגדהוזחטיךכלםמןנסעףפץצקרשת'];

/** The numerals below a million, found by asking the lexicon's own reader about each next letter. */
function numerals(sets: WordSets): number {
  const isNumeral = (text: string): boolean => numeralValue(text) !== undefined;
  const groups = [''];
  for (const group of groups)
    groups.push(...LETTERS.map((letter) => group + letter).filter((next) => isNumeral(`${next}'א'`)));
  const spellings = groups.flatMap((group) =>
    LETTERS.map((last) => (group ? `${group}"${last}` : `${last}'`)),
  );
  const units = sets.graft(spellings.filter(isNumeral).map((text) => [text, sets.leaf()]));
  return sets.graft(groups.map((thousands) => [thousands && `${thousands}'`, units]));
}

/** A prefix as it is, and with a quotation opening after each of its letters. */
function spellingsOf(prefix: string): string[] {
  return [prefix, ...Array.from(prefix, (_, at) => `${prefix.slice(0, at + 1)}"${prefix.slice(at + 1)}`)];
}

/** After a prefix, a form's first vav is doubled, unless it is double already or the prefix ends in one. */
function rulesFor(prefix: string, { doubled }: PrefixTable): PrefixRule[] {
  const letters = [...doubled].filter((letter) => !prefix.endsWith(letter));
  return spellingsOf(prefix).flatMap((append) => [
    { strip: '', append, condition: letters.length > 0 ? `[^${letters.join('')}]` : '.' },
    ...letters.flatMap((letter) => [
      { strip: '', append, condition: letter + letter },
      { strip: '', append: append + letter, condition: `${letter}[^${letter}]` },
    ]),
  ]);
}

/** Prefixes that provide the same bits are one class, and a form takes the classes with a bit that it needs. */
function lexiconInputs({ automaton, prefixes: table }: PrefixedForms, isWhole: boolean): Input[] {
  const prefixes = table.prefixes.filter(({ text }) => text);
  const kinds = [...new Set(prefixes.map(({ provides }) => provides))];
  const prefixClasses = kinds.map((kind) =>
    prefixes.filter(({ provides }) => provides === kind).flatMap(({ text }) => rulesFor(text, table)),
  );
  const usages = new Usages();
  const sets = new WordSets((one, other) => usages.unite(one, other));
  const usageOf = (needs: number): number =>
    usages.number(
      (needs & table.provides('')) !== 0,
      [...kinds.keys()].filter((kind) => kinds[kind] & needs),
    );
  const forms = [sets.add(automaton, usageOf)];
  if (isWhole) {
    const alone = prefixes.flatMap(({ text }) => spellingsOf(text).slice(0, -1));
    forms.push(sets.graft(alone.map((text) => [text, sets.leaf()])), numerals(sets));
  }
  const language = { forms: sets.extract(sets.unionOf(forms)), usages: usages.list, prefixClasses };
  return [{ language, breaks: QUOTES_AROUND }];
}

export function inputsOf(speller: Speller, spec: string): Input[] {
  const form = speller.storedForm?.();
  switch (form?.shape) {
    case 'union':
      return form.parts.flatMap((part) => inputsOf(part, spec));
    case 'difference': {
      const removed = inputsOf(form.removed, spec);
      return inputsOf(form.kept, spec).map((input) => ({
        ...input,
        without: [...(input.without ?? []), ...removed],
      }));
    }
    case 'list':
      return [{ words: form.words }];
    case 'prefixes':
      return lexiconInputs(form, form.whole);
    case 'affixes':
      return [{ hunspell: form.dictionary }];
    case 'states':
      return [{ transducer: form.transducer }];
    default:
      throw new InputError('is a kind of dictionary that cannot list its words', { file: spec });
  }
}
