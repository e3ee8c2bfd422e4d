// The text of the two files.
import { InputError } from '@lexmill/io';
import { byCount, tally } from './collections.js';
import { type AffixClass, type Layout, NEED_AFFIX } from './layout.js';
import type { Files } from './proof.js';
import { byteLength } from './writable.js';

/** Shortest first: flags of one byte, of two, and of three. None is blank, combining or written leftwards. */
export function* flagCharacters(): Generator<string> {
  const ranges = [
    [0x21, 0x7e],
    [0xa1, 0x556],
    [0x4e00, 0x9fa5],
    [0x3400, 0x4db5],
    [0xac00, 0xd7a3],
  ];
  for (const [first, last] of ranges) {
    for (let code = first; code <= last; code++) {
      const flag = String.fromCharCode(code);
      const isPlain = /[\p{L}\p{P}\p{S}]/u.test(flag) && flag.normalize('NFC') === flag;
      if (isPlain && !'#/\\:,*?()'.includes(flag)) yield flag;
    }
  }
}

export const escapeStem = (word: string): string => word.replaceAll('/', '\\/');

/** The lines of an affix class. `flagged` writes a text with the flags that follow it. */
export function classLines(
  { kind, rules }: AffixClass,
  name: string,
  flagged: (text: string, flags: readonly number[]) => string,
): string[] {
  const lines = rules.map(
    ({ strip, append, condition, flags }) =>
      `${kind} ${name} ${strip || 0} ${flagged(append || '0', flags)} ${condition}`,
  );
  return [`${kind} ${name} Y ${rules.length}`, ...lines];
}

/** `directives` gives the lines that go before the affixes. It is told how flags are spelt. */
export function writeHunspell(
  { entries, classes }: Layout,
  comments: readonly string[],
  directives: (nameOf: (flag: number) => string) => string[],
): Files {
  const listUses = new Map<readonly number[], number>();
  for (const { flags } of entries) if (flags.length > 0) tally(listUses, flags);
  for (const { rules } of classes)
    for (const { flags } of rules) if (flags.length > 0) tally(listUses, flags);
  const flagUses = new Map<number, number>();
  for (const list of listUses.keys()) for (const flag of list) tally(flagUses, flag);
  const written = classes.filter(({ flag, rules }) => flagUses.has(flag) && rules.length > 0);
  for (const { flag, rules } of written) tally(flagUses, flag, rules.length + 1);

  const characters = flagCharacters();
  const names = new Map<number, string>();
  const nameOf = (flag: number): string => {
    if (!names.has(flag)) {
      const { done, value } = characters.next();
      if (done) throw new InputError('the words need more affix classes than Hunspell has flags');
      names.set(flag, value);
    }
    return names.get(flag)!;
  };
  byCount(flagUses).forEach(nameOf);

  const spelt = new Map([...listUses.keys()].map((list) => [list, list.map(nameOf).sort().join('')]));
  const uses = new Map<string, number>();
  for (const [list, count] of listUses) tally(uses, spelt.get(list)!, count);
  const aliases = new Map(byCount(uses).map((text, index) => [text, String(index + 1)]));
  let saving = 0;
  for (const [text, alias] of aliases) {
    saving += uses.get(text)! * (byteLength(text) - alias.length) - byteLength(`AF ${text}\n`);
  }
  const flagged = (text: string, flags: readonly number[]): string => {
    if (flags.length === 0) return text;
    return `${text}/${saving > 0 ? aliases.get(spelt.get(flags)!) : spelt.get(flags)}`;
  };

  const aff = [...comments, 'SET UTF-8', 'FLAG UTF-8', ...directives(nameOf)];
  if (flagUses.has(NEED_AFFIX)) aff.push(`NEEDAFFIX ${nameOf(NEED_AFFIX)}`);
  if (saving > 0) {
    aff.push(`AF ${aliases.size}`);
    for (const text of aliases.keys()) aff.push(`AF ${text}`);
  }
  const affixes = written.flatMap((affixClass) => classLines(affixClass, nameOf(affixClass.flag), flagged));
  const sorted = entries.toSorted((a, b) => (a.word < b.word ? -1 : a.word > b.word ? 1 : 0));
  return {
    aff: new TextEncoder().encode(`${aff.concat(affixes).join('\n')}\n`),
    dic: new TextEncoder().encode(dicText(sorted.map(({ word, flags }) => flagged(escapeStem(word), flags)))),
  };
}

export function dicText(lines: readonly string[]): string {
  return `${lines.length}\n${lines.join('\n')}\n`;
}
