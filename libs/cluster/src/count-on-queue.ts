import type { JobRunner } from '@lexmill/corpus/resume';
import { writeWorkFile } from '@lexmill/io/node';
import { runOnQueue } from './dispatch.js';
import { WARNING } from './workplace.js';

/** Workers send their counts back through Redis, so they need write nowhere. */
export function queueRunner(url: string): JobRunner {
  return (jobs, { onProgress, onNote, onWarning = onNote, signal }) => {
    let done = 0;
    const tasks = jobs.map(({ task }) => task);
    return runOnQueue(url, 'count', tasks, {
      onNote: (note) => (note.startsWith(WARNING) ? onWarning?.(note.slice(WARNING.length)) : onNote?.(note)),
      signal,
      async onResult(index, bytes) {
        await writeWorkFile(jobs[index].output, bytes);
        onProgress?.((done += tasks[index].bytes));
      },
    });
  };
}
