import {
  addCorpusOptions,
  addDictionaryOptions,
  addDocumentOption,
  addExamples,
  addRankingOptions,
  addReportOptions,
  addVerdictOptions,
  collect,
  positiveNumber,
  wholeNumber,
} from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import { Command, InvalidArgumentError, Option } from 'commander';
import { REJECTED_FILE } from '../subject.js';
import { MOST_WORDS_GROUPED } from '../triage.js';

function portNumber(value: string): number {
  if (wholeNumber(value) > 65535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(value);
}

export function command(): Command {
  const triage = new Command('triage')
    .description('group unknown words by the entry that would explain them, and decide on each')
    .option('--top <n>', 'only the first n rows', wholeNumber)
    .option('--min-count <n>', 'only rows whose forms occur at least n times in all', wholeNumber)
    .option(
      '--max-words <n>',
      'group only the n most frequent unknown words',
      positiveNumber,
      MOST_WORDS_GROUPED,
    )
    .option('--contexts <n>', 'examples for each row (default: 3; 6 in the workbench)', wholeNumber)
    .addOption(
      new Option('--headwords', 'Welsh: propose headword lines, with gender and plural').conflicts([
        'serve',
        'apply',
      ]),
    )
    .option('--lexicon <file>', 'with --headwords: leave out the words of this lexicon; repeatable', collect)
    .action(async (files, options) => {
      if (options.lexicon && !options.headwords) throw new InputError('--lexicon needs --headwords');
      await (options.headwords ? await import('../welsh/headwords.js') : await import('../run.js')).run(
        files,
        options,
      );
    });
  addCorpusOptions(
    addReportOptions(addRankingOptions(addVerdictOptions(addDictionaryOptions(addDocumentOption(triage))))),
  )
    .optionsGroup('Deciding:')
    .addOption(
      new Option('--serve', 'open the workbench, a page on this machine').conflicts(['output', 'format']),
    )
    .option('--port <n>', "the workbench's port (default: any free one)", portNumber)
    .addOption(
      new Option('--apply <sheet>', 'record the decision column of an XLSX, CSV or TSV report').conflicts([
        'serve',
        'output',
        'format',
      ]),
    )
    .option('--accepted <file>', 'where accepted entries go (default: triage-accepted.dat, .dic or .txt)')
    .option('--rejected <file>', 'where rejections go', REJECTED_FILE)
    .optionsGroup('Options:');
  return addExamples(
    triage,
    'lexmill triage wikipedia.txt --top 20',
    'lexmill triage wikipedia.txt --serve --accepted our-words.dat',
    'lexmill triage -d cy corpus.txt -o sheet.xlsx',
    'lexmill triage -d cy --apply sheet.xlsx',
    'lexmill triage -d cy --headwords corpus.txt',
  );
}
