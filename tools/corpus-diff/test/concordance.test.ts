import fc from 'fast-check';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { concordance } from '../src/index.js';

const cwd = folderWith(t, {
  'en.txt':
    'Dogs bark.\nA dog-like cat met the dog’s dogma.\nWe zorbled, as a Zorble zorbles; zorbleberry.\n',
  'he.txt': [
    'שלחתי מכתב וגם שני מכתבים',
    'במכתבו כתב על הַמִּכְתָּב',
    'הזרבוג והזרבוגים של זרבוג אחד',
    'הוא נפל ולא יפול וגם לא ייפול',
  ].join('\n'),
  'x.aff': "SET UTF-8\nWORDCHARS '\nPFX L Y 1\nPFX L 0 l' .\nSFX S Y 1\nSFX S a i a\n",
  'x.dic': '1\narma/LS\n',
  'x.txt': "arma l'armi armo\nl'orba orbi orbu\n",
});
const rowsOf = async (word, file, options = {}) => {
  const { rows } = await concordance(word, join(cwd, file), options);
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
};
const texts = async (...args) => (await rowsOf(...args)).map(({ text }) => text);

t.test('a known word has its forms, whichever is asked for', async (t) => {
  for (const word of ['dog', 'dogs'])
    t.same(
      await texts(word, 'en.txt', { dictionary: 'en' }).then((all) =>
        all.map((text) => text.replace('-like', '')),
      ),
      ['Dogs', 'dog', 'dog’s'],
    );
  t.same(await texts('מכתב', 'he.txt'), ['מכתב', 'מכתבים', 'במכתבו', 'הַמִּכְתָּב']);
  t.ok((await texts('נפל', 'he.txt')).includes('ייפול'), 'a root letter may drop');
  t.same(await texts('armi', 'x.txt', { dictionary: join(cwd, 'x') }), ['arma', "l'armi"]);
});

t.test('the forms of an unknown word are guessed', async (t) => {
  for (const word of ['zorble', 'zorbled'])
    t.same(await texts(word, 'en.txt', { dictionary: 'en' }), ['zorbled', 'Zorble', 'zorbles']);
  for (const word of ['זרבוג', 'והזרבוגים'])
    t.same(await texts(word, 'he.txt'), ['הזרבוג', 'והזרבוגים', 'זרבוג']);
  t.same(await texts('orba', 'x.txt', { dictionary: join(cwd, 'x') }), ["l'orba", 'orbi']);
});

t.test('exact uses are those that a naive search finds', async (t) => {
  const line = fc.array(fc.constantFrom('cat', 'Cat', 'cats', 'a', 'cat,'), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 6 }), async (words) => {
      const lines = words.map((each) => each.join(' '));
      writeFileSync(join(cwd, 'random.txt'), lines.join('\n'));
      const expected = lines.flatMap((text, at) =>
        Array.from(text.matchAll(/\bcat\b/g), ({ index }) => [
          at + 1,
          text.slice(0, index),
          text.slice(index + 3),
        ]),
      );
      const rows = await rowsOf('cat', 'random.txt', { dictionary: 'en', exact: true, inputFormat: 'text' });
      return (
        JSON.stringify(rows.map(({ line, left, right }) => [line, left, right])) === JSON.stringify(expected)
      );
    }),
    { seed: 1, numRuns: 15 },
  );
  t.pass('in every corpus');
});

t.test('the command', async (t) => {
  const input = 'the cat sat\na cat ran\ncats\n';
  const { stdout, stderr } = lexmill(
    'concordance -d en cat --exact --sort right --top 1 -f jsonl'.split(' '),
    { input },
  );
  t.same(JSON.parse(stdout), { file: 'standard input', line: 2, left: 'a ', text: 'cat', right: ' ran' });
  t.match(stderr, /2 uses of cat in 2 documents/);
  await t.rejects(rowsOf('dog', 'en.txt'), /no word in the script of he/);
  await t.rejects(rowsOf('a dog', 'en.txt', { dictionary: 'en' }), /2 words/);
});

t.test('count -o - writes to standard output, and that has no text to quote', async (t) => {
  const { stdout } = lexmill('count -d en en.txt -o -'.split(' '), { cwd, encoding: 'buffer' });
  t.notOk(existsSync(join(cwd, '-')));
  writeFileSync(join(cwd, 'en.counts'), stdout);
  await t.rejects(rowsOf('dog', 'en.counts', { dictionary: 'en' }), /counts but no running text/);
});
