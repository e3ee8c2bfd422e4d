import { type Command, Option } from 'commander';
import { HALVES } from './pairs.js';

/** Adds the options that say how to read a file of pairs. */
export function addPairOptions(command: Command): Command {
  return command
    .addOption(new Option('--half <name>', 'only one half of a fixed split of the pairs').choices(HALVES))
    .option('--wrong <column>', 'the column or key of the misspellings; default: detected')
    .option('--right <column>', 'that of the right answers')
    .option('--weight <column>', 'that of the weights');
}
