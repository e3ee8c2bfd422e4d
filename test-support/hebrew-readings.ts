// Scores inferred readings against `hspell -l`.
import type { Speller } from '@lexmill/speller';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { referencePath } from '../bench/measure.js';

const toLatinHebrew = (text: string) =>
  Buffer.from(
    [...text].map((letter) => (letter >= 'א' ? letter.charCodeAt(0) - 0x5d0 + 0xe0 : letter.charCodeAt(0))),
  );

/** For each word that Hspell recognises, its readings as {prefix, lemma, tags}. */
export function hspellReadings(words: string[]) {
  const { stdout } = spawnSync('hspell', ['-l'], {
    input: toLatinHebrew(words.join('\n')),
    maxBuffer: 1 << 28,
  });
  const asked = new Set(words);
  const readings = new Map<string, { prefix: string; lemma: string; tags: string }[]>();
  let [word, prefix] = ['', ''];
  for (const line of new TextDecoder('iso-8859-8').decode(stdout).split('\n')) {
    const head = /^(?:מילה חוקית|צירוף חוקי): (?:(\S+)\+)?(\S+)/.exec(line);
    const reading = /^\t(.+?)\((.*)\)/.exec(line);
    if (head) {
      prefix = head[1] ?? '';
      word = prefix + head[2];
      if (!asked.has(word) && head[2][0] === 'ו') word = `${prefix}ו${head[2]}`;
    } else if (reading) {
      readings.set(word, [...(readings.get(word) ?? []), { prefix, lemma: reading[1], tags: reading[2] }]);
    }
  }
  return readings;
}

/** The treebank's written words whose head is a noun, adjective or verb, each with the annotators' lemma. */
export function treebankContentWords() {
  const text = readFileSync(referencePath('he/corpus/treebank.conllu'), 'utf8');
  const rows = text.split(/\r?\n/).map((line) => line.split('\t'));
  const tokens = [];
  for (let at = 0; at < rows.length; at++) {
    const [id, word] = rows[at];
    const [first, last] = id.split('-').map(Number);
    const parts = last ? rows.slice(at + 1, (at += last - first + 1) + 1) : [rows[at]];
    const head = parts.find((part) => ['NOUN', 'ADJ', 'VERB'].includes(part[3]));
    if (head && /^[א-ת]+$/.test(word)) tokens.push({ word, lemma: head[2] });
  }
  return tokens;
}

/** Hspell files its names and odd words under this heading, which is no lemma. */
const MISCELLANEOUS = 'שונות';

/**
 * Over the tokens that Hspell gives a lemma: `meant` is the share that get the lemma which Hspell and the
 * token's label agree on (or else any of Hspell's), `all` the share of all Hspell's lemmas that are found, and
 * `spurious` the share of inferred readings whose lemma Hspell does not give.
 */
export function scoreReadings(speller: Speller, tokens: { word: string; lemma: string }[]) {
  const reference = hspellReadings([...new Set(tokens.map(({ word }) => word))]);
  const tally = { tokens: 0, meant: 0, lemmas: 0, found: 0, readings: 0, spurious: 0 };
  const faults = [];
  for (const { word, lemma } of tokens) {
    const given = reference.get(word) ?? [];
    const expected = new Set(given.map((reading) => reading.lemma).filter((each) => each !== MISCELLANEOUS));
    if (expected.size === 0 || !speller.check(word)) continue;
    const readings = speller.analyze!(word);
    const lemmas = new Set(readings.map((reading) => reading.lemma));
    const wrong = readings.filter((reading) => !expected.has(reading.lemma));
    const missed = [...expected].filter((each) => !lemmas.has(each));
    tally.tokens++;
    tally.meant += Number(expected.has(lemma) ? lemmas.has(lemma) : missed.length < expected.size);
    tally.lemmas += expected.size;
    tally.found += expected.size - missed.length;
    tally.readings += readings.length;
    tally.spurious += wrong.length;
    if (wrong.length + missed.length > 0) faults.push({ word, wrong, missed });
  }
  return {
    tokens: tally.tokens,
    meant: tally.meant / tally.tokens,
    all: tally.found / tally.lemmas,
    spurious: tally.spurious / tally.readings,
    faults,
  };
}
