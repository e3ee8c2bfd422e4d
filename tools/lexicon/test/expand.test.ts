import { spawnSync } from 'node:child_process';
import t from 'tap';
import { openSpeller } from '@lexmill/dictionaries';
import { BIN, folderWith, lexmill } from '../../../test-support/lexmill.js';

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

t.test('billions of words are announced before the first is written', async (t) => {
  const rules = (kind, flag, next) =>
    `${kind} ${flag} Y 1000\n${Array.from({ length: 1000 }, (_, at) => `${kind} ${flag} 0 ${flag.toLowerCase()}${at}x${next} .\n`).join('')}`;
  const aff = rules('PFX', 'P', '') + rules('SFX', 'S', '/T') + rules('SFX', 'T', '');
  const folder = folderWith(t, { 'big.aff': aff, 'big.dic': '1\nstem/PS\n' });
  const { stderr } = spawnSync('sh', ['-c', '"$0" "$1" expand -d ./big | head -1', process.execPath, BIN], {
    cwd: folder,
    encoding: 'utf8',
  });
  t.match(stderr, /about 1,000,000,000 words/);
});

t.test('only he-2017 lists outdated spellings, and none that is also another word', async (t) => {
  t.match(expand('-d', './x', '--outdated'), { status: 2, stderr: /he-2017 does/ });
  const speller = await openSpeller('he-2017');
  const first = [];
  for (const word of speller.listOutdated()) if (first.push(word) === 500) break;
  t.ok(
    first.length === 500 && first.every((word) => /^an older spelling of [^,]+$/.test(speller.caution(word))),
  );
});
