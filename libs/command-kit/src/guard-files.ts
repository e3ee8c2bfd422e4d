import { InputError } from '@lexmill/io';
import {
  checkOutputs,
  guardInputs,
  isFolder,
  isSameFile,
  noteInput,
  noteInputFolder,
} from '@lexmill/io/node';
import type { Command } from 'commander';
import { resolve } from 'node:path';
import { warn } from './warn.js';

/** How the help names a value that is a path, as in `[files...]` and `--frequencies <file>`. */
const PATH_NAME = /\b(files?|pairs|sheet|counts|corpus)\b/;

const stringsIn = (value: unknown): string[] =>
  [value].flat().filter((item): item is string => typeof item === 'string' && item !== '-');

/**
 * Keeps any command from writing over its input. The readers and writers of libs/io see to that as the
 * run goes; what the command line itself shows is refused here, before any work.
 */
export function guardFiles(command: Command): void {
  const values = command.opts();
  guardInputs({ onWarning: warn, cure: values.fix ? 'to replace it, use --in-place' : undefined });
  const fileOptions = command.options.filter(({ flags }) => PATH_NAME.test(/[<[].*/.exec(flags)?.[0] ?? ''));
  const outputs = fileOptions.some(({ long }) => long === '--output') ? stringsIn(values.output) : [];
  const inputs = command.registeredArguments.flatMap((argument, at) =>
    PATH_NAME.test(argument.name()) ? stringsIn(command.processedArgs[at]) : [],
  );
  inputs.forEach(noteInput);
  checkOutputs(outputs);
  // Such an option may name an input or a second output. Either way -o must name another file.
  for (const option of fileOptions.filter(({ long }) => long !== '--output')) {
    for (const named of stringsIn(values[option.attributeName()])) {
      const file = outputs.find((output) => resolve(output) === resolve(named) || isSameFile(output, named));
      if (file) throw new InputError(`is also the file of ${option.long}; give -o another name`, { file });
    }
  }
  [...inputs, ...stringsIn(values.dictionary)].filter(isFolder).forEach(noteInputFolder);
}
