// The built-in Welsh headwords, which give `cy` its readings and the proofreader its lexicon.
import { datasetPath } from '@lexmill/datasets';
import { inflectWelsh } from '@lexmill/inflect';
import { compileForms } from '@lexmill/inflect/welsh';
import { cached, contentHash } from '@lexmill/io/node';
import { readFileSync } from 'node:fs';

/** Where a word has several readings, they come in this order. */
const FILES = ['function-words', 'nouns', 'adjectives', 'verbs', 'names'];

export interface HeadwordFile {
  readonly file: string;
  readonly text: string;
}

export function builtInHeadwords(): HeadwordFile[] {
  return FILES.map((name) => {
    const file = datasetPath(`cy/lexicon/${name}.txt`);
    return { file, text: readFileSync(file, 'utf8') };
  });
}

export function compileHeadwords(sources: readonly HeadwordFile[]): Uint8Array {
  return compileForms(sources.flatMap(({ text, file }) => inflectWelsh(text, file)));
}

let forms: Promise<Uint8Array> | undefined;

/** The compiled table, from the cache when it is there. The speller and the proofreader share it. */
export function builtInWelshForms(): Promise<Uint8Array> {
  if (forms) return forms;
  const sources = builtInHeadwords();
  forms = cached(`cy-headwords-${contentHash(...sources.map(({ text }) => text))}`, () =>
    compileHeadwords(sources),
  );
  return forms;
}
