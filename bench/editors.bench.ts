// What a writer waits for: a speller's start, and the language server's answer to a keystroke.
import { builtInBase } from '@lexmill/dictionaries';
import { readFileSync, writeFileSync } from 'node:fs';
import { LspClient } from '../test-support/lsp-client.js';
import { LEXMILL, measure, median, printTable, referencePath, scratchPath } from './measure.js';

const WORDS = 10_000;
const EDITS = 30;
const milliseconds = (seconds: number): string => (seconds * 1000).toFixed(0);

function timeStart(): void {
  const input = scratchPath('one-word.txt');
  const bare = measure([process.execPath, '-e', '0'], { runs: 7 }).seconds;
  const words = { he: 'שלום', cy: 'cath', eu: 'etxean', en: 'house' };
  const rows = Object.entries(words).map(([language, word]) => {
    writeFileSync(input, `${word}\n`);
    const check = [...LEXMILL, 'check', '-d', language];
    // The first run fills the cache.
    measure(check, { runs: 1, input });
    const ours = [[...check, '--words'], check].map(
      (command) => measure(command, { runs: 5, input }).seconds,
    );
    const peer = measure(['hunspell', '-i', 'utf-8', '-l', '-d', builtInBase(language)], { runs: 1, input });
    return [language, ...ours.map((seconds) => milliseconds(seconds - bare)), milliseconds(peer.seconds)];
  });
  console.log(
    `One word, warm cache, in ms. lexmill's are beyond bare Node's start of ${milliseconds(bare)} ms.\n`,
  );
  printTable(['Dictionary', 'check --words', 'check', 'hunspell -l'], rows);
}

/** The first sentences of a corpus that make 10,000 words, five to a paragraph. */
function paragraphsOf(corpus: string): string[] {
  const sentences = readFileSync(referencePath(corpus), 'utf8').split(/\r?\n/);
  const paragraphs: string[] = [];
  for (let words = 0; words < WORDS; words += paragraphs.at(-1)!.split(' ').length) {
    paragraphs.push(sentences.splice(0, 5).join(' '));
  }
  return paragraphs;
}

const MARKUP: Record<string, (paragraph: string) => string> = {
  plaintext: (paragraph) => paragraph,
  markdown: (paragraph) => paragraph.replace(/ (\S+) (\S+) /, ' **$1** `$2` '),
  html: (paragraph) => `${paragraph.replace(/ (\S+) (\S+) /, ' <b>$1</b> <code>$2</code> ')}<p>`,
  latex: (paragraph) => paragraph.replaceAll('%', '\\%').replace(/ (\S+) (\S+) /, ' \\emph{$1} \\ref{$2} '),
};

async function timeRecheck(dictionary: string, corpus: string, letter: string): Promise<string[][]> {
  const paragraphs = paragraphsOf(corpus);
  const rows = [];
  for (const [languageId, markUp] of Object.entries(MARKUP)) {
    const client = new LspClient([...LEXMILL, 'lsp', '-d', dictionary, '-p', scratchPath('no-words.txt')]);
    await client.initialize();
    const opened = performance.now();
    const { length } = await client.open(languageId, paragraphs.map(markUp).join('\n\n'));
    const first = performance.now() - opened;
    const times = [];
    for (let edit = 0; edit < EDITS; edit++) {
      const position = { line: 2 * Math.floor((edit * paragraphs.length) / EDITS), character: 0 };
      const start = performance.now();
      await client.edit({ start: position, end: position }, letter);
      times.push(performance.now() - start);
    }
    client.close();
    const figures = [length, first, median(times), Math.max(...times)];
    rows.push([dictionary, languageId, ...figures.map((figure) => figure.toFixed(0))]);
  }
  return rows;
}

timeStart();
console.log(
  `Language server, 10,000 words: ms from an edit to its diagnostics at the client, of ${EDITS} edits.\n`,
);
printTable(
  ['Dictionary', 'Format', 'Diagnostics', 'On opening', 'Median edit', 'Slowest edit'],
  [
    ...(await timeRecheck('he', 'he/corpus/wikipedia.txt', 'ו')),
    ...(await timeRecheck('cy', 'cy/sentences.txt', 'a')),
  ],
);
