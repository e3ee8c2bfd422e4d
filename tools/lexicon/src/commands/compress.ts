import { addExamples, addOpenOptions, byteSize, collect, wholeNumber } from '@lexmill/command-kit';
import { Command, Option } from 'commander';
import type { CompressCommandOptions } from '../compress-files.js';
import { addExtensionOptions } from '../extension-options.js';

export function command(): Command {
  const compress = new Command('compress')
    .description('write any dictionary as small Hunspell files that accept the same words')
    .argument('<spec>', 'a .txt word list, or any other dictionary that -d takes')
    .requiredOption('-o, --output <base>', 'write BASE.aff and BASE.dic')
    .option('-l, --language <code>', 'such as cy or he_IL: for REP, MAP, ICONV and extensions')
    .option(
      '--corpus <file>',
      'where words must be left out, keep those of this text; may be repeated',
      collect,
    )
    .option('--max-size <size>', '.att files: the most bytes to write (default: 8M)', byteSize)
    .option('--max-suffixes <n>', '.att files: the most tags after the part of speech', wholeNumber)
    .option('--drop-compounds', "go on without a Hunspell dictionary's compounds")
    .option('--myspell', 'write for MySpell: one level of suffixes, 8-bit text')
    .addOption(new Option('--affixes <file>', 'fit the words to this .aff file').conflicts('myspell'))
    .option('--notice <file>', 'put this text, such as a licence, at the top of BASE.aff')
    .option('-q, --quiet', 'print only what was left out')
    .action(async (spec: string, options: CompressCommandOptions) =>
      (await import('../compress-files.js')).compressFiles(spec, options),
    );
  return addExamples(
    addOpenOptions(addExtensionOptions(compress)),
    'lexmill compress words.txt -o cy_GB --oxt --xpi',
    'lexmill compress hspell/+our-words.dat -o he_IL',
    'lexmill compress basque.att -o eu --max-size 2M --corpus news.txt',
    'lexmill compress new-words.txt --affixes en_US.aff -o additions',
  );
}
