import { InputError } from '@lexmill/io';
import { fileError } from '@lexmill/io/node';
import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { type Confine, NotHere } from './workplace.js';

function real(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw fileError(error, path);
  }
}

export function confinedTo(folder: string): Confine {
  const root = real(folder);
  if (!statSync(root).isDirectory()) throw new InputError('--root must be a folder', { file: folder });
  return (path) => {
    if (typeof path !== 'string' || !isAbsolute(path))
      throw new InputError('a job named a path that is not absolute');
    let way = '..';
    try {
      way = relative(root, realpathSync(path));
    } catch {
      // The same answer for a missing file, so that a job learns nothing of what lies outside.
    }
    if (way.split(sep)[0] !== '..' && !isAbsolute(way)) return path;
    throw new NotHere(`is not a file under this worker's root, ${folder}`, { file: path });
  };
}
