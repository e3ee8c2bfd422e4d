import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const PROJECT_FILE = 'lexmill.json';

/** The nearest one in `folder` or above it. */
export function findProject(folder: string): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    if (existsSync(join(at, PROJECT_FILE))) return join(at, PROJECT_FILE);
    if (at === dirname(at)) return undefined;
  }
}
