// JSON whose keys are ids, as pandas writes it: {"text": {"0": …, "1": …}} is one field, `text.*`.
import type { Survey } from './fields.js';

const ANY_KEY = '*';
/** This many keys in one place are ids, if they hold digits or lead to the same fields. Row numbers need two. */
const MANY_KEYS = 8;

const withAnyAt = (keys: readonly string[], place: number): string =>
  keys.map((key, at) => (at === place ? ANY_KEY : key)).join('.');

function keysNeeded(keys: readonly string[], place: number): number {
  if (/^\d+$/.test(keys[place])) return 2;
  return place < keys.length - 1 || /\d/.test(keys[place]) ? MANY_KEYS : Infinity;
}

/** Joins the fields that differ only in an id. */
export function withoutIds(survey: Survey): Survey {
  const fields = [...survey].map(([name, words]) => ({ name, words, keys: name.split('.') }));
  const sharing = new Map<string, number>();
  for (const { keys } of fields) {
    keys.forEach((_, place) => {
      if (keysNeeded(keys, place) === Infinity) return;
      const pattern = withAnyAt(keys, place);
      sharing.set(pattern, (sharing.get(pattern) ?? 0) + 1);
    });
  }
  const joined: Survey = new Map();
  for (const { name, words, keys } of fields) {
    const place = keys.findIndex((_, at) => (sharing.get(withAnyAt(keys, at)) ?? 0) >= keysNeeded(keys, at));
    const field = place < 0 ? name : withAnyAt(keys, place);
    joined.set(field, (joined.get(field) ?? 0) + words);
  }
  return joined;
}

/** Gives a path as the first of `fields` that has a `*` and fits it would name it; else the path itself. */
export function idHider(fields: readonly string[]): (path: string) => string {
  const patterns = fields.map((field) => field.split('.')).filter((keys) => keys.includes(ANY_KEY));
  if (patterns.length === 0) return (path) => path;
  return (path) => {
    const keys = path.split('.');
    const fitting = patterns.find(
      (pattern) =>
        pattern.length <= keys.length && pattern.every((key, at) => key === ANY_KEY || key === keys[at]),
    );
    return fitting ? [...fitting, ...keys.slice(fitting.length)].join('.') : path;
  };
}
