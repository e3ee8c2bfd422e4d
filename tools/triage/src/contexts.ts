// The documents and examples of each row. A document that has two of its forms counts once. The survey can
// usually tell that; otherwise the corpus is read for the rows as it was for the words.
import {
  type Example,
  type GroupSighting,
  type Rereadable,
  type Sighting,
  sightingsOfGroups,
  type Survey,
  type SurveyOptions,
  type UseIndex,
} from '@lexmill/survey';
import type { Row } from './row.js';

export type Seen = Pick<Row, 'documents' | 'contexts'>;

/** An example of each form comes before a second of any. */
function variedExamples(
  forms: readonly Sighting[],
  whole: GroupSighting | undefined,
  most: number,
): Example[] {
  const all = [...forms.flatMap(({ examples }) => examples.slice(0, 1)), ...(whole?.examples ?? [])];
  const isFirst = (example: Example, at: number): boolean =>
    all.findIndex(
      ({ before, word, after }) =>
        before === example.before && word === example.word && after === example.after,
    ) === at;
  return all.filter(isFirst).slice(0, most);
}

/** `lists` has the forms of each row. */
export async function seenIn(
  corpus: Rereadable,
  lists: readonly (readonly string[])[],
  { evidence, followed }: Survey,
  options: SurveyOptions & { readonly contexts: number },
  uses?: UseIndex,
): Promise<Seen[]> {
  const sightings =
    followed?.ofGroups(lists) ??
    (await sightingsOfGroups(corpus, lists, evidence, { ...options, examples: options.contexts }, uses));
  return lists.map((words, index) => {
    const forms = [...new Set(words.map(evidence.bareWord))].flatMap(
      (word) => evidence.sightings?.get(word) ?? [],
    );
    // Stored evidence has the documents of each form, and cannot say which of them two forms share.
    const stored =
      forms.length > 0 ? forms.reduce((most, { documents }) => Math.max(most, documents), 0) : null;
    return {
      documents: sightings[index]?.documents ?? stored,
      contexts: variedExamples(forms.slice(0, options.contexts), sightings[index], options.contexts),
    };
  });
}
