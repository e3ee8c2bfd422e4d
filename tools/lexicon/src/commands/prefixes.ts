import { addExamples, addReportOptions } from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import { derive, formatDerivation, hebrewGrammar, parseGrammar, PrefixTable } from '@lexmill/prefix-grammar';
import { type ReportOptions, writeReport } from '@lexmill/report';
import { Command } from 'commander';

interface Options extends ReportOptions {
  readonly interrogative?: boolean;
  readonly grammar?: string;
  readonly derivations?: boolean;
}

async function listPrefixes(asked: string[], options: Options): Promise<void> {
  const grammar = options.grammar
    ? parseGrammar(readText(options.grammar), options.grammar)
    : hebrewGrammar();
  const switches = options.interrogative ? ['interrogative'] : [];
  const table = PrefixTable.fromGrammar(grammar, switches);
  const names = (bits: number): string => table.namesOf(bits).join(',');
  const columns = [{ name: 'prefix' }, { name: 'provides' }];
  let rows = table.prefixes.map(({ text, provides }) => [text, names(provides)]);
  if (asked.length > 0 || options.derivations) {
    const stray = asked.find((text) => !table.provides(text));
    if (stray !== undefined) throw new InputError(`the grammar derives no prefix "${stray}"`);
    const derivations = derive(grammar, switches);
    columns.push({ name: 'derivation' });
    rows = (asked.length > 0 ? asked : table.prefixes.map(({ text }) => text))
      .flatMap((text) => derivations.filter((derivation) => derivation.text === text))
      .map((derivation) => [derivation.text, names(derivation.provides), formatDerivation(derivation)]);
  }
  await writeReport({ title: 'Prefixes', columns, rows }, options);
}

export function command(): Command {
  const prefixes = new Command('prefixes')
    .description('list the prefixes that a grammar derives, with the bits that each provides')
    .argument('[prefix...]', 'show how these are derived')
    .option('--interrogative', 'include the interrogative he')
    .option('--grammar <file>', 'use this grammar in place of the Hebrew one')
    .option('--derivations', 'show how every prefix is derived')
    .action(listPrefixes);
  return addExamples(addReportOptions(prefixes), 'lexmill prefixes --interrogative', 'lexmill prefixes וכשה');
}
