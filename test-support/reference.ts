import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const DATA = process.env.LEXMILL_REFERENCE_DATA;

export const referencePath = (name) => join(DATA ?? '', name);

export const findProgram = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/**
 * Options for a conformance test: `t.test(name, needs('hspell'), …)`. Name programs, or files by absolute
 * path. Without the reference data or one of those the test is skipped; in CI it fails.
 */
export function needs(...requirements) {
  const missing = requirements.filter(
    (name) => !(name.startsWith('/') ? existsSync(name) : findProgram(name)),
  );
  if (!DATA || !existsSync(DATA)) missing.unshift('LEXMILL_REFERENCE_DATA');
  if (missing.length === 0) return {};
  if (process.env.CI) throw new Error(`CI lacks ${missing.join(', ')}`);
  return { skip: `needs ${missing.join(', ')}` };
}
