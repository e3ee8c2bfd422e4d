// One unknown word has many tokens: l'zorglub, qu'zorglub, Zorglub-, Zorglub'ın. This finds the word in them.
import { unpointedSpellings } from '@lexmill/hebrew';
import { viewOf } from '@lexmill/hunspell/internal';
import { profileOf } from '@lexmill/languages';
import { hunspellsOf, type Speller } from '@lexmill/speller';
import type { TokenRules } from '@lexmill/corpus';
import { recogniserOf } from './recogniser.js';

/** With more endings after an apostrophe than this, a language declines its names so, as Turkish does. */
const MANY_ENDINGS = 10;

export const withoutPoints = (token: string): string => unpointedSpellings(token)[0] ?? token;

interface Attachments {
  /** In lower case, with their apostrophes. */
  readonly before: ReadonlySet<string>;
  readonly after: ReadonlySet<string>;
}

function attachmentsOf(speller: Speller, rules: TokenRules): Attachments {
  const views = hunspellsOf(speller).map(viewOf);
  const found = (side: 'prefixes' | 'suffixes', pattern: RegExp): string[] =>
    views.flatMap((view) =>
      view[side].flatMap(({ append }) => pattern.exec(append.replace('’', "'").toLowerCase())?.[0] ?? []),
    );
  const { possessives = [] } = profileOf(speller.language)?.tokens ?? {};
  return {
    before: new Set(found('prefixes', /^\p{L}+'/u)),
    after: new Set([...found('suffixes', /'\p{L}+$/u), ...(rules.clitics ?? []), ...possessives]),
  };
}

/**
 * Gives the word that an unknown token stands for: without vowel points, an outer hyphen, an elided word before it or an
 * ending after an apostrophe. A token whose bare word is right comes back whole, as its fault is elsewhere.
 */
export function bareWordOf(speller: Speller, rules: TokenRules): (token: string) => string {
  const isRight = recogniserOf(speller, rules);
  let attachments: Attachments | undefined;
  return (token) => {
    if (/^[א-ת]/.test(token)) return rules.hebrew ? withoutPoints(token) : token;
    if (!/['-]/.test(token)) return token;
    const { before, after } = (attachments ??= attachmentsOf(speller, rules));
    let word = token.replace(/^-|-$/g, '');
    for (
      let cut;
      before.has(word.slice(0, (cut = word.indexOf("'") + 1)).toLowerCase()) && cut < word.length;
    )
      word = word.slice(cut);
    const cut = word.lastIndexOf("'");
    const ending = word.slice(cut);
    const isDeclined = after.size > MANY_ENDINGS && before.size === 0 && /^\p{Lu}.+'\p{Ll}+$/u.test(word);
    if (cut > 1 && (after.has(ending.toLowerCase()) || isDeclined)) word = word.slice(0, cut);
    return word === token || isRight(word) ? token : word;
  };
}
