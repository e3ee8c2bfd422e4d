// Hspell's lexicon with some entries taken out, whose words are then right words that the dictionary lacks.
import { type Entry, readLexicon } from '@lexmill/inflect/hebrew';
import { readText } from '@lexmill/io/node';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referencePath } from './measure.js';

export interface HspellLexicon {
  readonly folder: string;
  /** By file name. */
  readonly texts: ReadonlyMap<string, string>;
  readonly entries: readonly Entry[];
  writeWithout(removed: readonly Entry[], folder: string): void;
}

export function hspellLexicon(): HspellLexicon {
  const own = referencePath('he/hspell');
  const texts = new Map(readdirSync(own).map((name) => [name, readText(join(own, name), 'iso-8859-8')]));
  return {
    folder: own,
    texts,
    entries: ['wolig.dat', 'woo.dat'].flatMap((file) => readLexicon(texts.get(file)!, { file })),
    writeWithout(removed, folder) {
      for (const [name, text] of texts) {
        const gone = new Set(removed.filter(({ file }) => file === name).map(({ line }) => line));
        const kept = text.split('\n').filter((_, at) => !gone.has(at + 1));
        writeFileSync(join(folder, name), kept.join('\n'));
      }
    },
  };
}
