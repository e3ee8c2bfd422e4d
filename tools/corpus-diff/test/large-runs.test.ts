import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { appendFileSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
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
const cwd = folderWith(t, { ...Object.fromEntries(shards), 'outside.txt': 'סוד' });
const UNKNOWN = ['unknown', 'corpus', '--top', '5000'];
const report = (...options) => lexmill([...UNKNOWN, ...options], { cwd });
const expected = report('--threads', '1').stdout;

const start = (t, args) => startProcess(t, args, { cwd });

t.test('threads and a memory limit give the same report', async (t) => {
  t.equal(expected.split('\n').length, 5002);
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

t.test(
  'a worker keeps to its root and to data, and ends when Redis does',
  needs('redis-server'),
  async (t) => {
    const redis = await startRedis(t);
    const root = folderWith(t);
    symlinkSync(join(cwd, 'outside.txt'), join(root, 'link.txt'));
    const worker = start(t, ['worker', '--queue', redis.url, '--root', root]);
    for (const file of ['outside.txt', join(root, 'link.txt')]) {
      const outcome = await start(t, ['unknown', file, '--queue', redis.url]).ended;
      t.match(outcome, { status: 2, stdout: /^$/, stderr: /is not a file under this worker's root/ });
    }
    const connection = new Redis(redis.url, { maxRetriesPerRequest: null });
    const queue = new Queue('lexmill', { connection });
    await queue.add('suggest', {
      version: 1,
      task: { spec: 'en+pipe:touch ran', options: {}, words: ['a'] },
    });
    await queue.add('count', { version: 1, task: { parts: 'none' } });
    await until(() => worker.seen.stderr.includes('the job is malformed'));
    t.match(worker.seen.stderr, /failed: a job named a path that is not absolute/);
    t.notOk(existsSync(join(cwd, 'ran')));
    connection.disconnect();

    worker.child.kill('SIGSTOP');
    const run = start(t, [...UNKNOWN, '--queue', redis.url]);
    await sleep(2000);
    redis.child.kill('SIGKILL');
    worker.child.kill('SIGCONT');
    t.match(await run.ended, { status: 2, stderr: /(?:lost the connection to|cannot reach) Redis/ });
    t.match(await worker.ended, { status: 2, stderr: /lost the connection to Redis/ });
  },
);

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
