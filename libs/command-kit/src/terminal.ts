import { printable } from '@lexmill/io/internal';
import type { JobOptions } from '@lexmill/survey';
import type { Command } from 'commander';
import { progressBar } from './progress.js';
import { warn } from './warn.js';

/** Adds to a command's options the callbacks through which its job reaches standard error. */
export function attachTerminal(command: Command): void {
  const { quiet } = command.opts<{ quiet?: boolean }>();
  const bar = !quiet && process.stderr.isTTY ? progressBar() : undefined;
  const callbacks: JobOptions = {
    onProgress: bar?.show,
    onNote(message) {
      bar?.hide();
      if (!quiet) process.stderr.write(`lexmill: ${printable(message)}\n`);
    },
    onWarning(message) {
      bar?.hide();
      warn(message);
    },
    // Status 1 is a result: findings, or a threshold that was missed.
    onEnd: (tidy) => process.once('exit', (status) => tidy(status <= 1)),
  };
  for (const [name, callback] of Object.entries(callbacks)) command.setOptionValue(name, callback);
}
