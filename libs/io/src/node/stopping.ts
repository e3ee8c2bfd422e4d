// Tidies up when the process is stopped. Node runs a signal's handler only between tasks, so a handler makes
// Ctrl-C wait for whatever is being computed. Ours is therefore in place only while there is something to tidy.
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const PATIENCE_MILLISECONDS = 3000;

type Tidy = () => void | Promise<void>;

const duties = new Set<{ readonly tidy: Tidy }>();
let isListening = false;

/** Runs each duty once, the latest first, and gives the promises of those that are not done at once. */
function tidyAll(): Promise<void>[] {
  const due = [...duties].reverse();
  duties.clear();
  return due.flatMap(({ tidy }) => {
    try {
      return tidy()?.catch(() => {}) ?? [];
    } catch {
      // The process is ending, and the other duties are still worth doing.
      return [];
    }
  });
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a handler of its own decides whether it ends. If it does, 'exit' tidies.
  if (process.listenerCount(signal) > 1) return;
  const unfinished = tidyAll();
  listen(false);
  const end = (): void => {
    tidyAll();
    listen(false);
    process.kill(process.pid, signal);
  };
  if (unfinished.length === 0) return end();
  setTimeout(end, PATIENCE_MILLISECONDS);
  void Promise.all(unfinished).then(end);
}

function listen(shouldListen: boolean): void {
  if (shouldListen === isListening) return;
  isListening = shouldListen;
  if (shouldListen) {
    process.on('exit', tidyAll);
    // First in line, to count a program's `once` handler before that removes itself.
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  } else {
    process.off('exit', tidyAll);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

/**
 * Has `tidy` called if the process exits, or is ended by a signal, before the returned function is called.
 * After a signal, a promise from `tidy` is awaited for a few seconds.
 */
export function tidyIfStopped(tidy: Tidy): () => Promise<void> {
  const duty = { tidy };
  duties.add(duty);
  listen(true);
  return async () => {
    duties.delete(duty);
    // A signal that has arrived is lost if its handler goes first. Two turns include one poll for signals.
    await setImmediate();
    await setImmediate();
    if (duties.size === 0) listen(false);
  };
}
