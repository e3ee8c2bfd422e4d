import js from '@eslint/js';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** What each library may import, besides `io` and `datasets`, which all may. */
const LIBRARY_IMPORTS = {
  io: [],
  automaton: [],
  inflect: [],
  'prefix-grammar': [],
  hunspell: ['automaton'],
  'affix-compress': ['automaton', 'hunspell'],
  speller: ['automaton', 'inflect', 'prefix-grammar', 'hunspell'],
  documents: [],
  corpus: ['documents'],
  proof: ['inflect', 'speller'],
  'command-kit': ['corpus', 'documents', 'speller'],
};
const LIBRARIES_ON_NODE = ['corpus', 'command-kit'];

function importRule(packages, { onNode }) {
  const patterns = [
    {
      regex: `^@lexmill/(?!(${['io', 'datasets', ...packages].join('|')})(/|$))`,
      message: 'This package may not depend on that one: see docs/architecture.md.',
    },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
  ];
  if (!onNode) {
    patterns.push({
      regex: `^(node:.*|${builtinModules.join('|')}|@lexmill/datasets|@lexmill/.*/node|\\..*/node/.*)$`,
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
  // AssemblyScript's integers have 64 bits.
  { files: ['libs/corpus/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  ...Object.entries(LIBRARY_IMPORTS).flatMap(([name, packages]) => [
    {
      files: [`libs/${name}/src/**`],
      rules: importRule(packages, { onNode: LIBRARIES_ON_NODE.includes(name) }),
    },
    { files: [`libs/${name}/src/node/**`], rules: importRule(packages, { onNode: true }) },
  ]),
  { files: ['tools/*/src/**'], rules: importRule(Object.keys(LIBRARY_IMPORTS), { onNode: true }) },
);
