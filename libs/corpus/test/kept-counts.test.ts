import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { countWith } from '../src/counting/count-with.js';
import { checkpointsIn } from '../src/counting/resume.js';
import { tokenRules } from '../src/tokens/rules.js';

const rules = tokenRules({ languages: ['en'] });

t.test('kept parts are not reused for a file that changed and kept its size and date', async (t) => {
  const folder = folderWith(t);
  const file = join(folder, 'text.txt');
  async function wordsAfterWriting(text) {
    writeFileSync(file, text);
    utimesSync(file, 1, 1);
    return [...(await countWith([file], rules, {}, checkpointsIn(join(folder, 'work')).counter))];
  }
  t.same(await wordsAfterWriting('cat\n'), [['cat', 1]]);
  t.same(await wordsAfterWriting('dog\n'), [['dog', 1]]);
});

t.test('a counts file remembers the records that were skipped', async (t) => {
  const folder = folderWith(t, { 'a.jsonl': '{"text": "a cat sat"}\n{"text": \n{"text": "a dog ran"}\n' });
  const stored = join(folder, 'a.counts');
  await (await countWith([join(folder, 'a.jsonl')], rules, { skipBad: true })).save(stored);
  t.equal((await countWith([stored], rules, {})).skipped, 1);
});
