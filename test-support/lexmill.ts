import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BIN } from './bin.js';
import processOnSpawn from 'process-on-spawn';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export { BIN };

// Tests share one cache, and leave the user's alone.
process.env.LEXMILL_CACHE_DIR ??= join(ROOT, '.tap/cache');
// Commands start as they do for a user, without tap's loaders, which tap would put back at each spawn.
processOnSpawn.removeAllListeners();
delete process.env.NODE_OPTIONS;

/** Runs the built command. `options` are those of spawnSync, such as `input` and `cwd`. */
export function lexmill(args, options = {}) {
  const settings = { encoding: 'utf8', maxBuffer: 1 << 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], settings);
  return { status, stdout, stderr };
}

/** A temporary folder that holds `files`, a map from path to content, until test `t` ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lexmill-test-'));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
