import { listInputs } from '@lexmill/corpus';
import { type DictionaryOptions, openDictionary, openOptions } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { writeOutput } from '@lexmill/io/node';
import { profileOf } from '@lexmill/languages';
import { defaultPersonalFile, PersonalWords } from '../personal-words.js';
import { readSections } from '../sections.js';
import { SpellingChecker, type SpellingOptions } from '../spelling.js';
import { specForEditor } from './dictionary-names.js';
import { pipeEncoding, serve } from './serve.js';
import { IspellSession } from './session.js';

export interface PipeOptions extends DictionaryOptions, SpellingOptions {
  readonly dictionary: string;
  readonly personal?: string;
  readonly encoding?: string;
  /** An encoding, as in Hunspell; or on its own, as in Hspell, "check English too". */
  readonly i?: string | true;
  readonly a?: boolean;
  readonly l?: boolean;
  readonly t?: boolean;
  readonly H?: boolean;
  readonly W?: number;
}

export async function runPipe(files: string[], options: PipeOptions, banner: string): Promise<void> {
  const isList = options.l && !options.a;
  if (files.length > 0 && !isList)
    throw new InputError('the pipe reads standard input; for files, use check');
  const label = options.encoding ?? (options.i === true ? undefined : options.i);
  const spec = specForEditor(options.dictionary) + (options.i === true ? '+en' : '');
  const dictionary = await openDictionary(spec, openOptions(options));
  const personal = new PersonalWords(options.personal ?? defaultPersonalFile());
  const checker = new SpellingChecker(
    dictionary,
    isList ? { ...options, suggestions: 0 } : options,
    personal,
  );
  const markup = options.t ? 'latex' : options.H ? 'html' : undefined;

  async function* misspellings(): AsyncIterable<string> {
    for (const file of await listInputs(files)) {
      for await (const { text } of readSections(file, { encoding: label, inputFormat: markup })) {
        const words = (await checker.find(text)).map((finding) => finding.text);
        yield words.map((word) => ([...word].length > (options.W ?? 0) ? `${word}\n` : '')).join('');
      }
    }
  }
  if (isList) return writeOutput(misspellings());

  const encoding = label === undefined ? undefined : pipeEncoding(label);
  if (options.frequencies ?? options.errorModel) await checker.prepare();
  process.stdout.write(banner);
  const codePage =
    dictionary.languages.map((code) => profileOf(code)?.codePage).find(Boolean) ?? 'windows-1252';
  await serve(new IspellSession(checker, personal, markup ?? 'text', options.W), encoding, codePage);
}
