import { addDictionaryOptions, addExamples, addReportOptions } from '@lexmill/command-kit';
import { type DictionaryOptions, openDictionary, openOptions } from '@lexmill/dictionaries';
import { decodeText } from '@lexmill/io';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { Command } from 'commander';
import { buffer } from 'node:stream/consumers';
import { readingsReport } from '../readings-report.js';

interface Options extends DictionaryOptions, ReportOptions {
  readonly dictionary: string;
}

async function analyze(given: string[], options: Options): Promise<void> {
  const dictionary = await openDictionary(options.dictionary, openOptions(options));
  const isPiped = given.length === 0 || (given.length === 1 && given[0] === '-');
  const text = isPiped
    ? decodeText(await buffer(process.stdin), { file: 'standard input' })
    : given.join(' ');
  const words = text.match(/\S+/g) ?? [];
  await writeReport(
    readingsReport(words, dictionary, { forReaders: chooseFormat(options) === 'table' }),
    options,
  );
}

export function command(): Command {
  const analyse = new Command('analyze')
    .description('show every reading of a word: prefix, lemma, part of speech and features')
    .argument('[word...]', 'default: the words of standard input')
    .action(analyze);
  return addExamples(
    addReportOptions(addDictionaryOptions(analyse)),
    'lexmill analyze משטרה הרכבת',
    'lexmill analyze -d hspell/ --format jsonl < words.txt',
  );
}
