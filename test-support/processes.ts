import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN } from './bin.js';

/** A test, or a benchmark that stops what it has started. */
interface Owner {
  teardown(stop: () => unknown): unknown;
}

/** Starts lexmill, or another `program`, and stops it when test `t` ends. */
export function startProcess(
  t: Owner,
  args: string[],
  { cwd, program = [process.execPath, BIN] }: { cwd?: string; program?: string[] } = {},
) {
  const child = spawn(program[0], [...program.slice(1), ...args], { cwd });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text));
  t.teardown(() => child.kill('SIGKILL'));
  return { child, seen, ended: once(child, 'close').then(([status]) => ({ ...seen, status })) };
}

export async function until(condition: () => unknown) {
  while (!condition()) await sleep(2);
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

export async function startRedis(
  t: Owner,
  { port, settings = [] }: { port?: number; settings?: string[] } = {},
) {
  port ??= await freePort();
  const server = startProcess(t, ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', ...settings], {
    program: ['redis-server'],
  });
  await until(() => /ready to accept/i.test(server.seen.stdout));
  return { ...server, port, url: `redis://127.0.0.1:${port}` };
}
