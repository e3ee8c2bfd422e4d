// Every directive of an .aff file but PFX and SFX: what it takes, and what it sets.
import { type CompoundRuleStep, NUMBERS, type Settings, SWITCHES, TEXTS, Trait } from '../settings.js';
import { type FlagReader, leadingNumber } from './flags.js';
import { quoted, type Warn } from './source.js';

export interface Reading {
  readonly settings: Settings;
  readonly flags: FlagReader;
  /** The AM table. */
  readonly morphAliases: string[];
  readonly warn: Warn;
}

export interface Directive {
  /** How many fields must follow the name. */
  readonly fields: number;
  /** A table has a line with the number of rows, then the rows. */
  readonly isTable?: boolean;
  /** `line` is the whole line, for the one directive whose spacing matters. */
  read(fields: string[], reading: Reading, line: string): void;
}

const SPECIAL_FLAGS = {
  CIRCUMFIX: Trait.Circumfix,
  COMPOUNDBEGIN: Trait.CompoundBegin,
  COMPOUNDEND: Trait.CompoundEnd,
  COMPOUNDFLAG: Trait.Compound,
  COMPOUNDFORBIDFLAG: Trait.CompoundForbid,
  COMPOUNDMIDDLE: Trait.CompoundMiddle,
  COMPOUNDPERMITFLAG: Trait.CompoundPermit,
  COMPOUNDROOT: Trait.CompoundRoot,
  FORBIDDENWORD: Trait.Forbidden,
  FORCEUCASE: Trait.ForceUpperCase,
  KEEPCASE: Trait.KeepCase,
  NEEDAFFIX: Trait.NeedAffix,
  NONGRAMSUGGEST: Trait.NoNgramSuggest,
  NOSUGGEST: Trait.NoSuggest,
  ONLYINCOMPOUND: Trait.OnlyInCompound,
  SUBSTANDARD: Trait.Substandard,
  WARN: Trait.Warn,
};

/** Other names for a directive. They count only where the file does not use the usual one. */
export const SYNONYMS = new Map([
  ['COMPOUNDLAST', 'COMPOUNDEND'],
  ['PSEUDOROOT', 'NEEDAFFIX'],
]);

const withSpaces = (text: string): string => text.replaceAll('_', ' ');
const table = (fields: number, read: Directive['read']): Directive => ({ fields, isTable: true, read });

function replacement(pattern: string, to: string, start: string, end: string) {
  const atStart = pattern.startsWith(start);
  const atEnd = pattern.length > 1 && pattern.endsWith(end);
  const from = withSpaces(pattern.slice(atStart ? 1 : 0, atEnd ? -1 : undefined));
  return from ? [{ from, to: withSpaces(to), ...(atStart && { atStart }), ...(atEnd && { atEnd }) }] : [];
}

function compoundRule(pattern: string, { flags, warn }: Reading): CompoundRuleStep[] {
  const steps: CompoundRuleStep[] = [];
  const isBare = !pattern.includes('(');
  for (const [piece, inBrackets] of pattern.matchAll(isBare ? /[*?]|[^*?]+/g : /\(([^)]*)\)|./gu)) {
    if (piece !== '*' && piece !== '?') {
      for (const flag of flags.list(inBrackets ?? piece, warn)) steps.push({ flag, repeat: '' });
    } else if (steps.length > 0) steps.push({ flag: steps.pop()!.flag, repeat: piece });
  }
  return steps;
}

function jointPattern([left, right, replacement = '']: string[], { settings, flags, warn }: Reading): void {
  const [[end, endFlag], [begin, beginFlag]] = [left, right].map((side): [string, number] => {
    const slash = side.indexOf('/');
    return slash < 0 ? [side, 0] : [side.slice(0, slash), flags.one(side.slice(slash + 1), warn)];
  });
  settings.jointPatterns.push({
    end,
    endFlag,
    begin,
    beginFlag,
    replacement: replacement[0] === '#' ? '' : replacement,
  });
}

export const DIRECTIVES = new Map<string, Directive>(
  Object.entries<Directive>({
    AF: table(0, ([set = ''], { flags, warn }) => flags.aliases.push(flags.literalSet(set, warn))),
    AM: table(0, (_, { morphAliases }, line) => morphAliases.push(line.trimStart().slice(2).trim())),
    BREAK: table(1, ([pattern], { settings }) => settings.breaks.push(pattern)),
    CHECKCOMPOUNDPATTERN: table(2, jointPattern),
    COMPOUNDRULE: table(1, ([rule], reading) =>
      reading.settings.compoundRules.push(compoundRule(rule, reading)),
    ),
    ICONV: table(2, ([from, to], { settings }) =>
      settings.inputConversions.push(...replacement(from, to, '_', '_')),
    ),
    OCONV: table(2, ([from, to], { settings }) =>
      settings.outputConversions.push(...replacement(from, to, '_', '_')),
    ),
    REP: table(2, ([from, to], { settings }) =>
      settings.replacements.push(...replacement(from, to, '^', '$')),
    ),
    MAP: table(1, ([letters], { settings }) => {
      const related = Array.from(letters.matchAll(/\(([^)]*)\)|./gu), (match) => match[1] ?? match[0]);
      settings.relatedLetters.push(related.filter(Boolean));
    }),
    PHONE: table(2, ([pattern, sound], { settings }) =>
      settings.phoneticRules.push([pattern.replaceAll('_', ''), sound.replaceAll('_', '')]),
    ),
    COMPOUNDSYLLABLE: {
      fields: 1,
      read([most, vowels = 'AEIOUaeiou'], { settings }) {
        settings.syllables = { most: leadingNumber(most), vowels };
      },
    },
  }),
);

for (const name of SWITCHES) {
  DIRECTIVES.set(name, { fields: 0, read: (_, { settings }) => (settings[name] = true) });
}
for (const name of TEXTS) {
  DIRECTIVES.set(name, { fields: 1, read: ([text], { settings }) => (settings[name] = text) });
}
for (const name of NUMBERS) {
  DIRECTIVES.set(name, {
    fields: 1,
    read([text], { settings, warn }) {
      settings[name] = Math.min(leadingNumber(text), 1e6);
      if (!/^-?\d+$/.test(text)) warn('number', `${name} ${quoted(text)} is read as ${settings[name]}`);
    },
  });
}
for (const [name, trait] of Object.entries(SPECIAL_FLAGS)) {
  DIRECTIVES.set(name, {
    fields: 1,
    read([text], { settings, flags, warn }) {
      if (text === '#') warn('hash', `"#" is the ${name} flag here, not the start of a comment`);
      const flag = flags.one(text, warn);
      if (flag) settings.specialFlags.push([flag, trait]);
    },
  });
}

/** Known, and without effect here: SET and FLAG are read beforehand, and the rest is description. */
export const PASSIVE = new Set(
  'SET FLAG LEMMA_PRESENT NAME HOME VERSION COMPOUNDFIRST ONLYROOT GENERATE HU_KOTOHANGZO'.split(' '),
);
