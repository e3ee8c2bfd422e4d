export interface LexiconSource {
  /** A name or a path. Its ending says what the text is: see `sourceKind`. */
  readonly file: string;
  readonly text: string;
}

const SOURCE_KINDS = {
  entries: /\.dat$/i,
  forms: /\.hif$/i,
  notes: /spellinghints$/i,
  cautions: /likelyerrors$/i,
};
type SourceKind = keyof typeof SOURCE_KINDS;

export function sourceKind(file: string): SourceKind | undefined {
  return (Object.keys(SOURCE_KINDS) as SourceKind[]).find((kind) => SOURCE_KINDS[kind].test(file));
}
