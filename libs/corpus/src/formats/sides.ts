// Which side of a translation is read: the one in the dictionary's language, unless `--field` names another.
import { languageCode } from '@lexmill/documents/internal';
import type { Source } from '../sources/source.js';

/** The languages that are wanted, as codes; empty if nothing says. */
export function wantedLanguages({ fields, orthography }: Source): string[] {
  return (fields ?? orthography?.languages ?? []).flatMap((tag) => languageCode(tag) ?? []);
}

/** Whether a side's tag is wanted. `--field pt-BR` means only that, and `--field pt` any Portuguese. */
export function isWantedSide(tag: string, source: Source): boolean {
  const plain = (name: string): string => `${name.toLowerCase().replaceAll('_', '-')}-`;
  if (source.fields?.some((field) => /[-_]/.test(field)))
    return source.fields.some((field) => plain(tag).startsWith(plain(field)));
  return wantedLanguages(source).includes(languageCode(tag) ?? '');
}

/** A program's message without what the program fills in, and without the mark of its shortcut key. */
export function withoutPlaceholders(message: string): string {
  const text = message.replace(
    /%(?:\(\w+\)|\d+\$)?[-+#0']{0,3}[\d*]{0,3}(?:\.[\d*]{1,3})?(?:hh?|ll?|[zjtL])?[a-zA-Z@]|%\d+|%\w+%|[$%]?\{\{?[\w.:!,# ]{0,40}\}\}?|\$\(?[A-Za-z_]\w*\)?/g,
    ' ',
  );
  const marks = text.match(/[_&~](?!#?\w+;)(?=\p{L})/gu);
  return marks?.length === 1 ? text.replace(/[_&~](?!#?\w+;)(?=\p{L})/u, '') : text;
}
