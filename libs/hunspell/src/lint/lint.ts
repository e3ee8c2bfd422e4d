// Start here for `lexmill lint`. A finding is only made when it is certain: where an entry has too many
// forms to try them all, nothing is said about it.
import { deadRules, duplicateClasses, undefinedFlags, unusedClasses } from './classes.js';
import type { Check, HunspellFinding, HunspellRule, Linting } from './finding.js';
import { idleFlags, unusedRules } from './fitting.js';
import { mixedScripts, unnormalised } from './letters.js';
import { emptyEntries, hidingEntries, unreachableEntries } from './reach.js';
import { duplicateEntries, redundantEntries } from './repeats.js';

const malformed: Check = ({ dictionary: { parsed } }) =>
  parsed.warnings.all.map(({ file, line, reason }) => {
    const [message, cure = 'correct the line'] = reason.split(/; (?=(?:add|check|save) )/);
    // The first line of a .dic changes with every entry.
    const text = file === 'dic' && line === 1 ? '' : (parsed.source[file][line - 1] ?? '').trim();
    return { rule: 'malformed', file, line, text, message, cure };
  });

const CHECKS: Record<HunspellRule, Check> = {
  malformed,
  'duplicate-entry': duplicateEntries,
  'redundant-entry': redundantEntries,
  'undefined-flag': undefinedFlags,
  'unused-class': unusedClasses,
  'duplicate-class': duplicateClasses,
  'dead-rule': deadRules,
  'unused-rule': unusedRules,
  'idle-flag': idleFlags,
  'empty-entry': emptyEntries,
  'unreachable-entry': unreachableEntries,
  'hiding-entry': hidingEntries,
  'mixed-scripts': mixedScripts,
  unnormalised,
};

export function* lintHunspell(
  linting: Linting,
  isOn: (rule: HunspellRule) => boolean,
): Generator<HunspellFinding> {
  for (const [rule, check] of Object.entries(CHECKS)) if (isOn(rule as HunspellRule)) yield* check(linting);
}
