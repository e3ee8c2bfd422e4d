// Lezer's parser of GitHub's Markdown, kept to linear time and little memory on input of any shape.
import { NodeType, Tree } from '@lezer/common';
import { type BlockParser, type Element, GFM, parser as commonMark } from '@lezer/markdown';

/** No natural paragraph is this long. It is a list, or a sentence a line, and may be cut between lines. */
const LONG_PARAGRAPH = 4000;
const SECTION_LENGTH = 4000;
/** Ends before a line that starts a new top-level block, unless code or HTML is open. */
const BLOCK_START = /\n[ \t]*\n(?=\S)|\n(?=#{1,6} |(?:[-*+]|\d{1,9}[.)]) +\S|\|)/g;
/** These may go on past such a line. */
const OPEN_ENDED = /^(FencedCode|(HTML|Comment|ProcessingInstruction)Block)$/;
const CELL = /(?:[^|\\]+|\\.?)+/g;

/** Lines that start with a bar are a table's. They get no node for each cell. */
const rows: BlockParser = {
  name: 'Rows',
  before: 'LinkReference',
  parse(context, line) {
    if (line.text[line.pos] !== '|') return false;
    const from = context.lineStart + line.pos;
    const marks: Element[] = [];
    for (;;) {
      for (const { 0: cell, index } of line.text.slice(line.pos).matchAll(CELL)) {
        for (const mark of context.parser.parseInline(cell, context.lineStart + line.pos + index))
          marks.push(mark);
      }
      if (context.depth > 1 || context.peekLine()[0] !== '|') break;
      context.nextLine();
    }
    context.addElement(context.elt('Rows', from, context.lineStart + line.text.length, marks));
    context.nextLine();
    return true;
  },
  // At each line of a paragraph that starts with a bracket, the parser looks at all of it again.
  endLeaf: (_context, _line, leaf) => leaf.content.length > LONG_PARAGRAPH,
};

const parser = commonMark.configure([
  GFM,
  { defineNodes: [{ name: 'Rows', block: true }], parseBlock: [rows], remove: ['HardBreak'] },
]);
const parseInline = parser.parseInline.bind(parser);
// Pairing brackets and emphasis takes quadratic time at worst, so it is done a stretch at a time.
parser.parseInline = (text, offset) => {
  if (text.length <= LONG_PARAGRAPH) return parseInline(text, offset);
  const stretches: Element[][] = [];
  for (let at = 0, length; at < text.length; at += length) {
    const stretch = text.slice(at, at + LONG_PARAGRAPH);
    const cuts = at + LONG_PARAGRAPH < text.length ? ['\n', '. ', ' '] : [];
    length =
      cuts.map((cut) => stretch.lastIndexOf(cut) + 1).find((end) => end > LONG_PARAGRAPH / 2) ??
      stretch.length;
    stretches.push(parseInline(stretch.slice(0, length), offset + at));
  }
  return stretches.flat();
};

function sectionEnd(source: string, atLeast: number): number {
  BLOCK_START.lastIndex = atLeast;
  return BLOCK_START.test(source) ? BLOCK_START.lastIndex : source.length;
}

/**
 * Parses successive versions of one source a section at a time. A tree is large, so those of the first
 * version, which is most often the last, are not kept. From then on only a section that has changed is parsed.
 */
export function sectionParser(): (source: string) => Iterable<Tree> {
  let known: Map<string, Tree> | undefined;
  return function* (source) {
    const earlier = known;
    const kept = (known = new Map<string, Tree>());
    const parse = (from: number, to: number): Tree => {
      const section = source.slice(from, to);
      const tree = earlier?.get(section) ?? parser.parse(section);
      if (earlier) kept.set(section, tree);
      return tree;
    };
    for (let from = 0, length = SECTION_LENGTH; from < source.length;) {
      let to = sectionEnd(source, from + length);
      let tree = parse(from, to);
      const last = tree.topNode.lastChild;
      if (to < source.length && last && OPEN_ENDED.test(last.name)) {
        const lineStart = last.from > 0 ? source.lastIndexOf('\n', from + last.from - 1) + 1 : from;
        if (lineStart <= from) {
          length = 2 * (to - from);
          continue;
        }
        tree = parse(from, (to = lineStart));
      }
      yield new Tree(NodeType.none, [tree], [from], to);
      from = to;
      length = SECTION_LENGTH;
    }
  };
}
