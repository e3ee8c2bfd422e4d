import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { Hunspell } from '@lexmill/hunspell';
import { folderWith } from '../../../test-support/lexmill.js';
import { LIBHUNSPELL, libhunspellVerdicts } from '../../../test-support/libhunspell.js';
import { needs } from '../../../test-support/reference.js';
import { exportSpec, openSpeller } from '../src/index.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const specIn = (root, spec) => spec.replace(/[\w-]+\.(dic|txt|dat)/g, (name) => join(root, name));

t.test('only the lines that must change do, in the encoding and line ends of the source', async (t) => {
  const root = folderWith(t, {
    'x.aff': latin1('# Grüße\r\nSET ISO8859-1\r\nAF 1\r\nAF S\r\nSFX S Y 1\r\nSFX S 0 s .\r\n'),
    'x.dic': latin1('3\r\n\tein Gruß\r\nzoo/1\tpo:noun\r\nold/1\r\ncafé/1'),
    'new.dic': 'süd/1 po:adj\nzoo/1\tpo:noun\n',
    'old.dic': '1\nold/1\n',
    'wrong.txt': 'zoo\n',
    'polish.txt': 'żubr\n',
  });
  const { aff, dic, changes } = await exportSpec(specIn(root, 'x.dic+new.dic~old.dic~wrong.txt'), {});
  t.same(
    Buffer.from(aff),
    latin1(
      '# Grüße\r\nSET ISO8859-1\r\nFORBIDDENWORD !\r\nAF 2\r\nAF S\r\nAF !\r\nSFX S Y 1\r\nSFX S 0 s .\r\n',
    ),
  );
  t.same(
    Buffer.from(dic),
    latin1('4\r\n\tein Gruß\r\nzoo/2\r\nzoo/1\tpo:noun\r\ncafé/1\r\nsüd/1 po:adj\r\n'),
  );
  t.same(changes, { added: 1, deleted: 1, forbidden: 1 });
  await t.rejects(exportSpec(specIn(root, 'x.dic+polish.txt'), {}), /"żubr" cannot be written in ISO8859-1/);
  await t.rejects(exportSpec(specIn(root, 'wrong.txt'), {}), /has no Hunspell files to edit/);
  await t.rejects(exportSpec(specIn(root, 'x.dic+en'), {}), /try compress/);
});

t.test('Hebrew entries become a line for each form, and real marks are accepted', async (t) => {
  const root = folderWith(t, { 'new.dat': 'וולוג ע,אין_כינויים\nויקי ע,פרטי\n', 'wrong.dat': 'ספסל ע\n' });
  const exported = await exportSpec(specIn(root, 'he~wrong.dat+new.dat'), {});
  const hunspell = Hunspell.from(exported);
  const accepted = (words) =>
    words
      .split(' ')
      .filter((word) => hunspell.check(word))
      .join(' ');
  t.equal(accepted('והוולוגים בוויקי בויקי ספסל והספסלים צה״ל ג׳ירפה'), 'והוולוגים בוויקי צה״ל ג׳ירפה');
  t.ok(exported.changes.added < 10 && exported.changes.forbidden === 0);
});

t.test(
  'libhunspell gives an export the verdicts of its SPEC',
  needs(...LIBHUNSPELL, '/usr/share/hunspell/de_DE.dic'),
  async (t) => {
    const root = folderWith(t, {
      'new.dic': 'Blorf/Sm\nBlorf/hij\n',
      'old.dic': 'Auto/Smij\nauto/Sozm\nauto/hke\n',
      'wrong.txt': 'Haustür\nKatzen\nHaus\n',
    });
    const spec = specIn(root, 'de_DE+new.dic~old.dic~wrong.txt');
    const { aff, dic } = await exportSpec(spec, {});
    writeFileSync(join(root, 'out.aff'), aff);
    writeFileSync(join(root, 'out.dic'), dic);
    const right =
      'Blorfs Blorfminister Blorfverhandlungen Haustüren Hauses Hausdach Katze Katzenfutter'.split(' ');
    const wrong = 'Auto AUTOS Spielzeugauto Haustür HAUSTÜR Haus Katzen Katzen. Katzen-Blorf'.split(' ');
    const speller = await openSpeller(spec);
    const words = [...right, ...wrong];
    t.same(
      words.filter((word) => speller.check(word)),
      right,
    );
    t.same(
      libhunspellVerdicts(join(root, 'out'), words),
      words.map((word) => right.includes(word)),
    );
  },
);
