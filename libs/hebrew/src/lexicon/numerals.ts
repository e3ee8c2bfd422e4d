// Numbers written in letters: ט"ו is 15, and ה'תשס"ה is 5765.
const LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת';
const PLAIN = 'כמנפצ';
const FINAL = 'ךםןףץ';

const valueAt = (index: number): number => ((index % 9) + 1) * 10 ** Math.floor(index / 9);

function letterValue(letter: string): number {
  const index = LETTERS.indexOf(PLAIN[FINAL.indexOf(letter)] ?? letter);
  return index < 0 ? 0 : valueAt(index);
}

/** 1 to 999, largest letter first. 15 and 16 are 9 + 6 and 9 + 7, which avoids spelling a name of God. */
function spellGroup(value: number): string {
  let letters = '';
  for (let index = LETTERS.length - 1; value > 0;) {
    if (value === 15 || value === 16) return `${letters}ט${LETTERS[value - 10]}`;
    if (valueAt(index) > value) index--;
    else {
      letters += LETTERS[index];
      value -= valueAt(index);
    }
  }
  return letters;
}

/** A geresh follows each group of thousands; the last group has gershayim, or a geresh if it is one letter. */
function spellNumeral(groups: readonly number[]): string {
  const spelt = groups.map(spellGroup);
  const units = spelt.pop()!;
  const last = FINAL[PLAIN.indexOf(units.at(-1)!)] ?? units.at(-1);
  return [...spelt, units.length === 1 ? `${last}'` : `${units.slice(0, -1)}"${last}`].join("'");
}

/** The value of a word that is a number spelt in the one standard way. */
export function numeralValue(word: string): number | undefined {
  if (!/['"]/.test(word)) return undefined;
  const groups = word
    .replace(/'$/, '')
    .split("'")
    .map((group) => [...group].reduce((sum, letter) => sum + letterValue(letter), 0));
  if (groups.some((value) => value === 0 || value > 999) || spellNumeral(groups) !== word) return undefined;
  return groups.reduce((total, value) => total * 1000 + value);
}
