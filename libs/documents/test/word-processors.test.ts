import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import t from 'tap';
import { documentText, openDocument } from '../src/document.js';
import { remarkLines } from '../src/marks.js';

const paragraphs = async (name, bytes) => (await documentText(name, bytes)).trim().split(/\n+/);

async function corrected(name, bytes, pairs) {
  const document = await openDocument(name, bytes);
  return document.correct(
    Object.entries(pairs).map(([wrong, text]) => {
      const start = document.text.indexOf(wrong);
      return { start, end: start + wrong.length, text };
    }),
  );
}

const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:mc="urn:mc"';
const run = (text) => `<w:r><w:t>${text}</w:t></w:r>`;
const override = (name, type) =>
  `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
const docx = (body, more = {}) =>
  zipSync({
    '[Content_Types].xml': strToU8(
      `<Types>${override('notes', 'footnotes')}${override('main', 'document.main')}</Types>`,
    ),
    'word/main.xml': strToU8(`<?xml version="1.0"?>\r\n<w:document ${W}>${body}</w:document>`),
    'word/notes.xml': strToU8(
      `<w:footnotes ${W}><w:footnote><w:p>${run('noet')}</w:p></w:footnote></w:footnotes>`,
    ),
    ...more,
  });
const part = (bytes, name) => strFromU8(unzipSync(bytes)[name]);

t.test('DOCX', async (t) => {
  const box = `<w:txbxContent><w:p>${run('a boxx')}</w:p></w:txbxContent>`;
  const body =
    `<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${run('😀 reci')}<w:del>${run('zz')}</w:del>${run('eve')}` +
    `<mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent>` +
    `<w:r><w:tab/><w:instrText>zz</w:instrText></w:r>${run('R&amp;D')}</w:p><w:p/><w:p>${run('a')}${run('lot')}</w:p>`;
  const picture = Uint8Array.of(1, 2, 3);
  const bytes = docx(body, { 'word/picture.png': picture });
  t.same(await paragraphs('a.docx', bytes), ['😀 recieve R&D', 'alot', 'a boxx', 'noet']);
  const document = await openDocument('a.docx', bytes);
  t.same(document.locate(document.text.indexOf('recieve')), { line: 1, column: 3 });
  t.same(document.locate(document.text.indexOf('alot')), { line: 3, column: 1 });
  t.equal(document.correct([]), bytes);

  const result = await corrected('a.docx', bytes, {
    recieve: 'receive',
    alot: 'a lot',
    boxx: 'box',
    noet: 'note',
  });
  const expected = part(bytes, 'word/main.xml')
    .replace('reci', 'rece')
    .replace('>eve', '>ive')
    .replaceAll('boxx', 'box')
    .replace('<w:t>a<', '<w:t xml:space="preserve">a <');
  t.equal(part(result, 'word/main.xml'), expected);
  t.match(part(result, 'word/notes.xml'), run('note'));
  t.same(unzipSync(result)['word/picture.png'], picture);
});

t.test('ODT', async (t) => {
  const content =
    '<d xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><t:tracked-changes><t:p>zz</t:p></t:tracked-changes>' +
    '<t:h>te<!-- c --><t:span>h</t:span><t:note><t:note-citation>zz</t:note-citation><t:note-body><t:p>noet</t:p>' +
    '</t:note-body></t:note><t:s/>end <t:date>zz</t:date></t:h></d>';
  const bytes = zipSync({
    mimetype: [strToU8('application/vnd.oasis.opendocument.text'), { level: 0 }],
    'content.xml': strToU8(content),
  });
  t.same(await paragraphs('-', bytes), ['teh end \ufffc', 'noet']);
  t.same(await paragraphs('a.fodt', strToU8(`<?xml version="1.0"?>${content}`)), ['teh end \ufffc', 'noet']);
  const result = await corrected('a.odt', bytes, { teh: 'the', noet: 'note' });
  t.equal(
    part(result, 'content.xml'),
    content.replace('>te<', '>th<').replace('>h<', '>e<').replace('noet', 'note'),
  );
  t.equal(strFromU8(result.subarray(30, 77)), 'mimetypeapplication/vnd.oasis.opendocument.text');
});

t.test('RTF', async (t) => {
  const head = String.raw`{\rtf1\ansi\deff0{\fonttbl{\f0\fcharset0 Zz;}{\f1\fcharset177 Zz;}{\f2\fcharset128 Zz;}}{\*\zz zz}`;
  const rtf = (body) => Buffer.from(`${head}${body}}`, 'latin1');
  const cases = [
    [String.raw`caf\'e9 w{\b or}d\tab it\rquote s \{\par two`, ['café word it’s {', 'two']],
    [String.raw`{\f1\'f9\'ec}{\rtlch\af1\'e5\'ed} \'e0 {\f2\'83A}`, ['שלום à ア']],
    ["\\u1488\\'3f\\u1489?{\\uc0\\u1490 \\u1491}{\\uc2\\u-10179??\\u-8704??}", ['אבגד😀']],
    [String.raw`one{\*\footnote\chftn three} two{\deleted zz}{\info{\author zz}}`, ['one two', 'three']],
    [String.raw`{\field{\*\fldinst zz}{\fldrslt one}}{\*\zz\bin2 }} zz}` + ' tw\r\no', ['one two']],
  ];
  for (const [body, expected] of cases) t.same(await paragraphs('a.rtf', rtf(body)), expected, body);

  const fixes = [
    [String.raw`rec{\b ie}ve \'e9`, { recieve: 'receive' }, String.raw`rec{\b ei}ve \'e9`],
    [String.raw`\b\'e9gg`, { égg: 'egg' }, String.raw`\b egg`],
    [String.raw`\b\'e9egg`, { éegg: 'egg' }, String.raw`\b egg`],
    [String.raw`\f1\'e5\'ee`, { ומ: 'ום' }, "\\f1\\'e5\\u1501\\'3f"],
    ['\\uc0 dwr', { dwr: 'dŵr' }, '\\uc0 d\\u373 r'],
  ];
  for (const [body, pairs, expected] of fixes) {
    t.equal(String(Buffer.from(await corrected('a.rtf', rtf(body), pairs))), String(rtf(expected)));
  }
});

t.test('bad files are refused by name, with the cause', async (t) => {
  const whole = docx(`<w:p>${run('one')}</w:p>`);
  const cases = [
    ['a.docx', whole.subarray(0, 300), /a.docx: is damaged or cut short/],
    ['a.docx', docx('<w:p>'), /a.docx: is damaged \(XML/],
    ['a.docx', strToU8('text'), /a.docx: is not DOCX inside/],
    ['a.docx', zipSync({ a: strToU8('a') }), /not a DOCX or ODT/],
    ['a.docx', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /password/],
    ['a.odt', zipSync({ 'META-INF/manifest.xml': strToU8('<m:encryption-data/>') }), /password/],
    ['a.rtf', strToU8('{\\rtf1 {one}'), /a.rtf: this RTF is cut short/],
  ];
  for (const [name, bytes, message] of cases) await t.rejects(openDocument(name, bytes), message);
  const understated = Buffer.from(docx(`<w:p>${run('one '.repeat(1e5))}</w:p>`));
  // The size is 22 bytes before the name in the archive's directory.
  understated.writeUInt32LE(1000, understated.lastIndexOf('word/main.xml') - 22);
  await t.rejects(openDocument('a.docx', understated), /is damaged/, 'no more is unpacked than is declared');
  const large = docx('', { padding: new Uint8Array(3e6) });
  await t.rejects(openDocument('a.docx', large, { maxUnpackedBytes: 2e6 }), /4 MB, over the limit of 2 MB/);
});

const EN = { languages: ['en'] };
async function read(name, bytes, options = EN) {
  const document = await openDocument(name, bytes, options);
  return {
    words: document.text.match(/[\p{L}\u200c]+/gu)?.join(' '),
    said: remarkLines(document.remarks),
    document,
  };
}
const styled = (properties, text) =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
const inLanguage = (tag, text) => styled(`<w:lang w:val="${tag}"/>`, text);
const stylesPart = (language, more = '') => ({
  'word/styles.xml': strToU8(
    `<w:styles ${W}><w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="${language}" w:bidi="ar-SA"/></w:rPr></w:rPrDefault></w:docDefaults>${more}</w:styles>`,
  ),
  'word/notes.xml': strToU8(`<w:footnotes ${W}/>`),
});

t.test('DOCX leaves out what is hidden, unchecked, raised or in another language, and says so', async (t) => {
  const styles = stylesPart(
    'en-US',
    '<w:style w:styleId="A"><w:rPr><w:lang w:val="de-DE"/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>' +
      '<w:style w:styleId="Loop"><w:basedOn w:val="Loop"/><w:rPr><w:vanish/></w:rPr></w:style>',
  );
  const body =
    `<w:p><w:pPr><w:rPr><w:vanish/></w:rPr></w:pPr>${run('o')}${styled('<w:vanish/>', 'zz')}${styled('<w:vanish w:val="0"/>', 'ne ')}` +
    `${styled('<w:rStyle w:val="Loop"/>', 'zz')}${styled('<w:noProof/>', ' zz zz ')}${inLanguage('en-GB', 'two')}` +
    `${styled('<w:vertAlign w:val="superscript"/>', 'z')}${run(' <![CDATA[three]]>')}` +
    `<w:r><w:endnoteReference w:customMarkFollows="1"/><w:t>z</w:t></w:r></w:p>` +
    `<w:p><w:pPr><w:pStyle w:val="B"/></w:pPr>${run('zzzzzzzzzzzzzzzzzzzzzz ')}${inLanguage('en', 'four')}</w:p>`;
  const bytes = docx(body, styles);
  const { words, said } = await read('a.docx', bytes);
  t.equal(words, 'one two three four');
  t.same(said, [
    'skipped 2 words marked as hidden, 2 words marked as not to be checked, 1 word marked as de',
  ]);
  t.match(part(await corrected('a.docx', bytes, { three: 'there' }), 'word/main.xml'), '<![CDATA[there]]>');
});

t.test('a document that is all in another language is read, with a remark', async (t) => {
  for (const body of [run('un dau'), inLanguage('fr-FR', 'un dau')]) {
    const { words, document } = await read('a.docx', docx(`<w:p>${body}</w:p>`, stylesPart('en-US')), {
      languages: ['cy'],
    });
    t.equal(words, 'un dau');
    t.match(document.remarks, { otherLanguage: /^(en|fr)$/, wordsInOtherLanguage: 2 });
  }
  const hebrew = docx(
    `<w:p>${run('מנכ')}${inLanguage('en-US', '"')}${inLanguage('en-US', 'ל')}</w:p>`,
    stylesPart('en-US'),
  );
  const { document } = await read('a.docx', hebrew, { languages: ['he'] });
  t.equal(document.text.trim(), 'מנכ"ל', 'a mark for another script does not count');
  t.equal(document.remarks.otherLanguage, undefined);
});

t.test('half of a word is not corrected', async (t) => {
  const { document } = await read(
    'a.docx',
    docx(`<w:p>${run('teh ')}${styled('<w:noProof/>', 'zz')}${run('ing')}</w:p>`),
  );
  t.same([document.isCorrectable(0, 3), document.isCorrectable(6, 9)], [true, false]);
});

t.test('DOCX reads the files that it embeds', async (t) => {
  const chunks = {
    'a.html': '<p>one <code>zz</code>',
    'b.rtf': '{\\rtf1 twoo}',
    'c.txt': 'three',
    'd.mht':
      'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html; charset=utf-8\r\n' +
      'Content-Transfer-Encoding: quoted-printable\r\n\r\n<p class=3D"zz">ca=\r\nf=C3=A9\r\n--b--',
  };
  const names = [...Object.keys(chunks), 'e.docx', 'lost.html'];
  const bytes = docx(names.map((name) => `<w:altChunk xmlns:r="urn:r" r:id="${name}"/>`).join(''), {
    ...Object.fromEntries(Object.entries(chunks).map(([name, text]) => [name, strToU8(text)])),
    'e.docx': docx(`<w:p>${run('five')}</w:p>`),
    'word/_rels/main.xml.rels': strToU8(
      `<R>${names.map((name) => `<R Id="${name}" Target="../${name}"/>`).join('')}</R>`,
    ),
  });
  const { words, said, document } = await read('a.docx', bytes);
  t.equal(words, 'one twoo three café five noet noet');
  t.same(said, ['the embedded lost.html was not read (it is missing)']);
  t.notOk(document.isCorrectable(document.text.indexOf('café'), document.text.indexOf('café') + 4));
  t.equal(part(await corrected('a.docx', bytes, { twoo: 'two' }), 'b.rtf'), '{\\rtf1 two}');
});

t.test('ODT styles and frames', async (t) => {
  const style = (name, family, properties, more = '') =>
    `<s:style s:name="${name}" s:family="${family}" ${more}><s:text-properties ${properties}/></s:style>`;
  const span = (name, text) => `<t:span t:style-name="${name}">${text}</t:span>`;
  const xml =
    '<?xml version="1.0"?><d xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">' +
    '<s:default-style s:family="paragraph"><s:text-properties language="en" language-complex="zxx"/></s:default-style>' +
    style('A', 'paragraph', 'language="it"') +
    style('B', 'paragraph', '', 's:parent-style-name="A"') +
    style('A', 'text', 'display="none"') +
    style('N', 'text', 'language="zxx"') +
    style('U', 'text', 'text-position="super 58%"') +
    `<t:p>o${span('A', 'zz')}ne<frame t:anchor-type="as-char"/>tw<frame t:anchor-type="char"/>o${span('U', 'z')} ` +
    `${span('N', 'zz')} <![CDATA[three]]></t:p><t:p t:style-name="B">zz</t:p><t:section t:display="none"><t:p>zz</t:p></t:section></d>`;
  t.equal((await read('a.fodt', strToU8(xml))).words, 'one two three');
});

t.test('RTF code pages, joiners and marks', async (t) => {
  const fonts = String.raw`{\fonttbl{\f0 Z;}{\f1\cpg1253\fcharset0 Z;}{\f2\fcharset2 Z;}}`;
  const cases = [
    [String.raw`\pc ${fonts}\'81ber {\f1\'e1\'e2} {\f2 zz}`, 'über αβ'],
    [String.raw`\pca s\'9bn{\up8 z}`, 'søn'],
    [String.raw`\ansicpg862 \'80\'9a`, 'את'],
    [String.raw` mi\zwnj ra\row two {\upr{zz}{\*\ud{three}}}`, 'mi\u200cra two three'],
    [
      String.raw` o\v zz\v0 ne{\super z{\footnote three}} {\noproof zz} {\lang1024 zz} {\v zz\plain two}`,
      'one two three',
    ],
    [String.raw`\deflang1033 one {\lang1031 zz zz zz zz} {\lang2057 two}`, 'one two'],
  ];
  for (const [body, expected] of cases)
    t.equal((await read('a.rtf', strToU8(`{\\rtf1${body}}`))).words, expected, body);
  t.match((await read('a.rtf', strToU8('{\\rtf1 one} two}'))).said, [/follows the brace/]);
});
