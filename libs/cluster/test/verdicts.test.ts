import { Worker } from 'bullmq';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { startProcess, startRedis, until } from '../../../test-support/processes.js';
import { needs } from '../../../test-support/reference.js';
import { inputKey } from '../src/protocol.js';

// The tests mostly wait, each on a Redis of its own.
t.jobs = 8;

const word = fc.string({ unit: fc.constantFrom(...'aeioulmnrst'), minLength: 5, maxLength: 8 });
const words = [...new Set(fc.sample(word, { seed: 1, numRuns: 400 }))];
const lineOf = (right, at) =>
  `${words[at % 7]} ${right} ${right.slice(0, 2)}${right.slice(3)} ${words[at % 11]} Z${right}, ${right}.`;
const FILES = {
  'a/text.txt': `${words.map(lineOf).join('\n')}\ncolour\n`,
  'a/words.txt': words.join('\n'),
  'a/other.txt': 'colour\n',
  'a/counts.txt': words.map((each, at) => `${each} ${at + 1}`).join('\n'),
  'b/.keep': '',
};
const OPTIONS = '-d a/words.txt --other a/other.txt --frequencies a/counts.txt --format jsonl'.split(' ');

const home = folderWith(t, FILES);
lexmill(['count', '-d', 'a/words.txt', 'a/text.txt', '-o', 'a/text.counts'], { cwd: home });
const reports = new Map();
function local(command, file) {
  const key = `${command} ${file}`;
  if (!reports.has(key)) reports.set(key, lexmill([command, file, ...OPTIONS], { cwd: home }).stdout);
  return reports.get(key);
}
// Made first: a run blocks this process, and so would stall the stuck workers of the other tests.
local('misspellings', 'a/text.counts');
for (const command of ['misspellings', 'triage']) local(command, 'a/text.txt');

async function cluster(t) {
  const cwd = folderWith(t, FILES);
  const server = await startRedis(t);
  const start = (...args) => startProcess(t, [...args, '--queue', server.url], { cwd });
  const redis = new Redis(server.url, { maxRetriesPerRequest: null }).on('error', () => {});
  t.teardown(() => redis.disconnect());
  return {
    cwd,
    server,
    redis,
    start,
    async worker(root) {
      const worker = start('worker', '--root', root);
      await until(() => worker.seen.stderr.includes('waiting'));
      return worker;
    },
    /** Counts need no counting, so all its jobs are verdicts. */
    client: () => start('misspellings', join(home, 'a/text.counts'), ...OPTIONS),
    /** A worker that takes a job and gets no further. */
    stuckWorker() {
      const held = [];
      const hold = (job) => new Promise(() => held.push(job));
      const worker = new Worker('lexmill', hold, {
        connection: redis,
        name: 'stuck',
        lockDuration: 1000,
        stalledInterval: 500,
      });
      worker.on('error', () => {});
      t.teardown(() => worker.close(true));
      return { worker, taken: until(() => held.length > 0).then(() => held[0]) };
    },
    leftovers: async () => [...(await redis.keys('lexmill:*')), ...(await redis.keys('*_*'))],
  };
}

function isAsLocal(t, { status, stdout, stderr }, warning?) {
  t.equal(status, 0);
  t.ok(stdout === local('misspellings', 'a/text.counts'), 'the same bytes');
  if (warning) t.match(stderr, new RegExp(`warning: .*made on this machine: .*${warning}`));
  else t.notMatch(stderr, /warning/);
}

const test = (name, body) => t.test(name, needs('redis-server'), body);

test('workers give the verdicts of both commands, and the reports are the same', async (t) => {
  const { start, worker, leftovers } = await cluster(t);
  const workers = [await worker('a'), await worker('a')];
  const jobsDone = () => workers.flatMap(({ seen }) => seen.stderr.match(/ done/g) ?? []).length;
  for (const command of ['misspellings', 'triage']) {
    const before = jobsDone();
    const { status, stdout, stderr } = await start(command, 'a/text.txt', ...OPTIONS).ended;
    t.equal(status, 0);
    t.notMatch(stderr, /warning/);
    t.ok(stdout === local(command, 'a/text.txt'), `${command} gives the same bytes`);
    t.match(stdout, /"a\/other.txt accepts it"/);
    t.ok(jobsDone() - before >= 3, 'besides the one that counts, several jobs were done');
    t.strictSame(await leftovers(), []);
  }
});

test('the job of a worker that dies goes to another, even when its input has lapsed', async (t) => {
  const { client, worker, stuckWorker, redis, leftovers } = await cluster(t);
  const stuck = stuckWorker();
  const run = client();
  const job = await stuck.taken;
  t.equal(job.name, 'verdicts');
  t.ok((await redis.ttl(inputKey(job.data.run))) > 0);
  await redis.del(inputKey(job.data.run));
  await worker('a');
  await stuck.worker.close(true);
  const outcome = await run.ended;
  isAsLocal(t, outcome);
  t.match(outcome.stderr, /handing them out again/);
  t.strictSame(await leftovers(), []);
});

for (const [file, reason] of [
  ['a/words.txt', 'a/words.txt is another dictionary on this worker'],
  ['a/other.txt', 'a/other.txt is another dictionary on this worker'],
  ['a/counts.txt', 'is not the same file on this worker'],
]) {
  test(`a worker that sees another ${file} gives no verdicts`, async (t) => {
    const { cwd, client, worker, stuckWorker, leftovers } = await cluster(t);
    const stuck = stuckWorker();
    const run = client();
    await stuck.taken;
    writeFileSync(join(cwd, file), file.includes('counts') ? 'stone 5\n' : 'stone\n');
    const { seen } = await worker('a');
    await stuck.worker.close(true);
    isAsLocal(t, await run.ended, reason);
    t.notMatch(seen.stderr, / done/);
    // A job that was in the worker's hands is dropped there.
    while ((await leftovers()).length > 0) await sleep(100);
  });
}

test('so does one whose root lacks the dictionary', async (t) => {
  const { client, worker } = await cluster(t);
  await worker('b');
  isAsLocal(t, await client().ended, "is not a file under this worker's root");
});

test('the command goes on alone without workers, and without Redis', async (t) => {
  const { client, server, stuckWorker, leftovers } = await cluster(t);
  isAsLocal(t, await client().ended, 'no worker is connected');
  t.strictSame(await leftovers(), []);
  const { taken } = stuckWorker();
  const run = client();
  await taken;
  server.child.kill('SIGKILL');
  isAsLocal(t, await run.ended, 'lost the connection to Redis');
});
