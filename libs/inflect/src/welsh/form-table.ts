// Unmutated forms in typed arrays, found by form or by lemma with no parsing at start-up.
import { packContainer, unpackContainer } from '@lexmill/io';
import { type Features, formatFeatures, type Mutability, parseFeatures, type WelshForm } from './forms.js';

const FORMAT = { magic: 'LXCY', newestVersion: 1, kind: 'a compiled Welsh lexicon' };

type Tag = readonly [pos: string, features: string, mutates: Mutability];

/** Strings and rows are numbered from 1, so that 0 means none. The rows of a string are a linked list. */
type Arrays = { characters: Uint16Array } & Record<
  'ends' | 'slots' | 'firstOfForm' | 'firstOfLemma' | 'form' | 'lemma' | 'tag' | 'nextOfForm' | 'nextOfLemma',
  Uint32Array
>;

function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return sum ^ (sum >>> 15);
}

function numberOf<Key>(numbers: Map<Key, number>, key: Key): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = numbers.size + 1));
  return number;
}

function chain(keys: Uint32Array, keyCount: number): [first: Uint32Array, next: Uint32Array] {
  const [first, next] = [new Uint32Array(keyCount + 1), new Uint32Array(keys.length)];
  for (let row = keys.length - 1; row > 0; row--) {
    next[row] = first[keys[row]];
    first[keys[row]] = row;
  }
  return [first, next];
}

export function compileForms(forms: readonly WelshForm[]): Uint8Array {
  const strings = new Map<string, number>();
  const tags = new Map<string, number>();
  const formatted = new Map<Features, string>();
  const [form, lemma, tag] = [0, 1, 2].map(() => new Uint32Array(forms.length + 1));
  forms.forEach((row, index) => {
    if (!formatted.has(row.features)) formatted.set(row.features, formatFeatures(row.features));
    form[index + 1] = numberOf(strings, row.form);
    lemma[index + 1] = numberOf(strings, row.lemma);
    tag[index + 1] = numberOf(tags, `${row.pos}\t${formatted.get(row.features)}\t${row.mutates}`);
  });
  const ends = new Uint32Array(strings.size + 1);
  for (const [text, number] of strings) ends[number] = ends[number - 1] + text.length;
  const characters = new Uint16Array(ends[strings.size]);
  const slots = new Uint32Array(2 ** Math.ceil(Math.log2(2 * strings.size + 2)));
  for (const [text, number] of strings) {
    for (let at = 0; at < text.length; at++) characters[ends[number - 1] + at] = text.charCodeAt(at);
    let slot = hash(text) & (slots.length - 1);
    while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = number;
  }
  const [firstOfForm, nextOfForm] = chain(form, strings.size);
  const [firstOfLemma, nextOfLemma] = chain(lemma, strings.size);
  const links = { firstOfForm, nextOfForm, firstOfLemma, nextOfLemma };
  const sections: Arrays = { characters, ends, slots, form, lemma, tag, ...links };
  const meta = [...tags.keys()].map((key) => key.split('\t'));
  return packContainer(FORMAT.magic, { version: 1, meta, sections });
}

export class FormTable {
  private readonly arrays: Arrays;
  private readonly tags: readonly Omit<WelshForm, 'form' | 'lemma'>[];

  constructor(bytes: Uint8Array) {
    const { meta, sections } = unpackContainer<Tag[]>(bytes, FORMAT);
    this.arrays = sections as Arrays;
    this.tags = meta.map(([pos, features, mutates]) => ({ pos, features: parseFeatures(features), mutates }));
  }

  withForm(form: string): WelshForm[] {
    const { firstOfForm, nextOfForm, lemma } = this.arrays;
    const rows: WelshForm[] = [];
    for (let row = firstOfForm[this.find(form)]; row; row = nextOfForm[row]) {
      rows.push(this.row(row, form, this.text(lemma[row])));
    }
    return rows;
  }

  withLemma(lemma: string): WelshForm[] {
    const { firstOfLemma, nextOfLemma, form } = this.arrays;
    const rows: WelshForm[] = [];
    for (let row = firstOfLemma[this.find(lemma)]; row; row = nextOfLemma[row]) {
      rows.push(this.row(row, this.text(form[row]), lemma));
    }
    return rows;
  }

  private row(row: number, form: string, lemma: string): WelshForm {
    const { pos, features, mutates } = this.tags[this.arrays.tag[row] - 1];
    return { form, lemma, pos, features, mutates };
  }

  private text(number: number): string {
    const { characters, ends } = this.arrays;
    let text = '';
    for (let at = ends[number - 1]; at < ends[number]; at++) text += String.fromCharCode(characters[at]);
    return text;
  }

  private find(text: string): number {
    const { characters, ends, slots } = this.arrays;
    for (let slot = hash(text) & (slots.length - 1); slots[slot]; slot = (slot + 1) & (slots.length - 1)) {
      const start = ends[slots[slot] - 1];
      if (ends[slots[slot]] - start !== text.length) continue;
      let at = 0;
      while (at < text.length && characters[start + at] === text.charCodeAt(at)) at++;
      if (at === text.length) return slots[slot];
    }
    return 0;
  }
}
