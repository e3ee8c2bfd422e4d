import { addExamples, addOpenOptions } from '@lexmill/command-kit';
import { type DictionaryOptions, exportSpec, openOptions } from '@lexmill/dictionaries';
import { grouped, printable } from '@lexmill/io/internal';
import { Command } from 'commander';
import { addExtensionOptions } from '../extension-options.js';
import { HunspellOutput, type HunspellOutputOptions, localeInName } from '../hunspell-output.js';

interface Options extends DictionaryOptions, HunspellOutputOptions {
  readonly quiet?: boolean;
}

async function exportFiles(spec: string, options: Options): Promise<void> {
  const output = new HunspellOutput(options);
  const exported = await exportSpec(spec, openOptions(options));
  await output.write(exported, output.locale(localeInName(exported.base) ?? exported.language));
  if (options.quiet) return;
  const { added, deleted, forbidden } = exported.changes;
  const changes = `entries added: ${grouped(added)}, entries deleted: ${grouped(deleted)}, words forbidden: ${grouped(forbidden)}`;
  process.stderr.write(`${printable(output.base)}.aff and .dic: ${changes}\n`);
}

export function command(): Command {
  const exportCommand = new Command('export')
    .description("write a Hunspell dictionary's own files with your additions and removals applied")
    .argument('<spec>', 'Hunspell files, with +entries and ~words')
    .requiredOption('-o, --output <base>', 'write BASE.aff and BASE.dic')
    .option('-l, --language <code>', 'such as de_DE: for extensions')
    .option('-q, --quiet', 'print no summary')
    .action(exportFiles);
  return addExamples(
    addOpenOptions(addExtensionOptions(exportCommand)),
    'lexmill export de_DE+new.dic~wrong.txt -o out/de_DE --oxt --xpi',
    'lexmill export he~wrong.dat+our-words.dat -o he_IL',
  );
}
