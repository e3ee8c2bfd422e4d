// Every way to read a word, with the morphological fields of its entry and its affixes.
import { Affixer } from './affixer.js';
import { Case } from './casing.js';
import { bareForm, type Form, stemOf } from './check/affix-search.js';
import type { Checker, Cleaned } from './check/checker.js';
import { fieldValues } from './read/dic.js';
import { encodingNamed, UTF8 } from './read/encodings.js';
import { flagName } from './read/flags.js';
import { Trait } from './settings.js';
import type { AffixTable } from './tables/affixes.js';
import type { Tables } from './tables/tables.js';
import { NONE } from './tables/trie.js';

/** One way to read a word. */
export interface Analysis {
  /** The letters that a prefix rule added; empty when there are none. */
  readonly prefix: string;
  /** The entry or its `st:` field, with derivational affixes and the earlier parts of a compound. */
  readonly lemma: string;
  /** As `hunspell -m` gives them: `st:drink`, `po:verb`, `fl:S` for a rule with none, `pa:` before each part. */
  readonly fields: readonly string[];
}

export function analyze(checker: Checker, word: string): Analysis[] {
  const { tables } = checker;
  if (!checker.check(word)) return [];
  const { text, dots } = checker.clean(word);
  // A number is accepted without a lookup, though the dictionary may describe it.
  const parts = checker.parts ?? checker.findExactly(text, false);
  let analyses: Analysis[];
  if (!parts) analyses = hyphenated(checker, word);
  else if (parts.length > 1) {
    const inOrder = tables.isMirrored ? parts.toReversed() : parts;
    analyses = [joined(inOrder.map((part) => [tables.oriented(part.text), describe(part, tables)]))];
  } else {
    const forms = formsInAnyCase(checker, { text, dots });
    analyses = (forms.length > 0 ? forms : parts).map((form) => describe(form, tables));
  }
  const converted = analyses.map(({ prefix, lemma, fields }) => ({
    prefix: tables.convertOutput(prefix),
    lemma: tables.convertOutput(lemma),
    fields: fields.map((field) => field.slice(0, 3) + tables.convertOutput(field.slice(3))),
  }));
  return [...new Map(converted.map((analysis) => [JSON.stringify(analysis), analysis])).values()];
}

/** @internal Each entry, with its affixes, that a word which is not a compound can stand for. */
export function formsInAnyCase(checker: Checker, { text, dots }: Cleaned): Form[] {
  return [...spellings(text, dots > 0, checker.tables)].flatMap((spelling) =>
    formsOf(checker, spelling, text),
  );
}

function spellings(text: string, hasDot: boolean, { casing }: Tables): Set<string> {
  const wordCase = casing.caseOf(text);
  const mayBeLowered = wordCase === Case.Capitalised || wordCase === Case.Upper;
  const cased = mayBeLowered ? [text, casing.lower(text), casing.capitalised(text)] : [text];
  return new Set(hasDot ? [...cased, ...cased.map((spelling) => `${spelling}.`)] : cased);
}

function formsOf({ tables, search }: Checker, spelling: string, written: string): Form[] {
  const { stems, casing } = tables;
  const text = tables.oriented(spelling);
  const bare: Form[] = [];
  for (let entry = search.load(text); entry !== NONE; entry = stems.next(entry)) {
    if (!(stems.traits(entry) & Trait.NeedAffix)) bare.push(bareForm(text, entry));
  }
  const unfit =
    Trait.Forbidden |
    Trait.OnlyInCompound |
    (casing.caseOf(written) === Case.Upper ? 0 : Trait.CapitalsOnly) |
    (spelling.startsWith(written) ? 0 : Trait.KeepCase);
  return [...bare, ...search.allAffixed()].filter(({ entry }) => !(stems.traits(entry) & unfit));
}

/** A word that is accepted piece by piece is read as a compound, in each reading of its last piece. */
function hyphenated(checker: Checker, word: string): Analysis[] {
  const pieces = word.split(/(?<=-)(?=[^-])/);
  const readings = (piece: string): Analysis[] => {
    const bare = piece.replace(/^-+|-+$/g, '');
    return bare && bare !== word ? analyze(checker, bare) : [];
  };
  const last = pieces.pop()!;
  const opening = pieces.map((piece): [string, Analysis | undefined] => [piece, readings(piece)[0]]);
  return readings(last).map((analysis) =>
    opening.length > 0 ? joined([...opening, [last, analysis]]) : analysis,
  );
}

function joined(parts: [text: string, analysis: Analysis | undefined][]): Analysis {
  return {
    prefix: '',
    lemma: parts
      .map(([text, analysis], index) => (index < parts.length - 1 ? text : analysis?.lemma))
      .join(''),
    fields: parts.flatMap(([text, analysis]) => [`pa:${text}`, ...(analysis?.fields ?? [])]),
  };
}

function describe(form: Form, tables: Tables): Analysis {
  const { prefixes, suffixes, stems, settings, isMirrored } = tables;
  const split = (morphology: string): string[] => morphology.match(/[^ \t]+/g) ?? [];
  const ruleFields = (table: AffixTable, rule: number): string[] => {
    if (rule === NONE) return [];
    const flag = (): string =>
      flagName(table.flags[rule], settings.flagType, encodingNamed(settings.encoding) ?? UTF8);
    return split(table.morphology(rule) || `fl:${flag()}`);
  };
  const keptStem = stemOf(form, tables);
  const stem = tables.oriented(keptStem);
  const own = stems.morphology(form.entry);
  const [declaredStem] = fieldValues(own, 'st');
  const groups = [
    ruleFields(prefixes, form.prefix),
    declaredStem ? split(own) : [`st:${stem}`, ...split(own)],
    ruleFields(suffixes, form.suffix),
    ruleFields(suffixes, form.outerSuffix),
  ];
  const fields = (isMirrored ? groups.toReversed() : groups).flat();

  // Stemming removes inflections and keeps derivations.
  const added = [form.suffix, form.outerSuffix].filter((rule) => rule !== NONE);
  const kept = added.slice(0, added.findLastIndex((rule) => suffixes.morphology(rule).includes('ds:')) + 1);
  const derived = kept.reduce(
    (word, rule) => new Affixer(tables).apply(suffixes, rule, word) ?? word,
    keptStem,
  );
  const lemma = kept.length > 0 ? tables.oriented(derived) : (declaredStem ?? stem);
  const prefix = isMirrored
    ? tables.oriented(added.map((rule) => suffixes.append(rule)).join(''))
    : form.prefix === NONE
      ? ''
      : prefixes.append(form.prefix);
  return { prefix, lemma: fieldValues(fields.join(' '), 'sp').join('') + lemma, fields };
}
