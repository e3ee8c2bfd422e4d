import type { TokenRules } from '../tokens/rules.js';

const patterns = new WeakMap<TokenRules, RegExp>();

/** Tells a file that gives no words from one that does. It looks at nothing after the first letter. */
export class WordWatch {
  private readonly letter: RegExp;
  hasWords = false;

  constructor(rules: TokenRules) {
    const scripts = rules.scripts.map((script) => `\\p{sc=${script}}`).join('');
    this.letter = patterns.get(rules) ?? new RegExp(`[${scripts || '\\p{L}'}]`, 'u');
    patterns.set(rules, this.letter);
  }

  see(text: string): void {
    this.hasWords ||= this.letter.test(text);
  }

  seeBytes(bytes: Buffer, start = 0, end = bytes.length): void {
    if (!this.hasWords) this.see(bytes.toString('utf8', start, Math.min(end, start + 1024)));
    if (!this.hasWords) this.see(bytes.toString('utf8', start, end));
  }
}
