// How fast each format is counted. All hold the same 30 MB of text.
import { parquetWriteBuffer } from 'hyparquet-writer';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { asCsv, asTsv } from './corpora.js';
import { generated, hebrewCorpus, LEXMILL, measure, printTable, scratchPath } from './measure.js';

const LINES_PER_PAGE = 40;

const corpus = hebrewCorpus(30);
const lines = readFileSync(corpus, 'utf8').trimEnd().split('\n');
const pages = Array.from({ length: Math.ceil(lines.length / LINES_PER_PAGE) }, (_, page) =>
  lines.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE).join('\n'),
);
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const linked = (text: string): string => text.replace(/^(\p{L}+) (\p{L}+)/gmu, "'''$1''' [[$2]]{{t|a=b}}");

function written(name: string, content: string | Uint8Array): string {
  writeFileSync(scratchPath(name), content);
  return scratchPath(name);
}

const packed = (program: string): string => generated(`he-30.${program}`, [program, '-c', corpus]);
const files = {
  Text: corpus,
  'JSON Lines': written('a.jsonl', lines.map((text) => JSON.stringify({ text })).join('\n')),
  JSON: written('a.json', JSON.stringify({ data: lines.map((text) => ({ text })) })),
  CSV: asCsv(corpus),
  TSV: asTsv(corpus),
  Parquet: written(
    'a.parquet',
    new Uint8Array(parquetWriteBuffer({ columnData: [{ name: 'text', data: pages }], rowGroupSize: 1000 })),
  ),
  HTML: written('a.html', lines.map((text) => `<p>${escaped(text)}</p>\n`).join('')),
  'MediaWiki XML': written(
    'a.xml',
    `<mediawiki>${pages.map((text) => `<page><ns>0</ns><text>${escaped(linked(text))}</text></page>\n`).join('')}</mediawiki>`,
  ),
  WET: written(
    'a.wet',
    pages
      .map(
        (text) =>
          `WARC/1.0\r\nWARC-Type: conversion\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}\r\n\r\n`,
      )
      .join(''),
  ),
  'UTF-16': written('a.utf16', Buffer.from(`\ufeff${lines.join('\n')}`, 'utf16le')),
  gzip: packed('gzip'),
  zstd: packed('zstd'),
  xz: packed('xz'),
  bzip2: packed('bzip2'),
};

const megabytes = statSync(corpus).size / 1e6;
function row(name: string, file: string, before: string[] = []): string[] {
  const { seconds } = measure([
    ...before,
    ...LEXMILL,
    'count',
    '-l',
    'he',
    '--threads',
    '1',
    file,
    '-o',
    '/dev/null',
  ]);
  return [name, seconds.toFixed(2), (megabytes / seconds).toFixed(0)];
}
printTable(
  ['`lexmill count --threads 1`', 'Seconds', 'MB of text a second'],
  [
    ...Object.entries(files).map(([name, file]) => row(name, file)),
    ...(['zstd', 'xz', 'bzip2'] as const).map((name) =>
      row(`${name}, without its program`, files[name], ['env', 'PATH=']),
    ),
  ],
);
