import { addExamples, addOpenOptions } from '@lexmill/command-kit';
import { buildLxm, type DictionaryOptions, openOptions } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { grouped, printable } from '@lexmill/io/internal';
import { writeAtomically } from '@lexmill/io/node';
import { Command } from 'commander';

interface Options extends DictionaryOptions {
  readonly output: string;
  readonly pack?: boolean;
  readonly quiet?: boolean;
}

async function build(spec: string, options: Options): Promise<void> {
  const { output, pack = false } = options;
  if (!/\.lxm$/i.test(output))
    throw new InputError('name the output .lxm, which is how -d knows it', { file: output });
  const { bytes, contents } = await buildLxm(spec, { ...openOptions(options), pack });
  await writeAtomically(output, bytes);
  const held = contents.map(({ count, unit }) => `${grouped(count)} ${unit}`).join(' + ');
  if (!options.quiet) process.stderr.write(`${printable(output)}: ${held}, ${grouped(bytes.length)} bytes\n`);
}

export function command(): Command {
  const compile = new Command('build')
    .description('compile a dictionary to one .lxm file')
    .argument('<spec>', 'a lexicon folder, or any other dictionary that -d takes')
    .requiredOption('-o, --output <file>', 'the .lxm file to write')
    .option('--pack', 'write the smallest form, without lemmas and notes')
    .option('-q, --quiet', 'print no summary')
    .action(build);
  return addExamples(
    addOpenOptions(compile),
    'lexmill build hspell/ -o hebrew.lxm',
    'lexmill build hspell/+our-words.dat --no-object-suffixes --pack -o small.lxm',
  );
}
