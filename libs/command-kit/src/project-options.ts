// The flags of the project file. The code that reads one is in project/, and is loaded only when there is one.
import type { Command } from 'commander';
import { findProject, PROJECT_FILE } from './find-project.js';

const takes = (command: Command, ...flags: string[]): boolean =>
  command.options.some(({ long = '' }) => flags.includes(long));

/** Adds `--project` and `--no-project`, if a project file could give the command anything. */
export function addProjectOptions(command: Command): Command {
  if (!takes(command, '--dictionary', '--decisions')) return command;
  return command
    .option('--project <file>', `default: the nearest ${PROJECT_FILE} in this folder or above it`)
    .option('--no-project', 'use no project file');
}

/** Fills in the options that the command line left out. The language server does that for each document. */
export async function useProject(command: Command): Promise<void> {
  const { project } = command.opts<{ project?: string | false }>();
  if (!takes(command, '--project') || project === false || command.name() === 'lsp') return;
  const file = project ?? findProject('.');
  if (file !== undefined) (await import('./project/apply.js')).applyProject(file, command);
}
