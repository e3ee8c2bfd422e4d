import { Queue, UnrecoverableError, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { startProcess, startRedis, until } from '../../../test-support/processes.js';
import { needs } from '../../../test-support/reference.js';
import { openDictionary } from '../../dictionaries/src/open.js';
import { leaseKey, PROTOCOL_VERSION, thisBuild, VERSION_1_REFUSAL } from '../src/protocol.js';
import { connect } from '../src/redis.js';
import { suggestOnQueue } from '../src/suggest-on-queue.js';

// The tests mostly wait, each on a Redis of its own.
t.jobs = 8;

async function cluster(t, settings) {
  const cwd = folderWith(t, {
    'a/text.txt': 'cat apple',
    'b/text.txt': 'cat banana',
    'a/words.txt': 'cat\ndog\n',
    'temp/.keep': '',
  });
  const server = await startRedis(t, { settings });
  const start = (...args) => startProcess(t, args, { cwd });
  const redis = new Redis(server.url, { maxRetriesPerRequest: null, lazyConnect: true }).on(
    'error',
    () => {},
  );
  t.teardown(() => redis.disconnect());
  return {
    cwd,
    server,
    redis,
    worker: (root, url = server.url) => start('worker', '--queue', url, '--root', root),
    client: (file, url = server.url) =>
      start('unknown', '-d', 'a/words.txt', file, '--queue', url, '--temp-dir', 'temp'),
    async untilJobs(count) {
      while ((await redis.keys('bull:lexmill:*_*[0-9]')).length !== count) await sleep(20);
    },
  };
}
const test = (name, body) => t.test(name, needs('redis-server'), body);
const found = (word) => ({ status: 0, stdout: new RegExp(`^word.*\n${word}\t1\t.*\n$`) });

test('each client gets its own words after Redis has forgotten everything', async (t) => {
  const { server, client, worker, untilJobs, redis } = await cluster(t);
  const first = client('a/text.txt');
  await untilJobs(1);
  // Until it asks after its job, the client may not have read Redis's answer, and would simply send the job again.
  const scriptsRun = async () => (await redis.info('commandstats')).match(/(?<=eval\w*:calls=)\d+/g).join();
  const atFirst = await scriptsRun();
  while ((await scriptsRun()) === atFirst) await sleep(20);
  first.child.kill('SIGSTOP');
  server.child.kill('SIGKILL');
  await server.ended;
  await startRedis(t, { port: server.port });
  const second = client('b/text.txt');
  await untilJobs(1);
  first.child.kill('SIGCONT');
  worker('.');
  t.match(await first.ended, { ...found('apple'), stderr: /handing them out again/ });
  t.match(await second.ended, found('banana'));
  t.strictSame(await redis.keys('lexmill:*'), []);
});

test('a step that blocks does not keep a worker from renewing its lock', async (t) => {
  const { cwd, server, worker, redis } = await cluster(t);
  const frequencies = join(cwd, 'a/slow.txt');
  execFileSync('mkfifo', [frequencies]);
  const { seen } = worker('a');
  const dictionary = await openDictionary(join(cwd, 'a/words.txt'));
  const result = suggestOnQueue(server.url, dictionary, ['dgo'], { frequencies, inHunspellOrder: false });
  await until(() => seen.stderr.includes('started'));
  const [lock] = await redis.keys('bull:lexmill:*:lock');
  const holder = await redis.get(lock);
  await sleep(11_000);
  t.equal(await redis.get(lock), holder);
  await writeFile(frequencies, 'dog 5\n');
  t.match(await result, { lists: [['dog']] });
});

test('an interrupted client removes its jobs, and a killed one has them removed', async (t) => {
  const { cwd, client, worker, untilJobs, redis } = await cluster(t);
  const interrupted = client('a/text.txt');
  await untilJobs(1);
  interrupted.child.kill('SIGINT');
  t.match(await interrupted.ended, { status: null, stdout: /^$/ });
  t.strictSame([await redis.keys('*_*'), await redis.keys('lexmill:*')], [[], []]);
  t.strictSame(readdirSync(join(cwd, 'temp')), ['.keep']);

  const killed = client('a/text.txt');
  await untilJobs(1);
  killed.child.kill('SIGKILL');
  await killed.ended;
  const [lease] = await redis.keys('lexmill:*');
  t.ok((await redis.ttl(lease)) > 0);
  await redis.del(lease);
  const { seen } = worker('.');
  await untilJobs(0);
  t.notMatch(seen.stderr, /done/);
  t.strictSame(await redis.keys('lexmill:*'), []);
});

test('jobs pass from workers with another root or version to one that can do them', async (t) => {
  const { client, worker, redis } = await cluster(t);
  const refuse = () => Promise.reject(new UnrecoverableError(VERSION_1_REFUSAL));
  const released = new Worker('lexmill', refuse, { connection: redis }).on('error', () => {});
  t.teardown(() => released.close(true));
  let refusals = 0;
  released.on('failed', () => refusals++);
  const run = client('a/text.txt');
  await until(() => refusals > 1);
  const elsewhere = worker('b');
  await until(() => elsewhere.seen.stderr.includes('handed back'));
  worker('a');
  t.match(await run.ended, found('apple'));
});

test('a worker keeps to its root, its version and to data, and ends when Redis does', async (t) => {
  const { cwd, server, client, worker, redis, untilJobs } = await cluster(t);
  symlinkSync(join(cwd, 'a/text.txt'), join(cwd, 'b/link.txt'));
  const { seen, ended } = worker('b');
  const runs = ['a/text.txt', 'b/link.txt'].map((file) => client(file));
  const queue = new Queue('lexmill', { connection: redis }).on('error', () => {});
  const data = { version: PROTOCOL_VERSION, build: thisBuild(), run: randomUUID(), part: 0 };
  await redis.set(leaseKey(data.run), '');
  await queue.add('suggest', { ...data, task: { spec: 'en+pipe:touch ran', options: {}, words: ['a'] } });
  await queue.add('count', { ...data, task: { parts: 'none' } });
  const recipe = { spec: 'en', options: { other: 'x' }, sisters: [], places: [['x', 'pipe:touch ran']] };
  await queue.add('verdicts', { ...data, task: { id: '', recipe, hashes: [], items: 1 } });
  await queue.add('verdicts', { ...data, task: { id: '', recipe: {} } });
  await queue.add('count', { version: 1, task: {} });
  await queue.add('count', { ...data, build: 'another' });
  for (const run of runs)
    t.match(await run.ended, { status: 2, stdout: /^$/, stderr: /is not a file under this worker's root/ });
  await until(() => seen.stderr.match(/failed: the worker has another version/g)?.length === 2);
  for (const fault of [/failed: a job named a path that is not absolute/g, /failed: the job is malformed/g])
    t.equal(seen.stderr.match(fault).length, 2);
  t.notOk(existsSync(join(cwd, 'ran')));

  const stranded = client('a/text.txt');
  await untilJobs(1);
  server.child.kill('SIGKILL');
  for (const outcome of [stranded.ended, ended])
    t.match(await outcome, { status: 2, stderr: /lost the connection to Redis/ });
});

test('a database has its own workers', async (t) => {
  const { server, client, worker } = await cluster(t);
  const other = worker('.');
  await until(() => other.seen.stderr.includes('waiting'));
  const run = client('a/text.txt', `${server.url}/3`);
  await until(() => run.seen.stderr.includes(`worker --queue ${server.url}/3 `));
  worker('.', `${server.url}/3`);
  t.match(await run.ended, found('apple'));
});

test('what Redis refuses is called by its name', async (t) => {
  const { port } = await startRedis(t, { settings: ['--requirepass', 'right'] });
  const address = `127.0.0.1:${port}`;
  await t.rejects(connect(`redis://:wrong@${address}`), { message: /^redis:..127[^@]*refused the password/ });
  await t.rejects(connect(`redis://${address}`), /needs a password/);
  await t.rejects(connect(`redis://:right@${address}/99`), /no database of that number/);
  await t.rejects(connect(`redis://${address}/two`), /takes an address/);
  (await connect(`redis://:right@${address}`)).redis.disconnect();
});
