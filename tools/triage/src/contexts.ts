// The documents and examples of each row. A document that has two of its forms counts once, so the corpus is read
// for the rows as it was for the words.
import {
  type Example,
  type Rereadable,
  type Sighting,
  sightingsOfGroups,
  type Survey,
  type SurveyOptions,
} from '@lexmill/survey';
import { type JudgedGroup, type Row, tokensIn } from './row.js';

/** An example of each form comes before a second of any. */
function variedExamples(forms: readonly Sighting[], whole: Sighting | undefined, most: number): Example[] {
  const all = [...forms.flatMap(({ examples }) => examples.slice(0, 1)), ...(whole?.examples ?? [])];
  const isFirst = (example: Example, at: number): boolean =>
    all.findIndex(
      ({ before, word, after }) =>
        before === example.before && word === example.word && after === example.after,
    ) === at;
  return all.filter(isFirst).slice(0, most);
}

export async function withContexts(
  groups: readonly JudgedGroup[],
  corpus: Rereadable,
  { evidence }: Survey,
  options: SurveyOptions & { readonly contexts: number },
): Promise<Row[]> {
  const lists = groups.map(({ forms }) => forms.map(({ word }) => word));
  const sightings = await sightingsOfGroups(corpus, lists, evidence, {
    ...options,
    examples: options.contexts,
  });
  return groups.map((group, index) => {
    const forms = lists[index]
      .slice(0, options.contexts)
      .flatMap((word) => evidence.sightings?.get(evidence.bareWord(word)) ?? []);
    return {
      ...group,
      count: tokensIn(group.forms),
      documents: (sightings[index] ?? (group.forms.length === 1 ? forms[0] : undefined))?.documents ?? null,
      contexts: variedExamples(forms, sightings[index], options.contexts),
    };
  });
}
