import { ProseBuilder } from './prose-builder.js';
import { type Edit, OBJECT, Prose, type Writer } from './prose.js';
import { addXmlText, walkXml, writeXml } from './xml.js';

/** The parts that hold prose, in reading order, by the end of their content types. */
const PART_TYPES = ['main', 'footnotes', 'endnotes', 'header', 'footer', 'comments'];

/** `w:pPr` lists tab stops as `w:tab`; the others hold text that a tracked change removed. */
const SKIPPED = new Set(['w:pPr', 'w:del', 'w:moveFrom', 'w:rt']);
const FILLERS = new Map([
  ['w:tab', ' '],
  ['w:ptab', ' '],
  ['w:br', ' '],
  ['w:cr', ' '],
  ['w:noBreakHyphen', '\u2011'],
  ['w:sym', OBJECT],
  ['w:object', OBJECT],
  ['other:oMath', OBJECT],
  ['other:inline', OBJECT],
]);

const prefixOf = (namespace: string): string =>
  /wordprocessingml\/(2006\/)?main$/.test(namespace) ? 'w' : 'other';

export function docxPartNames(contentTypes: string, file: string): string[] {
  const parts: { name: string; rank: number }[] = [];
  walkXml(contentTypes, file, prefixOf, {
    open(_name, _end, attribute) {
      const type = /(?:wordprocessingml|ms-word).*?(\w+)\+xml$/.exec(attribute('ContentType') ?? '')?.[1];
      const rank = PART_TYPES.indexOf(type ?? '');
      // A type may also be given to every .xml part at once.
      if (rank >= 0) parts.push({ name: attribute('PartName')?.slice(1) ?? 'word/document.xml', rank });
    },
    close() {},
    text() {},
  });
  return parts.sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1)).map(({ name }) => name);
}

/** Word drops a space at either end of a `w:t` that does not ask to keep it. */
function keepingSpaces(xml: string, tagEnd: number): Writer {
  const attribute = { start: tagEnd - 1, end: tagEnd - 1, text: ' xml:space="preserve"' };
  return (edit) => {
    const touchesEdge = edit.start === tagEnd || xml[edit.end] === '<';
    const around = xml[edit.start - 1] + edit.text + xml[edit.end];
    return touchesEdge && /> | </.test(around) ? [attribute, ...writeXml(edit)] : writeXml(edit);
  };
}

/** A text box is stored twice, the second time for older programs. It is read once and corrected twice. */
class ProseWithCopies extends Prose {
  constructor(
    prose: Prose,
    private readonly copies: readonly Copy[],
  ) {
    super(prose.pieces);
  }

  override sourceEdits(correction: Edit): Edit[] {
    const { start, end } = this.sourceRange(correction.start, correction.end);
    const copy = this.copies.find(({ from, to }) => from <= start && end <= to);
    if (!copy) return super.sourceEdits(correction);
    const shift = textStart(copy.prose, copy.to, Infinity) - textStart(this, copy.from, copy.to);
    const twin = { ...correction, start: correction.start + shift, end: correction.end + shift };
    const isSame =
      copy.prose.text.slice(twin.start, twin.end) === this.text.slice(correction.start, correction.end);
    return [...super.sourceEdits(correction), ...(isSame ? copy.prose.sourceEdits(twin) : [])];
  }
}

/** Where the text that comes from a range of the source starts. */
function textStart({ pieces }: Prose, from: number, to: number): number {
  let start = 0;
  for (const piece of pieces) {
    if (piece.kind !== 'filler' && piece.from >= from && piece.to <= to) break;
    start += piece.text.length;
  }
  return start;
}

interface Copy {
  /** Where the original is in the source. */
  readonly from: number;
  readonly to: number;
  readonly prose: Prose;
}

export function readDocxPart(xml: string, file: string): Prose {
  const main = new ProseBuilder(xml);
  const copies: Copy[] = [];
  const alternatives: { from: number; to: number; outer: ProseBuilder }[] = [];
  let prose = main;
  let skipDepth = 0;
  let write: Writer | undefined;
  walkXml(xml, file, prefixOf, {
    open(name, end, attribute) {
      const isSeparator = /^w:(foot|end)note$/.test(name) && /separator/i.test(attribute('w:type') ?? '');
      if (skipDepth > 0 || SKIPPED.has(name) || isSeparator) skipDepth++;
      else if (name === 'w:t') write = attribute('xml:space') ? writeXml : keepingSpaces(xml, end);
      else if (FILLERS.has(name)) prose.fill(FILLERS.get(name)!);
      else if (name === 'w:txbxContent') prose.beginAside();
      else if (name === 'other:AlternateContent') alternatives.push({ from: end, to: end, outer: prose });
      else if (name === 'other:Fallback' && alternatives.length > 0) {
        alternatives.at(-1)!.to = end;
        prose = new ProseBuilder(xml);
      }
    },
    close(name) {
      if (skipDepth > 0) skipDepth--;
      else if (name === 'w:t') write = undefined;
      else if (name === 'w:p') prose.endParagraph();
      else if (name === 'w:txbxContent') prose.endAside();
      else if (name === 'other:AlternateContent') {
        const { from, to, outer } = alternatives.pop()!;
        if (prose !== outer) copies.push({ from, to, prose: prose.finish() });
        prose = outer;
      }
    },
    text: (from, to) => write && addXmlText(prose, from, to, write),
  });
  return new ProseWithCopies(main.finish(), copies);
}
