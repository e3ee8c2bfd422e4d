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
  limitInlining,
} from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import { Command, InvalidArgumentError, Option } from 'commander';
import { KINDS, ORDERS } from '../row.js';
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
        'kind',
        'minDocuments',
        'against',
        'sort',
      ]),
    )
    .option('--lexicon <file>', 'with --headwords: leave out the words of this lexicon; repeatable', collect)
    .action(async (files, options) => {
      if (options.lexicon && !options.headwords) throw new InputError('--lexicon needs --headwords');
      await limitInlining('small');
      await (options.headwords ? await import('../welsh/headwords.js') : await import('../run.js')).run(
        files,
        options,
      );
    });
  addCorpusOptions(
    addReportOptions(addRankingOptions(addVerdictOptions(addDictionaryOptions(addDocumentOption(triage))))),
  )
    .optionsGroup('Choosing rows:')
    .option('--kind <kinds>', `only these, between commas: ${KINDS.join(', ')}`, collect)
    .option('--min-documents <n>', 'only rows whose forms are in at least n documents', wholeNumber)
    .option(
      '--against <corpus>',
      'an older corpus or counts file: what is new comes first; may be repeated',
      collect,
    )
    .addOption(new Option('--sort <order>', 'default: count, or keyness with --against').choices(ORDERS))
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
    .option(
      '--rejected <file>',
      'where rejections go, with the record beside it (default: triage-rejected.tsv)',
    )
    .option('--decisions <file>', 'another name for --rejected')
    .option('--removed <file>', 'where removed entries go (default: triage-removed.dat, .dic or .txt)')
    .option('--author <name>', "who decides (default: git's user.name)")
    .optionsGroup('Options:');
  return addExamples(
    triage,
    'lexmill triage wikipedia.txt --top 20',
    'lexmill triage wikipedia.txt --serve --accepted our-words.dat',
    'lexmill triage 2025.txt --against 2015.counts --kind new-word --min-documents 3',
    'lexmill triage -d cy corpus.txt -o sheet.xlsx',
    'lexmill triage -d cy --apply sheet.xlsx',
    'lexmill triage -d cy --headwords corpus.txt',
  );
}
