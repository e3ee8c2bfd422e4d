// Reads a full-form list in the format of Bangor's public lexicon: form, lemma, part of speech, features.
import { InputError } from '@lexmill/io';
import { type Features, type Mutability, parseFeatures, type WelshForm } from './forms.js';
import { demutate, mutate } from './mutation.js';
import { VERB_NOUN } from './verbs.js';

const PARTS_OF_SPEECH = 'ADJ ADP ADV AUX CCONJ CONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X';
const KNOWN_PARTS = new Set(PARTS_OF_SPEECH.split(' '));
const RENAMED_PARTS: Features = { AUX: 'VERB', CCONJ: 'CONJ', SCONJ: 'CONJ' };
const RENAMED_FEATURES: Features = { Numtype: 'NumType', Numform: 'NumForm' };
/** A title and a header may stand above the first entry. */
const MOST_HEADING_LINES = 3;

interface Tag {
  readonly features: Features;
  readonly mutation?: string;
}

/** All that the list says of one lemma in one part of speech. */
interface Lexeme {
  readonly lemma: string;
  readonly pos: string;
  readonly radicals: [form: string, features: Features][];
  readonly mutated: [form: string, tag: Tag][];
}

function parseTag(text: string): Tag {
  const { Mutation: mutation, ...rest } = parseFeatures(text);
  const renamed = Object.entries(rest).map(([name, value]) => [
    Object.hasOwn(RENAMED_FEATURES, name) ? RENAMED_FEATURES[name] : name,
    value,
  ]);
  return { features: Object.fromEntries(renamed), mutation };
}

/** What parts the columns, if the text starts like a full-form list: a spreadsheet may have chosen ; or , for it. */
export function columnSeparator(text: string): string | undefined {
  const rows = text.slice(0, 2000).split(/[\r\n]+/);
  const isEntry = (row: string, mark: string): boolean =>
    KNOWN_PARTS.has(fieldsOf(row, mark)[2]?.toUpperCase());
  return ['\t', ';', ','].find((mark) => rows.some((row) => !row.startsWith('#') && isEntry(row, mark)));
}

function fieldsOf(line: string, separator: string): string[] {
  const fields = line.split(separator);
  // Features may hold commas of their own: Gender=Fem,Masc.
  if (separator === ',' && fields.length > 4) fields.push(fields.splice(3).join());
  return fields.map((field) => (field.includes('"') ? field.replaceAll('"', '') : field).trim());
}

function readLexemes(text: string, file?: string): Map<string, Lexeme> {
  const lexemes = new Map<string, Lexeme>();
  const tags = new Map<string, Tag>();
  const separator = columnSeparator(text) ?? '\t';
  let headings = 0;
  let firstFault: InputError | undefined;
  const lines = text
    .normalize('NFC')
    .replaceAll('’', "'")
    .split(/\r\n?|\n/);
  for (const [index, line] of lines.entries()) {
    const [form, lemma, written = '', features = ''] = fieldsOf(line, separator);
    if (line.startsWith('#') || !(form || lemma || written)) continue;
    const part = written.toUpperCase();
    if (!form || !lemma || !KNOWN_PARTS.has(part)) {
      const reason =
        form && lemma && written
          ? `"${written}" is not a part of speech; use ${PARTS_OF_SPEECH}`
          : 'expected form, lemma, part of speech and features, with tabs between';
      const fault = new InputError(reason, { file, line: index + 1 });
      if (lexemes.size > 0) throw fault;
      firstFault ??= fault;
      if (++headings > MOST_HEADING_LINES) throw firstFault;
      continue;
    }
    const pos = RENAMED_PARTS[part] ?? part;
    let tag = tags.get(features);
    if (!tag) tags.set(features, (tag = parseTag(features)));
    const key = `${pos} ${lemma}`;
    let lexeme = lexemes.get(key);
    if (!lexeme) lexemes.set(key, (lexeme = { lemma, pos, radicals: [], mutated: [] }));
    if (tag.mutation) lexeme.mutated.push([form, tag]);
    else lexeme.radicals.push([form, tag.features]);
  }
  if (lexemes.size === 0) throw firstFault ?? new InputError('has no entries', { file });
  return lexemes;
}

/** A list that spells out mutations also shows, by leaving them out, which words take none. */
function mutabilityOf({ lemma, pos, mutated }: Lexeme, listsMutations: boolean): Mutability {
  if (pos === 'PROPN') return listsMutations && mutated.length === 0 ? 'none' : 'optional';
  if (!listsMutations || mutate(lemma, 'SM') === lemma) return 'all';
  if (mutated.length === 0) return 'none';
  return mutated.some(([, { mutation }]) => mutation === 'SM') ? 'all' : 'not-soft';
}

/** For a lemma that is listed only in mutated forms. */
function recoverRadicals({ lemma, mutated }: Lexeme): [string, Features][] {
  return mutated.flatMap(([form, { mutation, features }]) =>
    demutate(form)
      .filter((origin) => origin.mutation === mutation && origin.radical[0] === lemma[0])
      .map(({ radical }): [string, Features] => [radical, features]),
  );
}

/** The unmutated forms of a list. The mutated ones are worked out again when a word is analysed. */
export function readFullFormList(text: string, file?: string): WelshForm[] {
  const lexemes = readLexemes(text, file);
  const all = [...lexemes.values()];
  // A short list of one's own words with a mutated form or two says nothing about the rest.
  const listsMutations = all.filter(({ mutated }) => mutated.length > 0).length > all.length / 2;
  const forms: WelshForm[] = [];
  for (const lexeme of all) {
    const { lemma, pos } = lexeme;
    const mutates = mutabilityOf(lexeme, listsMutations);
    const radicals = lexeme.radicals.length > 0 ? lexeme.radicals : recoverRadicals(lexeme);
    // Verb-nouns are left out, or listed as masculine nouns. One with a plural or another gender is a true noun as well.
    const isVerbNoun = pos === 'NOUN' && lexemes.has(`VERB ${lemma}`);
    if (isVerbNoun && radicals.every(([, { Gender }]) => Gender === 'Masc')) continue;
    if (pos === 'VERB') forms.push({ form: lemma, lemma, pos, features: VERB_NOUN, mutates });
    for (const [form, features] of radicals) {
      const isName = features.NameType === 'Prs';
      forms.push({ form, lemma, pos, features, mutates: isName ? 'none' : mutates });
    }
  }
  return forms;
}
