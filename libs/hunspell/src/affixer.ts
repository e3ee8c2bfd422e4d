import type { AffixTable } from './tables/affixes.js';
import type { Tables } from './tables/tables.js';
import { LONGEST_TEXT } from './text.js';

/** Puts affixes on words: the opposite of check/affix-search.ts. */
export class Affixer {
  private readonly codes = new Uint16Array(3 * LONGEST_TEXT);
  /** The word that `codes` holds; many rules are tried on one word. */
  private loaded = '';

  constructor(private readonly tables: Tables) {}

  /** `word` with the rule applied, or undefined if its stripping or condition does not fit. */
  apply(table: AffixTable, rule: number, word: string): string | undefined {
    const strip = table.strip(rule);
    if (word.length === strip.length && !this.tables.settings.FULLSTRIP) return undefined;
    if (strip && !(table.isSuffix ? word.endsWith(strip) : word.startsWith(strip))) return undefined;
    if (word !== this.loaded) {
      for (let at = 0; at < word.length; at++) this.codes[at] = word.charCodeAt(at);
      this.loaded = word;
    }
    if (!table.fits(rule, this.codes, word.length)) return undefined;
    return table.isSuffix
      ? word.slice(0, word.length - strip.length) + table.append(rule)
      : table.append(rule) + word.slice(strip.length);
  }
}
