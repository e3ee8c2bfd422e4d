// Translation memories (TMX) and translation files (XLIFF): each segment in the wanted language.
import { InputError } from '@lexmill/io';
import { languageCode } from '@lexmill/documents/internal';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { isWantedSide, wantedLanguages } from './sides.js';
import { readXmlEvents } from './xml-events.js';

const SEGMENTS = new Set(['seg', 'source', 'target']);
/** These hold the markup of the file that was translated, or other versions of a segment. */
const NOT_PROSE = new Set(['bpt', 'ept', 'it', 'ph', 'ut', 'alt-trans', 'match', 'originalData']);
/** These stand for something between words, such as a line break or a variable. */
const PLACEHOLDERS = new Set(['ph', 'x']);
const LANGUAGE_TAG =
  /(?:<tuv\s[^<>]*?lang|\s(?:source-language|target-language|srcLang|trgLang))\s*=\s*["']([^"']+)/g;

/** With a dictionary that does not know its language, only a file of one language can be read. */
function onlyLanguage(source: Source): string[] {
  const tags = [...new Set([...source.sample.matchAll(LANGUAGE_TAG)].map(([, tag]) => tag))];
  if (new Set(tags.map(languageCode)).size <= 1) return tags.map((tag) => languageCode(tag) ?? tag);
  throw new InputError(`has several languages; give --field one of: ${tags.slice(0, 20).join(', ')}`, {
    file: source.name,
  });
}

export async function* readTmx(given: Source): Passages {
  const source = wantedLanguages(given).length > 0 ? given : { ...given, fields: onlyLanguage(given) };
  const passages: Passage[] = [];
  const languages: Record<string, string | undefined> = {};
  const sides = new Map<string, boolean>();
  let segment: { text: string; line: number } | undefined;
  let hidden = 0;
  yield* readXmlEvents(source, passages, {
    open(name, attributes, line) {
      if (name === 'tuv') languages.seg = attributes['xml:lang'] ?? attributes.lang;
      languages.source = attributes['source-language'] ?? attributes.srcLang ?? languages.source;
      languages.target = attributes['target-language'] ?? attributes.trgLang ?? languages.target;
      if (NOT_PROSE.has(name)) hidden++;
      if (segment && PLACEHOLDERS.has(name)) segment.text += ' ';
      const tag =
        SEGMENTS.has(name) && hidden === 0 ? (attributes['xml:lang'] ?? languages[name]) : undefined;
      if (tag === undefined) return;
      const isWanted = sides.get(tag) ?? isWantedSide(tag, source);
      if (sides.size < 1000) sides.set(tag, isWanted);
      if (!isWanted) return;
      segment = { text: '', line };
      if (sides.size > 1) source.note(`reading the side in ${tag}; --field chooses another`);
    },
    text(text) {
      if (segment && hidden === 0) segment.text += text;
    },
    close(name) {
      if (NOT_PROSE.has(name)) hidden--;
      if (!segment || !SEGMENTS.has(name) || hidden > 0) return;
      passages.push(segment);
      segment = undefined;
    },
  });
  const read = [...sides].filter(([, isWanted]) => isWanted).map(([tag]) => tag);
  if (read.length > 0 && sides.size > 1)
    source.note(`reading the side in ${read[0]}; --field chooses another`);
  if (read.length > 0 || sides.size === 0) return;
  const others = [...sides.keys()].slice(0, 20).join(', ');
  const reason = `has no side in ${wantedLanguages(source).join(' or ')}; give --field one of: ${others}`;
  if (given.fields) throw new InputError(reason, { file: source.name });
  source.warn(reason);
}
