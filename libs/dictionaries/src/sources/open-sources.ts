// Start here: the sources behind a SPEC, for the tools that name the line which makes a word.
import { currentFormsText, formTestOf, type LexiconSource, respeltParadigms } from '@lexmill/hebrew';
import { prefixTables } from '@lexmill/hebrew/compile';
import { HunspellEditor } from '@lexmill/hunspell/internal';
import { readBytes } from '@lexmill/io/node';
import { partsOf, soleHunspell } from '@lexmill/speller';
import { editorOf, type Term, termsOf } from '../combine.js';
import type { OpenOptions } from '../dictionary.js';
import { builtInBase } from '../locate.js';
import { isLexiconSource, readLexiconTexts } from '../open-lexicon.js';
import { openParts } from '../open-part.js';
import { filesAt } from '../open-supplement.js';
import { readWordList } from '../open-word-list.js';
import { HebrewSource } from './hebrew-source.js';
import { HunspellSource } from './hunspell-source.js';
import { ListSource } from './list-source.js';
import type { Source } from './source.js';

export interface Sources {
  readonly sources: readonly Source[];
  /** The parts of the SPEC that are compiled, or are other programs. */
  readonly withoutSource: readonly string[];
}

function hebrewSource(
  files: readonly LexiconSource[],
  options: OpenOptions,
  grammar?: LexiconSource,
): HebrewSource {
  const { prefixes } = prefixTables({ grammar, interrogative: options.interrogative });
  return new HebrewSource(files, prefixes, { objectSuffixes: options.objectSuffixes });
}

/** One source for some lexicon files and folders. Faulty lines do not stop it. */
export function openHebrewSource(paths: readonly string[], options: OpenOptions): HebrewSource {
  const { files, grammar } = readLexiconTexts(paths, options);
  return hebrewSource(files, options, grammar);
}

function sourcesOf(term: Term): Source[] {
  const { path, options, supplement, dictionary } = term.part;
  if (term.base) return [new HunspellSource(editorOf(term))];
  if (supplement) {
    const editor = new HunspellEditor(
      { aff: readBytes(`${supplement.lender}.aff`), dic: '1\n' },
      supplement.lender,
    );
    editor.add(supplement.text, path, supplement.countLine);
    return [new HunspellSource(editor)];
  }
  if (path === 'he-2017') {
    const older = soleHunspell(partsOf(dictionary.speller!)[0])!;
    const text = currentFormsText(respeltParadigms(formTestOf(older)));
    const base = builtInBase(path);
    return [
      new HunspellSource(new HunspellEditor(filesAt(base), base)),
      hebrewSource([{ file: 'he-2017.hif', text }], {}),
    ];
  }
  if (isLexiconSource(path)) return [openHebrewSource([path], options)];
  return dictionary.speller && /\.txt$/i.test(path) ? [new ListSource(path, readWordList(path))] : [];
}

/** They may explain a word that the SPEC goes on to remove, so ask the dictionary for verdicts. */
export async function openSourcesOf(spec: string, options: OpenOptions): Promise<Sources> {
  const terms = termsOf(await openParts(spec, { ...options, onWarning: undefined }));
  const found = terms.map(sourcesOf);
  return {
    sources: found.flat(),
    withoutSource: terms.filter((_, at) => found[at].length === 0).map(({ part }) => part.name),
  };
}
