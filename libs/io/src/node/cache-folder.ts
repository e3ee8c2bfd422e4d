import { homedir } from 'node:os';
import { join } from 'node:path';

export function cacheFolder(): string {
  const { LEXMILL_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return LEXMILL_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'lexmill');
}
