// Reads an .aff file. Where Hunspell gives up on the rest of a file, this warns and goes on.
import type { FlagType, Settings } from '../settings.js';
import { LONGEST_TEXT, remover } from '../text.js';
import { DIRECTIVES, PASSIVE, type Reading, SYNONYMS } from './directives.js';
import { HAS_STRAY_BYTE } from './encodings.js';
import { FlagReader, leadingNumber } from './flags.js';
import { quoted, type Source, type Warn, type Warnings } from './source.js';

export interface RuleLine {
  readonly line: number;
  readonly flag: number;
  readonly crossProduct: boolean;
  readonly strip: string;
  readonly append: string;
  readonly condition: string;
  /** The number of its set of continuation flags. */
  readonly continuation: number;
  readonly morphology: string;
}

export interface AffixFile {
  readonly settings: Settings;
  readonly flags: FlagReader;
  readonly morphAliases: readonly string[];
  readonly prefixes: readonly RuleLine[];
  readonly suffixes: readonly RuleLine[];
  /** Each header of PFX or SFX rules. */
  readonly classes: readonly AffixClass[];
  /** The line of each AF row, after that of their header. */
  readonly aliasLines: readonly number[];
}

/** A header and the rows that it announces. */
interface Block {
  readonly name: string;
  readonly line: number;
  readonly announced: number;
  rows: number;
}

export interface AffixClass extends Block {
  readonly spelling: string;
  readonly flag: number;
  readonly crossProduct: boolean;
}

const DEFAULT_BREAKS = ['-', '^-', '-$'];
const fieldsOf = (line: string): string[] => line.match(/[^ \t]+/g) ?? [];

export function readAff(source: Source, warnings: Warnings): AffixFile {
  return new AffReader(source, warnings).read();
}

/** The fields that `text` gives: itself, or with an AM table the row with that number. */
export function morphologyOf(text: string, aliases: readonly string[]): string {
  return aliases.length > 0 && /^\s*\d/.test(text) ? (aliases[leadingNumber(text) - 1] ?? '') : text;
}

class AffReader implements Reading {
  readonly settings: Settings;
  readonly flags: FlagReader;
  readonly morphAliases: string[] = [];
  readonly warn: Warn = (kind, reason) => this.warnings.add('aff', this.line, kind, reason);
  private readonly rules = { PFX: [] as RuleLine[], SFX: [] as RuleLine[] };
  private readonly blocks: Block[] = [];
  private readonly tables = new Map<string, Block>();
  private readonly defined = new Set<string>();
  private readonly classes: AffixClass[] = [];
  private readonly aliasLines: number[] = [];
  private affixClass?: AffixClass;
  private withoutIgnored = remover();
  private line = 0;

  constructor(
    private readonly source: Source,
    private readonly warnings: Warnings,
  ) {
    this.flags = new FlagReader(this.flagType(), source.encoding);
    this.settings = {
      encoding: source.encoding.name,
      flagType: this.flags.type,
      specialFlags: [],
      replacements: [],
      relatedLetters: [],
      phoneticRules: [],
      inputConversions: [],
      outputConversions: [],
      breaks: [],
      compoundRules: [],
      jointPatterns: [],
    };
  }

  read(): AffixFile {
    // Affix rules depend on AF, AM and IGNORE wherever in the file those stand, so they go second.
    const isAffixLine = (text: string): boolean => /^\s*[PS]FX\s/.test(text);
    this.eachLine((text) => isAffixLine(text) || this.readDirective(text));
    this.withoutIgnored = remover(this.settings.IGNORE);
    this.eachLine((text) => this.readAffixLine(fieldsOf(text)));
    for (const { name, line, announced, rows } of this.blocks) {
      if (rows === announced) continue;
      this.warnings.add(
        'aff',
        line,
        'count',
        `${name} announces ${announced} lines but has ${rows}; all are used`,
      );
    }
    if (!this.tables.has('BREAK')) this.settings.breaks = DEFAULT_BREAKS;
    const { settings, flags, morphAliases, rules, classes, aliasLines } = this;
    return { settings, flags, morphAliases, prefixes: rules.PFX, suffixes: rules.SFX, classes, aliasLines };
  }

  private eachLine(read: (text: string) => void): void {
    this.source.aff.forEach((text, index) => {
      this.line = index + 1;
      if (text) read(text);
    });
  }

  private flagType(): FlagType {
    this.line = this.source.aff.findIndex((text) => /^FLAG\s/.test(text)) + 1;
    if (this.line === 0) return 'char';
    const text = this.source.aff[this.line - 1];
    const type = (['UTF-8', 'num', 'long'] as const).find((name) => text.includes(name));
    if (!type) this.warn('flag', 'FLAG takes long, num or UTF-8, so this line is ignored');
    return type ?? 'char';
  }

  private readDirective(text: string): void {
    const [written = '#', ...fields] = fieldsOf(text);
    if (written.startsWith('#') || PASSIVE.has(written)) return;
    const name = SYNONYMS.get(written) ?? written;
    if (name !== written && this.source.aff.some((other) => other.startsWith(name))) return;
    const directive = DIRECTIVES.get(name);
    if (!directive) return this.warn('unknown', `${quoted(written)} is not a directive, and is ignored`);
    if (directive.isTable) {
      if (name === 'AF') this.aliasLines.push(this.line);
      if (!this.isRow(name, fields)) return;
    } else if (!text.startsWith(written)) {
      return this.warn('indented', `${name} is indented, so it is ignored, as Hunspell ignores it`);
    } else if (this.defined.has(name) && directive.fields > 0) {
      return this.warn('twice', `${name} is given twice; the first stands`);
    }
    if (fields.length < directive.fields) return this.warn('short', `${name} lacks a field, and is ignored`);
    this.defined.add(name);
    directive.read(fields, this, text);
  }

  /** Counts a line of a table, and tells a row from the header. */
  private isRow(name: string, fields: string[]): boolean {
    const table = this.tables.get(name);
    const isCount = /^\d+$/.test(fields[0]) && (fields.length === 1 || fields[1].startsWith('#'));
    // A number alone is a possible row of these, but it opens a second table of the others.
    const takesNumbers = ['AF', 'AM', 'BREAK', 'COMPOUNDRULE', 'MAP'].includes(name);
    if (table && (takesNumbers || !isCount)) {
      table.rows++;
      return true;
    }
    const isHeader = isCount || /^\d/.test(fields[0]);
    const announced = isHeader ? leadingNumber(fields[0]) : 0;
    const block = { name, line: this.line, announced, rows: isHeader ? 0 : 1 };
    this.tables.set(name, block);
    this.blocks.push(block);
    return !isHeader;
  }

  private readAffixLine(fields: string[]): void {
    const [name, spelling, third, fourth = ''] = fields;
    const open = this.affixClass;
    const isAffix = name === 'PFX' || name === 'SFX';
    const isSameClass =
      open !== undefined &&
      (spelling === open.spelling || (isAffix && this.flags.one(spelling ?? '', () => {}) === open.flag));
    // Within the announced lines Hunspell looks at the flag alone, and so reads a rule that is commented out.
    const isAnnounced = isSameClass && open.rows < open.announced;
    if (!isAffix && !(isAnnounced && /FX|^[PS]..$/.test(name))) return;
    if (fields.length < 4) return this.warn('short', `${name} lacks a field, and is ignored`);
    if (isAnnounced) return this.readRule(open, fields);
    if (/^\d/.test(fourth) && (!isSameClass || /^[YN]$/.test(third))) {
      if (spelling === '#')
        this.warn('hash', `"#" is the flag of this ${name} class, not the start of a comment`);
      const flag = this.flags.one(spelling, this.warn);
      const announced = leadingNumber(fourth);
      this.affixClass = {
        name,
        line: this.line,
        announced,
        rows: 0,
        spelling,
        flag,
        crossProduct: third[0] === 'Y',
      };
      this.blocks.push(this.affixClass);
      this.classes.push(this.affixClass);
    } else if (isSameClass && name === open.name) this.readRule(open, fields);
    else
      this.warn('orphan', `this rule is not under a header for ${name} ${quoted(spelling)}, and is ignored`);
  }

  private readRule(affixClass: AffixClass, fields: string[]): void {
    affixClass.rows++;
    const [, , strip, affix, condition = '.'] = fields;
    if (Math.max(strip.length, affix.indexOf('/') + 1 || affix.length) > LONGEST_TEXT) {
      return this.warn('long', 'this rule is longer than any word, and is ignored');
    }
    const slash = affix.indexOf('/');
    const append = this.withoutIgnored(slash < 0 ? affix : affix.slice(0, slash));
    if (HAS_STRAY_BYTE.test(strip + append)) {
      return this.warn('bytes', 'this rule is not valid UTF-8, and is ignored; check the SET line');
    }
    if (condition.lastIndexOf('[') > condition.lastIndexOf(']')) {
      this.warn('bracket', `the condition ${quoted(condition)} lacks a closing bracket`);
    }
    this.rules[affixClass.name as 'PFX' | 'SFX'].push({
      line: this.line,
      flag: affixClass.flag,
      crossProduct: affixClass.crossProduct,
      strip: strip === '0' ? '' : strip,
      append: append === '0' ? '' : append,
      condition,
      continuation: slash < 0 ? 0 : this.flags.setAfterSlash(affix.slice(slash + 1), this.warn),
      morphology: fields.length > 5 ? morphologyOf(fields.slice(5).join(' '), this.morphAliases) : '',
    });
  }
}
