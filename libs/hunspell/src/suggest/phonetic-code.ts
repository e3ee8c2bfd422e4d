// PHONE: Aspell's table-driven code for how a word sounds. A pattern is letters, perhaps a last letter from
// a (set), and then marks: each `-` gives back a letter, `<` has the result read again, a digit is a
// priority, `^` and `$` tie it to the ends of the word, and `^^` also treats what follows as a new word.
import { byFirstCode } from '../conversion.js';

interface Rule {
  readonly from: string;
  readonly lastOneOf?: string;
  /** Letters matched, and letters replaced. */
  readonly matched: number;
  readonly consumed: number;
  readonly sound: string;
  readonly isReread: boolean;
  readonly priority: number;
  readonly atStart: boolean;
  readonly restarts: boolean;
  readonly atEnd: boolean;
}

const PATTERN = /^(.[^-(<^$\d]*)(?:\(([^)]*)\))?(-*)(<?)(\d?)(\^{0,2})(\$?)$/;
const isLetter = (character = ''): boolean => /[a-z\x80-\uffff]/i.test(character);

function parseRule([pattern, sound]: readonly [string, string]): Rule[] {
  const match = PATTERN.exec(pattern);
  if (!match) return [];
  const [, from, lastOneOf, dashes, reread, priority, start, end] = match;
  const matched = from.length + (lastOneOf === undefined ? 0 : 1);
  const consumed = Math.max(1, matched - dashes.length);
  const marks = { isReread: !!reread, atStart: !!start, restarts: start === '^^', atEnd: !!end };
  return [{ from, lastOneOf, matched, consumed, sound, priority: Number(priority || 5), ...marks }];
}

function matches(rule: Rule, word: string, at: number): boolean {
  return (
    word.startsWith(rule.from, at) &&
    (rule.lastOneOf === undefined || rule.lastOneOf.includes(word[at + rule.from.length] ?? '\0')) &&
    !(rule.atStart && isLetter(word[at - 1])) &&
    !(rule.atEnd && isLetter(word[at + rule.matched]))
  );
}

export class PhoneticCode {
  private readonly rules: Map<number, Rule[]>;

  constructor(table: readonly (readonly [string, string])[]) {
    this.rules = byFirstCode(table.flatMap(parseRule));
  }

  /** The code of a word in capitals. A letter that no rule matches is silent. */
  of(capitals: string): string {
    let word = capitals;
    let code = '';
    let wasReread = false;
    for (let at = 0; at < word.length;) {
      const rule = this.ruleAt(word, at);
      if (rule?.isReread && !wasReread) {
        if (rule.sound && code.at(-1) && [word[at], rule.sound[0]].includes(code.at(-1)!))
          code = code.slice(0, -1);
        word = word.slice(0, at) + rule.sound + word.slice(at + rule.consumed);
        wasReread = true;
        continue;
      }
      wasReread = false;
      at += rule?.consumed ?? 1;
      if (!rule) continue;
      for (const letter of rule.sound.slice(0, -1)) if (!code.endsWith(letter)) code += letter;
      if (!rule.isReread) code += rule.sound.slice(-1);
      if (rule.restarts) [word, at] = [word.slice(at), 0];
    }
    return code.slice(0, capitals.length);
  }

  private ruleAt(word: string, at: number): Rule | undefined {
    return this.rulesFor(word, at).find((rule) => matches(rule, word, at) && !this.yields(rule, word, at));
  }

  /** A rule gives way when its last letter opens a longer match of no lower priority. */
  private yields(rule: Rule, word: string, at: number): boolean {
    if (rule.matched < 2 || rule.consumed < rule.matched) return false;
    const last = at + rule.matched - 1;
    return this.rulesFor(word, last).some(
      (next) => next.matched > 1 && next.priority >= rule.priority && matches(next, word, last),
    );
  }

  private rulesFor(word: string, at: number): readonly Rule[] {
    return this.rules.get(word.charCodeAt(at)) ?? [];
  }
}
