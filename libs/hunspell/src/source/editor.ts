// Adds entries to a dictionary and takes words out of it, as its maintainer would: by changing few lines.
// New entries go to the end. An entry all of whose words go is deleted, and any other word is forbidden.
import { InputError } from '@lexmill/io';
import { UTF8 } from '../read/encodings.js';
import { Trait } from '../settings.js';
import { EditableText, type Line } from './editable-text.js';
import { type HunspellFiles, SourceDictionary } from './source-dictionary.js';

/** Words to take out. */
export interface Removal {
  /** `check` may also accept these with capitals, and those spellings then go too. */
  readonly words: Iterable<string>;
  check(word: string): boolean;
  /** Lines of a .dic file. An entry that one of them covers is deleted, and its compounds go with it. */
  readonly entries?: string;
  /** Where the words were listed. */
  readonly file?: string;
}

/** Flags that can be spelt in every notation but numbers, best first. */
const SPARE_FLAGS = '!@$%&=^_~|<>+;0123456789ZYXWVUTSRQPONMLKJIHGFEDCBAzyxwvutsrqponmlkjihgfedcba';
const HIGHEST_NUMBERED_FLAG = 65000;

const withCount = (lines: readonly string[]): string => `${lines.length}\n${lines.join('\n')}\n`;
const hasCount = (line: Line | undefined): boolean => /^\s*\d+(\s|$)/.test(line?.text ?? '');

export class HunspellEditor {
  /** How many lines were added as entries, deleted, and added to forbid a word. */
  readonly changes = { added: 0, deleted: 0, forbidden: 0 };
  private readonly aff: EditableText;
  private readonly dic: EditableText;
  private readonly forbidding = new Map<Line, string>();
  private latest?: SourceDictionary;

  /** `name` is the files' path without the extension. */
  constructor(
    files: HunspellFiles,
    private readonly name: string,
    /** `skipsRepeats` leaves out an added line that the dictionary already has. */
    private readonly options: { readonly skipsRepeats?: boolean } = {},
  ) {
    const { source } = (this.latest = new SourceDictionary(files, name)).parsed;
    this.aff = new EditableText(files.aff, source.aff, `${name}.aff`, source.encoding);
    this.dic = new EditableText(files.dic, source.dic, `${name}.dic`, source.encoding);
  }

  /** The dictionary as it now is. */
  get dictionary(): SourceDictionary {
    return (this.latest ??= new SourceDictionary(this.files(), this.name));
  }

  /** `dic` is text if it has a letter that the encoding lacks. */
  files(): HunspellFiles {
    return { aff: this.aff.toBytes(), dic: this.dic.unspellable ? this.dic.toText() : this.dic.toBytes() };
  }

  /** The files for Hunspell itself, which needs every word in the encoding of the SET line. */
  bytes(): { aff: Uint8Array; dic: Uint8Array } {
    const { text, file, line } = this.dic.unspellable ?? {};
    if (text === undefined) return { aff: this.aff.toBytes(), dic: this.dic.toBytes() };
    const { encoding } = this.dictionary.affixFile.settings;
    throw new InputError(
      `"${text}" cannot be written in ${encoding}; leave it out, or convert ${this.name}.aff and .dic to UTF-8`,
      { file, line },
    );
  }

  /** Where a line of the files as they now are was read. A line made for a removal has its file, and line 0. */
  placeOf(kind: 'aff' | 'dic', line: number): { file: string; line: number } {
    const read = this[kind].lines[line - 1];
    return { file: read?.file ?? `${this.name}.${kind}`, line: read?.line ?? (read?.file ? 0 : line) };
  }

  /** Adds the lines of a .dic file that has a count on its first line, which is line `countLine` of `file`. */
  add(text: string, file?: string, countLine = 1): void {
    const { dictionary } = this;
    const additions = this.alone(text);
    const deleted = new Set<number>();
    const inserted = new Map<number, Line[]>();
    const isForbidden = (entry: number): boolean => (dictionary.traitsOf(entry) & Trait.Forbidden) !== 0;
    const lifted = new Set<string>();
    const seen = new Set<string>();
    for (let entry = 0; entry < additions.size; entry++) {
      const at = additions.entries.lines[entry];
      const line = {
        text: additions.parsed.source.dic[at - 1],
        file,
        line: file ? at + countLine - 1 : undefined,
      };
      const homonyms = dictionary.homonyms(additions.entries.words[entry]);
      const traits = additions.traitsOf(entry);
      const isSame = (other: number): boolean =>
        dictionary.parsed.source.dic[dictionary.entries.lines[other] - 1] === line.text;
      const isRepeat = this.options.skipsRepeats && (homonyms.some(isSame) || seen.has(line.text));
      seen.add(line.text);
      if (!isRepeat) this.changes.added++;
      if (traits & Trait.Forbidden) {
        if (!isRepeat) this.insertBefore(homonyms[0], line, inserted);
        continue;
      }
      if (!isRepeat) this.insertBefore(undefined, line, inserted);
      if (!(traits & (Trait.NeedAffix | Trait.OnlyInCompound)))
        for (const other of homonyms.filter(isForbidden)) deleted.add(dictionary.entries.lines[other]);
      if (this.forbidding.size > 0) for (const { word } of additions.formsOf(entry)) lifted.add(word);
    }
    if (lifted.size > 0) {
      this.dic.lines.forEach((line, at) => lifted.has(this.forbidding.get(line)!) && deleted.add(at + 1));
    }
    this.rewrite(deleted, inserted);
  }

  /** Adds words that take no affixes. */
  addWords(words: readonly string[]): void {
    this.add(withCount(words.map((word) => this.stemFor(word))));
  }

  remove(removal: Removal): void {
    this.rewrite(this.linesCoveredBy(removal), new Map());
    const { casing, stems } = this.dictionary.checker.tables;
    const { checker } = this.dictionary;
    const remaining: string[] = [];
    for (const word of removal.words) {
      for (const spelling of [word, casing.upperFirst(word), casing.upper(word)]) {
        if (!checker.check(spelling) || (spelling !== word && !removal.check(spelling))) continue;
        const key = checker.tables.oriented(
          checker.tables.withoutIgnored(checker.tables.convertInput(spelling)),
        );
        if (!key || stems.homonyms(key)[0]?.traits & Trait.Forbidden) continue;
        remaining.push(spelling);
        // Takes effect at once, so that the same word with capitals needs no line of its own.
        stems.replace(key, [{ flagSet: 0, traits: Trait.Forbidden, morphology: 0 }, ...stems.homonyms(key)]);
      }
    }
    if (remaining.length > 0) this.forbid(remaining, removal.file);
  }

  /** Puts a directive, with its rows, after the lines that say how the file is read. */
  addDirective(texts: readonly string[]): void {
    const after = this.aff.lines.findLastIndex(({ text }) => /^(SET|FLAG)\s/.test(text));
    this.aff.lines.splice(after + 1, 0, ...texts.map((text) => ({ text })));
    this.latest = undefined;
  }

  /** Lets words hold more characters. */
  addWordCharacters(characters: string): void {
    const at = this.aff.lines.findIndex(({ text }) => /^WORDCHARS\s/.test(text));
    if (at < 0) return this.addDirective([`WORDCHARS ${characters}`]);
    this.aff.lines[at] = {
      text: this.aff.lines[at].text.replace(/^\S+\s+\S*/, (start) => start + characters),
    };
    this.latest = undefined;
  }

  /** The lines of a .dic file with this dictionary's affixes, and no other entries. */
  alone(dic: string): SourceDictionary {
    return new SourceDictionary({ aff: this.aff.toBytes(), dic }, this.name);
  }

  private stemFor(word: string): string {
    const { tables } = this.dictionary.checker;
    return tables.withoutIgnored(tables.convertInput(word)).replaceAll('/', '\\/');
  }

  /** The lines of the entries that a removal names, and of those that would be left with no word. */
  private linesCoveredBy(removal: Removal): Set<number> {
    const { dictionary } = this;
    const { words, lines } = dictionary.entries;
    const covered = new Set<number>();
    const named = this.alone(removal.entries ?? '0\n');
    named.entries.words.forEach((stem, entry) => {
      for (const own of dictionary.homonyms(stem)) {
        const isWithin = dictionary.flagsOf(own).every((flag) => named.flagsOf(entry).includes(flag));
        if (isWithin && !(dictionary.traitsOf(own) & Trait.Forbidden)) covered.add(lines[own]);
      }
    });
    const { tables } = named.checker;
    const suspects = [...words.keys()].filter(
      (entry) =>
        (dictionary.traitsOf(entry) & Trait.NeedAffix || removal.check(tables.convertOutput(words[entry]))) &&
        !dictionary.joinsCompounds(entry),
    );
    // Compiling only these is much quicker than compiling them all.
    const sample = this.alone(withCount(suspects.map((entry) => dictionary.entryText(entry))));
    suspects.forEach((entry, place) => {
      let isCovered = false;
      for (const { word } of sample.formsOf(place)) if (!(isCovered = removal.check(word))) break;
      if (isCovered) covered.add(lines[entry]);
    });
    return covered;
  }

  /** Hunspell asks only a stem's first entry whether it is forbidden, so the new line goes before the others. */
  private forbid(words: readonly string[], file?: string): void {
    const inserted = new Map<number, Line[]>();
    const stems = words.map((word) => this.stemFor(word));
    const flag = this.forbiddingFlag();
    for (const [at, word] of words.entries()) {
      const stem = stems[at];
      const line = { text: `${stem}/${flag}`, file };
      this.forbidding.set(line, word);
      this.insertBefore(this.dictionary.homonyms(stem.replaceAll('\\/', '/'))[0], line, inserted);
    }
    this.changes.forbidden += words.length;
    this.rewrite(new Set(), inserted);
  }

  /** What to write after a slash to forbid a word. The .aff file gains the lines that it lacks for that. */
  private forbiddingFlag(): string {
    const { affixFile } = this.dictionary;
    const { settings, flags, aliasLines } = affixFile;
    const declared = settings.specialFlags.find(([, trait]) => trait === Trait.Forbidden)?.[0];
    const { lines } = this.aff;
    const name = declared
      ? lines.find(({ text }) => /^FORBIDDENWORD\s/.test(text))!.text.split(/[ \t]+/)[1]
      : this.spareFlag();
    let spelling = declared && settings.flagType === 'char' && name.length > 1 ? name[0] : name;
    if (flags.aliases.length > 0) {
      let alias = flags.aliases.findIndex((set) => flags.sets[set].join() === String(declared)) + 1;
      if (alias === 0) {
        lines.splice(aliasLines.at(-1)!, 0, { text: `AF ${spelling}` });
        this.aff.renumber(aliasLines[0] - 1, () => (alias = flags.aliases.length + 1));
      }
      spelling = String(alias);
    }
    if (!declared) this.addDirective([`FORBIDDENWORD ${name}`]);
    return spelling;
  }

  private spareFlag(): string {
    const { settings, flags, classes } = this.dictionary.affixFile;
    const used = new Set([
      ...flags.sets.flat(),
      ...[...classes, ...settings.compoundRules.flat()].map(({ flag }) => flag),
      ...settings.specialFlags.map(([flag]) => flag),
      ...settings.jointPatterns.flatMap(({ endFlag, beginFlag }) => [endFlag, beginFlag]),
    ]);
    const singles = [...SPARE_FLAGS];
    const upperHalf = Uint8Array.from({ length: 0x5f }, (_, at) => 0xff - at);
    const { encoding } = this.dictionary.parsed.source;
    const names = {
      char: () => [...singles, ...(encoding === UTF8 ? [] : encoding.decode(upperHalf))],
      long: () => singles.flatMap((first) => singles.map((second) => first + second)),
      num: () => Array.from({ length: HIGHEST_NUMBERED_FLAG }, (_, at) => String(HIGHEST_NUMBERED_FLAG - at)),
      'UTF-8': () => [
        ...singles,
        ...Array.from({ length: 0x5000 }, (_, at) => String.fromCharCode(0x9fa5 - at)),
      ],
    }[settings.flagType]();
    const spare = names.find((name) => !used.has(flags.one(name, () => {})));
    if (spare !== undefined) return spare;
    throw new InputError('has no flag to spare for forbidding words; add a FORBIDDENWORD line', {
      file: `${this.name}.aff`,
    });
  }

  /** Notes a line for the place before an entry, or with none for the end of the file. */
  private insertBefore(entry: number | undefined, line: Line, inserted: Map<number, Line[]>): void {
    const at = entry === undefined ? this.dic.lines.length + 1 : this.dictionary.entries.lines[entry];
    if (!inserted.get(at)?.push(line)) inserted.set(at, [line]);
  }

  /** Both are by line number. The count on the first line changes by as much as the entries do. */
  private rewrite(deleted: ReadonlySet<number>, inserted: ReadonlyMap<number, readonly Line[]>): void {
    if (deleted.size + inserted.size === 0) return;
    const before = this.dic.lines;
    const after: Line[] = [];
    for (let at = 1; at <= before.length + 1; at++) {
      for (const line of inserted.get(at) ?? []) after.push(line);
      if (!deleted.has(at) && at <= before.length) after.push(before[at - 1]);
      else if (this.forbidding.delete(before[at - 1])) this.changes.forbidden--;
      else if (at <= before.length) this.changes.deleted++;
    }
    this.dic.lines = after;
    // Hunspell refuses a file that announces no entries.
    if (hasCount(before[0]))
      this.dic.renumber(0, (count) => Math.max(1, count + after.length - before.length));
    else after.unshift({ text: String(Math.max(1, after.length)) });
    this.latest = undefined;
  }
}
