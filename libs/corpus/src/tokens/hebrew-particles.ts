// What Hebrew text holds that no dictionary lists: prefixes that stand alone, and numerals.

const CONJUNCTION = 'ו?';
const SUBORDINATOR = 'ש?(?:כש|מש|לכש)?';
const PREPOSITION = '(?:ב|בכ|ה|כ|כב|ככ|כל|כמ|כמה|ל|לכ|מ|מה|מכ|מב|מל)?';
const PREFIX = new RegExp(`^${CONJUNCTION}${SUBORDINATOR}${PREPOSITION}$`);
const LONGEST_PREFIX = 8;
/** A bit for each of the letters that prefixes are made of, counted from aleph. */
export const PREFIX_LETTERS = PREFIX.source
  .match(/[א-ת]/g)!
  .reduce((bits, letter) => bits | (1 << (letter.charCodeAt(0) - 0x5d0)), 0);

/** Fifteen and sixteen are written 9+6 and 9+7, since 10+5 and 10+6 would spell names of God. */
const BELOW_HUNDRED = '(?:טו|טז|(?!י[הו])[יכלמנסעפצ]?[א-ט]?)';
const NUMERAL = new RegExp(`^(?:ה(?=ת))?ת{0,2}[קרש]?${BELOW_HUNDRED}$`);
const FINAL_FORMS = 'ךםןףץ';
const MEDIAL_FORMS = 'כמנפצ';

/** True also for the empty prefix. */
export function isPrefix(letters: string): boolean {
  return letters.length <= LONGEST_PREFIX && PREFIX.test(letters);
}

/** A canonical numeral has a geresh after a single letter, or gershayim before the last of several. */
function isBareNumeral(word: string): boolean {
  if (/^[א-ת]'$/.test(word)) return !FINAL_FORMS.includes(word[0]);
  if (!/^[א-ת]+"[א-ת]$/.test(word)) return false;
  const last = word[word.length - 1];
  return NUMERAL.test(word.slice(0, -2) + (MEDIAL_FORMS[FINAL_FORMS.indexOf(last)] ?? last));
}

/** With or without a prefix. */
export function isNumeral(word: string): boolean {
  if (!word.includes('"') && !word.endsWith("'")) return false;
  for (let cut = 0; cut <= Math.min(LONGEST_PREFIX, word.length - 2); cut++) {
    if (isPrefix(word.slice(0, cut)) && isBareNumeral(word.slice(cut))) return true;
  }
  return false;
}
