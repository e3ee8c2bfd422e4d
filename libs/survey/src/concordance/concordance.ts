// Start here. The corpus is counted, its tokens that are forms of the word are picked out (forms.ts), and it is read
// again for every use of those, as it is for the workbench.
import { tokenize } from '@lexmill/corpus';
import type { Dictionary } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { tmpdir } from 'node:os';
import { countCorpus } from '../count-corpus.js';
import { rulesFor } from '../rules-for.js';
import { gatherSightings } from '../evidence/gather.js';
import { withRereadable } from '../evidence/rereadable.js';
import type { SurveyOptions } from '../evidence/survey-corpus.js';
import { UseIndex, type Uses } from '../evidence/use-index.js';
import { listOfGroups } from '../evidence/watch-list.js';
import { withoutPoints } from '../lookup/bare-word.js';
import { formsOf, type WordForms } from './forms.js';

export interface Concordance extends WordForms {
  /** Those that are kept, which are all but in a word with millions. */
  readonly uses: Pick<Uses, 'size' | 'page'>;
  readonly occurrences: number;
  readonly documents: number;
}

/** With `exact`, only the spelling `asked` is sought. */
export async function concordanceOf(
  asked: string,
  inputs: readonly string[],
  dictionary: Dictionary,
  given: SurveyOptions & { readonly exact?: boolean },
): Promise<Concordance> {
  const rules = rulesFor([dictionary], given);
  const words = tokenize(asked, rules).map(({ word }) => withoutPoints(word));
  if (words.length === 0)
    throw new InputError(
      `"${asked}" is no word in the script of ${given.language ?? dictionary.spec}; choose its dictionary with -d`,
    );
  if (words.length > 1)
    throw new InputError(`"${asked}" is read as ${words.length} words; give one, such as ${words[0]}`);
  const [word] = words;
  const { speller } = dictionary;
  if (!speller && !given.exact)
    throw new InputError(
      `"${dictionary.spec}" is another program, which cannot tell a word's forms; give --exact`,
    );

  return withRereadable(inputs, given, async (corpus) => {
    const options = {
      ...given,
      readers: [dictionary],
      onNote: (message: string) => given.onNote?.(corpus.restore(message)),
      onWarning: (message: string) => given.onWarning?.(corpus.restore(message)),
    };
    // Counting is the quick reading, and the one that says what was guessed or skipped.
    const counts = await countCorpus(corpus.files, rules, options);
    const forms = given.exact
      ? { lemmas: [word], isGuessed: false, tokens: [word] }
      : await formsOf(word, speller!, counts, rules);
    const sought = forms.tokens.length > 0 ? forms.tokens : [word];
    const index = new UseIndex(options.tempDir ?? tmpdir());
    try {
      const list = listOfGroups([sought], rules, 1);
      const { sightings } = (await gatherSightings(corpus, list, options, { uses: index })) ?? {};
      if (!sightings && counts.total > 0)
        throw new InputError('holds counts but no running text; give the corpus itself', {
          file: corpus.restore(corpus.files[0]),
        });
      if (counts.files.length > 0) options.onWarning('counts files hold no running text, and were left out');
      const { occurrences = 0, documents = 0 } = sightings?.get(sought[0]) ?? {};
      return { ...forms, uses: index.of(sought), occurrences, documents };
    } finally {
      index.close();
    }
  });
}
