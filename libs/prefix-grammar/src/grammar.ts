// Reads the notation of docs/prefix-grammar.md.
import { InputError } from '@lexmill/io';

/** One right-hand side of a rule. */
export interface Alternative {
  /** Names of rules, and letters that stand for themselves. */
  readonly symbols: readonly { readonly text: string; readonly isRule: boolean }[];
  /** The bits that a derivation keeps when it uses this alternative. */
  readonly keeps: number;
  /** The switch that must be on for it to apply. */
  readonly condition?: string;
  readonly line: number;
}

export interface Grammar {
  /** Bit `1 << n` is called `bitNames[n]`. */
  readonly bitNames: readonly string[];
  /** Letters that are written twice when a prefix comes before a form that they open. */
  readonly doubled: string;
  /** The first rule derives the prefixes. */
  readonly rules: ReadonlyMap<string, readonly Alternative[]>;
  readonly file?: string;
}

const MOST_BITS = 16;
const RULE_NAME = /^[A-Z][\w-]*$/;
const TOKEN = /->|→|\||\{[^}]*\}?|"[^"]*"?|(?:(?!->)[^\s|{"→])+|\S/g;
const isArrow = (token: string | undefined): boolean => token === '->' || token === '→';

type Fail = (reason: string) => never;

function readBits(braces: string, bitNames: readonly string[], fail: Fail): number {
  if (!braces.endsWith('}')) fail('a "{" is not closed');
  const names = braces.slice(1, -1).match(/[^\s,]+/g) ?? [];
  const removed = names.filter((name) => name.startsWith('-')).length;
  if (removed > 0 && removed < names.length) fail('list either the bits to keep or the bits to remove');
  let bits = 0;
  for (const name of names.map((name) => name.replace(/^-/, ''))) {
    if (!bitNames.includes(name)) fail(`no bit "${name}"; the bits line has ${bitNames.join(', ')}`);
    bits |= 1 << bitNames.indexOf(name);
  }
  return removed > 0 ? ~bits : bits;
}

function readAlternative(tokens: string[], bitNames: string[], line: number, fail: Fail): Alternative {
  const conditionAt = tokens.indexOf('if');
  if (conditionAt >= 0 && conditionAt !== tokens.length - 2) fail('"if" comes last, with one switch');
  const condition = conditionAt < 0 ? undefined : tokens.splice(conditionAt)[1];
  const keeps = tokens.at(-1)?.startsWith('{') ? readBits(tokens.pop()!, bitNames, fail) : ~0;
  if (tokens.length === 0) fail('an alternative is empty; write ε for no letters');
  const symbols = tokens
    .filter((token) => token !== 'ε')
    .map((token) => {
      if (isArrow(token)) fail('a rule has one arrow, and starts its own line');
      if (token.startsWith('"')) {
        if (token.length < 2 || !token.endsWith('"')) fail('a quotation mark is not closed');
        return { text: token.slice(1, -1), isRule: false };
      }
      if (/[{}]/.test(token)) fail('bits in braces come after the symbols of an alternative');
      return { text: token, isRule: RULE_NAME.test(token) };
    });
  return { symbols, keeps, condition, line };
}

function splitAtBars(tokens: readonly string[]): string[][] {
  const groups: string[][] = [[]];
  for (const token of tokens) {
    if (token === '|') groups.push([]);
    else groups.at(-1)!.push(token);
  }
  return groups;
}

/** Throws an InputError that names the line of the first fault. */
export function parseGrammar(text: string, file?: string): Grammar {
  const rules = new Map<string, Alternative[]>();
  let bitNames: string[] = [];
  let doubled = '';
  let current: Alternative[] | undefined;
  // Editors put invisible direction marks around right-to-left letters.
  const lines = text.replace(/[\ufeff\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '').split(/\r\n?|\n/);
  for (const [index, content] of lines.entries()) {
    const line = index + 1;
    const fail: Fail = (reason) => {
      throw new InputError(reason, { file, line });
    };
    const [head, ...rest] = content.replace(/#.*/, '').normalize('NFC').match(TOKEN) ?? [];
    if (head === undefined) continue;
    if (head === 'bits') {
      if (bitNames.length > 0) fail('there is already a bits line');
      bitNames = rest.join(' ').match(/[^\s,]+/g) ?? [];
      if (bitNames.length === 0 || bitNames.length > MOST_BITS) fail(`name 1 to ${MOST_BITS} bits`);
      if (new Set(bitNames).size < bitNames.length) fail('a bit is named twice');
    } else if (head === 'double') {
      if (rest.some((letter) => letter.length > 1)) fail('"double" takes single letters');
      doubled += rest.join('');
    } else {
      if (head !== '|') {
        if (!isArrow(rest.shift())) fail('expected "Name -> …", "| …", "bits …" or "double …"');
        if (!RULE_NAME.test(head)) fail(`"${head}" cannot name a rule; start with a Latin capital`);
        rules.set(head, (current = rules.get(head) ?? []));
      }
      if (!current) fail('this "|" continues no rule');
      if (bitNames.length === 0) fail('the bits line must come before the first rule');
      for (const tokens of splitAtBars(rest)) current.push(readAlternative(tokens, bitNames, line, fail));
    }
  }
  if (rules.size === 0) throw new InputError('has no rule; write one such as "Prefix -> ε | ו"', { file });
  for (const { symbols, line } of [...rules.values()].flat()) {
    const missing = symbols.find(({ text, isRule }) => isRule && !rules.has(text));
    if (missing) throw new InputError(`no rule defines "${missing.text}"`, { file, line });
  }
  return { bitNames, doubled, rules, file };
}
