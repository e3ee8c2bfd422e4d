// What the words around a Welsh word show of its class, gender and number.
import type { WelshMorphology } from '@lexmill/inflect/welsh';

export type Sign =
  /** After the article or un, where a feminine singular noun mutates and no other does. */
  | 'article'
  | 'un'
  | 'masculine numeral'
  | 'feminine numeral'
  | 'hwn'
  | 'hon'
  | 'plain adjective'
  | 'mutated adjective'
  /** Before eraill, or after a quantity and o. */
  | 'plural'
  | 'verb-noun'
  | 'adjective';

const signsOf = (words: Partial<Record<Sign, string>>): Map<string, Sign> =>
  new Map(
    Object.entries(words).flatMap(([sign, list]) => list.split(' ').map((word) => [word, sign as Sign])),
  );

const SIGN_OF_PREVIOUS = signsOf({
  article: 'y yr',
  un: 'un',
  'masculine numeral': 'dau ddau tri dri thri pedwar bedwar phedwar trydydd drydydd',
  'feminine numeral': 'dwy ddwy tair dair thair pedair bedair phedair trydedd drydedd',
  'verb-noun': 'wedi',
  adjective: 'mor rhy',
});
const SIGN_OF_NEXT = signsOf({ hwn: 'hwn hwnnw', hon: 'hon honno', plural: 'eraill', adjective: 'iawn' });
const QUANTITY = /^(?:l?lawer|nifer|[mf]iloedd|[cg]annoedd|rh?ai|[cg]yfres|[cg]asgliad)$/;

/** Whether a listed adjective that could mutate has done so. Bach is left out: the north never mutates it. */
function adjectiveSign(word: string, morphology: WelshMorphology): Sign | undefined {
  const readings = morphology.analyze(word);
  if (word === 'bach' || readings.length === 0 || readings.some(({ pos }) => pos !== 'ADJ')) return undefined;
  if (readings.every(({ mutation }) => mutation === 'SM')) return 'mutated adjective';
  const couldMutate = readings.every(
    ({ radical, mutation, mutates }) => !mutation && morphology.mutate(radical, 'SM', mutates) !== radical,
  );
  return couldMutate ? 'plain adjective' : undefined;
}

/** `words` are in lower case, with only spaces between them. */
export function signsAt(words: readonly string[], at: number, morphology: WelshMorphology): Sign[] {
  const [before = '', previous = '', , next = ''] = [-2, -1, 0, 1].map((step) => words[at + step]);
  const left = previous.endsWith("'r") ? 'article' : SIGN_OF_PREVIOUS.get(previous);
  const right = SIGN_OF_NEXT.get(next) ?? (next ? adjectiveSign(next, morphology) : undefined);
  // In 'dechrau'r gwaith hwn' the demonstrative is its own; in 'y llyfr coginio hwn' it is not.
  const isOwn = left === 'article' || (right !== 'hwn' && right !== 'hon');
  const signs: (Sign | undefined)[] = [left, isOwn ? right : undefined];
  if (previous === 'o' && QUANTITY.test(before)) signs.push('plural');
  return signs.filter((sign) => sign !== undefined);
}
