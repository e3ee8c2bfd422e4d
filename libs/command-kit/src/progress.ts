import type { Progress } from '@lexmill/survey';
import type { SingleBar } from 'cli-progress';
import { createRequire } from 'node:module';

export interface ProgressBar {
  show(progress: Progress): void;
  /** Clears the line, until there is more to show. */
  hide(): void;
}

/** A quick step would only flicker. */
const QUIET_MILLISECONDS = 100;

/** The unit that is shown, and how many of the step's own make one. */
function scaleOf({ unit, total = Infinity }: Progress): [name: string, size: number] {
  return unit !== 'bytes' ? [unit, 1] : total < 20e6 ? ['kB', 1e3] : ['MB', 1e6];
}

function newBar(progress: Progress): SingleBar {
  const { step, total } = progress;
  const bars: typeof import('cli-progress') = createRequire(import.meta.url)('cli-progress');
  const [units] = scaleOf(progress);
  const format = total
    ? `${step} {bar} {percentage}%  {value} of {total} ${units}, {eta_formatted} left`
    : `${step}: {value} ${units}`;
  return new bars.SingleBar({ format, clearOnComplete: true, linewrap: true, barsize: 30, etaBuffer: 50 });
}

/** A bar on standard error, for one step at a time. */
export function progressBar(): ProgressBar {
  let bar: SingleBar | undefined;
  let step: { name: string; start: number } | undefined;
  function hide(): void {
    bar?.stop();
    bar = undefined;
  }
  function show(progress: Progress): void {
    if (progress.isLast || progress.step !== step?.name) {
      hide();
      step = { name: progress.step, start: performance.now() };
    }
    if (progress.isLast || performance.now() - step.start < QUIET_MILLISECONDS) return;
    const scaled = (amount: number): number => Math.round(amount / scaleOf(progress)[1]);
    if (!bar) (bar = newBar(progress)).start(scaled(progress.total ?? 0), 0);
    bar.update(scaled(progress.done));
  }
  return { show, hide };
}
