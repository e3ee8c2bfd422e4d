import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import t from 'tap';
import { documentText, openDocument } from '../src/document.js';
import { documentFormat, proseReader } from '../src/formats.js';

const bytesOf = (text) => new TextEncoder().encode(text);
const wordsIn = (text) => (text.match(/\p{L}+/gu) ?? []).join(' ');
const words = async (name, source) => wordsIn(await documentText(name, bytesOf(source)));

async function replaced(name, bytes, wrong, right) {
  const document = await openDocument(name, bytes);
  const start = document.text.indexOf(wrong);
  if (start < 0) throw new Error(`no ${wrong} in ${JSON.stringify(document.text)}`);
  return Buffer.from(document.correct([{ start, end: start + wrong.length, text: right }]));
}
const fixed = async (name, source, wrong, right) =>
  String(await replaced(name, bytesOf(source), wrong, right));

t.test('Markdown keeps only prose', async (t) => {
  const cases = [
    ['---\ntitle: zz\n\nmore: zz\n---\n# One {#zz}\n\ntwo', 'One two'],
    ['one `zz` two\n\n```zz\nzz\n\n# zz\n\nzz\n```\n\n    zz\n\nthree', 'one two three'],
    ['[one](zz "zz") ![two](zz) [three][zz] <http://zz.org>\n\n[zz]: zz', 'one two three'],
    ['wo**r**d caf&eacute; a\\*b', 'word café a b'],
    ['| one | two |\n|---|---|\n|three|four|', 'one two three four'],
    [
      '|one `|two`|\n|-|-|\n|`zz \\| zz`|<kbd>zz|three|\n\n> |four|\n> |-|\n>\n> five',
      'one two three four five',
    ],
    [`${'> '.repeat(500)}one\n\n${'|two|\n'.repeat(250)}`, `one${' two'.repeat(250)}`],
    ['- [x] one\n- two\n\n  ~~~\n  zz\n  ~~~\n> three\n> four', 'one two three four'],
    ['one[^zz]\n\n[^zz]: two', 'one two'],
    ['<div class="zz">one</div>\n\n<!-- zz\n\nzz -->\n\ntwo <kbd>zz</kbd> three', 'one two three'],
    ['one $zz$ costs $5 or $6\n\n$$\nzz\n$$\n\n{{ zz }} two', 'one costs or two'],
    ['\ufeffone\r\ntwo\r\n\r\n```\r\nzz\r\n', 'one two'],
  ];
  for (const [source, expected] of cases) t.equal(await words('a.md', source), expected, source);
});

t.test('code stays hidden in a very long block', async (t) => {
  const lines = (text) => `${text}\n`.repeat(3000);
  t.equal(await words('a.md', `${lines('one')}~~~\n${lines('zz')}~~~\ntwo`), `${'one '.repeat(3000)}two`);
});

t.test('Markdown read by blocks, and again after edits, has the words of the rendered page', async (t) => {
  const line = fc.constantFrom(
    ...['', '', 'one *two*', '# three', '- four', '  five', '    six', '```', '  ```', '~~~', '> seven'],
    ...['1. eight', '`nine', 'ten`', '<!--\n\nzz\n-->', '===', '\televen'],
  );
  const read = await proseReader('markdown');
  const readHtml = await proseReader('html');
  const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
  fc.assert(
    fc.property(fc.array(line, { maxLength: 14, size: 'max' }), fc.nat(60), (lines, room) => {
      // The first section ends somewhere among the lines.
      const source = `${'.'.repeat(3998 - room)}\n\n${lines.join('\n')}\n`;
      return wordsIn(read(source).text) === wordsIn(readHtml(micromark(source, options)).text);
    }),
    { seed: 1, numRuns: 300 },
  );
  t.pass();
});

t.test('HTML keeps only prose', async (t) => {
  const cases = [
    [
      '<!doctype html><title>one</title><style>zz{}</style><script>a<zz</script><p>two<p>three',
      'one two three',
    ],
    ['<p class=zz>w<b>or</b>d<br>caf&eacute; &#x5d0;&#1489;<!-- zz -->', 'word café אב'],
    ['one <code>zz <code>zz</code> zz</code> two<pre>zz</pre>', 'one two'],
    ['one <img src="zz" alt="caf&eacute; three"> two', 'one two café three'],
    ['<a href=zz>one</a><a href=zz>two</a><td>three</td><td>four</td>', 'one two three four'],
    ['one</zz zz', 'one'],
    [
      '<p>one <kbd>zz<p>two<li><tt>zz<li>three<div><var>zz</div>four <svg><g>zz<h1>five',
      'one two three four five',
    ],
    ['<code><div>zz</div></code><svg><foreignObject><p>zz</p></foreignObject></svg>one', 'one'],
    ['<p hidden>zz<p>on<b style="color:red; display: none">zz<br></b>e<img alt=zz hidden>', 'one'],
    ['<ul><li hidden>zz<ul><li>zz</ul>zz<li>one</ul><table><tr hidden><td>zz<tr><td>two', 'one two'],
    ['<template><p>zz</p></template><textarea>zz</textarea><iframe><b>zz</b></iframe><script/>one', 'one'],
    ['<body style="display:none">one <ruby>two<rt>zz</ruby> three', 'one two three'],
    ['<div spellcheck="false">zz<div>zz</div>zz</div>one', 'one'],
  ];
  for (const [source, expected] of cases) t.equal(await words('a.html', source), expected, source);
});

t.test('LaTeX keeps only prose', async (t) => {
  const cases = [
    ['\\documentclass{zz}\n\\title{One}\n\\def\\zz{zz}\n\\begin{document}two\\end{document}zz', 'One two'],
    ['one $zz$ \\(zz\\) \\[zz\\] $$zz$$ two % zz\n100\\% three', 'one two three'],
    ['\\section*{One}\\label{zz}two~\\cite[zz]{zz} \\href{zz}{three} \\verb|zz|', 'One two three'],
    [
      '\\begin{align*}zz\\end{align*}\\begin{tabular}{zz}one&two\\\\[2pt]three\\end{tabular}',
      'one two three',
    ],
    ['w\\textbf{or}d t\\^{y} caf\\\'e na\\"\\i ve hy\\-phen', 'word tŷ café naïve hyphen'],
    ['one\\footnote{three \\emph{four}} two', 'one two three four'],
    ['\\newcommand{\\zz}[1]{zz}\\unknown{one}{two} $zz\n\nthree', 'one two three'],
  ];
  for (const [source, expected] of cases) t.equal(await words('a.tex', source), expected, source);
});

t.test('a correction changes letters and leaves markup', async (t) => {
  t.equal(await fixed('a.md', 'I rec**ie**ve it', 'recieve', 'receive'), 'I rec**ei**ve it');
  t.equal(await fixed('a.md', '> y\n> cath', 'y\ncath', 'y gath'), '> y\n> gath');
  t.equal(await fixed('a.html', '<i>caf&eacute;</i>ss', 'caféss', 'cafés'), '<i>caf&eacute;</i>s');
  t.equal(await fixed('a.html', '<img alt="dont">', 'dont', "don't"), '<img alt="don&#39;t">');
  t.equal(await fixed('a.tex', 'y \\emph{ty}', 'ty', 'tŷ'), 'y \\emph{t\\^{y}}');
  t.equal(await fixed('a.tex', "\\bf\\'egg", 'égg', 'egg'), '\\bf{}egg');
  t.equal(await fixed('a.txt', 're\u00adcieve', 're\u00adcieve', 'receive'), 're\u00adceive');
});

t.test('any correction of a word in any runs reads back, with the same tags', async (t) => {
  const run = fc.stringMatching(/^[abé&]{1,3}$/);
  await fc.assert(
    fc.asyncProperty(
      fc.array(run, { minLength: 1 }),
      fc.stringMatching(/^[abc <]{0,8}$/),
      async (runs, right) => {
        const escaped = runs.map((text) => text.replaceAll('&', '&amp;').replaceAll('é', '&eacute;'));
        const source = `(${escaped.map((text) => `<b>${text}</b>`).join('')})`;
        const result = await fixed('a.html', source, runs.join(''), right);
        const tags = (html) => html.match(/<.*?>/g).join('');
        return (
          tags(result) === tags(source) &&
          (await documentText('a.html', bytesOf(result))).trim() === `(${right})`
        );
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  t.pass();
});

t.test('a file keeps its encoding, its byte-order mark and its line ends', async (t) => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
  t.same(await replaced('a.txt', utf16('teh'), 'teh', 'the'), utf16('the'));
  t.same(await replaced('a.txt', utf16('teh').swap16(), 'teh', 'the'), utf16('the').swap16());
  t.same(await replaced('a.txt', Buffer.from('\ufeffteh'), 'teh', 'the'), Buffer.from('\ufeffthe'));
  const hebrew = Buffer.from([0xf9, 0xec, 0xe5, 0xee]);
  t.same(await replaced('a.txt', hebrew, 'מ', 'ם'), Buffer.from([0xf9, 0xec, 0xe5, 0xed]));
  await t.rejects(replaced('a.txt', hebrew, 'מ', 'ŵ'), /a.txt: windows-1255 has no "ŵ"/);
});

t.test('positions are those of the source, in code points', async (t) => {
  const document = await openDocument('a.md', bytesOf('# x\r\n\r\n😀 `c` **word**'));
  t.same(document.locate(document.text.indexOf('word')), { line: 3, column: 9 });
});

t.test('first bytes outrank the name', async (t) => {
  t.equal(documentFormat('a.doc', bytesOf('{\\rtf1 a}')), 'rtf');
  t.equal(documentFormat('-', bytesOf('<!DOCTYPE html>')), 'html');
  t.equal(documentFormat('A.MD'), 'markdown');
  t.equal(documentFormat('a.txt', bytesOf('Here <html> is a tag')), 'text');
});

t.test('a page that is all ASCII is corrected in the encoding that it declares', async (t) => {
  const page = (word) => Buffer.from(`<meta charset="iso-8859-14"><p>${word}`, 'latin1');
  t.same(await replaced('a.html', page('dwr'), 'dwr', 'dŵr'), page('d\xf0r'));
});
