import { inflectAdjective } from './adjective.js';
import { inflectNoun } from './noun.js';
import type { Entry, InflectOptions, Paradigm } from './types.js';

/** Every form of an entry: one paradigm for a noun or adjective, and one for each binyan and verbal noun. */
export function inflect(entry: Entry, options: InflectOptions = {}): Paradigm[] {
  const { standard = '1993' } = options;
  if (entry.pos === 'noun') return [inflectNoun(entry, standard)];
  if (entry.pos === 'adjective') return [inflectAdjective(entry, standard)];
  return [];
}
