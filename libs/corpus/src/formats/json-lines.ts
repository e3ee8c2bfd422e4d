import { DEEPEST_NESTING, NESTED_TOO_DEEP } from '../limits.js';
import type { Source } from '../sources/source.js';
import { absentField, addToSurvey, childPath, choosePaths, isWanted, type Survey } from './fields.js';
import type { Passages } from './passage.js';
import { mapLines } from './stretches.js';

/** Shows `visit` every value with its path. Arrays add nothing to a path. */
export function walk(
  value: unknown,
  visit: (path: string, value: unknown) => void,
  path = '',
  depth = 0,
): void {
  visit(path, value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (depth >= DEEPEST_NESTING) throw new RangeError(NESTED_TOO_DEEP);
  if (Array.isArray(value)) for (const item of value) walk(item, visit, path, depth + 1);
  else for (const [key, item] of Object.entries(value)) walk(item, visit, childPath(path, key), depth + 1);
}

export function surveyRecord(survey: Survey, record: unknown): void {
  walk(record, (path, value) => typeof value === 'string' && addToSurvey(survey, path, value));
}

/** The strings under `paths`, a line each; undefined if the record has none of those paths. */
export function textAt(record: unknown, paths: readonly string[]): string | undefined {
  let texts: string[] | undefined;
  walk(record, (path, value) => {
    if (!isWanted(path, paths)) return;
    texts ??= [];
    if (typeof value === 'string') texts.push(value);
  });
  return texts?.join('\n');
}

/** The paths to read. A stretch of a file, which has no sample, was told them. */
export async function jsonLinesPaths(source: Source): Promise<readonly string[]> {
  if (source.sample === '') return source.fields ?? [''];
  const survey: Survey = new Map();
  for (const line of source.sample.split('\n')) {
    try {
      surveyRecord(survey, JSON.parse(line));
    } catch {
      // The reader proper will report it, with its line.
    }
  }
  // A first record that is longer than the sample takes a parser that can stop halfway.
  const known = survey.size > 0 ? survey : await (await import('./json.js')).surveyJson(source.sample);
  const paths = choosePaths(source, known);
  const isSeen = [...known.keys()].some((path) => isWanted(path, paths));
  if (survey.size > 0 && !isSeen && !source.sample.includes(JSON.stringify(paths[0].split('.').at(-1)))) {
    throw absentField(paths[0], known.keys(), source.name);
  }
  return paths;
}

/** One line's text, or undefined if the line is empty or was rejected. */
export function readJsonLine(
  json: string,
  paths: readonly string[],
  source: Source,
  line: number,
): string | undefined {
  if (json.trim() === '') return undefined;
  let problem: string;
  try {
    const text = textAt(JSON.parse(json.trim()), paths);
    if (text !== undefined) return text;
    problem = `the record has no field "${paths.join('" or "')}"`;
  } catch (error) {
    const position = / at position (\d+)/.exec((error as Error).message)?.[1];
    const where = position === undefined ? '' : ` near character ${Number(position) + 1}`;
    problem = error instanceof SyntaxError ? `the record is not valid JSON${where}` : NESTED_TOO_DEEP;
  }
  source.reject(problem, line);
  return undefined;
}

export async function* readJsonLines(source: Source): Passages {
  const paths = await jsonLinesPaths(source);
  yield* mapLines(source, (json, line) => {
    const text = readJsonLine(json, paths, source, line);
    return text ? { text, line } : undefined;
  });
}
