import type { CountingOptions, JudgingOptions } from '@lexmill/survey';

/** The same options, set to have workers count and correct if they name a queue. BullMQ is loaded only then. */
export function withQueue<Options extends CountingOptions>(options: Options): Options {
  const { queue } = options;
  if (!queue) return options;
  const runner: CountingOptions['runner'] = async (...args) =>
    (await import('./count-on-queue.js')).queueRunner(queue)(...args);
  const remoteTeam: JudgingOptions['remoteTeam'] = async (verdicts, items) =>
    (await import('./verdicts-on-queue.js')).queueTeam(queue, verdicts, items, options);
  return { ...options, runner, remoteTeam };
}
