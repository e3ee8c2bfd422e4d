// Compares the generator with Hspell's own output for its lexicon.
import { hifLine, inflect, readLexicon } from '@lexmill/inflect/hebrew';
import { decodeText } from '@lexmill/io';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { referencePath } from '../bench/measure.js';

export const COMPARISONS = [
  { name: 'Nouns and adjectives', source: 'wolig.dat', expected: 'nouns', derived: false },
  { name: 'Verbs', source: 'woo.dat', expected: 'verbs', derived: false },
  { name: 'Verbal nouns', source: 'woo.dat', expected: 'shemp', derived: true },
];

/** Exchanges three letters that no rule or affix involves, which turns most words into invented ones. */
export const invent = (word: string): string =>
  word.replace(/[בגק](?!')/g, (letter) => 'גקב'['בגק'.indexOf(letter)]);

export function agreement(
  { source, expected, derived }: (typeof COMPARISONS)[number],
  respell = (word: string) => word,
) {
  const theirs = new Set(
    gunzipSync(readFileSync(referencePath(`he/hspell-expected/${expected}.hif.gz`)))
      .toString()
      .split('\n')
      .filter((line) => /^[^#-]/.test(line))
      .map((line) => line.replace(/^\S+/, respell)),
  );
  const ours = new Set<string>();
  for (const entry of readLexicon(decodeText(readFileSync(referencePath(`he/hspell/${source}`))))) {
    const hints = new Map([...entry.hints].map(([hint, value]) => [hint, respell(value)]));
    for (const { forms, derivedLine } of inflect({ ...entry, word: respell(entry.word), hints })) {
      if (Boolean(derivedLine) === derived) for (const form of forms) ours.add(hifLine(form));
    }
  }
  const missing = [...theirs].filter((line) => !ours.has(line));
  const extra = [...ours].filter((line) => !theirs.has(line));
  const union = theirs.size + extra.length;
  return { union, missing, extra, share: 1 - (missing.length + extra.length) / union };
}
