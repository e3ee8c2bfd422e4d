import { join } from 'node:path';
import t from 'tap';
import { inCodePage } from '../../../test-support/corpus.js';
import { zip } from '../../../test-support/formats.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { countWith } from '../src/counting/count-with.js';
import { checkpointsIn } from '../src/counting/resume.js';
import { tokenRules } from '../src/tokens/rules.js';

const alphabet = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
const rules = tokenRules({ alphabet });
const knows = async (words) => words.map((word) => /^(старый|город)$/i.test(word));
const russian = { orthography: { alphabet }, knows, partBytes: 1 << 16 };

async function inShards(file, of, counter) {
  const totals = {};
  for (let index = 1; index <= of; index++) {
    for (const [word, count] of await countWith([file], rules, { ...russian, shard: { index, of } }, counter))
      totals[word] = (totals[word] ?? 0) + count;
  }
  return totals;
}

t.test('one code page is chosen for a file, however its reading is shared out', async (t) => {
  // Capitals in one of these pages are small letters in the other, so letters alone choose wrongly.
  const shouting = inCodePage('СТАРЫЙ ГОРОД\n'.repeat(10_000), 'windows-1251');
  const late = Buffer.concat([
    Buffer.from('1\n'.repeat(200_000)),
    inCodePage(`${'мост\n'.repeat(20_000)}${'ГОРОД\n'.repeat(20_000)}`, 'koi8-r'),
  ]);
  const member = zip({ 'a.txt': inCodePage('мост', 'koi8-r'), 'b.txt': inCodePage('мост', 'windows-1251') });
  const folder = folderWith(t, { shouting, late, member });
  const expected = {
    shouting: { ГОРОД: 10_000, СТАРЫЙ: 10_000 },
    late: { ГОРОД: 20_000, мост: 20_000 },
    member: { мост: 2 },
  };
  for (const [name, counts] of Object.entries(expected)) {
    const file = join(folder, name);
    t.strictSame(await inShards(file, 1), counts, name);
    t.strictSame(await inShards(file, 7), counts, `${name} in shards`);
    t.strictSame(
      await inShards(file, 1, checkpointsIn(join(folder, 'work')).counter),
      counts,
      `${name} as jobs`,
    );
  }
});

t.test('a late change of encoding stops the count at its line', async (t) => {
  const bytes = Buffer.concat([inCodePage('старый город\n'.repeat(30_000), 'koi8-r'), Buffer.from('мост\n')]);
  const file = join(folderWith(t, { 'a.txt': bytes }), 'a.txt');
  await t.rejects(inShards(file, 1), /a\.txt:30001: the encoding changes from koi8-r to UTF-8/);
  t.equal((await countWith([file], rules, { ...russian, skipBad: true })).skipped, 1);
});

t.test('each file that gives no words is named', async (t) => {
  const folder = folderWith(t, {
    'a.txt': 'мост',
    'b.txt': 'bridge',
    'c.jsonl': '{"text": "1"}',
    'd.zip': zip({ 'e.txt': '', 'f.txt': 'мост' }),
  });
  const warnings = [];
  await countWith([folder], rules, {
    onWarning: (warning) => warnings.push(warning.slice(folder.length + 1)),
  });
  t.strictSame(
    warnings,
    ['b.txt', 'c.jsonl', 'd.zip/e.txt'].map((file) => `${file}: gave no words in Cyrillic script`),
  );
});
