import { join } from 'node:path';
import t from 'tap';
import { BIN, folderWith } from '../../../test-support/lexmill.js';
import { openDictionary, openSpeller } from '../src/open.js';

t.test('a cached lexicon is not reused under other options', async (t) => {
  // Long enough to be cached.
  const folder = folderWith(t, { 'verbs.dat': `שמר פ,קל_אפעול+\n${'# a comment\n'.repeat(1000)}` });
  const accepts = async (objectSuffixes) =>
    (await openSpeller(join(folder, 'verbs.dat'), { objectSuffixes })).check('שמרתיו');
  t.same([await accepts(true), await accepts(false), await accepts(true)], [true, false, true]);
});

t.test('words can be taken out of what another program accepts', async (t) => {
  const folder = folderWith(t, { 'all.txt': 'cat\ndog\n', 'out.txt': 'dog\n' });
  const program = `pipe:"${process.execPath}" "${BIN}" -d "${join(folder, 'all.txt')}" -a`;
  const dictionary = await openDictionary(`${program}~${join(folder, 'out.txt')}`);
  t.same(await dictionary.checkAll(['cat', 'dog', 'cow']), [true, false, false]);
});
