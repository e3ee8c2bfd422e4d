import { findHunspellBase } from '@lexmill/dictionaries';

/** What editors call the built-in dictionaries, having learnt the names from ispell and Hunspell. */
const NAMES: [RegExp, string][] = [
  [/^(hebrew|default|he[-_]IL)$/i, 'he'],
  [/^(welsh|cymraeg|cy[-_]GB)$/i, 'cy'],
  [/^(basque|euskara|eu[-_]ES)$/i, 'eu'],
  [/^(english|american|en[-_]US)$/i, 'en'],
];

/** The SPEC for a `-d` from an editor. A comma joins dictionaries, as it does in Hunspell. */
export function specForEditor(name: string): string {
  if (name.includes('pipe:') || findHunspellBase(name)) return name;
  return name
    .split(/[,+]/)
    .map((part) =>
      findHunspellBase(part) ? part : (NAMES.find(([pattern]) => pattern.test(part))?.[1] ?? part),
    )
    .join('+');
}
