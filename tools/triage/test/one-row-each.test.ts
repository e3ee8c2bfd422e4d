import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

t.test('a name is one row, whatever its endings', async (t) => {
  const endings = 'a e da de dan den in un la le yi'.split(' ');
  const aff = endings.map((ending, flag) => `SFX ${flag + 1} Y 1\nSFX ${flag + 1} 0 '${ending} .\n`).join('');
  const cwd = folderWith(t, { 'x.aff': `FLAG num\n${aff}`, 'x.dic': '3\nVan/1,3\nOrdu/9\nve\n' });
  const input = "ve Quorp'a ve Quorp'tan ve Quorp'la ve Blint ve Blint'e ve Blint'nin";
  const rows = (command) =>
    lexmill([command, '-d', './x', '--format', 'jsonl'], { cwd, input })
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  t.same(
    rows('triage').map(({ lemma, count }) => `${lemma} ${count}`),
    ['Blint 3', 'Quorp 3'],
  );
  t.same(
    rows('misspellings').map(({ word, count }) => `${word} ${count}`),
    ['Blint 3', 'Quorp 3'],
  );
});
