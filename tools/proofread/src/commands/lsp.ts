import {
  addDecisionsOption,
  addDictionaryOptions,
  addExamples,
  addRankingOptions,
  addRealWordsOption,
  addVerdictOptions,
  wholeNumber,
} from '@lexmill/command-kit';
import { Command, Option } from 'commander';
import type { LanguageOptions } from '../lsp/language.js';
import { addProofOptions, addThesaurusOption } from '../proof-options.js';
import { addSkipOptions } from '../skip-options.js';

export function command(): Command {
  const lsp = new Command('lsp').description('serve spelling and grammar to an editor, as a language server');
  addDictionaryOptions(lsp)
    .option('-l, --language <code>', 'the default for -d; Welsh (cy) gets grammar and synonyms too')
    .option('-p, --personal <file>', 'the personal dictionary (default: ~/.config/lexmill/personal.txt)')
    .option('--cautions', 'also mark accepted words that are likely errors or older spellings')
    .option('--suggestions <count>', 'quick fixes for each misspelling', wholeNumber, 5)
    // Clients add these on their own.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  addRealWordsOption(addRankingOptions(addVerdictOptions(addDecisionsOption(addSkipOptions(lsp)))));
  addThesaurusOption(addProofOptions(lsp));
  return addExamples(lsp, 'lexmill lsp -d he+en', 'lexmill lsp -l cy --thesaurus th_cy.dat').action(
    async (options: LanguageOptions) => {
      const isChosen = lsp.getOptionValueSource('dictionary') !== 'default';
      const dictionary = isChosen ? options.dictionary : (options.language ?? options.dictionary);
      (await import('../lsp/server.js')).serve({
        ...options,
        dictionary,
        isDictionaryChosen: isChosen || options.language !== undefined,
      });
    },
  );
}
