// What tells a name from a noun in German, where both have a capital.
import { Clue, type Clues } from './clue-names.js';
import type { Suspect } from './suspect.js';

/** An article, a possessive or a preposition that holds one, and perhaps an adjective after it. */
const AFTER_ARTICLE =
  /(?<!\p{L})(?:d(?:e[mnrs]|ie|as)|(?:[dkms]?ein|ihr|unser|dies|jed|viel|all)(?:e[mnrs]?)?|[aiu]m|[ai]ns|vom|zu[mr]|beim) (?:\p{L}+e[mnrs]? )?$/u;
const AFTER_ADDRESS = /(?<!\p{L})(?:Herrn?|Frau|Familie) $/u;
const NAME_ENDING = /(?:manns?|hausen|dorf|ingen|heim|bach|s?sohn|s?son|sk[iy]j?|ow|ew|itz|[aiouy])$/;
const NEAR = 40;

export function addNounClues(clues: Clues, { word, sighting }: Suspect): void {
  const before = sighting?.examples[0]?.before.slice(-NEAR) ?? '';
  clues[Clue.AfterAddress] = +AFTER_ADDRESS.test(before);
  // A noun between the two is a title, and the article is its own.
  clues[Clue.AfterArticle] = +(
    AFTER_ARTICLE.test(before.toLowerCase()) && !/ \p{Lu}\p{L}{3,} $/u.test(before)
  );
  clues[Clue.NameEnding] = +NAME_ENDING.test(word);
}
