import { inflectAdjective } from './adjective.js';
import { inflectNoun } from './noun.js';
import type { Entry, InflectOptions, Paradigm } from './types.js';
import { inflectVerb } from './verb.js';

/** Every form of an entry: one paradigm for a noun or adjective, and one for each binyan and verbal noun. */
export function inflect(entry: Entry, options: InflectOptions = {}): Paradigm[] {
  const { standard = '1993', objectSuffixes = true, verbalNouns = true } = options;
  if (entry.pos === 'noun') return [inflectNoun(entry, standard)];
  if (entry.pos === 'adjective') return [inflectAdjective(entry, standard)];
  return inflectVerb(entry, { standard, objectSuffixes, verbalNouns });
}
