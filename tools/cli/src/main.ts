import { addExamples, addProjectOptions, attachTerminal, guardFiles, useProject } from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { reportShortWrites } from '@lexmill/io/node';
import { Command, CommanderError } from 'commander';
import commands from 'lexmill:commands';

const BAD_INPUT = 2;
const INTERNAL_ERROR = 70;

/** One of ispell's actions, perhaps joined with other flags as in -am, or one of Aspell's. */
const SPELLER_ACTION = /^(-[mBCPSbxcntH]*[alvD][almBCPSbxcntHvD]*|list|pipe)$/;

/** Editors start a speller as they would start ispell or Aspell: with no command of ours in front. */
function withCommand(args: string[]): string[] {
  const isIspellCall = /^(-|list$)/.test(args[0] ?? '') && args.some((arg) => SPELLER_ACTION.test(arg));
  return isIspellCall ? ['pipe', ...args] : args;
}

async function run(args: string[]): Promise<void> {
  const program = new Command('lexmill')
    .description('Turns large corpora into better dictionaries.')
    .version(LEXMILL_VERSION)
    .enablePositionalOptions()
    .hook('preAction', (_, command) => attachTerminal(command))
    .hook('preAction', (_, command) => useProject(command))
    .hook('preAction', (_, command) => guardFiles(command))
    .exitOverride()
    .configureOutput({
      outputError: (message, write) =>
        write(
          `lexmill: ${message
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')}\n`,
        ),
    });
  addExamples(program, 'lexmill unknown corpus.txt --top 20', 'lexmill unknown --help');
  const names = Object.hasOwn(commands, args[0]) ? [args[0]] : Object.keys(commands).sort();
  for (const name of names) {
    program.addCommand(addProjectOptions((await commands[name]()).command()).copyInheritedSettings(program));
  }
  await program.parseAsync(args, { from: 'user' });
}

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError) {
    for (const line of error.message.split('\n')) process.stderr.write(`lexmill: ${printable(line)}\n`);
    return BAD_INPUT;
  }
  console.error('lexmill: this is a bug in lexmill:', error);
  return INTERNAL_ERROR;
}

reportShortWrites();
// A reader that has had enough, such as `head`, is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  process.exit(statusOf(new InputError(error.message, { file: 'standard output' })));
});
process.stderr.on('error', () => {});

// Were Node to run out of things to wait for in the middle of a command, that must not pass for success.
let isOver = false;
process.on('beforeExit', () => {
  if (!isOver) process.exit(statusOf(new Error('the command stopped before its end')));
});
void run(withCommand(process.argv.slice(2)))
  .catch((error: unknown) => (process.exitCode = statusOf(error)))
  .finally(() => (isOver = true));
