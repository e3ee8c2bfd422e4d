// A gettext catalogue: the translations, or the English originals if the dictionary is English.
import { InputError } from '@lexmill/io';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { isWantedSide, wantedLanguages, withoutPlaceholders } from './sides.js';
import { mapLines } from './stretches.js';

const SIDES = ['msgid', 'msgstr'];
const LINE = /^(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*)?"(.*)"$/s;

const unescaped = (text: string): string =>
  text.replace(/\\(.)/gs, (_, mark) => (mark === 'n' ? '\n' : /[trabfv]/.test(mark) ? ' ' : mark));

/** The keywords whose strings are read. */
function sidesOf(source: Source): readonly string[] {
  const { fields, sample } = source;
  if (fields?.every((field) => SIDES.includes(field))) return fields;
  const header = (name: string): string | undefined =>
    new RegExp(`(?:"|\\\\n)${name}: *([a-z]{2,3}\\b[\\w@-]*|[a-z]{2,3}_[\\w@]+)`, 'i').exec(sample)?.[1];
  const [original = 'en', translated] = [header('X-Source-Language'), header('Language')];
  const hasTranslations =
    /^msgstr(?:\[\d+\])? *(?:""\s*)*"(?![\w-]+: [^"]*\\n")[^"]/m.test(sample) || sample.length > 1 << 15;
  const wanted = wantedLanguages(source);
  let side = isWantedSide(original, source) || (wanted.length === 0 && !hasTranslations) ? 'msgid' : 'msgstr';
  if (translated !== undefined && isWantedSide(translated, source) && hasTranslations) side = 'msgstr';
  else if (
    side === 'msgstr' &&
    (fields ?? (translated !== undefined && wanted.length > 0)) &&
    (translated !== undefined || wanted.length === 0)
  ) {
    const reason = `has no side in ${(fields ?? wanted).join(' or ')}; give --field msgid (${original}) or msgstr (${translated ?? 'the translation'})`;
    if (fields) throw new InputError(reason, { file: source.name });
    source.warn(reason);
    return [];
  }
  source.note(`reading each ${side}; --field ${SIDES.find((other) => other !== side)} reads the other side`);
  return [side];
}

export async function* readPo(source: Source): Passages {
  const sides = sidesOf(source);
  let open: { keyword: string; text: string; line: number } | undefined;
  let isHeader = false;
  function finish(): Passage | undefined {
    const done = open;
    open = undefined;
    if (done?.keyword === 'msgid') isHeader = done.text === '';
    if (!done?.text || isHeader || !sides.some((side) => done.keyword.startsWith(side))) return undefined;
    return { text: withoutPlaceholders(unescaped(done.text)), line: done.line };
  }
  yield* mapLines(source, (content, line) => {
    const text = content.trim();
    if (text === '' || text.startsWith('#')) return undefined;
    const [, keyword, string] = LINE.exec(text) ?? [];
    if (keyword) {
      const passage = finish();
      open = { keyword, text: string, line };
      return passage;
    }
    if (string === undefined || !open) source.reject('expected msgid, msgstr or a quoted string', line);
    else if ((open.text += string).length > LONGEST_RECORD)
      throw new InputError(RECORD_TOO_LONG, { file: source.name, line });
    return undefined;
  });
  const last = finish();
  if (last) yield [last];
}
