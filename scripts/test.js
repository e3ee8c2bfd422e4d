// Runs the tests of the package in the current folder, with the root's tap settings.
// It prints the failures, the tests that were skipped, and one line of totals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Parser } from 'tap-parser';
import { globSync } from 'tinyglobby';

const root = fileURLToPath(new URL('..', import.meta.url));
const files = globSync('test/**/*.test.ts').map((file) => relative(root, file));
const totals = { passed: 0, failed: 0, skipped: 0 };

function tally({ ok, skip, fullname, diag }) {
  const outcome = skip ? 'skipped' : ok ? 'passed' : 'failed';
  totals[outcome]++;
  if (skip) console.log(`skipped: ${fullname} (${skip})`);
  else if (!ok) console.log(Parser.stringify([['assert', { ok, name: fullname, diag }]]));
}

if (files.length > 0) {
  const tap = spawn('tap', ['run', ...files.sort()], { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  tap.stdout.pipe(new Parser().on('result', tally));
  const [status] = await once(tap, 'close');
  // A file can crash between assertions.
  if (status !== 0 && totals.failed === 0) tally({ ok: false, fullname: `tap ended with status ${status}` });
  const { passed, failed, skipped } = totals;
  const name = relative(root, '.') ? basename(process.cwd()) : 'lexmill';
  console.log(`${name}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  process.exitCode = failed > 0 ? 1 : 0;
}
