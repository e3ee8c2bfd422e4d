// Prints a hash of what tests read outside the repository, so that nx runs them again when it changes:
// Node, the reference data, and the installed programs and dictionaries.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const { LEXMILL_REFERENCE_DATA: data, PATH = '', CI } = process.env;
const hash = createHash('sha1').update(`${process.version} ${CI} ${data}`);

function addFolder(folder, recursive) {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return;
  for (const name of readdirSync(folder, { recursive }).sort()) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    hash.update(`${name} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
}

if (data) addFolder(data, true);
// npm and npx put their own folders on the PATH, and package-lock.json speaks for those.
const programFolders = PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
for (const folder of [...new Set(programFolders), '/usr/share/hunspell']) addFolder(folder, false);
console.log(hash.digest('hex'));
