// What holds for every language that is written in a script, model-written.

/** For a character class: Thai, Lao, Myanmar, Khmer, Chinese and Japanese, which have no spaces between words. */
export const UNSPACED_LETTERS =
  '\\u0e01-\\u0e3a\\u0e40-\\u0e4e\\u0e81-\\u0ecd\\u0edc-\\u0edf\\u1000-\\u103f\\u1050-\\u108f\\u1780-\\u17d3' +
  '\\u3005\\u3041-\\u309f\\u30a1-\\u30fa\\u30fc-\\u30ff\\u3400-\\u9fff\\uf900-\\ufaff\\u{20000}-\\u{323af}';

/** Short Thai words so common that, beside an unknown name, they are themselves and none of its syllables. */
export const COMMON_UNSPACED_WORDS: readonly string[] = (
  'ที่ ใน ของ และ การ เป็น ได้ ให้ มี ไม่ จะ ว่า กับ จาก ไป นี้ นั้น โดย ซึ่ง แต่ ก็ ยัง อยู่ คือ หรือ ถูก ต่อ ถึง ปี คน ทำ ' +
  'ใช้ เขา เธอ ฉัน เรา ผู้ ชาว นาย นาง คุณ ชื่อ แห่ง ด้วย แล้ว เคย จึง เมื่อ เพื่อ ตาม ทาง ทั้ง กว่า มาก ขึ้น ลง ออก เข้า ' +
  'กัน แก่ แบบ ยุค รัฐ เขต เกาะ อ่าว ทะเล ภาษา วัน ณ บน สู่ ใต้ ใหม่ อีก ทุก ต้อง อาจ คง ควร พูด บอก เห็น รู้ ดู พบ ' +
  'รับ ส่ง ตั้ง เกิด ตาย งาน น้ำ ดำ ถ้า หาก จน เอง นี่ สอง สาม พระ เจ้า ทรง ถนน ทีม พรรค เช่น แม้ ช่วง ก่อน หลัง'
).split(' ');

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
