// Markdown is parsed a block at a time. An editor changes one block, and the rest come from the last parse.
import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { HtmlReader } from './html.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Piece, type Prose } from './prose.js';

const FRONT_MATTER = /^\ufeff?(?:(---|\+\+\+)[ \t]*\r?\n(?=\S)[^]*?\n(?:\1|\.\.\.)[ \t]*(?:\r?\n|$))?/;
/** Ends before a line that starts a new top-level block, unless code or HTML is open. */
const BLOCK_START = /\n[ \t]*\r?\n(?=\S)|\n(?=#{1,6} |[-*+] +\S)/g;
/** No natural paragraph is this long. It is a list, or a sentence a line, and may be cut between lines. */
const LONG_BLOCK = 8000;
const LINE_START = /\n(?=[\p{L}\p{N}])/gu;
/** A block without any of this is one plain paragraph, and needs no parser. */
const MARKUP = /[\\`*_~&<[|@]|:\/\/|www\.|^(?!\p{L}|$)/imu;
/** Put after a block, this is read as a heading only if the block left nothing open. */
const PROBE = '# x';

/** Not prose, though the parser would say so: it knows no mathematics, templates or other blocks' labels. */
const MASKED = new RegExp(
  [
    /(?<!\\)\$\$[^$`]+\$\$/,
    /(?<![\\$\w])\$[^\s$`](?:[^$`\n]*[^\s$`\\])?\$(?!\d)/,
    /\{\{[^{}`\n]*\}\}|\{%[^{}`\n]*%\}|\{#[\w-]+\}/,
    /(?<=\])\[[^[\]`\n]+\](?![(:])|\[\^[^[\]\s`]+\](?!:)|\[![A-Z]+\]/,
    /^\ufeff/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

const OBJECTS = new Set(['autolink', 'codeText', 'literalAutolink']);
const SKIPPED = new Set([
  ...OBJECTS,
  'characterReference',
  'codeFenced',
  'codeIndented',
  'definition',
  'gfmFootnoteCall',
  'gfmFootnoteDefinitionLabel',
  'htmlFlow',
  'htmlText',
  'reference',
  'resource',
]);
const HTML = new Set(['characterReference', 'htmlFlow', 'htmlText']);
const PARAGRAPHS = new Set(['atxHeadingText', 'paragraph', 'setextHeadingText', 'tableContent']);

const extensions = [gfm()];

/** The prose of a block, or null if it leaves code or HTML open and is not the last. */
function readBlock(block: string, isLast: boolean): readonly Piece[] | null {
  const masked = block.replace(MASKED, (markup) => OBJECT.repeat(markup.length));
  const prose = new ProseBuilder(masked);
  if (!MARKUP.test(masked)) {
    prose.keep(0, masked.trimEnd().length);
    return prose.finish().pieces;
  }
  const chunks = preprocess()(isLast ? masked : masked + PROBE, undefined, true);
  const html = new HtmlReader(prose);
  let skipped: unknown;
  let inParagraph = false;
  let linkEnd = -1;
  for (const [event, token] of postprocess(parse({ extensions }).document().write(chunks))) {
    const { type } = token;
    const [from, to] = [token.start.offset, token.end.offset];
    if (skipped) {
      if (token === skipped) skipped = undefined;
    } else if (type === 'atxHeading' && from === block.length) return prose.finish().pieces;
    else if (PARAGRAPHS.has(type)) {
      inParagraph = event === 'enter';
      prose.closeParagraph();
    } else if (type === 'image') prose.fill(OBJECT);
    else if (type === 'link' && event === 'exit') linkEnd = to;
    else if (type === 'link' && from === linkEnd) prose.fill(OBJECT);
    else if (event === 'exit') continue;
    else if (SKIPPED.has(type)) {
      skipped = token;
      if (HTML.has(type)) html.read(from, to);
      else if (OBJECTS.has(type)) prose.fill(OBJECT);
    } else if (!inParagraph || html.open.current.isCode) continue;
    else if (type === 'data' || type === 'lineEnding') prose.keep(from, to);
    else if (type === 'characterEscape') prose.decode(from, to, block[to - 1]);
  }
  return isLast ? prose.finish().pieces : null;
}

/** The offsets between blocks, from the end of the front matter to the end of the file. */
function blockBounds(source: string): number[] {
  const ends = (text: string, pattern: RegExp, shift: number): number[] =>
    Array.from(text.matchAll(pattern), (match) => shift + match.index + match[0].length);
  const body = FRONT_MATTER.exec(source)?.[0].length ?? 0;
  const bounds = [body, ...ends(source.slice(body), BLOCK_START, body), source.length];
  return bounds.flatMap((start, index) => {
    const end = bounds[index + 1] ?? start;
    return end - start > LONG_BLOCK ? [start, ...ends(source.slice(start, end), LINE_START, start)] : start;
  });
}

/** A reader for successive versions of one file. */
export function markdownReader(): (source: string) => Prose {
  let known = new Map<string, readonly Piece[] | null>();
  return (source) => {
    const earlier = known;
    known = new Map();
    const bounds = blockBounds(source);
    const last = bounds.length - 1;
    const prose = new ProseBuilder(source);
    for (let first = 0, span = 1; first < last;) {
      const end = Math.min(first + span, last);
      const block = source.slice(bounds[first], bounds[end]);
      const pieces = end < last && earlier.has(block) ? earlier.get(block)! : readBlock(block, end === last);
      if (end < last) known.set(block, pieces);
      if (pieces) {
        prose.include(pieces, bounds[first]);
        first = end;
      }
      span = pieces ? 1 : span * 2;
    }
    return prose.finish();
  };
}
