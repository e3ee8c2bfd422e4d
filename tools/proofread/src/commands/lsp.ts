import { addRankingOptions } from '@lexmill/command-kit/corrector-options';
import { addDictionaryOptions } from '@lexmill/command-kit/dictionary-options';
import { addExamples } from '@lexmill/command-kit/examples';
import { wholeNumber } from '@lexmill/command-kit/option-values';
import { Command, Option } from 'commander';
import type { LanguageOptions } from '../lsp/language.js';

export function command(): Command {
  const lsp = new Command('lsp').description(
    'Serve spelling and grammar to an editor, as a language server.',
  );
  addDictionaryOptions(lsp)
    .option('-p, --personal <file>', 'the personal dictionary (default: ~/.config/lexmill/personal.txt)')
    .option('--cautions', 'also mark accepted words that are likely errors or older spellings')
    .option('--suggestions <count>', 'quick fixes for each misspelling', wholeNumber, 5)
    // Clients add these on their own.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  return addExamples(addRankingOptions(lsp), 'lexmill lsp -d he+en', 'lexmill lsp -d cy').action(
    async (options: LanguageOptions) => (await import('../lsp/server.js')).serve(options),
  );
}
