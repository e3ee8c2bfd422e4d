import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import t from 'tap';
import { inCodePage } from '../../../test-support/corpus.js';
import { response, warcRecord, WRITERS } from '../../../test-support/formats.js';
import { countWords } from '../src/counting/count-words.js';
import { tokenRules } from '../src/tokens/rules.js';
import { readerIn } from './reading.js';

const read = readerIn(t);
const wordsOf = async (...given) => (await read(...given)).words;
const FORMATS = Object.entries(WRITERS);
const inLanguage = (language) => ({ orthography: { alphabet: '', languages: [language] } });

t.test('every format gives back the sentences that it was written from', async (t) => {
  const word = fc.constantFrom('river', 'Café', "it's", 'שלום', 'a', 'msgid');
  const sentences = fc.array(
    fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => `${words.join(' ')} & 1.`),
    { minLength: 1, maxLength: 50 },
  );
  for (const [name, write] of FORMATS) {
    const property = fc.asyncProperty(
      sentences,
      async (given) => (await wordsOf(name, write(given))) === given.join(' ').replaceAll(' & 1.', ''),
    );
    await t.resolves(fc.assert(property, { seed: 1, numRuns: 8 }), name);
    t.equal(
      await wordsOf('unnamed', write(['one two', 'three'])),
      'one two three',
      `${name}, known by its content`,
    );
  }
});

t.test('damaged and truncated input gives a result or a clear error', async (t) => {
  const splinter = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc
      .constantFrom('<', '>', '"', '\n', '&', '{{', '</p>', '\xff')
      .map((text) => Buffer.from(text, 'latin1')),
  );
  const edits = fc.array(fc.tuple(fc.nat(4000), fc.constantFrom(0, 1, 2, 9, 4000), splinter), {
    minLength: 1,
    maxLength: 3,
  });
  for (const [name, write] of FORMATS) {
    const whole = Buffer.from(write(['one two', 'three é', 'four']));
    const property = fc.asyncProperty(edits, fc.boolean(), async (edits, skipBad) => {
      let bytes = whole;
      for (const [place, cut, added] of edits) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
      }
      await read(name, bytes, { skipBad }).catch(
        (error) => error instanceof InputError || Promise.reject(error),
      );
    });
    await t.resolves(fc.assert(property, { seed: 1, numRuns: 60 }), name);
  }
});

t.test('TEI and other XML', async (t) => {
  const cases = [
    ['<p>un-\n  <lb break="no"/>\n  der a<lb/>b</p>', 'under a b'],
    ['<p>un<pb break="no"/><fw>no</fw>\n<lb break="no"/>der</p>', 'under'],
    ['<p><hi>W</hi>o<del>no</del><add>r</add>d<note>aside</note> on</p>', 'aside Word on'],
    [
      '<p>a <choice>\n<sic>no</sic>\n<corr>fit</corr>\n</choice>s <app><lem>b</lem><rdg>no</rdg></app></p>',
      'a fits b',
    ],
    [
      "<s><w>I</w><w>do</w><w>n't</w><pc>.</pc></s><p><persName><forename>A</forename><surname>B</surname></persName></p>",
      "I don't A B",
    ],
    ['<l>one</l><l>two<![CDATA[ three]]> caf&eacute; &who; &unknown;</l>', 'one two three café Ann'],
    ['<description>&lt;p class="no"&gt;one&lt;/p&gt;</description>', 'one'],
  ];
  for (const [body, words] of cases)
    t.equal(await wordsOf('a.xml', `<!DOCTYPE r [<!ENTITY who "Ann">]><r>${body}</r>`), words, body);
  const joined =
    '<?xml version="1.0"?>\n<doc id="a"><by>Ann</by>\n<p>\none</p></doc>\n<?xml version="1.0"?>\n<doc id="b"><p>two</p></doc>';
  t.match((await read('a.xml', joined, { fields: ['p'] })).passages, [
    { text: 'one', line: 4, document: 'a' },
    { text: 'two', line: 6, document: 'b' },
  ]);
  await t.rejects(read('a.xml', joined, { fields: ['q'] }), /no field "q"; give --field one of: doc, by, p/);
  await t.rejects(read('a.xml', '<a>\n<p>one</p>'), /a\.xml:\d: not valid XML/);
});

t.test('vertical files', async (t) => {
  const file =
    '<!-- #vrt positional-attributes: word pos lemma -->\n<text id="t">\n<s>\nWe\tP\twe\nca\tM\tcan\nn\'t\tR\tnot\n<g/>\n!\tX\t!\n<\tX\t<\n</s>\n</text>\n';
  t.strictSame((await read('a.vrt', file)).passages, [{ text: "We can't! <", line: 4, document: 't' }]);
  t.equal(await wordsOf('a.vrt', file, { fields: ['lemma'] }), 'we can not');
  t.equal(
    await wordsOf('tagged.txt', 'Dogs\tNNS\tdog\nran\tVVD\trun\n'.repeat(4)),
    'Dogs ran '.repeat(4).trim(),
  );
  t.equal(await wordsOf('wiki_00', '<doc id="1" url="no" title="no">\nfish & chips\n</doc>\n'), 'fish chips');
});

t.test("a translation is read in the dictionary's language", async (t) => {
  const po =
    'msgid ""\nmsgstr "Language: de_DE\\n"\n\nmsgid "_Open %s"\nmsgid_plural "all"\nmsgstr[0] "Ö_ff"\n"nen\\n%(no)s"\nmsgstr[1] "{no} <b>alle</b>"\n#~ msgid "no"\n';
  t.equal(await wordsOf('a.po', po), 'Open all');
  t.equal(await wordsOf('a.po', po, inLanguage('de')), 'Öffnen alle');
  t.equal(await wordsOf('a.po', po, { fields: ['msgstr'] }), 'Öffnen alle');
  t.match(await read('a.po', po, inLanguage('fr')), { words: /^$/, notes: /has no side in fr/ });
  await t.rejects(read('a.po', `${po}msgstr "open\n`), /a\.po:10: expected msgid/);
  const tmx = WRITERS['a.tmx'](['eins'], 'DE-at');
  t.match(await read('a.tmx', tmx, inLanguage('de')), {
    words: /^eins$/,
    notes: /reading the side in DE-at/,
  });
  t.equal(await wordsOf('a.tmx', tmx, { fields: ['la'] }), 'no');
  t.match((await read('a.tmx', tmx)).notes, /has no side in en; give --field one of: la, DE-at/);
  await t.rejects(read('a.tmx', tmx, { orthography: undefined }), /has several languages/);
});

t.test('subtitles', async (t) => {
  t.equal(
    await wordsOf('a.srt', '1\n0:00:01,0 --> 0:00:02,0\none\n\ntwo\n2\n0:00:03,0 --> 0:00:04,0\nNOTE this'),
    'one two NOTE this',
  );
  const cue = (text) => `00:01.000 --> 00:02.000\n${text}\n\n`;
  const rolling = `WEBVTT\nKind: captions\n\n${cue(' \none<00:00:01.500><c> two</c>')}${cue('one two\n ')}${cue('one two\nthree')}`;
  t.equal(await wordsOf('a.vtt', rolling), 'one two three');
});

t.test('a crawl gives its pages as a browser would get them', async (t) => {
  const html = 'Content-Type: text/html';
  const packed = gzipSync('<p>two</p>');
  const chunked = Buffer.concat([
    Buffer.from('5\r\n'),
    packed.subarray(0, 5),
    Buffer.from(`\r\n${(packed.length - 5).toString(16)}\r\n`),
    packed.subarray(5),
    Buffer.from('\r\n0\r\n\r\n'),
  ]);
  const records = [
    response('content-type: text/plain', 'one'),
    response(`${html}\r\nTransfer-Encoding: chunked\r\nContent-Encoding: gzip`, chunked),
    response(`${html}\r\nContent-Encoding: br`, brotliCompressSync('<p>three</p>')),
    response(`${html}; charset=koi8-r`, inCodePage('<p>да</p>', 'koi8-r')),
    response(html, inCodePage('<meta charset="iso-8859-14">gŵr', 'iso-8859-14')),
    response(html, '<p>no</p>', '404 Not Found'),
    response('Content-Type: text/css', 'no'),
    warcRecord('metadata', 'no'),
  ];
  t.match(await read('a.warc.gz', Buffer.concat(records.map((record) => gzipSync(record)))), {
    words: /^one two three да gŵr$/,
    notes: /left out the records that are not HTML/,
  });
  const broken = Buffer.concat([
    records[0],
    response(`${html}; charset=utf-8`, Buffer.from('a\xff', 'latin1')),
    Buffer.from('junk\r\n'),
    records[0],
  ]);
  await t.rejects(read('a.warc', broken), /a\.warc:11: invalid UTF-8; mend it/);
  t.equal(await wordsOf('a.warc', broken, { skipBad: true }), 'one one');
});

t.test('HTML in a field is found however late it comes, and however it is escaped', async (t) => {
  const late = [
    '"<i class=no>one<\\/i>"',
    '"\\u003cp class=no\\u003eone\\u003c/p\\u003e"',
    '"one&nbsp;one"',
    '"one <two"',
  ];
  const { file, words } = await read(
    'a.jsonl',
    `${'{"text": "1"}\n'.repeat(6000)}${late.map((text) => `{"text": ${text}}\n`).join('')}`,
  );
  t.equal(words, 'one one one one one two');
  t.strictSame(
    [...(await countWords([file], tokenRules({ languages: ['en'] })))],
    [
      ['one', 5],
      ['two', 1],
    ],
  );
  t.equal(await wordsOf('a.csv', 'id,text\n1,<div id=no>one</div>\n'), 'one');
});

t.test('wikitext', async (t) => {
  const page = (text, more = '') =>
    `<mediawiki><page><ns>0</ns><revision><text>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>${more}</revision></page></mediawiki>`;
  const cases = [
    ['a<REF n="x/y">no</Ref\n> b<ref n=z / > c<ref>no</ref>', 'a b c'],
    ['a <nowiki>[[b|c</NOWIKI> d {{no}} <nowiki>]]</nowiki> e', 'a b c d e'],
    [
      '[[Alien: Covenant]] [[fr:No]] [[:de:Ulm]] [[wikt:fish]]es [[Category:No]] [[:Category:Cats]]',
      'Alien Covenant Ulm fishes Cats',
    ],
    ['a <mapframe>{"no": 1}</mapframe><templatedata>no</templatedata><poem>b</poem>', 'a b'],
    ['a\n{{start}}\n! no\n|- style=no\n| no || no\n|}\nb\n{| class=no\n| no\n{{end}}\nc', 'a b c'],
    ["d'''eau'' et\nl{{'}}'''or''' qu<nowiki/>'il '''''va'''''", "d'eau et l'or qu'il va"],
  ];
  for (const [text, words] of cases) t.equal(await wordsOf('a.xml', page(text)), words, text);
  t.equal(await wordsOf('a.xml', page('a', '<content><model>json</model><text>no</text></content>')), 'a');
  t.equal(await wordsOf('a.xml', page('no', '<model>css</model>')), '');
  const marks = fc.constantFrom(
    '{{',
    '}}',
    '[[',
    ']]',
    '\n{|',
    '\n|}',
    '|',
    ':',
    "''",
    "'",
    '<ref>',
    '</ref>',
    '<nowiki>',
    '<!--',
    'a',
    ' ',
    '&',
  );
  const property = fc.asyncProperty(fc.array(marks, { maxLength: 25 }), async (soup) =>
    (await wordsOf('a.xml', page(`first\n${soup.join('')}`))).startsWith('first'),
  );
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 150 }));
});

t.test('colour codes are no part of a word', async (t) => {
  const { file, words } = await read('a.log', '\x1b[1;31mred\x1b[0m ri\x1b[01m\x1b[Kver\n');
  t.equal(words, 'red river');
  t.strictSame(
    [...(await countWords([file], tokenRules({ languages: ['en'] })))],
    [
      ['red', 1],
      ['river', 1],
    ],
  );
});

t.test('a format that is not read is refused with the cure', async (t) => {
  await t.rejects(read('a.txt', '%PDF-1.7\n1 0 obj\n'), /a\.txt: is a PDF.*pdftotext/);
  await t.rejects(read('a', gzipSync('%!PS-Adobe\n')), /is PostScript/);
  await t.rejects(read('a', gzipSync(gzipSync('one'))), /is compressed twice/);
  await t.rejects(read('a.eml', 'Subject: x\nContent-Transfer-Encoding: base64\n\nQQ==\n'), /is e-mail/);
});
