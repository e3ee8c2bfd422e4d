// cspell behind the ispell pipe, with its default English dictionaries, so that `lexmill eval` can score it.
import {
  finalizeSettings,
  getDefaultSettings,
  getDictionary,
  combineTextAndLanguageSettings,
} from 'cspell-lib';
import { createInterface } from 'node:readline';

const settings = finalizeSettings(
  combineTextAndLanguageSettings(await getDefaultSettings(), '', 'plaintext'),
);
const dictionary = await getDictionary(settings);
const lists = new Map();

function reply({ 0: word, index }) {
  if (dictionary.has(word, { ignoreCase: true }) && !dictionary.isForbidden(word)) return '*\n';
  if (!lists.has(word)) {
    // Like cspell's command, this gives a correction the capital of the typed word.
    const recased = (text) => (/^\p{Lu}/u.test(word) ? text[0].toUpperCase() + text.slice(1) : text);
    const found = dictionary.suggest(word, {
      numSuggestions: 10,
      numChanges: 4,
      ignoreCase: true,
      timeout: 10_000,
    });
    lists.set(word, [...new Set(found.map((suggestion) => recased(suggestion.word)))]);
  }
  const list = lists.get(word);
  return list.length > 0 ? `& ${word} ${list.length} ${index}: ${list.join(', ')}\n` : `# ${word} ${index}\n`;
}

console.log('@(#) International Ispell Version 3.2.06 (but really cspell)');
for await (const line of createInterface({ input: process.stdin }))
  console.log(Array.from(line.matchAll(/\p{L}+(?:['’]\p{L}+)*/gu), reply).join(''));
