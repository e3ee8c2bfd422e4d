// A project file comes with a cloned repository, and so do the links beside it. Nothing that it makes a command
// write may lie outside its folder, or in .git, whose files can run programs.
import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Undefined if `path` is not below `folder`. */
export function pathWithin(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return way === '' || way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way;
}

/** Where a write would land. Throws for a link that leads nowhere. */
function landing(path: string, realpath: (path: string) => string): string {
  if (lstatSync(path, { throwIfNoEntry: false })) return realpath(path);
  return join(landing(dirname(path), realpath), basename(path));
}

/** Why `path` may not be written, if it may not. Both paths are absolute, and `folder` has no links in it. */
export function writeFault(folder: string, path: string): string | undefined {
  const isLinked = pathWithin(folder, path) !== undefined;
  // The two differ on a link that has `..` after another link.
  for (const realpath of [realpathSync, realpathSync.native]) {
    let way: string | undefined;
    try {
      way = pathWithin(folder, landing(path, realpath));
    } catch {
      return 'leads through a broken link, or through something that is no folder';
    }
    if (way === undefined)
      return `${isLinked ? 'leads through a link to' : 'is'} outside the project's folder`;
    if (way.split(sep).some((name) => /^(\.git[. ]*|git~\d)$/i.test(name))) return 'is inside .git';
  }
  return undefined;
}
