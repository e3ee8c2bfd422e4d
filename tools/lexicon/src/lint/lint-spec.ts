// Start here: every finding for a SPEC. The rules for Hunspell files are in libs/hunspell/src/lint.
import {
  builtInBase,
  HunspellSource,
  isLexiconSource,
  openHebrewSource,
  type OpenOptions,
  openSourcesOf,
  openSpeller,
  parseSpec,
  withoutSwitches,
} from '@lexmill/dictionaries';
import { lintHunspell } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { BUILT_IN_SPECS } from '@lexmill/languages';
import { basename } from 'node:path';
import { infinitivesAsRoots, lintHebrew } from './hebrew.js';
import type { Finding, Rule } from './rules.js';

export interface LintOptions extends OpenOptions {
  readonly isOn: (rule: Rule) => boolean;
  readonly onNote?: (message: string) => void;
}

function* hunspellFindings(
  { editor, dictionary }: HunspellSource,
  { isOn }: LintOptions,
): Generator<Finding> {
  const nameLine = (kind: 'aff' | 'dic', at: number): string => {
    const { file, line } = editor.placeOf(kind, at);
    return editor.changes.added > 0 ? `${basename(file)}:${line}` : `line ${line}`;
  };
  for (const finding of lintHunspell({ dictionary, nameLine }, isOn))
    yield { ...finding, ...editor.placeOf(finding.file, finding.line) };
}

/** In order of file and line. Beside the user's own files, a built-in dictionary is only background. */
export async function lintSpec(spec: string, options: LintOptions): Promise<Finding[]> {
  const parts = parseSpec(spec);
  for (const { name } of parts.filter(({ isRemoved }) => isRemoved))
    options.onNote?.(`~${name} is not applied: lint reads the files as they are`);
  const names = parts.filter(({ isRemoved }) => !isRemoved).map(({ name }) => name);
  const pathOf = (name: string): string => withoutSwitches(name, {})[0];
  const lexicons = names.filter((name) => isLexiconSource(pathOf(name)));
  const others = names.filter((name) => !lexicons.includes(name));
  const own = names.filter((name) => !BUILT_IN_SPECS.includes(name));
  let findings: Finding[] = [];
  if (others.length > 0 && (own.length === 0 || others.some((name) => own.includes(name)))) {
    const { sources } = await openSourcesOf(others.join('+'), options);
    const hunspells = sources.filter((source) => source instanceof HunspellSource);
    if (hunspells.length + lexicons.length === 0)
      throw new InputError(`"${spec}" has nothing to lint; give Hunspell files or a Hebrew lexicon`);
    for (const name of others.filter((other) => /\.(txt|lxm|att)$|^pipe:/i.test(other)))
      options.onNote?.(`${name} is not linted: only Hunspell files and Hebrew lexicons are`);
    findings = hunspells.flatMap((source) => [...hunspellFindings(source, options)]);
    const background = own.length === 0 ? [] : names.filter((name) => !own.includes(name)).map(builtInBase);
    findings = findings.filter(({ file }) => !background.includes(file.replace(/\.(aff|dic)$/, '')));
  }
  if (lexicons.length > 0) {
    const name = others.join('+');
    const rest = name
      ? { name, speller: await openSpeller(name, { ...options, onWarning: undefined }) }
      : undefined;
    const source = openHebrewSource(lexicons.map(pathOf), withoutSwitches(lexicons[0], options)[1]);
    const hebrew = await openSpeller('he');
    findings = [
      ...findings,
      ...lintHebrew(source, options.isOn, rest),
      ...infinitivesAsRoots(source, (word) => hebrew.check(word)),
    ];
  }
  return findings
    .filter(({ rule }) => options.isOn(rule))
    .sort((a, b) => (a.file < b.file ? -1 : a.file > b.file ? 1 : a.line - b.line));
}
