import { collect } from '@lexmill/command-kit';
import type { ProofOptions, Proofreader } from '@lexmill/proof/node';
import { type Command, Option } from 'commander';

export interface ProofFlags {
  readonly language?: string;
  readonly lexicon?: string[];
  readonly rules?: string[];
  readonly ruleSet?: string;
  readonly disable?: string[];
  readonly names?: boolean;
  readonly style?: boolean;
  readonly thesaurus?: string[];
  readonly messageLanguage?: string;
}

/** Adds the options that choose a lexicon and rules. */
export function addProofOptions(command: Command): Command {
  return command
    .option('--lexicon <file>', "add a full-form list in Bangor's format, or headwords; repeatable", collect)
    .option('--rules <path>', 'add a rule file, or a folder of them; repeatable', collect)
    .option('--rule-set <folder>', 'use these rule files in place of the built-in ones')
    .option(
      '--disable <rules>',
      'switch off rules or families, by names with commas between; repeatable',
      collect,
    )
    .option('--names', 'also report the unknown words that seem to be names')
    .option('--no-style', 'give no advice on style, such as on long sentences')
    .addOption(
      new Option('--message-language <code>', 'default: cy in a Welsh locale, else en').choices(['cy', 'en']),
    );
}

export function addLanguageOption(command: Command): Command {
  return command.option('-l, --language <code>', 'the language of the text', 'cy');
}

export function addThesaurusOption(command: Command): Command {
  return command.option('--thesaurus <file>', 'add a MyThes .dat or a CSV file; repeatable', collect);
}

export async function openFromFlags(flags: ProofFlags, more: ProofOptions = {}): Promise<Proofreader> {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const isWelshLocale = /^cy(_|\.|$)/.test(LC_ALL || LC_MESSAGES || LANG || '');
  return (await import('@lexmill/proof/node')).openProofreader({
    language: flags.language,
    lexicons: flags.lexicon,
    rules: flags.rules,
    ruleSet: flags.ruleSet,
    disable: flags.disable?.flatMap((names) => names.split(/[\s,]+/).filter(Boolean)),
    names: flags.names,
    style: flags.style,
    thesauri: flags.thesaurus,
    messageLanguage: flags.messageLanguage ?? (isWelshLocale ? 'cy' : 'en'),
    ...more,
  });
}
