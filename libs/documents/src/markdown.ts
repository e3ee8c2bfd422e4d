// The parser gives a tree of the markup. Prose is what lies between the marks inside a paragraph.
import type { SyntaxNodeRef, Tree } from '@lezer/common';
import { markOf } from './html-elements.js';
import { HtmlReader } from './html.js';
import { attributesIn, type Extensions, findExtensions, labelOf } from './markdown-extensions.js';
import { sectionParser } from './markdown-parser.js';
import { languageCode } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, PARAGRAPH_BREAK, type Prose } from './prose.js';

/** Cannot be an HTML element's name. */
const OWN_ELEMENT = ':';

const PARAGRAPH = /^(Paragraph|Rows|TableCell|Task|(ATX|Setext)Heading\d)$/;
const HTML = /^(Comment|CommentBlock|Entity|HTMLBlock|HTMLTag)$/;
const WRAPPER = /^(Emphasis|StrongEmphasis|Strikethrough)$/;
const SKIPPED_BLOCK = /^(CodeBlock|FencedCode|LinkReference)$/;

class TreeReader {
  private readonly prose: ProseBuilder;
  private readonly html: HtmlReader;
  /** Where the text that is not yet taken starts, or -1 outside a paragraph. */
  private at = -1;
  private readonly end: number;
  private isInRows = false;
  private outerDepth = 0;
  private nextDivision = 0;
  private linkEnd = -1;
  /** For each open link, the depth to go back to at its end, or -1. A bare one is only text in brackets. */
  private readonly links: { depth: number; isBare: boolean }[] = [];

  constructor(
    private readonly source: string,
    private readonly extensions: Extensions,
    private readonly warn: (message: string) => void,
  ) {
    this.prose = new ProseBuilder(extensions.masked);
    this.prose.language = languageCode(extensions.language);
    this.end = source.trimEnd().length;
    this.html = new HtmlReader(this.prose);
  }

  read(trees: Iterable<Tree>): Prose {
    for (const tree of trees)
      tree.iterate({ enter: (node) => this.enter(node), leave: (node) => this.leave(node) });
    return this.prose.finish();
  }

  private keepUpTo(to: number): void {
    const { prose, html } = this;
    for (let end = this.at; this.isInRows && end < to; end++) {
      if (prose.source[end] !== '|' && prose.source[end] !== '\n') continue;
      if (!html.open.current.isCode) prose.keep(this.at, end);
      html.closeFrom(this.outerDepth);
      // One piece serves every cell.
      if (prose.isParagraphOpen) prose.add(PARAGRAPH_BREAK);
      this.at = end + 1;
    }
    if (this.at >= 0 && !html.open.current.isCode) prose.keep(this.at, to);
    this.at = Math.max(this.at, to);
  }

  /** Says whether to visit the node's children. */
  private enter(node: SyntaxNodeRef): boolean {
    const { name, from, to } = node;
    const { prose, html } = this;
    if (this.at < 0) {
      this.passDivisions(from);
      if (HTML.test(name)) html.read(from, to);
      else if (name === 'FencedCode' && to >= this.end) this.checkLastFence(node);
      else if (PARAGRAPH.test(name)) {
        prose.closeParagraph();
        this.at = from;
        this.isInRows = name === 'Rows';
        this.outerDepth = html.open.depth;
      }
      return !HTML.test(name) && !SKIPPED_BLOCK.test(name);
    }
    this.keepUpTo(from);
    if (WRAPPER.test(name) || ((name === 'Link' || name === 'Image') && this.enterLink(node))) return true;
    if (HTML.test(name)) html.read(from, to);
    else if (name === 'Escape' && !html.open.current.isCode) prose.decode(from, to, this.source[to - 1]);
    else if (/^(Autolink|Image|InlineCode|Link)$/.test(name) || (name === 'URL' && this.links.length === 0)) {
      prose.fill(OBJECT);
    }
    if (name === 'QuoteMark' && prose.source[to] === ' ') this.at = to + 1;
    if (name === 'LinkMark' && this.links.at(-1)?.isBare) return false;
    // What stands between a link's parentheses is its target.
    const isTarget = name === 'LinkMark' && prose.source[from] === '(';
    this.at = isTarget ? node.node.parent!.to : Math.max(this.at, to);
    return false;
  }

  private leave({ name, to }: SyntaxNodeRef): void {
    if (name === 'Link' || name === 'Image') {
      this.keepUpTo(to);
      this.html.closeFrom(this.links.pop()!.depth);
      if (name === 'Image') this.prose.fill(OBJECT);
      else this.linkEnd = to;
    } else if (PARAGRAPH.test(name)) {
      this.keepUpTo(to);
      this.at = -1;
      // A tag that is only mentioned, such as <template>, must not hide what follows.
      this.html.closeFrom(this.outerDepth);
      this.prose.closeParagraph();
    }
  }

  /** False if the link's text is also its label, so that a change would break it. */
  private enterLink({ name, from, to }: SyntaxNodeRef): boolean {
    const { source, html } = this;
    const { labels } = this.extensions;
    const label = labels.size > 0 && /^!?\[([^[\]]+)\](?:\[\])?$/.exec(source.slice(from, to))?.[1];
    if (label && source[to] !== '[' && labels.has(labelOf(label))) return false;
    if (name === 'Image' || from === this.linkEnd) this.prose.fill(OBJECT);
    const braces = source[to] === '{' && /^\{[^{}\n]*\}/.exec(source.slice(to, to + 200))?.[0];
    const isBare = !braces && source[to] !== '[' && /^\[[^[\]]*\]$/.test(source.slice(from, to));
    this.links.push({ depth: braces ? html.open.depth : -1, isBare });
    if (braces) this.openOwn(attributesIn(braces));
    return true;
  }

  private openOwn(attributes: ReadonlyMap<string, string>): void {
    this.html.open.open(OWN_ELEMENT, (this.prose.mark = markOf(attributes, this.prose.mark)));
  }

  private passDivisions(upTo: number): void {
    const { divisions } = this.extensions;
    while (divisions[this.nextDivision]?.at < upTo) {
      const { attributes } = divisions[this.nextDivision++];
      if (attributes) this.openOwn(attributes);
      else this.html.open.close(OWN_ELEMENT);
      this.prose.mark = this.html.open.current.mark;
    }
  }

  private checkLastFence({ node, from }: SyntaxNodeRef): void {
    if (node.getChildren('CodeMark').length > 1) return;
    const line = this.source.slice(0, from).split('\n').length;
    this.warn(`the code that starts on line ${line} is never closed, so the rest was not read`);
  }
}

/** A reader for successive versions of one file. */
export function markdownReader(): (source: string, warn: (message: string) => void) => Prose {
  const parse = sectionParser();
  return (source, warn) => {
    const extensions = findExtensions(source);
    return new TreeReader(source, extensions, warn).read(parse(extensions.masked));
  };
}
