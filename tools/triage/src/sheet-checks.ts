// What a spreadsheet, or a mix-up of sheets, would otherwise put into a dictionary for good.
import { tokenize } from '@lexmill/corpus';
import type { Dictionary } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { percent } from '@lexmill/io/internal';
import { rulesFor } from '@lexmill/survey';

/** Examples are chosen for their unknown words, yet any dictionary of their language knows more than this. */
const LEAST_KNOWN = 0.4;
const FEWEST_WORDS = 12;
const MOST_WORDS = 2000;

/** A Hunspell flag may be any character, so only what comes before the flags is the word. */
const wordIn = (entry: string): string => entry.split(/[/\s]/, 1)[0];

/** Excel's plain "CSV" writes ? for each letter that the computer's code page lacks. */
export function refuseLostLetters(entries: readonly string[]): void {
  const damaged = entries.map(wordIn).find((word) => /[?\ufffd]/.test(word));
  if (damaged === undefined) return;
  throw new InputError(
    `letters of "${damaged}" were lost in saving; start again from the sheet, and save it as CSV UTF-8`,
  );
}

export function refuseOtherScript(entry: string, dictionary: Dictionary): void {
  const { scripts } = rulesFor([dictionary]);
  const other = new RegExp(
    `(?![${['Common', ...scripts].map((script) => `\\p{sc=${script}}`).join('')}])\\p{L}`,
    'gu',
  );
  const word = wordIn(entry);
  if (scripts.length === 0 || (word.match(other)?.length ?? 0) * 2 <= (word.match(/\p{L}/gu)?.length ?? 0))
    return;
  throw new InputError(
    `"${word}" is not in the ${scripts.join(' or ')} script of ${dictionary.spec}; give the -d that the sheet was made with`,
  );
}

/** Languages share scripts, but a sheet's examples show which language it is in. */
export function refuseOtherLanguage(
  file: string,
  examples: Iterable<string>,
  listed: ReadonlySet<string>,
  dictionary: Dictionary,
): void {
  const { speller, spec } = dictionary;
  const rules = rulesFor([dictionary]);
  const words: string[] = [];
  for (const example of new Set(examples)) {
    if (words.length >= MOST_WORDS) break;
    // Most dictionaries accept a lone letter, and many pairs.
    for (const { word } of tokenize(example, rules))
      if (word.length > 2 && !listed.has(word)) words.push(word);
  }
  if (!speller || words.length < FEWEST_WORDS) return;
  const known = words.filter((word) => speller.check(word)).length / words.length;
  if (known >= LEAST_KNOWN) return;
  throw new InputError(
    `is for another language: ${spec} knows ${percent(known, 0)} of the words in its contexts; give the -d that it was made with`,
    { file },
  );
}
