// `inflect -d`: the forms of a Hunspell entry, or of the entries that a dictionary has for a word.
import {
  HunspellSource,
  type Making,
  type OpenOptions,
  openSourcesOf,
  openSpeller,
  type Source,
} from '@lexmill/dictionaries';
import { HunspellEditor, lintHunspell } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import type { Cell, Report } from '@lexmill/report';

interface Shown {
  readonly source: Source;
  readonly entry: number;
  /** It is the dictionary's own, and not one that was typed. */
  readonly isOwn: boolean;
}

export const hasFlags = (text: string): boolean => /.(?<!\\)\//.test(text);

/** A line with the affixes of `lender`, alone. What is wrong with it is told at once. */
function typedEntry(text: string, lender: HunspellSource | undefined, { onWarning }: OpenOptions): Shown {
  if (!lender) throw new InputError(`"${text}" is a Hunspell entry, so -d must name Hunspell files`);
  const editor = new HunspellEditor({ aff: lender.editor.files().aff, dic: `1\n${text}\n` }, 'entry');
  const source = new HunspellSource(editor);
  if (source.size !== 1)
    throw new InputError(`"${text}" is not one entry; give a stem and its flags, such as make/S`);
  const rules = ['malformed', 'undefined-flag', 'idle-flag', 'empty-entry', 'unreachable-entry'];
  const linting = { dictionary: source.dictionary, nameLine: () => 'this line' };
  for (const { file, message } of lintHunspell(linting, (rule) => rules.includes(rule)))
    if (file === 'dic') onWarning?.(`${text}: ${message}`);
  return { source, entry: 0, isOwn: false };
}

/** Those whose stem it is, and then those that make it. */
function entriesFor(word: string, sources: readonly Source[]): Shown[] {
  return sources.flatMap((source) => {
    const entries = new Set<number>();
    for (let entry = 0; entry < source.size; entry++)
      if (source.entry(entry).stem === word) entries.add(entry);
    for (const { entry } of source.explain(word).makings) entries.add(entry);
    return Array.from(entries, (entry) => ({ source, entry, isOwn: true }));
  });
}

export async function entriesReport(
  texts: readonly string[],
  spec: string,
  options: OpenOptions,
): Promise<Report> {
  const speller = await openSpeller(spec, options);
  const { sources, withoutSource } = await openSourcesOf(spec, options);
  if (sources.length === 0)
    throw new InputError(`"${spec}" has no entries to show; give Hunspell files, a lexicon or a word list`);
  const summary = withoutSource.map((name) => `${name} is compiled, so its entries are not shown.`);
  const lender = sources.find((source) => source instanceof HunspellSource);
  const shown = texts.flatMap((text) => {
    const found = hasFlags(text) ? [typedEntry(text, lender, options)] : entriesFor(text, sources);
    if (found.length === 0) summary.push(`${spec} has no entry for ${text}.`);
    return found;
  });
  for (const { source, entry } of shown) {
    const { text } = source.entry(entry);
    if (!source.makesWords(entry)) summary.push(`${text} forbids its forms.`);
    else if (source instanceof HunspellSource && source.dictionary.joinsCompounds(entry))
      summary.push(`${text} may also be a part of compounds, which are not shown.`);
  }
  function* rows(): Generator<Cell[]> {
    for (const { source, entry, isOwn } of shown) {
      const { text, file, line } = source.entry(entry);
      const rowOf = ({ word, flags, rules }: Making): Cell[] => [
        ...[word, text, flags, rules.map((rule) => rule.text)],
        // For a typed entry, this says which forms would be new.
        speller.check(word) ? 'yes' : 'no',
        isOwn ? `${file}:${line}` : '',
      ];
      for (const making of source.formsOf(entry)) yield rowOf(making);
    }
  }
  const columns = ['form', 'entry', 'flags', 'rules', 'known', 'place'].map((name) => ({ name }));
  return { title: 'Forms', columns, rows: rows(), summary };
}
