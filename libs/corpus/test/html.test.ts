import { documentText } from '@lexmill/documents';
import { HtmlStream } from '@lexmill/documents/internal';
import fc from 'fast-check';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { readDocuments } from '../src/read-documents.js';

const words = (text) => (text.match(/[\p{L}\p{M}]+/gu) ?? []).sort();
const checked = async (html, options) => words(await documentText('a.html', Buffer.from(html), options));

const tags = 'p div b a li td code pre svg sup script title textarea template br ruby rt x-y body'.split(' ');
const attributes = [
  '',
  '',
  ' hidden',
  ' lang=fr',
  ' title="tip &amp; caf&eacute;"',
  ' spellcheck=false',
  '/',
];
const page = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        'one',
        'two ',
        ' שלום',
        '\n',
        '\n\n',
        '&eacute;',
        '&#x5d0;',
        '&fjlig;',
        '&',
        '<',
        '"',
        '<!--',
        '-->',
      ),
      fc
        .tuple(fc.constantFrom(...tags), fc.constantFrom(...attributes))
        .map(([tag, more]) => `<${tag}${more}>`),
      fc.constantFrom(...tags).map((tag) => `</${tag}>`),
      fc
        .constantFrom('disable', 'enable', 'disable-line', 'disable-next-line')
        .map((name) => `<!-- lexmill-${name} -->`),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((parts) => `${parts.join('')}\n`);

t.test('a page cut anywhere has the words that check finds in it', async (t) => {
  const options = { languages: ['en'] };
  await fc.assert(
    fc.asyncProperty(page, fc.integer({ min: 1, max: 30 }), async (html, size) => {
      const stream = new HtmlStream(options);
      let text = '';
      for (let at = 0; at < html.length; at += size) {
        stream.write(html.slice(at, at + size));
        text += `${stream.take()} `;
      }
      stream.end();
      return String(words(text + stream.take())) === String(await checked(html, options));
    }),
    { seed: 1, numRuns: 1500 },
  );
  t.pass();
});

t.test('the corpus commands and check see the same words', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'lexmill-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'a.html');
  await fc.assert(
    fc.asyncProperty(page, async (html) => {
      writeFileSync(file, html);
      let text = '';
      for await (const { passages } of readDocuments([file], {
        orthography: { alphabet: '', languages: ['en'] },
      }))
        for (const one of passages) text += `${one.text} `;
      return String(words(text)) === String(await checked(html, { languages: ['en'] }));
    }),
    { seed: 2, numRuns: 150 },
  );
  t.pass();
});

t.test('a paragraph knows its line', async (t) => {
  const stream = new HtmlStream();
  stream.write('<p>\none\n<b>two</b>\n');
  stream.write('<!--\n--><p title=four>three');
  stream.end();
  t.same(
    stream.takeParagraphs().map(({ line, text }) => `${line} ${words(text)}`),
    ['2 one,two', '5 three', '5 four'],
  );
});
