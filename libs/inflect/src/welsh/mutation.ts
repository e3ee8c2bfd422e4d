// Initial mutation, both ways. The names are those of the Welsh treebank and of Bangor's lexicon.

/** Soft, nasal, aspirate, and h-prothesis. */
export type Mutation = 'SM' | 'NM' | 'AM' | 'HM';

export const MUTATIONS: readonly Mutation[] = ['SM', 'NM', 'AM', 'HM'];

const CHANGES: Record<Mutation, Readonly<Record<string, string>>> = {
  SM: { p: 'b', t: 'd', c: 'g', b: 'f', d: 'dd', g: '', m: 'f', ll: 'l', rh: 'r' },
  NM: { p: 'mh', t: 'nh', c: 'ngh', b: 'm', d: 'n', g: 'ng' },
  AM: { p: 'ph', t: 'th', c: 'ch' },
  HM: {},
};

/** Digraphs are letters of their own: chwarae does not start with c. Nor does the ts of tsieina mutate. */
const INITIAL = /^(?:ngh|ch|dd|ff|ng|ll|mh|nh|ph|rh|th|ts|.)/su;
const STARTS_WITH_VOWEL = /^[aeiouwyâêîôûŵŷáéíóúàèìòùäëïöü]/;
/** What can follow a g, and so start a word that has lost one. */
const FOLLOWS_G = /^(?:[aeiouwyâêîôûŵŷáéíóúàèìòù]|l(?!l)|r(?!h)|n(?![gh]))/;

/** Gives `changed`, which is in lower case and differs from `original` only at its start, the same capitals. */
function withCapitalsOf(original: string, lower: string, changed: string): string {
  if (original === lower) return changed;
  if (original.length > 1 && original === original.toUpperCase()) return changed.toUpperCase();
  let kept = 0;
  while (kept < original.length - 1 && lower.at(-1 - kept) === changed.at(-1 - kept)) kept++;
  const whole = changed.slice(0, changed.length - kept) + original.slice(original.length - kept);
  return original[0] === lower[0] ? whole : whole.charAt(0).toUpperCase() + whole.slice(1);
}

function mutateLowerCase(word: string, mutation: Mutation): string {
  if (mutation === 'HM') return STARTS_WITH_VOWEL.test(word) ? `h${word}` : word;
  const initial = INITIAL.exec(word)?.[0] ?? '';
  const changed = Object.hasOwn(CHANGES[mutation], initial) ? CHANGES[mutation][initial] : initial;
  return changed === '' && !FOLLOWS_G.test(word.slice(1)) ? word : changed + word.slice(initial.length);
}

/** Caerdydd gives Gaerdydd, Nghaerdydd and Chaerdydd. A word that the mutation cannot touch comes back as it is. */
export function mutate(word: string, mutation: Mutation): string {
  const lower = word.toLowerCase();
  const changed = mutateLowerCase(lower, mutation);
  return changed === lower ? word : withCapitalsOf(word, lower, changed);
}

export interface Demutation {
  readonly radical: string;
  readonly mutation: Mutation;
}

/** For each first character of a mutated word, the ways in which it can have come about. */
const ORIGINS = new Map<string, [from: string, to: string, mutation: Mutation][]>([['h', [['', 'h', 'HM']]]]);
for (const mutation of MUTATIONS) {
  for (const [from, to] of Object.entries(CHANGES[mutation])) {
    if (to) ORIGINS.set(to[0], [...(ORIGINS.get(to[0]) ?? []), [from, to, mutation]]);
  }
}

/** Every radical that mutates to `word`, whether or not it is a word: fan gives ban and man. */
export function demutate(word: string): Demutation[] {
  const lower = word.toLowerCase();
  const found: Demutation[] = [];
  const consider = (radical: string, mutation: Mutation): void => {
    if (mutateLowerCase(radical, mutation) !== lower) return;
    found.push({ radical: withCapitalsOf(word, lower, radical), mutation });
  };
  for (const [from, to, mutation] of ORIGINS.get(lower[0]) ?? []) {
    if (lower.length > to.length && lower.startsWith(to)) consider(from + lower.slice(to.length), mutation);
  }
  if (FOLLOWS_G.test(lower)) consider(`g${lower}`, 'SM');
  return found;
}
