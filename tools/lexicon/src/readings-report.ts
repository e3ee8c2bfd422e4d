import { tokenize } from '@lexmill/corpus';
import type { Dictionary } from '@lexmill/dictionaries';
import { pointedReadings } from '@lexmill/hebrew';
import { cleanLine } from '@lexmill/inflect/hebrew';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import type { Cell, Report } from '@lexmill/report';
import { partsOf, type Reading } from '@lexmill/speller';
import { rulesFor } from '@lexmill/survey';
import { isHebrewWord, proposeLines } from './propose-hebrew.js';

const NAMED_UNREAD = 10;

/** Features that explain themselves lose their names: "masculine plural suffix=3fs". */
function describe(features: Reading['features']): string {
  const isPlain = (name: string): boolean => /^(binyan|tense|gender|number|state|type)$/.test(name);
  return Object.entries(features)
    .map(([name, value]) => (isPlain(name) ? value : `${name}=${value}`))
    .join(' ');
}

/** A row for each reading. Words without one are named in the summary. */
export function readingsReport(
  words: readonly string[],
  dictionary: Dictionary,
  { forReaders }: { forReaders: boolean },
): Report {
  const { speller, spec } = dictionary;
  if (!speller || !partsOf(speller).some((part) => part.analyze)) {
    throw new InputError(
      `"${spec}" has no lemmas; use a lexicon, or an .lxm file that was built without --pack`,
    );
  }
  const rules = rulesFor([dictionary]);
  const unread: string[] = [];
  const readings = words.flatMap((word) => {
    let found = speller.analyze!(word);
    if (found.length === 0) {
      // The tokeniser drops direction marks and the punctuation around a word.
      found = tokenize(word, rules).flatMap((token) => [
        ...pointedReadings(speller, token.word),
        ...(token.word === word ? [] : speller.analyze!(token.word)),
      ]);
    }
    if (found.length === 0) unread.push(word);
    return [...new Map(found.map((reading) => [JSON.stringify(reading), reading])).values()];
  });
  const anyInferred = readings.some(({ inferred }) => inferred);
  const rows = readings.map(({ word, prefix, lemma, pos, features, inferred = false }): Cell[] => [
    ...[word, prefix, lemma, pos, forReaders ? describe(features) : features],
    ...(anyInferred ? [forReaders ? (inferred ? 'yes' : '') : inferred] : []),
  ]);
  const names = ['word', 'prefix', 'lemma', 'pos', 'features', ...(anyInferred ? ['inferred'] : [])];
  const more = unread.length > NAMED_UNREAD ? ` and ${grouped(unread.length - NAMED_UNREAD)} more` : '';
  const summary =
    unread.length > 0 ? [`No reading for ${unread.slice(0, NAMED_UNREAD).join(', ')}${more}.`] : [];
  if (dictionary.languages.includes('he')) {
    for (const word of unread.slice(0, NAMED_UNREAD).map(cleanLine).filter(isHebrewWord)) {
      const [best] = proposeLines(word, (form) => speller.check(form), { mayHavePrefix: true });
      if (best) summary.push(`If ${word} is right, this line would add it: ${best.line}`);
    }
  }
  return { title: 'Readings', columns: names.map((name) => ({ name })), rows, summary };
}
