// How often a dictionary chooses the right code page for one sentence of edited text, and for twenty.
import { openDictionary } from '@lexmill/dictionaries';
import { decodeText } from '@lexmill/io';
import { settleEncoding } from '@lexmill/io/internal';
import { dictionaryHints } from '@lexmill/survey';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { inCodePage } from '../test-support/corpus.js';
import { printTable, referencePath } from './measure.js';

const CASES = [
  ['pl', 'pl_PL', 'windows-1250', 'iso-8859-2'],
  ['ru', 'ru_RU', 'windows-1251', 'koi8-r', 'ibm866'],
  ['tr', 'tr_TR', 'windows-1254'],
  ['ar', 'ar', 'windows-1256'],
  ['de', 'de_DE', 'windows-1252'],
  ['fr', 'fr_FR', 'windows-1252', 'macintosh'],
  ['es', 'es_ES', 'windows-1252'],
  ['en', 'en', 'windows-1252'],
  ['he', 'he', 'windows-1255'],
  ['th', 'th_TH', 'windows-874'],
];

const rows = [];
for (const [language, spec, ...pages] of CASES) {
  const treebank = gunzipSync(readFileSync(referencePath(`edited/${language}.conllu.gz`))).toString();
  const sentences = [...treebank.matchAll(/^# text = (.*)/gm)].map(([, text]) => `${text}\n`);
  const { orthography, knows } = dictionaryHints([await openDictionary(spec)]);
  for (const page of pages) {
    const score = async (size: number, asked?: typeof knows): Promise<string> => {
      let [right, all] = [0, 0];
      for (let at = 0; at < sentences.length; at += size) {
        const bytes = inCodePage(sentences.slice(at, at + size).join(''), page);
        if (bytes.every((byte) => byte < 0x80)) continue;
        all++;
        try {
          const encoding = await settleEncoding(bytes, { dictionary: { ...orthography!, knows: asked } });
          right += Number(
            decodeText(bytes, { encoding }) === new TextDecoder(page).decode(bytes, { stream: true }),
          );
        } catch {
          // A refusal counts as wrong.
        }
      }
      return `${right}/${all}`;
    };
    rows.push([spec, page, await score(1, knows), await score(1), await score(20, knows), await score(20)]);
  }
}
printTable(
  ['Dictionary', 'Code page', 'One sentence', 'by letters alone', 'Twenty', 'by letters alone'],
  rows,
);
