import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import t from 'tap';
import { documentText, openDocument } from '../src/document.js';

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
