import { warn } from '@lexmill/command-kit';
import { listInputs } from '@lexmill/corpus';
import { openDictionary, openOptions } from '@lexmill/dictionaries';
import { type DocumentFormat, documentFormat } from '@lexmill/documents';
import { InputError } from '@lexmill/io';
import { writeOutput } from '@lexmill/io/node';
import { profileOf } from '@lexmill/languages';
import { type DecisionOptions, openWithDecisions } from '@lexmill/survey/decisions';
import { existsSync } from 'node:fs';
import { hintsOf } from '../dictionary-hints.js';
import { defaultPersonalFile, PersonalWords } from '../personal-words.js';
import { readSections } from '../sections.js';
import { proseOptions, type SkipOptions } from '../skip-options.js';
import { SpellingChecker, type SpellingOptions } from '../spelling.js';
import { specForEditor } from './dictionary-names.js';
import { dictionaryListing, nameForLanguage } from './installed.js';
import { markupOfMode, MODES, withoutQuotes } from './modes.js';
import { pipeEncoding, serve } from './serve.js';
import { IspellSession } from './session.js';

export interface PipeOptions extends DecisionOptions, SkipOptions, SpellingOptions {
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
  readonly D?: boolean;
  readonly mode?: string;
  readonly lang?: string;
  /** What a project file leaves out of folders. */
  readonly isIgnored?: (path: string) => boolean;
  /** Whether -d was given. */
  readonly isDictionaryChosen?: boolean;
}

const WORD_PROCESSORS: readonly DocumentFormat[] = ['docx', 'odt', 'rtf'];

/** Aspell says `list` or `pipe` where ispell has -l or -a, and its own -l is followed by the language. */
function readArguments(args: readonly string[], { a, l, lang }: PipeOptions) {
  const action = args.find((arg) => (arg === 'list' || arg === 'pipe') && !(l && existsSync(arg)));
  const files = args.filter((arg) => arg !== action);
  const language = l && (a || action) && !existsSync(files[0] ?? '') ? files.shift() : undefined;
  return { files, language: language ?? lang, isList: action ? action === 'list' : l && !a };
}

export async function runPipe(args: string[], options: PipeOptions, banner: string): Promise<void> {
  const { files, language, isList } = readArguments(args, options);
  const isByLanguage = language !== undefined && !options.isDictionaryChosen;
  const name = isByLanguage ? nameForLanguage(language) : options.dictionary;
  const spec = specForEditor(name) + (options.i === true ? '+en' : '');
  if (options.D && !options.a && !isList) {
    if (options.isDictionaryChosen) await openDictionary(spec, openOptions(options));
    return void process.stderr.write(dictionaryListing(options.isDictionaryChosen ? spec : undefined));
  }
  if (files.length > 0 && !isList)
    throw new InputError('the pipe reads standard input; for files, use check');
  const label = options.encoding ?? (options.i === true ? undefined : options.i);
  const { dictionary, decided } = await openWithDecisions(spec, options);
  if (options.D) process.stderr.write(dictionaryListing(spec));
  const personal = new PersonalWords(options.personal ?? defaultPersonalFile());
  const checker = new SpellingChecker(
    dictionary,
    isList ? { ...options, suggestions: 0 } : options,
    personal,
    decided,
  );
  const mode = options.mode ?? (options.t ? 'tex' : options.H ? 'html' : 'none');
  const prose = proseOptions(options);
  const markup = markupOfMode(mode);
  if (!markup)
    warn(`there is no mode "${mode}", so the input is read as plain text; modes: ${MODES.join(', ')}`);

  async function* misspellings(): AsyncIterable<string> {
    for (const file of await listInputs(files, options)) {
      // Markup is never guessed: an editor sends a piece of its buffer, and looks in it for every word listed.
      const named = documentFormat(file);
      const inputFormat = WORD_PROCESSORS.includes(named) ? named : (markup ?? 'text');
      for await (const { text } of readSections(file, {
        encoding: label,
        inputFormat,
        prose,
        hints: hintsOf(dictionary),
      })) {
        const words = (await checker.find(withoutQuotes(text, mode))).map((finding) => finding.text);
        yield words.map((word) => ([...word].length > (options.W ?? 0) ? `${word}\n` : '')).join('');
      }
    }
  }
  if (isList) return writeOutput(misspellings());

  const encoding = label === undefined ? undefined : pipeEncoding(label);
  if (options.frequencies ?? options.errorModel ?? options.model) await checker.prepare();
  process.stdout.write(banner);
  const codePage =
    dictionary.languages.map((code) => profileOf(code)?.codePage).find(Boolean) ?? 'windows-1252';
  const session = new IspellSession(checker, personal, { mode, shortWord: options.W, encoding, prose });
  await serve(session, encoding, codePage);
}
