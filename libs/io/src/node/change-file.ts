// Changes to a small file that several processes share, such as decisions or a personal dictionary.
// Our own processes take turns through a lock file. Editors know nothing of that, so a change is also made
// again if the file turns out to have been saved under it.
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../input-error.js';
import { readBytes } from './files.js';
import { targetOf } from './replacement.js';
import { tidyIfStopped } from './stopping.js';
import { about, replaceFiles, stateOf } from './write.js';

/** A change takes milliseconds, so a lock this old was left by a crash, perhaps on another machine. */
const STALE_MILLISECONDS = 20_000;
const RETRY_MILLISECONDS = 10;
const MOST_ATTEMPTS = 20;
const SAVED_MEANWHILE = new Error('saved meanwhile');

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** A lock holds its owner's process id and host. False if it is there already. */
function create(lock: string): boolean {
  try {
    fs.writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    fs.rmSync(lock, { force: true });
    throw error;
  }
}

function isAbandoned(lock: string): boolean {
  const state = stateOf(lock);
  try {
    if (Math.abs(Date.now() - fs.statSync(lock).mtimeMs) > STALE_MILLISECONDS) return true;
    const [pid, host] = fs.readFileSync(lock, 'utf8').split(' ');
    if (host === hostname()) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    // Its owner may have just released it and ended, and another have taken it.
    return codeOf(error) === 'ESRCH' && stateOf(lock) === state;
  }
}

function tryToLock(lock: string): boolean {
  if (create(lock)) return true;
  // Removing a lock is itself locked, or a slow process could remove the one that a quick one made next.
  if (!isAbandoned(lock) || !tryToLock(`${lock}.lock`)) return false;
  try {
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
  } finally {
    fs.rmSync(`${lock}.lock`, { force: true });
  }
  return create(lock);
}

async function withLock(file: string, work: () => Promise<void>): Promise<void> {
  const target = about(file, () => targetOf(file));
  const lock = join(dirname(target), `.${basename(target)}.lock`);
  let isHeld = false;
  const unlock = (): void => void (isHeld && fs.rmSync(lock, { force: true }));
  const release = tidyIfStopped(unlock);
  try {
    while (!(isHeld = about(file, () => tryToLock(lock)))) await sleep(Math.random() * RETRY_MILLISECONDS);
    await work();
  } finally {
    unlock();
    await release();
  }
}

/**
 * Replaces a file with what `change` makes of its present bytes, which are empty if there is no file.
 * `change` gives undefined to leave it alone. It may be called several times, and the last call counts.
 */
export async function changeFile(
  file: string,
  change: (bytes: Uint8Array) => string | Uint8Array | undefined,
): Promise<void> {
  const changed = (): ReturnType<typeof change> =>
    change(fs.existsSync(file) ? readBytes(file) : new Uint8Array());
  // Where nothing is to change, nothing need be writable.
  if (changed() === undefined) return;
  await withLock(file, async () => {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const state = stateOf(file);
      const content = changed();
      if (content === undefined) return;
      try {
        return await replaceFiles([[file, content]], () => {
          if (stateOf(file) !== state) throw SAVED_MEANWHILE;
        });
      } catch (error) {
        if (error !== SAVED_MEANWHILE) throw error;
      }
    }
    throw new InputError('another program keeps changing it; try again', { file });
  });
}
