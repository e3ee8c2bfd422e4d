// Reads the error models under datasets/. docs/error-models.md describes the format.
import { InputError } from '@lexmill/io';
import { foldCase } from './letters.js';

/** Files give costs in nats. The search counts in whole tenths of one, so that it can queue by bucket. */
export const UNITS_PER_NAT = 10;
const NEWEST_VERSION = 1;

/** Each entry holds the characters that may stand at one place; `#` is the edge of the word. */
type Context = readonly string[];

/** Someone who meant `meant` wrote `typed`. The contexts are those of the typed word, nearest first. */
export interface Rule {
  readonly typed: string;
  readonly meant: string;
  readonly before: Context;
  readonly after: Context;
  readonly cost: number;
  readonly kind: string;
  readonly line: number;
}

/** What holds for any letter, and how errors weigh against frequency. All but the weights are costs. */
const DEFAULT_SETTINGS = {
  'wrong-letter': 9.5,
  'extra-letter': 8.5,
  'missing-letter': 7,
  'swapped-letters': 5,
  'doubled-letter': 5,
  'undoubled-letter': 4,
  'stretched-letter': 1,
  'neighbouring-key': 8,
  'first-letter': 2,
  accent: 2,
  capital: 2.5,
  'run-together': 5,
  prefix: 0.5,
  'unseen-word': 0.5,
  'unseen-stem': 1.5,
  'unseen-letter': 0.2,
  'longer-word': 0,
  'same-letters': 1,
  'frequency-weight': 0.7,
  'compound-error-weight': 0.8,
};

export type Setting = keyof typeof DEFAULT_SETTINGS;

export interface ErrorModel {
  readonly settings: Readonly<Record<Setting, number>>;
  readonly rules: readonly Rule[];
  /** The keys around each key. */
  readonly neighbours: ReadonlyMap<string, string>;
  /** What may stand before or after a word without making it another word, for backing off to its stem. */
  readonly prefixes: readonly string[];
  readonly suffixes: readonly (readonly [suffix: string, stemEnding: string])[];
  /** Shapes of word that are seldom what the writer meant. */
  readonly unlikely: readonly { readonly pattern: RegExp; readonly cost: number }[];
}

export const inUnits = (nats: number): number => Math.round(nats * UNITS_PER_NAT);
const spelt = (text: string): string => (text === '0' ? '' : text);

/** Rows are staggered as on a typewriter: a key touches the one below it and the one before that. */
export function addKeyboard(neighbours: Map<string, string>, rows: readonly string[]): void {
  const touch = (one: string, other: string | undefined): void => {
    if (other === undefined || other === '·' || one === '·') return;
    neighbours.set(one, (neighbours.get(one) ?? '') + other);
    neighbours.set(other, (neighbours.get(other) ?? '') + one);
  };
  rows.forEach((row, level) => {
    row.split('').forEach((key, at) => {
      for (const other of [row[at + 1], rows[level + 1]?.[at - 1], rows[level + 1]?.[at]]) touch(key, other);
    });
  });
}

export function parseErrorModel(text: string, file?: string): ErrorModel {
  const settings = { ...DEFAULT_SETTINGS };
  const rules: Rule[] = [];
  const neighbours = new Map<string, string>();
  const prefixes: string[] = [];
  const suffixes: [string, string][] = [];
  const unlikely: { pattern: RegExp; cost: number }[] = [];
  const classes = new Map<string, string[]>();
  let kind = 'spelling';
  let line = 0;

  function fail(reason: string): never {
    throw new InputError(reason, { file, line });
  }
  const number = (field = ''): number =>
    /^\d\d?(\.\d+)?$/.test(field) ? Number(field) : fail(`"${field}" is not a number from 0 to 99`);
  const part = (name: string): string[] => {
    if (/^[A-Z][A-Z-]*$/.test(name)) return classes.get(name) ?? fail(`no class ${name} is defined above`);
    return name === '' ? fail('a list has an empty item; write 0 for nothing') : [foldCase(spelt(name))];
  };
  const joined = (item: string): string[] =>
    item
      .split('+')
      .map(part)
      .reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)));
  const members = (field: string): string[] => field.split(',').flatMap(joined);
  const pattern = (source = ''): RegExp => {
    try {
      return source === '' ? fail('') : new RegExp(source, 'u');
    } catch {
      return fail(`"${source}" is not a regular expression`);
    }
  };

  function addRules(cost: number, fields: string[]): void {
    const slash = fields.includes('/') ? fields.indexOf('/') : fields.length;
    const [change, context] = [fields.slice(0, slash), fields.slice(slash + 1)];
    const gap = context.indexOf('_');
    if (slash < fields.length && gap < 0) fail('a context needs _ where the change is, as in "/ V _ #"');
    const places = context.map((field) => members(field).join(''));
    const [before, after] = [places.slice(0, gap).reverse(), places.slice(gap + 1)];
    const add = (from: string[], to: string[]): void => {
      for (const typed of from) {
        for (const meant of to)
          if (typed !== meant) rules.push({ typed, meant, before, after, cost, kind, line });
      }
    };
    if (change.length === 2 && change[0] === '~') return add(members(change[1]), members(change[1]));
    if (change.length !== 3 || !['>', '~'].includes(change[1])) {
      fail('write a rule as "COST typed > meant", "COST one ~ other" or "COST ~ a,b,c"');
    }
    add(members(change[0]), members(change[2]));
    if (change[1] === '~') add(members(change[2]), members(change[0]));
  }

  for (const source of text.normalize('NFC').split(/\r\n?|\n/)) {
    line++;
    const [head, ...fields] = source
      .replace(/(^|\s);.*/, '')
      .trim()
      .split(/\s+/);
    if (head === '') continue;
    if (/^\d/.test(head)) addRules(Math.max(1, inUnits(number(head))), fields);
    else if (head === 'kind') kind = fields.join(' ') || fail('name the kind of error');
    else if (head === 'class') classes.set(fields[0], fields.slice(1).flatMap(members));
    else if (head === 'keyboard') addKeyboard(neighbours, fields);
    else if (head === 'unlikely')
      unlikely.push({ cost: inUnits(number(fields[0])), pattern: pattern(fields[1]) });
    else if (head === 'prefixes') prefixes.push(...fields);
    else if (head === 'suffixes') {
      for (const [suffix, ending = ''] of fields.map((field) => field.split('>')))
        suffixes.push([suffix, ending]);
    } else if (head === 'version') {
      if (number(fields[0]) > NEWEST_VERSION) fail(`format version ${fields[0]} needs a newer lexmill`);
    } else if (Object.hasOwn(settings, head)) settings[head as Setting] = number(fields[0]);
    else fail(`"${head}" is no setting or keyword of an error model`);
  }
  for (const name of Object.keys(settings) as Setting[]) {
    if (!name.endsWith('-weight')) settings[name] = inUnits(settings[name]);
  }
  return { settings, rules, neighbours, prefixes, suffixes, unlikely };
}
