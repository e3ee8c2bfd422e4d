import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { buildLxm, openDictionary } from '@lexmill/dictionaries';

t.test('a compiled dictionary keeps the language that only its name told', async (t) => {
  const folder = folderWith(t, {
    'en_NZ.aff': 'SET UTF-8\n',
    'en_NZ.dic': '2\nkiwi\nbach\n',
    'out.txt': 'bach\n',
  });
  const source = join(folder, 'en_NZ');
  for (const [at, spec] of [source, `${source}~${join(folder, 'out.txt')}`].entries()) {
    const file = join(folder, `ours${at}.lxm`);
    writeFileSync(file, (await buildLxm(spec, { pack: false })).bytes);
    const { languages, speller } = await openDictionary(file);
    t.same(languages, ['en']);
    t.ok(speller.check('kiwi'));
  }
});
