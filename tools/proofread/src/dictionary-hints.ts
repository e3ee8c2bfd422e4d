import type { Dictionary } from '@lexmill/dictionaries';
import type { EncodingOptions } from '@lexmill/io/internal';
import { dictionaryHints } from '@lexmill/survey';

/** Lets a dictionary choose the code page of a file. */
export function hintsOf(dictionary: Dictionary): EncodingOptions['dictionary'] {
  const { orthography, knows } = dictionaryHints([dictionary]);
  return orthography && { ...orthography, knows };
}
