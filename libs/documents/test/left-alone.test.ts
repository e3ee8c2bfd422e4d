import t from 'tap';
import { openDocument } from '../src/document.js';
import { lineReader } from '../src/line-reader.js';
import { remarkLines } from '../src/marks.js';

const wordsIn = (text) => (text.match(/[\p{L}-]*\p{L}/gu) ?? []).join(' ');
const open = (name, source, options) =>
  openDocument(name, Buffer.from(source), { languages: ['en'], ...options });
async function expectAll(t, name, cases, options) {
  for (const [source, expected] of cases)
    t.equal(wordsIn((await open(name, source, options)).text), expected, source);
}

t.test('keys, attributes and targets in Markdown', (t) =>
  expectAll(t, 'a.md', [
    ['## One {#zz-zz .zz zz="zz zz"}\n\n@zz2020 two [-@zz:zz, three; @{zz zz}]', 'One two three'],
    ['[one [two] three](zz/zz) [[zz zz]] [[zz|four]] :zz: \\citep{zz}', 'one two three four'],
    ['[zz zz] and [ZZ zz][] [one][zz zz] [two]\n\n[zz zz]: zz', 'and one two'],
    ['[one](<zz zz> "zz") www.zz.org/zz zz@zz.org two', 'one two'],
    ['import Zz from "zz"\n\n:::zz\none\n:::\n\n[^zz]: two\n\n    three', 'one two three'],
    ['one[two]three', 'one two three'],
    ['Use <template> one\n\ntwo <code>zz\n\nthree', 'Use two three'],
    ['| one |\r\n|---|\r\n| `zz` two |\r\n\r\n~~~\r\nzz\r\n~~~\r\nthree\\\r\nfour', 'one two three four'],
  ]),
);

t.test('keys and shorthands in LaTeX', async (t) => {
  await expectAll(t, 'a.tex', [
    [
      '\\GLSpl{zz} \\Acl{zz} \\glsdisp{zz}{one} \\parencites(zz)(zz)[zz]{zz}[zz]{zz} {two} \\Crefrange{zz}{zz}',
      'one two',
    ],
    ['\\hyperref[zz]{one} \\acute{two} \\citetitle{zz} "and" "using"', 'one two and using'],
    ['Gr"u"se, Schiff"|fahrt, Ein"-gang, E"=Mail, "`Zu"cker"\'', 'Grüße Schifffahrt Eingang E-Mail Zucker'],
  ]);
  const document = await open('a.tex', '\\usepackage[ngerman]{babel}\n\\begin{document}"Ol Gr"use', {
    languages: ['de'],
  });
  t.equal(document.text.trim(), 'Öl Grüse');
  t.match(String(Buffer.from(document.correct([{ start: 3, end: 8, text: 'Grüße' }]))), 'Gr"u\\ss{}e');
});

t.test('passages in another language', async (t) => {
  await expectAll(t, 'a.html', [
    ['one <q lang=de-CH>zz <i lang=EN-gb>two</i> zz</q> <p lang=it>zz<p lang="">three', 'one two three'],
  ]);
  await expectAll(t, 'a.md', [
    [
      'one [zz *zz*]{lang=de} two\n\n::: {lang=de}\nzz\n:::\n\n<div lang="de">\n\nzz\n\n</div>\n\nthree',
      'one two three',
    ],
  ]);
  await expectAll(t, 'a.tex', [
    ['one \\foreignlanguage{ngerman}{zz {zz}} \\textwelsh{zz} \\textenglish{two}', 'one two'],
    [
      'one \\begin{otherlanguage*}{french}zz\\end{otherlanguage*} two\\selectlanguage{dutch}zz\\selectlanguage{british}three',
      'one two three',
    ],
  ]);
  const whole = {
    'a.html': '<html lang=de>eins',
    'a.md': '---\nlang: de\n---\neins',
    'a.tex': '\\selectlanguage{german}eins',
  };
  for (const [name, source] of Object.entries(whole)) {
    t.match(await open(name, source), { text: 'eins', remarks: { otherLanguage: 'de' } }, name);
  }
  await expectAll(t, 'a.html', [['<i lang=de>eins</i>', 'eins']], { languages: undefined });
  await expectAll(t, 'a.html', [['<html lang=de>eins <i lang=fr>zz</i>', 'eins']], { languages: [] });
});

t.test('ignore comments', async (t) => {
  const comments = { 'a.md': '<!-- $ -->', 'a.html': '<!--$-->', 'a.tex': '%% $: a reason' };
  const text =
    'one\nzz zz [disable-line]\ntwo [disable-next-line]\n\nzz\nthree\n\n[disable]\n\nzz\n\n[enable]\n\nfour [disabel]\n';
  for (const [name, comment] of Object.entries(comments)) {
    const commented = text.replace(/\[(.*)\]/g, (_, what) => comment.replace('$', `lexmill-${what}`));
    for (const end of ['\r', '\r\n'])
      await expectAll(t, name, [[commented.replaceAll('\n', end), 'one two three four']]);
    const document = await open(name, commented);
    t.equal(wordsIn(document.text), 'one two three four', name);
    t.match(remarkLines(document.remarks), [
      'skipped 4 words under an ignore comment',
      'lexmill-disabel does nothing',
    ]);
  }
  await expectAll(t, 'a.md', [
    ['`<!-- lexmill-disable -->` one\n\n    <!-- lexmill-disable -->\n\ntwo', 'one two'],
  ]);
  await expectAll(t, 'a.tex', [['50\\% lexmill-disable\none', 'lexmill-disable one']]);
});

t.test("the writer's own commands and patterns", async (t) => {
  const options = { skipCommands: ['\\gene', 'term:1', 'proof'], skipPatterns: ['TICKET\\-\\w+', /<<.*?>>/] };
  const cases = [
    [
      '\\gene[zz]{zz}{zz} {one} \\term{zz}{two} \\begin{proof}zz\\end{proof} TICKET-zz <<zz \\"o>> three',
      'one two three',
    ],
  ];
  await expectAll(t, 'a.tex', cases, options);
  await expectAll(t, 'a.rtf', [['{\\rtf1 one TICK{\\b ET}-zz two}', 'one two']], options);
  await t.rejects(open('a.txt', '', { skipPatterns: ['('] }), /not a regular expression: unterminated group/);
  await t.rejects(open('a.tex', '', { skipCommands: ['a b'] }), /name:COUNT/);
});

t.test('code that is never closed is remarked on', async (t) => {
  t.match((await open('a.md', 'one\n\n```\nzz\n')).remarks.warnings, [/line 3 is never closed/]);
  t.match((await open('a.tex', 'one\n\\begin{align}zz')).remarks.warnings, [/line 2 is never closed/]);
  t.same((await open('a.md', '```\nzz\n```\n')).remarks.warnings, []);
});

t.test('what a line leaves open goes on in the next', async (t) => {
  const sources = {
    html: 'one <a\nhref="zz\nzz" title="two\nthree">four</a><pre>\nzz\n</pre><!--\nzz -->\n<!-- lexmill-disable-next-line -->\nzz\nfive',
    latex:
      'one $zz\nzz$ two \\begin{align}\nzz\n\\end{align} three \\cite{zz,\nzz} $zz\n\nfour\n% lexmill-disable\nzz\n% lexmill-enable\nfive',
  };
  for (const [markup, source] of Object.entries(sources)) {
    const read = await lineReader(markup);
    const typed = source.split('\n').flatMap((line) => {
      const prose = read(line);
      return Array.from(prose.text.matchAll(/\p{L}+/gu), ({ 0: word, index }) => {
        const { start, end } = prose.sourceRange(index, index + word.length);
        return line.slice(start, end);
      });
    });
    t.same(typed.sort(), ['five', 'four', 'one', 'three', 'two'], markup);
  }
});
