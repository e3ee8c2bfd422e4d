/** Names and values are those of Universal Dependencies, with Person=0 for the impersonal. */
export type Features = Readonly<Record<string, string>>;

/** Which mutations a word takes. Loans such as gêm resist the soft one; with Paris it is the writer's choice. */
export type Mutability = 'all' | 'not-soft' | 'optional' | 'none';

/** One unmutated form of a headword. */
export interface WelshForm {
  readonly form: string;
  readonly lemma: string;
  readonly pos: string;
  readonly features: Features;
  readonly mutates: Mutability;
}

/** A cell of a paradigm. */
export type Inflection = readonly [form: string, features: Features];

export function formatFeatures(features: Features): string {
  return Object.keys(features)
    .sort()
    .map((name) => `${name}=${features[name]}`)
    .join('|');
}

export function parseFeatures(text: string): Features {
  return Object.fromEntries(
    text
      .split('|')
      .filter((pair) => pair.includes('='))
      .map((pair) => pair.split('=', 2).map((part) => part.trim())),
  );
}
