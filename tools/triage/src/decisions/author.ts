import { execFileSync } from 'node:child_process';
import { userInfo } from 'node:os';

function attempt(ask: () => string): string {
  try {
    return ask().trim();
  } catch {
    // There may be no git, no name in it, or no account behind a container's user id.
    return '';
  }
}

/** The name under which git will commit the decisions, or else the account's. */
export function defaultAuthor(folder: string): string {
  const fromGit = (): string =>
    execFileSync('git', ['config', 'user.name'], { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  return (
    process.env.GIT_AUTHOR_NAME?.trim() || attempt(fromGit) || attempt(() => userInfo().username) || 'unknown'
  );
}

/** In lower case, since some file systems cannot tell Ann's file from ann's. */
export function fileNameFor(author: string): string {
  const name =
    author
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-') ?? 'unknown';
  return `${[...name].slice(0, 60).join('')}.tsv`;
}
