// Real editors run with the set-up that the manual gives, in a home folder of their own.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BIN, folderWith, ROOT } from './lexmill.js';

/** The first block of code in `language` on a page of the manual. */
export function documented(page, language) {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  return text.split(`\n\`\`\`${language}\n`)[1].split('\n```')[0];
}

/** A home folder with `files`, and a way to run programs there with `lexmill` on the path. */
export function homeWith(t, files) {
  const home = folderWith(t, {
    ...files,
    'bin/lexmill': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
  });
  chmodSync(join(home, 'bin/lexmill'), 0o755);
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('XDG_'));
  const env = {
    ...Object.fromEntries(inherited),
    HOME: home,
    LC_ALL: 'C.UTF-8',
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
  };
  return {
    home,
    read: (name) => readFileSync(join(home, name), 'utf8'),
    run(program, ...args) {
      const result = spawnSync(program, args, { cwd: home, env, encoding: 'utf8', timeout: 120_000 });
      if (result.status !== 0)
        throw new Error(`${program}: ${result.error ?? result.stderr + result.stdout}`);
      return result.stdout;
    },
  };
}
