// From .aff and .dic to one block of bytes that tables.ts reads in place. Nothing is expanded.
import { packContainer, type Section } from '@lexmill/io';
import { Casing } from '../casing.js';
import { type AffixFile, readAff, type RuleLine } from '../read/aff.js';
import { type EntryLines, impliedReplacements, readDic } from '../read/dic.js';
import { type Content, readSource, type Source, Warnings } from '../read/source.js';
import { type Settings, Trait } from '../settings.js';
import { reversed } from '../text.js';
import { packAffixes } from './affixes.js';
import { packPool, signatureOf, StringNumbering } from './pools.js';
import { packStems } from './stems.js';
import { FORMAT, type Summary } from './tables.js';

/**
 * Compiles a dictionary for `new Hunspell(bytes)`. The files are bytes in the encoding that their SET line
 * names, or text. `name` is their path without the extension, for errors.
 */
export function compileHunspell(
  aff: Uint8Array | string,
  dic: Uint8Array | string,
  name = 'dictionary',
): Uint8Array {
  return compileParsed(parseHunspell(aff, dic, name));
}

/** @internal Both files as they were read. */
export interface Parsed {
  readonly source: Source;
  readonly affixFile: AffixFile;
  readonly entries: EntryLines;
  readonly warnings: Warnings;
}

/** @internal */
export function parseHunspell(aff: Content, dic: Content, name: string): Parsed {
  const warnings = new Warnings();
  const source = readSource(aff, dic, name, warnings);
  const affixFile = readAff(source, warnings);
  return { source, affixFile, entries: readDic(source.dic, affixFile, warnings), warnings };
}

/** @internal */
export function compileParsed({ affixFile, entries, warnings }: Parsed): Uint8Array {
  const { settings, flags } = affixFile;
  const casing = new Casing(settings);
  entries.morphologies.forEach((fields, line) => {
    // REP applies to the backward spelling under COMPLEXPREFIXES, and Hunspell then makes no rows of `ph:`.
    if (!fields.includes('ph:') || settings.COMPLEXPREFIXES) return;
    for (const row of impliedReplacements(entries.words[line], fields, settings, casing))
      settings.replacements.push(row);
  });

  const strings = new StringNumbering();
  const setTraits = traitsOfSets(flags.sets, settings);
  const isMirrored = settings.COMPLEXPREFIXES ?? false;
  const [prefixes, suffixes] = isMirrored
    ? [affixFile.suffixes.map(mirror), affixFile.prefixes.map(mirror)]
    : [affixFile.prefixes, affixFile.suffixes];
  const continuationSets = new Set([...prefixes, ...suffixes].map((rule) => rule.continuation));
  const continued = new Set([...continuationSets].flatMap((set) => flags.sets[set]));
  const ruleTraits = (rule: RuleLine): number =>
    setTraits[rule.continuation] |
    (rule.crossProduct ? Trait.CrossProduct : 0) |
    (continued.has(rule.flag) ? Trait.Continues : 0);

  const parts: Record<string, Record<string, Section>> = {
    stems: packStems(entries, { setTraits, strings, casing, isMirrored }),
    prefixes: packAffixes(prefixes, false, strings, ruleTraits),
    suffixes: packAffixes(suffixes, true, strings, ruleTraits),
    flagSets: { ...packPool(flags.sets), signatures: new Int32Array(flags.sets.map(signatureOf)) },
    strings: strings.pack(),
  };
  const inRules = entries.words.filter((_, line) => setTraits[entries.flagSets[line]] & Trait.InCompoundRule);
  const characters = charactersUsed(entries, affixFile);
  const meta: Summary = {
    settings,
    warnings: warnings.list(),
    alphabet: characters.replace(/\s/g, ''),

    ruleInitials: [...new Set(inRules.map((word) => word.charCodeAt(isMirrored ? word.length - 1 : 0)))],
    hasWordPairs: characters.includes(' '),
    hasTwoSuffixes: suffixes.some((rule) => continued.has(rule.flag)),
  };
  const sections = Object.entries(parts).flatMap(([part, arrays]) =>
    Object.entries(arrays).map(([key, array]) => [`${part}.${key}`, array]),
  );
  return packContainer(FORMAT.magic, {
    version: FORMAT.newestVersion,
    meta,
    sections: Object.fromEntries(sections),
  });
}

/** Under COMPLEXPREFIXES everything is kept backwards, so that two prefixes are found as two suffixes are. */
function mirror(rule: RuleLine): RuleLine {
  return { ...rule, strip: reversed(rule.strip), append: reversed(rule.append) };
}

/** @internal */
export function traitsOfSets(sets: readonly number[][], settings: Settings): number[] {
  const byFlag = new Int32Array(0x10000);
  for (const [flag, trait] of settings.specialFlags) byFlag[flag] |= trait;
  for (const { flag } of settings.compoundRules.flat()) byFlag[flag] |= Trait.InCompoundRule;
  return sets.map((set) => set.reduce((traits, flag) => traits | byFlag[flag], 0));
}

/** The characters of the stems and affixes, and those that ICONV turns into them. */
function charactersUsed({ words }: EntryLines, { settings, prefixes, suffixes }: AffixFile): string {
  const isUsed = new Uint8Array(0x110000);
  const used: number[] = [];
  const note = (text: string): void => {
    for (let at = 0; at < text.length; at++) {
      const point = text.codePointAt(at)!;
      if (point > 0xffff) at++;
      if (!isUsed[point] && (point < 0xd800 || point > 0xdfff)) used.push(point);
      isUsed[point] = 1;
    }
  };
  words.forEach(note);
  for (const rules of [prefixes, suffixes]) for (const { append } of rules) note(append);
  for (const { from, to } of settings.inputConversions) if (isUsed[to.codePointAt(0)!]) note(from);
  return used
    .sort((a, b) => a - b)
    .map((point) => String.fromCodePoint(point))
    .join('');
}
