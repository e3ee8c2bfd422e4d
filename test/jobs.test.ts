// The root export, against the commands that wrap it.
import { diff, evaluate, InputError, misspellings, triage, unknown } from 'lexmill';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill, ROOT } from '../test-support/lexmill.js';

const folder = folderWith(t, {
  'text.txt': 'We recieve a zorblat.\nThe zorblats recieve it, and Quuxley is beleived.\n'.repeat(3),
  'rows.csv': 'id,body\n1,we recieve the parcel today\n2,it was a fine day\n',
  'pairs.tsv': 'recieve\treceive\nbeleive\tbelieve\nteh\tthe\n',
  'more.txt': 'zorblat\n',
});
const [text, table, pairs] = ['text.txt', 'rows.csv', 'pairs.tsv'].map((name) => join(folder, name));
const wider = `en+${join(folder, 'more.txt')}`;

const JOBS = {
  unknown: [(more) => unknown([text], { dictionary: 'en', top: 3, ...more }), text, '--top', '3'],
  diff: [(more) => diff([text], { dictionaries: ['en', wider], ...more }), text, '-d', wider],
  misspellings: [(more) => misspellings([text], { dictionary: 'en', ...more }), text],
  triage: [(more) => triage(text, { dictionary: 'en', contexts: 1, ...more }), text, '--contexts', '1'],
  eval: [(more) => evaluate(pairs, { dictionaries: ['en'], ...more }), pairs],
};

const untimed = (row) => ({ ...row, msPerWord: undefined });

for (const [command, [run, ...args]] of Object.entries(JOBS)) {
  t.test(`${command} gives the rows that its command prints, and its progress`, async (t) => {
    const steps = [];
    const rows = [];
    for await (const row of (await run({ onProgress: (step) => steps.push(step) })).rows) rows.push(row);
    const { stdout } = lexmill([command, '-d', 'en', ...args, '--format', 'jsonl']);
    const printed = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    t.strictSame(rows.map(untimed), printed.map(untimed));
    t.ok(steps.at(-1).isLast);
  });

  t.test(`${command} stops when its signal is aborted`, async (t) => {
    await t.rejects(run({ signal: AbortSignal.abort(new Error('early')) }), { message: 'early' });
    const controller = new AbortController();
    const onProgress = () => controller.abort(new Error('midway'));
    await t.rejects(run({ signal: controller.signal, onProgress }), { message: 'midway' });
  });
}

t.test('a summary has the figures, and says which gate failed', async (t) => {
  t.match((await unknown(text, { dictionary: 'en' })).summary, {
    words: 36,
    unknownWords: 18,
    coverage: 0.5,
  });
  const gated = (failAbove) => diff(text, { dictionaries: ['en', wider], failAbove });
  t.match((await gated(0)).summary.failure, /disagree on 1 distinct/);
  t.equal((await gated('50%')).summary.failure, undefined);
});

t.test('bad options are refused', async (t) => {
  for (const options of [{ top: -1 }, { threads: 0 }, { memory: 'lots' }, { dictionary: 'nowhere' }])
    await t.rejects(unknown(text, { dictionary: 'en', ...options }), InputError);
  await t.rejects(unknown([]), /give a file/);
});

t.test('kept parts go once the result is delivered', async (t) => {
  const workDir = join(folder, 'work');
  await unknown(text, { dictionary: 'en', resume: true, workDir, memory: '512M' });
  t.notOk(existsSync(workDir));
});

t.test('a job prints nothing, and tells its callbacks', async (t) => {
  const program = `import { unknown } from 'lexmill';
    await unknown(${JSON.stringify(table)}, { dictionary: 'en' });
    await unknown(${JSON.stringify(text)}, { dictionary: 'he' });`;
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  t.strictSame([run.status, run.stdout, run.stderr], [0, '', '']);
  const warnings = [];
  await unknown(text, { onWarning: (message) => warnings.push(message) });
  t.match(warnings, [/no words/]);
});
