// This file and its bundled copy in dist/ both sit one folder below the package's root.
import { fileURLToPath } from 'node:url';

/** The path of a file or folder under datasets/. */
export function datasetPath(name: string): string {
  return fileURLToPath(new URL(`../datasets/${name}`, import.meta.url));
}

/** The path of something that the build wrote, such as a worker or a page's script. */
export function builtPath(name: string): string {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}
