import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { globSync } from 'tinyglobby';
import { madeUpLines } from '../../../test-support/corpus.js';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { startProcess, startRedis, until } from '../../../test-support/processes.js';
import { needs } from '../../../test-support/reference.js';

const shards = Array.from({ length: 12 }, (_, index) => [
  `corpus/${index}.txt`,
  madeUpLines(8000, index).join('\n'),
]);
const cwd = folderWith(t, Object.fromEntries(shards));
const UNKNOWN = ['unknown', 'corpus', '--top', '5000'];
const report = (...options) => lexmill([...UNKNOWN, ...options], { cwd });
const expected = report('--threads', '1').stdout;

const start = (t, args) => startProcess(t, args, { cwd });

t.test('threads and a memory limit give the same report', async (t) => {
  t.equal(expected.split('\n').length, 5002);
  t.ok(report('--threads', '3').stdout === expected);
  t.ok(report('--threads', '2', '--memory', '1M').stdout === expected);
});

t.test('a cluster gives it too, though a worker is killed in a job', needs('redis-server'), async (t) => {
  const { url } = await startRedis(t);
  const worker = () => start(t, ['worker', '--queue', url, '--root', 'corpus']);
  const doomed = worker();
  const run = start(t, [...UNKNOWN, '--queue', url]);
  await until(() => doomed.seen.stderr.includes('started'));
  doomed.child.kill('SIGKILL');
  const [survivor] = [worker(), worker()];
  const { status, stdout } = await run.ended;
  t.equal(status, 0);
  t.ok(stdout === expected);
  survivor.child.kill('SIGTERM');
  t.equal((await survivor.ended).status, 0);
});

t.test('a killed run resumes, and notices what has changed', async (t) => {
  async function killHalfway() {
    const run = start(t, [...UNKNOWN, '--resume']);
    await until(() => globSync('.lexmill-work/*/*.counts', { cwd }).length >= 2);
    run.child.kill('SIGKILL');
    await run.ended;
  }
  await killHalfway();
  const resumed = report('--resume');
  t.match(resumed.stderr, /resuming: [2-6] of 6 parts/);
  t.ok(resumed.stdout === expected);
  t.notOk(existsSync(join(cwd, '.lexmill-work')));

  await killHalfway();
  appendFileSync(join(cwd, 'corpus/0.txt'), ' זזזזזזזז'.repeat(100_000));
  t.match(report('--resume'), { stdout: /^זזזזזזזז\t100000\t/m, stderr: /have changed/ });
});
