import { languagesOf } from '@lexmill/dictionaries';
import { applyEdits } from '@lexmill/documents/internal';
import fc from 'fast-check';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { UnifiedDiff } from '../src/unified-diff.js';

const SLIP = 'We did not recieve the letter that you sent.\n';
const MENDED = SLIP.replace('recieve', 'receive');

function setUp(t, files = {}) {
  const cwd = folderWith(t, files);
  return {
    cwd,
    check: (args, input?) => lexmill(['check', '-d', 'en', ...args], { cwd, input }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

t.test('in a folder, --fix rewrites prose and counts the rest', async (t) => {
  const prose = ['a.md', 'b.txt', 'README'];
  const rest = ['c.rb', 'd.rst', 'e.csv', 'Makefile', 'requirements.txt', 'f.xml'];
  const files = Object.fromEntries([...prose, ...rest].map((name) => [`in/${name}`, SLIP]));
  const { check, read } = setUp(t, { ...files, 'in/g.txt': `#!/bin/sh\n${SLIP}` });
  t.match(check(['in', '--fix', '--in-place']), { status: 0, stderr: '--fix left 7 files alone' });
  t.same(Object.keys(files).map(read), [...prose.map(() => MENDED), ...rest.map(() => SLIP)]);
});

t.test('a named file that is not prose is refused, unless told how to read it', async (t) => {
  const files = {
    'a.py': `# ${SLIP}`,
    'b.xml': `<a>${SLIP}</a>`,
    'c.po': 'msgid "recieve"\nmsgstr ""\n',
    'd.pdf': `%PDF-1.4\n${SLIP}`,
  };
  const { check, read } = setUp(t, files);
  const { status, stderr } = check([...Object.keys(files), '--fix', '--in-place']);
  t.equal(status, 2);
  t.match(
    stderr,
    /a.py: is source code.*--input-format[^]*b.xml: is XML[^]*c.po: is a PO[^]*d.pdf: .*pdftotext/,
  );
  t.same(Object.keys(files).map(read), Object.values(files));
  check(['a.py', '--fix', '--in-place', '--input-format', 'text']);
  t.equal(read('a.py'), `# ${MENDED}`);
});

t.test('--diff shows the changes and makes none', async (t) => {
  const { check, read } = setUp(t, {
    'a.md': `# Post\n${SLIP}`,
    'b.rtf': `{\\rtf1 Post\\par ${SLIP}}`,
    'c.md': MENDED,
  });
  const hunk = (name) =>
    `--- ${name}\n+++ ${name}\n@@ -1,2 +1,2 @@\n ${name === 'a.md' ? '# ' : ''}Post\n-${SLIP}+${MENDED}`;
  t.same(check(['a.md', 'b.rtf', 'c.md', '--diff', '--fix', '--in-place']), {
    status: 1,
    stdout: hunk('a.md') + hunk('b.rtf'),
    stderr: '2 findings in 3 files, 2 would be corrected\n',
  });
  t.equal(read('a.md'), `# Post\n${SLIP}`);
});

function patched(source, diff) {
  const lines = source.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const result: string[] = [];
  let at = 0;
  for (const hunk of diff.split(/^(?=@@)/m).slice(1)) {
    const [header, ...body] = hunk
      .replaceAll('\n\\ No newline at end of file\n', '\0')
      .match(/[^\n\0]*[\n\0]/g);
    const [from, removed, to, added] = header.match(/\d+/g).map(Number);
    const side = (sign) =>
      body.filter((line) => line[0] !== sign).map((line) => line.slice(1).replace('\0', ''));
    result.push(...lines.slice(at, from - 1));
    const isTrue = from > at && to === result.length + 1 && added === side('-').length;
    at = from - 1 + removed;
    if (!isTrue || side('+').join('') !== lines.slice(from - 1, at).join('')) return undefined;
    result.push(...side('-'));
  }
  return [...result, ...lines.slice(at)].join('');
}

t.test('a diff made in parts patches the source into the corrected one', async (t) => {
  const part = fc.array(fc.constantFrom('a\n', 'a\n', 'a\n', '\n', 'b ', 'x', 'y\nz'), {
    maxLength: 30,
    size: 'max',
  });
  const editsOf = (text) =>
    Array.from(text.matchAll(/x|y\nz/g), ({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
      text: 'w',
    }));
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
      const diff = new UnifiedDiff('a');
      for (const source of parts.map((one) => one.join(''))) diff.add({ source, edits: editsOf(source) });
      const whole = parts.flat().join('');
      return patched(whole, diff.finish()) === applyEdits(whole, editsOf(whole));
    }),
    { seed: 1, numRuns: 500 },
  );
  t.pass();
});

t.test('language marks are obeyed, doubted and reported', async (t) => {
  const files = {
    'part.html': `<p>${MENDED}<p lang="de">Die Adresse`,
    'whole.html': '<html lang="de"><p>Meine Adresse fehlt leider recieve',
    'mismarked.html': `<html lang="de"><p>${SLIP}`,
  };
  const { check, read } = setUp(t, files);
  const { stderr } = check([...Object.keys(files), '--fix', '--in-place']);
  t.match(
    stderr,
    /part.html: skipped 2 words marked as de[^]*whole.html: is marked as de.*not corrected[^]*mismarked.html: is marked/,
  );
  t.same(Object.keys(files).map(read), [
    files['part.html'],
    files['whole.html'],
    `<html lang="de"><p>${MENDED}`,
  ]);
  t.match(check(['part.html', '--no-language-marks']).stdout, 'Adresse');
});

t.test("a dictionary's languages are told from its name too", async (t) => {
  const of = (spec) => languagesOf({ spec, languages: [] }).join();
  t.same(['de_DE+dir/fr.dic', 'hsb_DE', 'my.txt', 'new.dic', 'pipe:hunspell -a -d nl_BE'].map(of), [
    'de,fr',
    'hsb',
    '',
    '',
    'nl',
  ]);
});

t.test('commands and patterns to skip reach check, proof and the pipe', async (t) => {
  const source = '\\gene{zzqa} ID-zzqb zzqc\n';
  const { cwd } = setUp(t, { 'a.tex': source });
  const skips = ['--skip-command', 'species,gene', '--skip-pattern', 'ID-\\w+'];
  for (const command of [
    ['check', '-d', 'en', 'a.tex'],
    ['proof', '-l', 'cy', 'a.tex', '-f', 'tsv'],
    ['-a', '-t', '-d', 'en'],
  ]) {
    const { stdout } = lexmill([...command, ...skips], { cwd, input: `^${source}` });
    t.same([...new Set(stdout.match(/zzq[abc]/g))], ['zzqc'], command[0]);
  }
});

t.test('a file that is read whole has a limit', async (t) => {
  const { cwd, check } = setUp(t, { 'a.md': MENDED.repeat(2000) });
  truncateSync(join(cwd, 'a.md'), 2 ** 28 + 1);
  t.match(check(['a.md']), { status: 2, stderr: 'a.md: is larger than the limit of 256 MiB' });
});

t.test('the language chooses the code page, in which corrections are written', async (t) => {
  const bytes = (word) => Buffer.from(`Ma\xb3y ${word} \x9cpi\n`, 'latin1');
  const { cwd } = setUp(t, {
    'a.txt': bytes('kto\xb3ek'),
    'pl_PL.aff': 'SET UTF-8\n',
    'pl_PL.dic': '3\nmały\nkołek\nśpi\n',
  });
  const { stderr } = lexmill(
    ['check', '-d', './pl_PL', 'a.txt', '--fix', '-o', 'b.txt', '--min-confidence', '0'],
    { cwd },
  );
  t.match(stderr, 'read as windows-1250');
  t.same(readFileSync(join(cwd, 'b.txt')), bytes('ko\xb3ek'));
});
