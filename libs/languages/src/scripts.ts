// What holds for every language that is written in a script, model-written.

/** Written without spaces between words. */
export const UNSPACED_SCRIPTS: readonly string[] = 'Thai Lao Khmer Myanmar Han Hiragana Katakana'.split(' ');

/** Words with punctuation in them that dictionaries seldom list, each with the word that vouches for it. */
export const PUNCTUATED_WORDS: ReadonlyMap<string, string> = new Map([['ό,τι', 'ότι']]);

/** The three alphabets that share letter shapes, and so get mixed up within a word. */
export const KINDRED_SCRIPTS = ['Latin', 'Cyrillic', 'Greek'] as const;

/** Letters that look alike: Latin, Cyrillic, Greek, then a digit. A dot stands where a script has none. */
const LOOKALIKES = (
  'aа.. cс.. eе.. iіι1 jј.. oоο0 pрρ. sѕ.. xхχ. yу.. kкκ. v.ν. u.υ. ïїϊ. ëё.. ó.ό. í.ί. l..1 .з.3 .б.6 ' +
  'AАΑ. BВΒ. CС.. EЕΕ. HНΗ. IІΙ1 JЈ.. KКΚ. MМΜ. N.Ν. OОΟ0 PРΡ. SЅ.. TТΤ. XХΧ. YУΥ. Z.Ζ. ÏЇΪ. ËЁ.. .З.3 ' +
  // An accented Latin vowel is often typed for a stressed Russian one.
  'áа.. éе.. óо.. ýу..'
).split(' ');

/** The letters of `script` that `character` could be mistaken for. */
export function lookalikesOf(character: string, script: string): string[] {
  const column = KINDRED_SCRIPTS.findIndex((name) => name === script);
  if (column < 0 || character === '.') return [];
  return LOOKALIKES.filter((row) => row.includes(character) && row[column] !== '.').map((row) => row[column]);
}

const MOST_SPELLINGS = 8;

/** The ways to write a word that mixes scripts in just one of them, by exchanging letters that look alike. */
export function unmixedSpellings(word: string): string[] {
  if (/^[a-z]*$/i.test(word)) return [];
  return KINDRED_SCRIPTS.flatMap((script) => {
    const own = new RegExp(`\\p{sc=${script}}`, 'u');
    if (!own.test(word)) return [];
    let spellings = [''];
    for (const character of word) {
      const isStray = /[\p{L}\d]/u.test(character) && !own.test(character);
      const choices = isStray ? lookalikesOf(character, script) : [character];
      spellings = spellings.flatMap((start) => choices.map((next) => start + next)).slice(0, MOST_SPELLINGS);
    }
    return spellings.filter((spelling) => spelling !== word);
  });
}
