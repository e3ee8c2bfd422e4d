// Entries from a table of plain facts: this word's plural is that, this verb's future is that.
import type { Entry, PartOfSpeech } from './types.js';

type Cells = readonly (string | undefined)[];
type Hints = Record<string, string | boolean | undefined>;

export interface IrregularWord {
  /** The forms that the table states. */
  readonly stated: readonly string[];
  readonly entry: Entry;
}

/** What the generator leaves out. */
const NOT_IN_USE = '*';

function entryWith(word: string, pos: PartOfSpeech, hints: Hints): Entry {
  const given = Object.entries(hints).flatMap(([name, value]): [string, string][] =>
    value ? [[name, value === true ? '' : value]] : [],
  );
  return { word, pos, hints: new Map(given), text: word };
}

function nounEntry([gender, word, construct, his, plural, pluralConstruct]: Cells): Entry {
  // Avi, aviv: the yod belongs to the suffixes. In keli it is the word's own.
  const takesYod = his === `${construct}ו` && his.endsWith('יו') && construct !== word;
  // A last consonantal yod or vav is doubled where the spelling rules ask for it.
  const stem = his?.slice(0, takesYod ? -2 : -1).replace(/י$/, 'Y') ?? word ?? construct ?? plural!;
  // The suffixes of a dual, and of a plural in -ot that is written -im, go on the construct.
  const isBuiltOnConstruct = plural?.endsWith('יים') || pluralConstruct?.endsWith('ות');
  const asPlural = pluralConstruct?.replace(/י$/, 'ים');
  return entryWith(stem, 'noun', {
    זכר: gender === 'm',
    נקבה: gender === 'f',
    אין_יחיד: !word && !construct,
    אין_נטיות_יחיד: !construct,
    אין_כינויי_יחיד: !his,
    מיוחד_אח: takesYod,
    'נפרד=': word ?? NOT_IN_USE,
    'נסמך=': construct,
    יחיד: !plural,
    'רבים=': isBuiltOnConstruct ? asPlural : plural,
    'נפרדים=': plural,
    'נסמכים=': pluralConstruct,
  });
}

/** The word's plural is guessed, or has a row of its own. */
function dualEntry([gender, word, dual]: Cells): Entry {
  return entryWith(word!, 'noun', {
    זכר: gender === 'm',
    נקבה: gender === 'f',
    אין_נטיות: true,
    אין_נטיות_רבים: true,
    'רבים=': dual,
  });
}

function adjectiveEntry([word = '', feminine]: Cells): Entry {
  return entryWith(word, 'adjective', {
    נקבה_ה: true,
    'יחידה=': feminine,
    שמור_ה: feminine === `${word}ה` && word.endsWith('ה'),
  });
}

function verbEntry([root = '', present, future = '', infinitive, imperative]: Cells): Entry {
  return entryWith(root, 'verb', {
    [future.at(-2) === 'ו' ? 'קל_אפעול' : 'קל_אפעל']: true,
    'מקור=': infinitive,
    'עתיד1=': `ל${future.slice(1)}`,
    'ציווי=': imperative,
    אין_בינוני: !present,
    אין_מקור: !infinitive,
    אין_ציווי: !imperative,
  });
}

const ENTRY_OF_KIND: Readonly<Record<string, (cells: Cells) => Entry>> = {
  noun: nounEntry,
  dual: dualEntry,
  adjective: adjectiveEntry,
  verb: verbEntry,
};

export function readIrregularWords(table: string): IrregularWord[] {
  const rows = table.split(/\r?\n/).filter((line) => /^[a-z]/.test(line));
  return rows.map((row) => {
    const [kind, ...cells] = row.split('\t').map((cell) => (cell === '-' ? undefined : cell));
    const entry = ENTRY_OF_KIND[kind!](cells);
    return { stated: cells.slice(1).filter((cell) => cell !== undefined), entry };
  });
}
