// The prose of a wiki page. Templates, tables, references, pictures and categories are dropped whole.
import { htmlReader, NOT_PROSE } from './html.js';

const HIDDEN_TAGS = new Set([
  ...NOT_PROSE,
  ...'ref references gallery syntaxhighlight source timeline score chem ce hiero imagemap mapframe graph'.split(
    ' ',
  ),
]);
const OPENING_TAG = new RegExp(`<!--|<(${[...HIDDEN_TAGS].join('|')})(?=[\\s>/])[^<>]*>`, 'gi');
const BRACKET = /\{\{|\}\}|\[\[|\]\]|^[ :]*\{\||^ *\|\}(?!\})/gm;
const CLOSERS: Record<string, string> = { '{{': '}}', '[[': ']]', '{|': '|}' };

/** These go first, since braces and brackets inside them mean nothing. */
function withoutHiddenTags(wikitext: string): string {
  const unclosed = new Set<string>();
  let kept = '';
  let from = 0;
  OPENING_TAG.lastIndex = 0;
  for (let match; (match = OPENING_TAG.exec(wikitext));) {
    kept += wikitext.slice(from, match.index) + (match[1] ? ' ' : '');
    from = OPENING_TAG.lastIndex;
    const closer = match[1] ? `</${match[1]}>` : '-->';
    if (match[0].endsWith('/>') || unclosed.has(closer)) continue;
    const end = wikitext.indexOf(closer, from);
    if (end < 0) unclosed.add(closer);
    else from = OPENING_TAG.lastIndex = end + closer.length;
  }
  return kept + wikitext.slice(from);
}

/** What a reader sees of `[[inside]]`. A target with a namespace is a picture, a category or another wiki. */
function linkText(inside: string, namespaces: ReadonlySet<string>): string {
  const bar = inside.indexOf('|');
  const target = bar < 0 ? inside : inside.slice(0, bar);
  const namespace = /^\s*([^:]{1,40}):/.exec(target)?.[1].trim().toLowerCase();
  const isMedia = /\.(?:jpe?g|png|gif|svg|tiff?|webp|ogg|ogv|webm|pdf)\s*$/i.test(target);
  const isHidden =
    namespace && (isMedia || namespaces.has(namespace) || (bar < 0 && /^[a-z-]{2,12}$/.test(namespace)));
  return isHidden ? ' ' : inside.slice(bar + 1) || target;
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
    text = before + (bracket === ']]' ? linkText(text, namespaces) : ' ');
  }
  return [...open.map(({ before }) => before), text + wikitext.slice(from)].join(' ');
}

/** `namespaces` holds the wiki's names for pictures and categories, in lower case. */
export function stripWikitext(wikitext: string, namespaces: ReadonlySet<string>): string {
  const html = withoutBrackets(withoutHiddenTags(wikitext), namespaces)
    .replace(/\[(?:https?:|ftp:)?\/\/[^\s\]]*/g, ' ')
    .replace(/__[\p{Lu}\p{Lo}_]{1,40}__/gu, ' ')
    // Four apostrophes are one that belongs to the word, then bold.
    .replace(/'{2,}/g, (marks) => (marks.length === 4 ? "'" : ''));
  if (!/[<&]/.test(html)) return html;
  const reader = htmlReader(HIDDEN_TAGS);
  reader.write(html);
  reader.end();
  return reader.take();
}
