// Is `lint` right? `node --import tsx bench/lint-findings.ts de_DE fr_FR` puts up to 20 findings of each rule
// to libhunspell, and then seeds a fault of each kind in the dictionary and looks for it.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { libhunspellVerdicts } from '../test-support/libhunspell.js';
import { type HunspellFiles, lintHunspell, SourceDictionary } from '../libs/hunspell/src/internal.js';
import type { HunspellFinding } from '../libs/hunspell/src/lint/finding.js';
import { LATIN1 } from '../libs/hunspell/src/read/encodings.js';
import { printTable, scratchPath } from './measure.js';

const SAMPLE = 20;
const MOST_FORMS = 300;
const trial = scratchPath(`lint-${process.pid}`);

const spread = <Item>(items: readonly Item[], count: number): Item[] =>
  items.filter((_, at) => at % Math.ceil(items.length / count) === 0);
const linesOf = (bytes: Uint8Array | string): string[] => Buffer.from(bytes).toString('latin1').split('\n');
const bytesOf = (lines: readonly string[]): Buffer => Buffer.from(lines.join('\n'), 'latin1');
const findingsOf = (dictionary: SourceDictionary): HunspellFinding[] => [
  ...lintHunspell({ dictionary, nameLine: (_, line) => String(line) }, () => true),
];

function verdicts(aff: readonly string[], dic: readonly string[], words: readonly string[]): boolean[] {
  writeFileSync(`${trial}.aff`, bytesOf(aff));
  writeFileSync(`${trial}.dic`, bytesOf(dic));
  return libhunspellVerdicts(trial, words);
}

/** Whether libhunspell bears out each finding. Every claim but "is rejected" says that some edit changes nothing. */
function confirmed(
  files: HunspellFiles,
  dictionary: SourceDictionary,
  findings: HunspellFinding[],
): boolean[] | undefined {
  const [aff, dic] = [linesOf(files.aff), linesOf(files.dic)];
  const { entries, affixFile, parsed } = dictionary;
  const inBytes = (text: string): string =>
    LATIN1.decode(Uint8Array.from(parsed.source.encoding.bytesOf(text)));
  const entryAt = ({ line }: HunspellFinding): number => entries.lines.indexOf(line);
  const rules = [...affixFile.prefixes, ...affixFile.suffixes];
  const withCases = (word: string): string[] => [
    word,
    word[0].toUpperCase() + word.slice(1),
    word.toUpperCase(),
  ];
  const formsOf = (entry: number): string[] => {
    const forms: string[] = [];
    for (const form of dictionary.candidates(entries.words[entry], entry))
      if (forms.push(dictionary.written(form)) === MOST_FORMS) break;
    return forms.flatMap(withCases);
  };
  /** What a rule would make of a stem if its condition were ignored. */
  const forced = (stem: string, rule: (typeof rules)[number]): string[] => {
    if (affixFile.prefixes.includes(rule))
      return stem.startsWith(rule.strip) ? [rule.append + stem.slice(rule.strip.length)] : [];
    return stem.endsWith(rule.strip) ? [stem.slice(0, stem.length - rule.strip.length) + rule.append] : [];
  };
  const stemsWith = (flag: number): string[] =>
    entries.words.filter((_, entry) => dictionary.flagsOf(entry).includes(flag));
  const unchanged = (probes: string[][], edit: (aff: string[], dic: string[]) => void): boolean[] => {
    const [newAff, newDic] = [[...aff], [...dic]];
    edit(newAff, newDic);
    const [before, after] = [verdicts(aff, dic, probes.flat()), verdicts(newAff, newDic, probes.flat())];
    let at = 0;
    return probes.map((words) => words.map(() => before[at] === after[at++]).every(Boolean));
  };
  /** A rule whose suffix no word has is as good as gone, and keeps the count of its class. */
  const disable = (lines: string[], line: number): void =>
    void (lines[line - 1] = lines[line - 1].replace(/^(\S+\s+\S+\s+\S+\s+)\S+/, '$1zqzqzq'));

  switch (findings[0].rule) {
    case 'duplicate-entry':
    case 'redundant-entry':
    case 'empty-entry':
      return unchanged(
        findings.map((finding) => formsOf(entryAt(finding))),
        (_, lines) => findings.forEach(({ line }) => (lines[line - 1] = 'zqzq')),
      );
    case 'dead-rule':
    case 'unused-rule': {
      const named = findings.map(({ line }) => rules.find((rule) => rule.line === line)!);
      const probes = named.map((rule) =>
        stemsWith(rule.flag)
          .flatMap((stem) => forced(stem, rule))
          .slice(0, 5000),
      );
      return unchanged(probes, (lines) => named.forEach(({ line }) => disable(lines, line)));
    }
    case 'unused-class': {
      const classes = findings.map(({ line }) =>
        dictionary.rulesOf(affixFile.classes.find((header) => header.line === line)!.flag),
      );
      const probes = classes.map((members) =>
        spread(entries.words, 500).flatMap((stem) =>
          members.slice(0, 10).flatMap((rule) => forced(stem, rule)),
        ),
      );
      return unchanged(probes, (lines) => classes.flat().forEach(({ line }) => disable(lines, line)));
    }
    case 'idle-flag':
    case 'undefined-flag':
      // Alone, and with only the flags in question, a stem makes no other word.
      return findings.map((finding) => {
        const stem = finding.file === 'dic' ? entries.words[entryAt(finding)] : 'test';
        const names = finding.subject!.split(' ');
        const flags = affixFile.flags.sets
          .flat()
          .filter((flag, at, all) => all.indexOf(flag) === at && names.includes(dictionary.flagName(flag)));
        const tried =
          finding.rule === 'idle-flag'
            ? flags.flatMap((flag) => dictionary.rulesOf(flag))
            : spread(rules, 2000);
        const probes = [stem, ...tried.flatMap((rule) => forced(stem, rule))].filter(Boolean);
        const isBytes = affixFile.settings.flagType === 'char';
        const spelt = isBytes
          ? String.fromCharCode(...flags)
          : inBytes(names.join(affixFile.settings.flagType === 'num' ? ',' : ''));
        const rows = affixFile.aliasLines;
        const aliased = rows.length === 0 ? aff : aff.with(rows[1] - 1, `AF ${spelt}`);
        const line = inBytes(stem.replaceAll('/', '\\/'));
        const [without, within] = [line, `${line}/${rows.length === 0 ? spelt : 1}`].map((entry) =>
          verdicts(aliased, ['1', entry], probes).join(),
        );
        return without === within;
      });
    case 'hiding-entry': {
      const words = findings.map(({ subject }) => subject!);
      const freed = verdicts(
        aff,
        dic.map((line, at) => (findings.some((finding) => finding.line === at + 1) ? 'zqzq' : line)),
        words,
      );
      return verdicts(aff, dic, words).map((isAccepted, at) => !isAccepted && freed[at]);
    }
    case 'unreachable-entry':
      return verdicts(
        aff,
        dic,
        findings.map(({ subject }) => subject!),
      ).map((isAccepted, at) => isAccepted === findings[at].message.includes('does not forbid'));
    default:
      // The other rules state facts about the text of the files, on which libhunspell has no verdict.
      return undefined;
  }
}

/** Adds one fault of each kind, and gives the rules that did not report theirs. */
function missedSeeds(files: HunspellFiles, { affixFile, parsed }: SourceDictionary): string[] {
  const { settings, flags, classes, aliasLines } = affixFile;
  const used = new Set([
    ...flags.sets.flat(),
    ...classes.map(({ flag }) => flag),
    ...settings.specialFlags.map(([flag]) => flag),
  ]);
  const spellings = Array.from({ length: 120 }, (_, at) => String.fromCharCode(at + 1)).filter(
    (flag) => !/[\s/#]/.test(flag),
  );
  const [a, b, c, d, e, need] = spellings
    .map((flag, at) =>
      settings.flagType === 'num' ? String(60000 + at) : settings.flagType === 'long' ? `~${flag}` : flag,
    )
    .filter((name) => !used.has(flags.one(name, () => {})));
  const ownNeed = parsed.source.aff.find((line) => /^NEEDAFFIX\s/.test(line))?.split(/\s+/)[1];
  const aff = linesOf(files.aff);
  const sets = [a, b, e, ownNeed ?? need];
  if (aliasLines.length > 0) {
    aff.splice(
      aliasLines.at(-1)!,
      0,
      ...sets.map((set) => `AF ${LATIN1.decode(Uint8Array.from(parsed.source.encoding.bytesOf(set)))}`),
    );
    aff[aliasLines[0] - 1] = `AF ${flags.aliases.length + sets.length}`;
  }
  const flagged = (stem: string, set: string): string =>
    `${stem}/${aliasLines.length > 0 ? flags.aliases.length + 1 + sets.indexOf(set) : set}`;
  const seeds: [rule: string, file: 'aff' | 'dic', ...lines: string[]][] = [
    ['', 'aff', ...(ownNeed ? [] : [`NEEDAFFIX ${need}`]), `SFX ${a} Y 3`, `SFX ${a} a y a`],
    ['dead-rule', 'aff', `SFX ${a} q y x`],
    ['unused-rule', 'aff', `SFX ${a} 0 y qqq`],
    ['', 'aff', `SFX ${b} Y 1`, `SFX ${b} 0 y .`],
    ['duplicate-class', 'aff', `SFX ${b} Y 1`, `SFX ${b} 0 yy .`],
    ['unused-class', 'aff', `SFX ${c} Y 1`, `SFX ${c} 0 y .`],
    ['malformed', 'aff', `SFX ${d} Y 2`, `SFX ${d} 0 y .`],
    ['', 'dic', flagged('zqwa', a), flagged('Zqva', a)],
    ['duplicate-entry', 'dic', flagged('zqwa', a)],
    ['redundant-entry', 'dic', 'zqwy'],
    ['idle-flag', 'dic', flagged('zqwo', a)],
    ['undefined-flag', 'dic', flagged('zqwu', e)],
    ['empty-entry', 'dic', flagged('zqwe', ownNeed ?? need)],
    ['hiding-entry', 'dic', flagged('ZqV', b)],
    ['unreachable-entry', 'dic', 'zqwi..'],
    ['mixed-scripts', 'dic', 'zqw\u043e'],
    ['unnormalised', 'dic', 'zqwe\u0301'],
  ];
  const dic = [...parsed.source.dic];
  const places = seeds.map(
    ([, file, ...lines]) => (file === 'aff' ? aff : dic).push(...lines) - lines.length + 1,
  );
  const found = findingsOf(new SourceDictionary({ aff: bytesOf(aff), dic: dic.join('\n') }, 'seeded'));
  const isFound = ([rule, file]: (typeof seeds)[number], at: number): boolean =>
    found.some((finding) =>
      rule === 'undefined-flag'
        ? finding.rule === rule && finding.subject === e
        : finding.rule === rule && finding.file === file && finding.line === places[at],
    );
  return seeds.filter((seed, at) => seed[0] && !isFound(seed, at)).map(([rule]) => rule);
}

const rows: (string | number)[][] = [];
for (const name of process.argv.length > 2
  ? process.argv.slice(2)
  : ['de_DE', 'fr_FR', 'pl_PL', 'hu_HU', 'he_IL']) {
  const [aff, dic] = ['aff', 'dic'].map((ending) => readFileSync(`/usr/share/hunspell/${name}.${ending}`));
  const dictionary = new SourceDictionary({ aff, dic }, name);
  const all = findingsOf(dictionary);
  let [checked, wrong] = [0, 0];
  for (const rule of new Set(all.map((finding) => finding.rule))) {
    const sample = spread(
      all.filter((finding) => finding.rule === rule),
      SAMPLE,
    );
    for (const [at, isTrue] of (confirmed({ aff, dic }, dictionary, sample) ?? []).entries()) {
      checked++;
      if (!isTrue) console.log(`${name}: not borne out (${++wrong}):`, sample[at]);
    }
  }
  rows.push([name, all.length, checked, wrong, missedSeeds({ aff, dic }, dictionary).join(', ') || 'none']);
}
for (const ending of ['aff', 'dic']) rmSync(`${trial}.${ending}`, { force: true });
printTable(['Dictionary', 'Findings', 'Put to libhunspell', 'False', 'Seeded faults missed'], rows);
if (rows.some((row) => row[3] !== 0 || row[4] !== 'none')) process.exitCode = 1;
