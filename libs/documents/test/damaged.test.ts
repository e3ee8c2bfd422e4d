import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import t from 'tap';
import { openDocument } from '../src/document.js';

const WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:mc="urn:mc"';
const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
const BOX = '<w:txbxContent><w:p><w:r><w:t>box</w:t></w:r></w:p></w:txbxContent>';
const BODY =
  `<w:document ${WORD}><w:p><w:pPr><w:pStyle w:val="A"/></w:pPr><w:r><w:rPr><w:lang w:val="fr"/></w:rPr><w:t>un</w:t></w:r>` +
  `<w:r><w:t> o&#110;e <![CDATA[two]]></w:t><mc:AlternateContent><mc:Choice>${BOX}</mc:Choice><mc:Fallback>${BOX}</mc:Fallback>` +
  '</mc:AlternateContent></w:r></w:p><w:altChunk w:id="a"/></w:document>';
const docx = (main) =>
  zipSync(
    { '[Content_Types].xml': strToU8(`<T><O PartName="/m.xml" ContentType="${TYPE}"/></T>`), 'm.xml': main },
    { mtime: '2000-01-02' },
  );

const SAMPLES = {
  'a.md':
    '---\nlang: en\n---\n# One {#a}\n\n> two *three* [four](a "b") ![five](c) [six]{lang=fr} `x` &eacute; \\*\n> - [x] $y$ @z\n\n' +
    '| a | b |\n|---|---|\n| <b>c</b> | [d] |\n\n::: {lang=de}\n```\ncode\n```\n:::\n<!-- lexmill-disable-line -->\n[d]: e\n[^1]: note\n',
  'a.html':
    '<!doctype html><html lang=en><title>One &amp; two</title><p title="t&eacute;p &x">three <i lang=fr>un</i><code>x<p hidden>y' +
    '<!-- lexmill-disable-next-line -->\n<ul><li>z\n<li>four&#x5d0;&fjlig;<script>a<b</script>',
  'a.tex':
    '\\usepackage[ngerman]{babel}\n\\title{One}\n\\begin{document}\n\\section{Two} T"ur \\"{o} $x$ \\[y\\] \\cites[a]{b}{c} \\verb|z|\n' +
    '\\footnote{three \\textfrench{un}} \\begin{align}w\\end{align} \\iffalse v\\fi four % lexmill-disable-line\n\\end{document}',
  'a.rtf': String.raw`{\rtf1\ansi\deflang1033{\fonttbl{\f0\cpg1251 A;}{\f1\fcharset128 B;}}one {\f0\'e0}{\f1\'83A}\uc1\u1488?{\v x}{\*\footnote two}{\*\z\bin1 }}\par{\lang1036 un}}`,
  'a.fodt':
    '<?xml version="1.0"?><d xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">' +
    '<s:style s:name="A" s:family="text"><s:text-properties language="fr"/></s:style><t:p>one <t:span t:style-name="A">un</t:span>' +
    '<t:note><t:p>t&#119;o</t:p></t:note></t:p></d>',
};

const place = fc.nat(9999);
const damage = fc.array(
  fc.oneof(
    fc.record({
      at: place,
      drop: fc.constantFrom(0, 1, 1, 9, Infinity),
      add: fc.constantFrom(...'<>&{}[]\\"$%*`|#9\n\0\xff'),
    }),
    fc.record({ at: place, drop: fc.constant(0), copyFrom: place }),
  ),
  { minLength: 1, maxLength: 4 },
);

function damaged(whole, changes) {
  let bytes = Buffer.from(whole);
  for (const { at, drop, add, copyFrom } of changes) {
    const cut = at % (bytes.length + 1);
    const added = add
      ? Buffer.from(add, 'latin1')
      : bytes.subarray(copyFrom % (bytes.length + 1)).subarray(0, 30);
    bytes = Buffer.concat([bytes.subarray(0, cut), added, bytes.subarray(cut + drop)]);
  }
  return bytes;
}

/** Reads, places and corrects every word. True if the file was read. */
async function isRead(name, bytes) {
  try {
    const document = await openDocument(name, bytes, { languages: ['en'], skipPatterns: ['ou'] });
    const edits = Array.from(document.text.matchAll(/\p{L}+/gu), ({ 0: word, index }) => ({
      start: index,
      end: index + word.length,
      text: 'mended',
    }));
    for (const { start } of edits) if (!(document.locate(start).column >= 1)) throw new Error('no place');
    document.preview(edits);
    document.correct(edits);
    if (!Buffer.from(document.correct([])).equals(bytes)) throw new Error('changed without a correction');
    return true;
  } catch (error) {
    if (error instanceof InputError && error.place.file === name) return false;
    throw error;
  }
}

const makers = [
  ...Object.entries(SAMPLES).map(([name, text]) => [name, (changes) => damaged(text, changes)]),
  ['part.docx', (changes) => docx(damaged(BODY, changes))],
  ['archive.docx', (changes) => damaged(docx(strToU8(BODY)), changes)],
];

for (const [name, make] of makers) {
  t.test(`${name}, damaged or cut short, gives a result or an error that names it`, async (t) => {
    t.ok(await isRead(name, make([])), 'whole');
    await fc.assert(
      fc.asyncProperty(damage, async (changes) => void (await isRead(name, make(changes)))),
      { seed: 1, numRuns: 400 },
    );
  });
}
