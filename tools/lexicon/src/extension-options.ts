import type { Command } from 'commander';

export function addExtensionOptions(command: Command): Command {
  return command
    .option('--oxt', 'also write BASE.oxt, an extension for LibreOffice')
    .option('--xpi', 'also write BASE.xpi, an extension for Firefox')
    .option('--extension-version <number>', 'default: 1.0');
}
