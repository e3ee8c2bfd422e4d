import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { compressInputs } from '@lexmill/affix-compress/internal';
import { createCorrector } from '@lexmill/correct';
import { Hunspell } from '@lexmill/hunspell';
import { folderWith } from '../../../test-support/lexmill.js';
import { buildLxm, hunspellOf, inputsOf, openDictionary, openSpeller, renameInSpec } from '../src/index.js';
import { parseSpec } from '../src/spec.js';

const AFF = 'SET UTF-8\nCOMPOUNDFLAG C\nSFX S Y 1\nSFX S 0 s .\nPFX R Y 1\nPFX R 0 re .\n';

function folder(t, files) {
  const before = process.cwd();
  t.teardown(() => process.chdir(before));
  process.chdir(folderWith(t, files));
}
const accepted = (speller, words) =>
  words
    .split(' ')
    .filter((word) => speller.check(word))
    .join(' ');

t.test('a sign that is part of a name or a command does not split a SPEC', async (t) => {
  folder(t, { 'a~1/b+c.txt': 'x', 'old.txt': 'x', 'lex/a.dat': '' });
  const shown = (spec) => parseSpec(spec).map(({ name, isRemoved }) => (isRemoved ? '-' : '') + name);
  t.same(shown('en+a~1/b+c.txt~old.txt'), ['en', 'a~1/b+c.txt', '-old.txt']);
  t.same(shown('lex/~old.txt+~/mine.txt'), ['lex/', '-old.txt', '~/mine.txt']);
  t.same(shown('pipe:aspell -a --home-dir=~/ -p ~old.txt'), ['pipe:aspell -a --home-dir=~/ -p ~old.txt']);
  t.same(shown('pipe:aspell -a~old.txt'), ['pipe:aspell -a', '-old.txt']);
  t.same(shown(`pipe:aspell -p 'my words'~old.txt`), [`pipe:aspell -p 'my words'`, '-old.txt']);
  t.same(shown(`pipe:"it's" -a ""~old.txt+en`), [`pipe:"it's" -a ""`, '-old.txt', 'en']);
  t.same(shown(`pipe:aspell -p '~old.txt+x'`), [`pipe:aspell -p '~old.txt+x'`]);
  t.equal(
    renameInSpec('en~old.txt+he', (name) => name.toUpperCase()),
    'EN~OLD.TXT+HE',
  );
  await t.rejects(openDictionary('old.txt~'), /lacks a dictionary beside/);
});

t.test('added entries join compounds, and removed entries leave them', async (t) => {
  folder(t, {
    'x.aff': AFF,
    'x.dic': '4\nfoot/CS\nball/CS\nplay/RS\nplays\n',
    'new.dic': 'hand/CS\n',
    'ball.dic': 'ball/CS\n',
    'words.txt': 'plays\nfootball\n',
    'back.dic': 'play/S\n',
  });
  const probes = 'handball football footballs ballfoot balls play plays Plays plays. replays';
  const verdicts = async (spec) => accepted(await openSpeller(spec), probes);
  t.equal(await verdicts('./x+new.dic'), probes);
  t.equal(await verdicts('new.dic+./x'), probes);
  t.equal(await verdicts('./x~ball.dic'), 'play plays Plays plays. replays');
  t.equal(await verdicts('./x~words.txt'), 'footballs ballfoot balls play replays');
  t.equal(
    await verdicts('./x~words.txt+back.dic'),
    'footballs ballfoot balls play plays Plays plays. replays',
  );
  const edited = await openDictionary('./x+new.dic~words.txt');
  t.notOk(hunspellOf(edited).suggest('playss').includes('plays'));
  writeFileSync('x.lxm', (await buildLxm(edited.spec, { pack: false })).bytes);
  t.equal(accepted(await openSpeller('x.lxm'), probes), accepted(edited.speller, probes));
});

t.test('a Hebrew entry goes with its prefixes, also from suggestions and a built file', async (t) => {
  folder(t, { 'all.dat': 'גמל ע\nספסל ע\n', 'wrong.dat': 'ספסל ע\n' });
  const speller = await openSpeller('all.dat~wrong.dat');
  const probes = 'גמל והגמלים ספסל והספסלים "ספסל"';
  t.equal(accepted(speller, probes), 'גמל והגמלים');
  t.same(speller.analyze('ספסל'), []);
  t.ok(
    createCorrector(await openSpeller('all.dat'))
      .suggest('ספסלל')
      .includes('ספסל'),
  );
  t.notOk(createCorrector(speller).suggest('ספסלל').includes('ספסל'));
  writeFileSync('x.lxm', (await buildLxm('all.dat~wrong.dat', { pack: false })).bytes);
  t.equal(accepted(await openSpeller('x.lxm'), probes), 'גמל והגמלים');
  writeFileSync('one.txt', 'הספסל\n');
  t.same((await openSpeller('he~one.txt')).analyze('הספסל'), []);
  const files = compressInputs(inputsOf(speller, 'x'));
  t.equal(accepted(Hunspell.from(files), probes), 'גמל והגמלים');
  t.ok(files.entries < 20, 'the forms are dropped, not forbidden one by one');
});

t.test('any SPEC accepts, lists and compresses what its sets give from left to right', async (t) => {
  const root = folderWith(t);
  const stems = ['ab', 'abs', 'reab', 'cd', 'cds'];
  const probes = [...new Set(stems.flatMap((stem) => [stem, `${stem}s`, `re${stem}`, `re${stem}s`]))];
  const entry = fc.tuple(fc.constantFrom(...stems), fc.constantFrom('', 'S', 'R', 'RS'));
  const part = fc.tuple(
    fc.constantFrom('+', '~'),
    fc.constantFrom('txt', 'dic', 'whole'),
    fc.array(entry, { minLength: 1, maxLength: 3 }),
  );
  const formsOf = ([stem, flags]) =>
    ['', ...(flags.includes('R') ? ['re'] : [])].flatMap((before) =>
      ['', ...(flags.includes('S') ? ['s'] : [])].map((after) => before + stem + after),
    );
  await fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 2, maxLength: 4 }), async (parts) => {
      const expected = new Set();
      let spec = '';
      parts.forEach(([sign, kind, entries], at) => {
        if (at === 0) [sign, kind] = ['', 'whole'];
        const base = join(root, `${kind}${at}`);
        const lines = entries.map(([stem, flags]) => (flags ? `${stem}/${flags}` : stem));
        if (kind === 'whole') writeFileSync(`${base}.aff`, AFF);
        if (kind === 'txt') writeFileSync(`${base}.txt`, entries.flatMap(formsOf).join('\n'));
        else writeFileSync(`${base}.dic`, `${lines.length}\n${lines.join('\n')}\n`);
        spec += `${sign}${base}.${kind === 'txt' ? 'txt' : 'dic'}`;
        for (const word of entries.flatMap(formsOf)) expected[sign === '~' ? 'delete' : 'add'](word);
      });
      const speller = await openSpeller(spec);
      const spellers =
        expected.size > 0 ? [speller, Hunspell.from(compressInputs(inputsOf(speller, spec)))] : [speller];
      return (
        spellers.every((each) => probes.every((word) => each.check(word) === expected.has(word))) &&
        [...speller.listWords()].sort().join() === [...expected].sort().join()
      );
    }),
    { seed: 18, numRuns: 60 },
  );
  t.pass('agrees');
});
