// The reference data as labelled sentences: edited text, whose unknown words are taken as right, and errors.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { referencePath } from '../measure.js';

export interface Sentence {
  readonly text: string;
  /** In edited text: the words that a treebank tags as names, if it is from one. */
  readonly names?: readonly string[];
  /** Its one labelled error. Other unknown words of such a sentence have no label. */
  readonly error?: Slip;
  /** It is in the second half of its treebank, whose names are not learnt from. */
  readonly isHeldOut?: boolean;
  /** It only makes the corpus larger. */
  readonly isUnlabelled?: boolean;
}

export interface Slip {
  readonly wrong: string;
  readonly right: string;
}

export function referenceText(name: string): string {
  const bytes = readFileSync(referencePath(name));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

export const linesOf = (name: string): string[] => referenceText(name).split(/\r?\n/).filter(Boolean);

/** Sentences in which the treebank itself marks a typo are left out. */
export function treebank(name: string): Sentence[] {
  return referenceText(name)
    .split(/\n\n/)
    .flatMap((block, at, { length }) => {
      const text = /^# text = (.*)/m.exec(block)?.[1];
      if (!text || block.includes('Typo=Yes')) return [];
      const rows = block.split('\n').map((line) => line.split('\t'));
      const isName = ([id]: string[]): boolean => {
        const [first, last = first] = id.split('-').map(Number);
        return rows.some((row) => row[3] === 'PROPN' && Number(row[0]) >= first && Number(row[0]) <= last);
      };
      return {
        text,
        isHeldOut: at >= length / 2,
        names: rows.filter((row) => row.length > 3 && isName(row)).map((row) => row[1]),
      };
    });
}

export function errorsInContext(language: string): Sentence[] {
  return linesOf(`errors-in-context/${language}.jsonl`).map((line) => {
    const { text, start, end, right } = JSON.parse(line);
    return { text, error: { wrong: [...text].slice(start, end).join(''), right } };
  });
}

export function listedSlips(language: string): Slip[] {
  return linesOf(`${language}/misspellings.tsv`)
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([wrong, right]) => ({ wrong, right: right.split(/[,;|]/)[0] }));
}

export const hebrewComments = (): string[] =>
  linesOf('he/corpus/comments.tsv').map((line) => line.split('\t')[0].replaceAll('""', '"'));

/** The listed Hebrew misspellings, each in up to `most` of the comments that it came from. */
export function hebrewErrors(most: number): Sentence[] {
  const slips = new Map(listedSlips('he').map((slip) => [slip.wrong, { slip, left: most }]));
  return linesOf('he/corpus/comments.tsv').flatMap((line) => {
    const [text] = line.split('\t');
    const found =
      text.length < 400 &&
      text
        .split(' ')
        .map((word) => slips.get(word))
        .find((each) => each && each.left-- > 0);
    return found ? { text, error: found.slip } : [];
  });
}

/** Paragraphs of Wikipedia and of technology news. */
export function hebrewParagraphs(): Sentence[] {
  const { data } = JSON.parse(referenceText('he/corpus/questions.json'));
  const contexts = data.flatMap(({ paragraphs }: { paragraphs: { context: string }[] }) =>
    paragraphs.map(({ context }) => context),
  );
  return [...new Set<string>(contexts)].map((text) => ({ text: text.replace(/\s+/g, ' ') }));
}
