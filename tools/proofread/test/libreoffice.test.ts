import t from 'tap';
import { lexmill } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { homeWith } from '../../../test-support/clients.js';

t.setTimeout(300_000);

const FORMATS = ['docx', 'odt', 'rtf'];

/** Each `{wrong|right}` is a place where the two versions of the document differ. */
const TEMPLATE = `<?xml version="1.0" encoding="UTF-8"?>
<office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text"
  ${['office', 'style', 'table', 'text'].map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`).join(' ')}
  xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
<office:automatic-styles>
  <style:style style:name="B" style:family="text">
    <style:text-properties fo:font-weight="bold" style:font-weight-complex="bold"/>
  </style:style>
  <style:page-layout style:name="Page"/>
  <text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="i"/></text:list-style>
</office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="Page">
  <style:header><text:p>{Goverment|Government} paper</text:p></style:header>
</style:master-page></office:master-styles>
<office:body><office:text>
  <text:h text:outline-level="1">The {begining|beginning}</text:h>
  <text:p>We 😀 rec<text:span text:style-name="B">{i|e}</text:span>{e|i}ve<text:tab/>this &amp; that<text:note
    text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body><text:p>It is
    {definately|definitely} so.</text:p></text:note-body></text:note> today.</text:p>
  <text:p>של<text:span text:style-name="B">ו{מ|ם}</text:span> עולם</text:p>
  <text:list text:style-name="L">
    <text:list-item><text:p>One</text:p></text:list-item>
    <text:list-item><text:p>Two are {neccessary|necessary}</text:p></text:list-item>
  </text:list>
  <table:table table:name="T"><table:table-column table:number-columns-repeated="2"/><table:table-row>
    <table:table-cell><text:p>Left</text:p></table:table-cell>
    <table:table-cell><text:p>{Speling|Spelling}</text:p></table:table-cell>
  </table:table-row></table:table>
  <text:p>The end</text:p>
</office:text></office:body></office:document>`;

const version = (side) => TEMPLATE.replace(/\{(.*?)\|(.*?)\}/g, `$${side}`);

t.test('after --fix, LibreOffice sees the document that had no mistakes', needs('soffice'), async (t) => {
  const { home, run, read } = homeWith(t, { 'wrong.fodt': version(1), 'right.fodt': version(2) });
  const convert = (format, folder, ...files) =>
    run(
      'soffice',
      `-env:UserInstallation=file://${home}/profile`,
      '--headless',
      '--convert-to',
      format,
      '--outdir',
      folder,
      ...files,
    );
  for (const format of FORMATS) {
    convert(format, '.', 'wrong.fodt', 'right.fodt');
    const args = ['check', '-d', 'he+en', `wrong.${format}`, '--fix', '-o', `${format}-fixed.${format}`];
    t.match(
      lexmill(args, { cwd: home }),
      { status: 0, stderr: /^7 findings in 1 file, 7 corrected/ },
      format,
    );
    run('cp', `right.${format}`, `${format}-right.${format}`);
  }
  convert(
    'fodt',
    'seen',
    ...FORMATS.flatMap((format) => [`${format}-fixed.${format}`, `${format}-right.${format}`]),
  );
  // Styles and content, without the dates before them and the random numbers that name lists.
  const seen = (name) =>
    read(`seen/${name}.fodt`)
      .replace(/^[^]*?<office:styles>/, '')
      .replace(/"list\d+"/g, '')
      .split('\n');
  for (const format of FORMATS) t.same(seen(`${format}-fixed`), seen(`${format}-right`), format);
  t.match(
    seen('docx-fixed').join('\n'),
    /rec<text:span[^>]*>e<\/text:span>ive[^]*<text:note [^]*<text:list[^]*<table:table/,
  );
});
