import text from '@lexmill/datasets/he/prefixes.grammar';
import { type Grammar, parseGrammar } from './grammar.js';
import { PrefixTable } from './prefix-table.js';

/** The bits of the built-in Hebrew grammar. */
export const HEBREW_BITS = { B: 1, L: 2, VERB: 4, NONDEF: 8, IMPER: 16, MISC: 32 } as const;

export function hebrewGrammar(): Grammar {
  return parseGrammar(text, 'prefixes.grammar');
}

const tables = new Map<boolean, PrefixTable>();

/** Hebrew's 242 prefixes, the empty one included, or 360 with the interrogative he. */
export function hebrewPrefixes({ interrogative = false }: { interrogative?: boolean } = {}): PrefixTable {
  if (!tables.has(interrogative)) {
    tables.set(
      interrogative,
      PrefixTable.fromGrammar(hebrewGrammar(), interrogative ? ['interrogative'] : []),
    );
  }
  return tables.get(interrogative)!;
}
