// The benchmarks' inputs, each made on first use and kept in the temporary folder.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { seeded } from '../test-support/corpus.js';
import { generated, referencePath, scratchPath } from './measure.js';

/** As in Wikipedia's dumps, a stream holds about a megabyte. */
const STREAM_BYTES = 900_000;
const WORDS_CHECKED = 500_000;
const FORMS = 60_000;
const ENDINGS = {
  de_DE: ['', '', '', 'e', 'en', 'er', 'es', 's', 'n', 'ung'],
  hu_HU: ['', '', 'ban', 'ben', 'nak', 'nek', 'ok', 'ek', 'hoz', 'ról', 'ért', 'okban', 'einek'],
};

function made(name: string, content: () => string | Uint8Array): string {
  const file = scratchPath(name);
  if (existsSync(file)) return file;
  writeFileSync(`${file}.${process.pid}`, content());
  renameSync(`${file}.${process.pid}`, file);
  return file;
}

const linesOf = (file: string): string[] => readFileSync(file, 'utf8').trimEnd().split('\n');

export function inHebrewCodePage(file: string): string {
  return generated(`${basename(file)}.iso`, [
    'sh',
    '-c',
    'iconv -c -f utf-8 -t iso-8859-8 "$0" || true',
    file,
  ]);
}

export function asCsv(file: string): string {
  const row = (text: string, id: number): string => `${id},"${text.replaceAll('"', '""')}"\n`;
  return made(`${basename(file)}.csv`, () => `id,text\n${linesOf(file).map(row).join('')}`);
}

export function asTsv(file: string): string {
  const row = (text: string, id: number): string => `${id}\t${text}\n`;
  return made(`${basename(file)}.tsv`, () => `id\ttext\n${linesOf(file).map(row).join('')}`);
}

export function inStreams(file: string, program: string): string {
  return made(`${basename(file)}.streams.${program}`, () => {
    const bytes = readFileSync(file);
    const stream = (_: unknown, at: number): Buffer =>
      execFileSync(program, ['-c'], { input: bytes.subarray(at * STREAM_BYTES, (at + 1) * STREAM_BYTES) });
    return Buffer.concat(Array.from({ length: Math.ceil(bytes.length / STREAM_BYTES) }, stream));
  });
}

/** Wikipedia, comments and technical prose. */
export function realHebrew(): string {
  return made('he-real.txt', () =>
    [
      ...linesOf(referencePath('he/corpus/wikipedia.txt')),
      ...linesOf(referencePath('he/corpus/comments.tsv')).map((row) => row.split('\t')[0]),
      gunzipSync(readFileSync(referencePath('he/architecture.txt.gz'))).toString(),
    ].join('\n'),
  );
}

export function englishText(): string {
  const folder = referencePath('en/text');
  return made('en-real.txt', () =>
    Buffer.concat(
      readdirSync(folder)
        .sort()
        .map((name) => gunzipSync(readFileSync(join(folder, name)))),
    ),
  );
}

/** The words of a frequency list, going round it if need be. */
export function wordsToCheck(language: string): string {
  const words = linesOf(referencePath(`${language}/frequencies.txt`)).map((row) => row.split(' ')[0]);
  const step = Math.max(1, words.length / WORDS_CHECKED);
  return Array.from(
    { length: WORDS_CHECKED },
    (_, at) => `${words[Math.floor(at * step) % words.length]}\n`,
  ).join('');
}

/** Random stems of a system dictionary with random endings: nearly all are distinct, and many are wrong. */
export function madeUpForms(name: keyof typeof ENDINGS): string {
  return made(`${name}-forms.txt`, () => {
    const stems = linesOf(`/usr/share/hunspell/${name}.dic`).flatMap(
      (line) => /^\p{L}+(?=\/)/u.exec(line) ?? [],
    );
    const random = seeded(1);
    const pick = (list: readonly string[]): string => list[Math.floor(random() * list.length)];
    return Array.from(
      { length: FORMS },
      (_, at) => pick(stems) + pick(ENDINGS[name]) + (at % 10 < 9 ? ' ' : '\n'),
    ).join('');
  });
}
