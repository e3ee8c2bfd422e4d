// The prose of a wiki page. Templates, tables, references, pictures and categories are dropped whole.
import type { Source } from '../sources/source.js';
import { decodeEntities } from './entities.js';
import { NOT_PROSE } from './html.js';
import { pageText } from './page-text.js';

/** The tags of MediaWiki's extensions whose content is code, data or a note. */
const EXTENSION_TAGS =
  'ref references gallery syntaxhighlight source timeline score chem ce hiero imagemap mapframe maplink graph ' +
  'includeonly templatedata templatestyles inputbox categorytree charinsert indicator dynamicpagelist rss quiz ' +
  'pagelist pages phonos youtube math pre code';
const HIDDEN_ELEMENTS = new Set([...NOT_PROSE, ...EXTENSION_TAGS.split(' '), 'table']);
const OPENING_TAG = new RegExp(
  `<!--|<(nowiki|${[...HIDDEN_ELEMENTS].filter((name) => name !== 'table').join('|')})(?=[\\s>/])[^<>]*>`,
  'gi',
);
const BRACKET = /\{\{|\}\}|\[\[|\]\]|^[ :]*\{\||^ *\|\}(?!\})/gm;
const CLOSERS: Record<string, string> = { '{{': '}}', '[[': ']]', '{|': '|}' };
/** Stands for `<nowiki/>`, which shows nothing but keeps the marks on its two sides apart. */
const NOTHING = '\0';
/** Templates that write a mark inside a word. */
const MARK_TEMPLATES = new Map(
  Object.entries({ "'": '&#39;', "'s": '&#39;s', '`': '&#39;', '’': '’', '-': ' ', shy: '' }),
);
const SISTER_PROJECT = /^(?:w|wikt|b|n|q|s|v|c|d|m|mw|voy|species|commons|meta|wik[it][a-z]+)$/;
const LANGUAGE_CODE = /^(?:[a-z]{2,3}(?:-[a-z]+){0,2}|simple)$/;
const LONGEST_LINK = 1 << 12;

const literally = (text: string): string =>
  text.replace(/[{}[\]|'<>!_]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** These go first, since braces and brackets inside them mean nothing. */
function withoutHiddenTags(wikitext: string): string {
  const unclosed = new Set<string>();
  let kept = '';
  let from = 0;
  OPENING_TAG.lastIndex = 0;
  for (let match; (match = OPENING_TAG.exec(wikitext));) {
    const name = match[1]?.toLowerCase() ?? '';
    kept += wikitext.slice(from, match.index) + (name === 'nowiki' ? NOTHING : name && ' ');
    from = OPENING_TAG.lastIndex;
    if (/\/\s*>$/.test(match[0]) || unclosed.has(name)) continue;
    const closer = name ? new RegExp(`</${name}\\s*>`, 'gi') : /-->/g;
    closer.lastIndex = from;
    const end = closer.exec(wikitext);
    if (!end) unclosed.add(name);
    else if (name === 'nowiki') kept += literally(wikitext.slice(from, end.index));
    if (end) from = OPENING_TAG.lastIndex = closer.lastIndex;
  }
  return kept + wikitext.slice(from);
}

/** What a reader sees of `[[inside]]`. A colon may follow a namespace or another wiki, or be part of a title. */
function linkText(inside: string, namespaces: ReadonlySet<string>): string {
  const start = inside.slice(0, LONGEST_LINK);
  const bar = start.indexOf('|');
  const target = (bar < 0 ? start : start.slice(0, bar)).trim();
  const prefix = /^([^:]{1,40}):/.exec(target)?.[1].trim() ?? '';
  const isMedia = prefix !== '' && /\.(?:jpe?g|png|gif|svg|tiff?|webp|ogg|ogv|webm|pdf)$/i.test(target);
  const isOtherLanguage = bar < 0 && LANGUAGE_CODE.test(prefix) && !SISTER_PROJECT.test(prefix);
  if (isMedia || isOtherLanguage || namespaces.has(prefix.toLowerCase())) return ' ';
  if (bar >= 0 && bar < inside.length - 1) return inside.slice(bar + 1);
  const names = target.replace(/^:/, '').split(':');
  const isPrefix = (name: string): boolean =>
    SISTER_PROJECT.test(name) || LANGUAGE_CODE.test(name) || namespaces.has(name.toLowerCase());
  return names.slice(names.findIndex((name, at) => at === names.length - 1 || !isPrefix(name))).join(': ');
}

function withoutBrackets(wikitext: string, namespaces: ReadonlySet<string>): string {
  const open: { closer: string; before: string }[] = [];
  let text = '';
  let from = 0;
  for (const match of wikitext.matchAll(BRACKET)) {
    const bracket = match[0].slice(-2);
    text += wikitext.slice(from, match.index);
    from = match.index + match[0].length;
    if (bracket in CLOSERS) {
      open.push({ closer: CLOSERS[bracket], before: text });
      text = '';
      continue;
    }
    // A bracket that was left open inside is closed with the one around it.
    const depth = open.slice(-4).findLastIndex(({ closer }) => closer === bracket);
    if (depth < 0) continue;
    const [{ before }] = open.splice(Math.max(0, open.length - 4) + depth);
    // Pictures hold links, but nothing holds them deeper than that.
    const isShown = bracket === ']]' && open.length < 8;
    text =
      before +
      (isShown
        ? linkText(text, namespaces)
        : ((text.length < 4 ? MARK_TEMPLATES.get(text) : undefined) ?? ' '));
  }
  const unclosed = open.map(({ before, closer }) => before + (closer === '|}' ? '|' : ' '));
  return unclosed.join('') + text + wikitext.slice(from);
}

/**
 * Two apostrophes are italics, three bold and five both; any more belong to the word. When a line opens one of
 * each and closes neither, as `l'''avion''` seems to, one of its bolds is an apostrophe and then italics.
 */
function withoutEmphasis(line: string): string {
  const runs = [...line.matchAll(/'{2,}/g)];
  const bolds = runs.filter(([marks]) => marks.length > 2);
  const italics = runs.filter(([marks]) => marks.length === 2 || marks.length > 4);
  const threes =
    bolds.length % 2 === 1 && italics.length % 2 === 1 ? bolds.filter(([marks]) => marks.length === 3) : [];
  const inWords = threes.filter(({ index }) => /\S/.test(line[index - 1] ?? ' '));
  const split = inWords.find(({ index }) => /\s/.test(line[index - 2] ?? ' ')) ?? inWords[0];
  return line.replace(/'{2,}/g, ({ length }, index) =>
    length === 4 || length > 5 || index === split?.index ? "'" : '',
  );
}

/** `namespaces` holds the wiki's names for pictures and categories, in lower case. */
export function stripWikitext(
  wikitext: string,
  namespaces: ReadonlySet<string>,
  source: Source,
  line: number,
): string {
  const html = withoutBrackets(withoutHiddenTags(wikitext), namespaces)
    // The rows of a table that a template opens or closes.
    .replace(/^[ \t]*[|!].*/gm, '')
    .replace(/\[(?:https?:|ftp:)?\/\/[^\s\]]*/g, ' ')
    .replace(/__[\p{Lu}\p{Lo}_]{1,40}__/gu, ' ')
    .replace(/^.*''.*/gm, withoutEmphasis)
    .replaceAll(NOTHING, '');
  return html.includes('<')
    ? pageText(html, source, (reason) => source.reject(reason, line), HIDDEN_ELEMENTS)
    : decodeEntities(html);
}
