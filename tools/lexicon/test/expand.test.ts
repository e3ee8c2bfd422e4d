import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

const cwd = folderWith(t, {
  'x.aff': 'FLAG long\nSFX Er Y 1\nSFX Er 0 er/Pl .\nSFX Pl Y 1\nSFX Pl 0 s .\n',
  'x.dic': '3\nwork/ErPl\nworks\ncat/\n',
  'more.txt': 'cat\ndog\n',
  'x.att': '0\t0\ta\ta\n0\n',
});
const expand = (...args) => lexmill(['expand', ...args], { cwd });

t.test('lists each word once, through long flags and second suffixes', async (t) => {
  t.match(expand('-d', 'x'), { status: 0, stderr: /x\.dic:4: a slash with no flags/ });
  t.equal(expand('-d', 'x').stdout, 'cat\nwork\nworker\nworkers\nworks\n');
  t.equal(expand('-d', 'x', '--depth', '1').stdout, 'cat\nwork\nworker\nworks\n');
  t.equal(expand('-d', 'x', '--count').stdout, '5\n');
});

t.test('lists and counts a union', async (t) => {
  t.equal(expand('-d', 'x+more.txt', '--depth', '0').stdout, 'cat\nwork\nworks\ndog\n');
  t.equal(expand('-d', 'x+more.txt', '--count').stdout, '6\n');
});

t.test('refuses what has no list of words', async (t) => {
  t.match(expand('-d', 'x.att'), { status: 2, stdout: /^$/, stderr: /cannot list its words/ });
});
