import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { unknown } from '../src/unknown.js';

t.test('an implausible result comes with a warning', async (t) => {
  const folder = folderWith(t, {
    empty: '12 34',
    welsh: 'roedd pawb wedi mynd adref\n'.repeat(5),
    english: 'all went home\n'.repeat(9),
  });
  const run = async (name) => {
    const warnings = [];
    const { summary } = await unknown(join(folder, name), {
      dictionary: 'en',
      onWarning: (warning) => warnings.push(warning),
    });
    return [summary.coverage, warnings.join('\n')];
  };
  t.match(await run('empty'), [0, /empty: gave no words/]);
  t.match(await run('welsh'), [0, /en recognises only 0% of the text; check -d/]);
  t.strictSame(await run('english'), [1, '']);
});
