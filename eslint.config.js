import js from '@eslint/js';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** From the ground up. A library may import only those before it. */
const FLOORS = [
  ...['io', 'languages'],
  ...['automaton', 'inflect', 'prefix-grammar', 'hunspell', 'affix-compress', 'documents', 'corpus'],
  ...['speller', 'hebrew', 'dictionaries'],
  ...['correct', 'survey', 'proof'],
  ...['report', 'cluster', 'command-kit'],
];
const LIBRARIES_ON_NODE = ['corpus', 'dictionaries', 'survey', 'report', 'cluster', 'command-kit'];
const TOOLS_WITH_JOBS = ['corpus-diff', 'suggest-eval', 'triage'];

function importRule(packages, { onNode }) {
  const patterns = [
    {
      regex: `^@lexmill/(?!(${['datasets', ...packages].join('|')})(/|$))`,
      message: 'This package may not depend on that one: see docs/architecture.md.',
    },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
  ];
  if (!onNode) {
    patterns.push({
      regex: `^(node:.*|${builtinModules.join('|')}|@lexmill/(datasets|${LIBRARIES_ON_NODE.join('|')})|@lexmill/.*/node|\\..*/node/.*)$`,
      message: 'This library runs in browsers too: take bytes and values, or move the code to src/node/.',
    });
  }
  return { 'no-restricted-imports': ['error', { patterns }] };
}

export default typescript.config(
  { ignores: ['**/dist', '**/.tap', '.nx'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{libs,tools}/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['tools/cli/bin/*'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // AssemblyScript's integers have 64 bits.
  { files: ['libs/*/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  ...FLOORS.flatMap((name, floor) => [
    {
      files: [`libs/${name}/src/**`],
      rules: importRule(FLOORS.slice(0, floor), { onNode: LIBRARIES_ON_NODE.includes(name) }),
    },
    { files: [`libs/${name}/src/node/**`], rules: importRule(FLOORS.slice(0, floor), { onNode: true }) },
  ]),
  { files: ['tools/*/src/**'], rules: importRule(FLOORS, { onNode: true }) },
  { files: ['tools/api/src/**'], rules: importRule([...FLOORS, ...TOOLS_WITH_JOBS], { onNode: true }) },
);
