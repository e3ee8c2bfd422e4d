import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { packExtension } from '@lexmill/affix-compress';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

t.test('export packs the edited files for the language of their source, and keeps its input', async (t) => {
  const cwd = folderWith(t, { 'de_AT.aff': 'SET UTF-8\n', 'de_AT.dic': '1\nJänner\n', 'new.txt': 'Feber\n' });
  const result = lexmill(
    ['export', './de_AT+new.txt', '-o', 'out', '--oxt', '--xpi', '--extension-version', '2'],
    { cwd },
  );
  t.match(result, { status: 0, stderr: /entries added: 1/ });
  const files = { aff: Buffer.from('SET UTF-8\n'), dic: Buffer.from('2\nJänner\nFeber\n') };
  for (const format of ['oxt', 'xpi']) {
    const expected = packExtension(files, { format, locale: 'de-AT', name: 'out', version: '2' });
    t.same(readFileSync(join(cwd, `out.${format}`)), Buffer.from(expected));
  }
  t.match(lexmill(['export', './de_AT+new.txt', '-o', 'de_AT'], { cwd }), { status: 2 });
});
