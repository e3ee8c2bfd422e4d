import { Parser } from 'htmlparser2';

const known = new Map<string, string>();

/** What HTML means by `&name;`. Undefined if it has no such entity. */
export function entityText(name: string): string | undefined {
  if (known.has(name)) return known.get(name);
  let text = '';
  new Parser({ ontext: (piece) => (text += piece) }).end(`&${name};`);
  // HTML also reads a name that merely starts with a known one.
  if (text.length > 1 && text.endsWith(';')) return undefined;
  if (!name.startsWith('#')) known.set(name, text);
  return text;
}

export function decodeEntities(text: string): string {
  return text.includes('&')
    ? text.replace(/&(#?\w{1,32});/g, (whole, name) => entityText(name) ?? whole)
    : text;
}
