// Our order with no model and no frequencies, beside Hunspell's, in languages that have no built-in model.
// The slips are made by this script, in words of edited text, so they show a weak kind of slip and no more.
import { createCorrector } from '@lexmill/correct';
import { hunspellOf, openDictionary } from '@lexmill/dictionaries';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { printTable, referencePath } from './measure.js';

const DICTIONARIES = { de: 'de_DE', es: 'es_ES', fr: 'fr_FR', pl: 'pl_PL', ru: 'ru_RU', tr: 'tr_TR' };
const WORDS_FOR_EACH_SLIP = Number(process.argv[2] ?? 200);

/** Each makes its slip at `at`, which is inside the word. */
const SLIPS: Record<string, (word: string, at: number) => string> = {
  accents: (word) => word.normalize('NFD').replace(/\p{M}/gu, ''),
  capital: (word) => word.toLowerCase(),
  swap: (word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  moved: (word, at) => word.slice(0, at) + word.slice(at + 1, at + 3) + word[at] + word.slice(at + 3),
  missing: (word, at) => word.slice(0, at) + word.slice(at + 1),
  doubled: (word, at) => word.slice(0, at + 1) + word.slice(at),
  wrong: (word, at) => word.slice(0, at) + word.at(-1) + word.slice(at + 1),
};

const rows: string[][] = [];
for (const [language, spec] of Object.entries(DICTIONARIES)) {
  const dictionary = await openDictionary(spec);
  const speller = dictionary.speller!;
  const treebank = gunzipSync(readFileSync(referencePath(`edited/${language}.conllu.gz`))).toString();
  const words = [...new Set(treebank.match(/(?<=^\d+\t)\p{L}{5,}(?=\t)/gmu))].filter((word) =>
    speller.check(word),
  );
  const suggesters = [createCorrector(speller), hunspellOf(dictionary)];
  const cells = Object.values(SLIPS).map((slip) => {
    const pairs = words
      .map((word, index) => [slip(word, 1 + (index % (word.length - 3))), word])
      .filter(([wrong]) => !speller.check(wrong))
      .slice(0, WORDS_FOR_EACH_SLIP);
    const firsts = suggesters.map(
      (suggester) => pairs.filter(([wrong, right]) => suggester.suggest(wrong)[0] === right).length,
    );
    return firsts.map((first) => ((100 * first) / pairs.length).toFixed(0)).join(' / ');
  });
  rows.push([spec, ...cells]);
}
console.log('Right first, in percent: ours / Hunspell.\n');
printTable(['Dictionary', ...Object.keys(SLIPS)], rows);
