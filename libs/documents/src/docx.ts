import { languageCode } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { type Edit, OBJECT, Prose, type Writer } from './prose.js';
import type { Selector } from './select.js';
import { LEAST_RISE, type Look, markOf, Styles } from './styles.js';
import { addXmlText, walkXml, writeXml } from './xml.js';

/** What a tracked change removed, and the readings above ruby text. */
const SKIPPED = new Set(['w:del', 'w:moveFrom', 'w:pPrChange', 'w:rPrChange', 'w:rt']);
const LANGUAGE_ATTRIBUTES = [
  ['western', 'val'],
  ['complex', 'bidi'],
  ['asian', 'eastAsia'],
] as const;
/** Our name for the style of a paragraph that names none. */
const USUAL_STYLE = ' ';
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

type Attribute = (name: string) => string | undefined;

/** Takes note of one of the properties of a run. */
function setLook(look: Look, name: string, attribute: Attribute): void {
  const isOn = (): boolean => !/^(0|false|off)$/.test(attribute('val') ?? '');
  if (name === 'w:vanish') look.isHidden = isOn();
  else if (name === 'w:noProof') look.isUnchecked = isOn();
  else if (name === 'w:vertAlign') look.isRaised ||= attribute('val') !== 'baseline';
  else if (name === 'w:position') look.isRaised = Number(attribute('val')) >= LEAST_RISE;
  else if (name === 'w:lang') {
    for (const [script, key] of LANGUAGE_ATTRIBUTES) if (attribute(key)) look[script] = attribute(key);
  }
}

export function readDocxStyles(xml: string, file: string): Styles {
  const styles = new Styles();
  let style: { own: Look; parent?: string } | undefined;
  let skipDepth = 0;
  if (!xml) return styles;
  walkXml(xml, file, prefixOf, {
    open(name, _end, attribute) {
      if (skipDepth > 0 || SKIPPED.has(name) || name === 'w:pPr' || name === 'w:tblStylePr') skipDepth++;
      else if (name === 'w:rPrDefault') style = { own: styles.defaults };
      else if (name === 'w:style') {
        const id = attribute('styleId') ?? '';
        const isUsual = attribute('type') === 'paragraph' && /^(1|true|on)$/.test(attribute('default') ?? '');
        if (isUsual) styles.define(USUAL_STYLE).parent = id;
        style = styles.define(id);
      } else if (style && name === 'w:basedOn') style.parent = attribute('val');
      else if (style) setLook(style.own, name, attribute);
    },
    close: () => void (skipDepth > 0 && skipDepth--),
    text() {},
  });
  const { western, complex, asian } = { ...styles.defaults, ...styles.lookOf(USUAL_STYLE) };
  Object.assign(styles.defaults, { western, complex, asian });
  return styles;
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

/** A file of another format that Word merges in when it opens the document. */
export type OnChunk = (relationshipId: string) => void;

export function readDocxPart(
  xml: string,
  file: string,
  styles: Styles,
  selector: Selector,
  onChunk: OnChunk,
): Prose {
  const main = new ProseBuilder(xml);
  main.language = languageCode(styles.defaults.western);
  const copies: Copy[] = [];
  const alternatives: { from: number; to: number; outer: ProseBuilder }[] = [];
  // A text box puts paragraphs and runs inside a run.
  const paragraphStyles: (string | undefined)[] = [];
  const runs: { style?: string; own: Look }[] = [];
  let prose = main;
  let skipDepth = 0;
  let inParagraphProperties = false;
  let write: Writer | undefined;
  const markRun = (): void => {
    const run = runs.at(-1);
    const paragraph = styles.lookOf(paragraphStyles.at(-1) ?? USUAL_STYLE);
    prose.mark = markOf({ ...styles.defaults, ...paragraph, ...styles.lookOf(run?.style), ...run?.own });
  };
  walkXml(xml, file, prefixOf, {
    open(name, end, attribute) {
      const isSeparator = /^w:(foot|end)note$/.test(name) && /separator/i.test(attribute('type') ?? '');
      const run = runs.at(-1);
      if (name === 'w:pStyle' && skipDepth === 0 && paragraphStyles.length > 0) {
        paragraphStyles[paragraphStyles.length - 1] = attribute('val');
      }
      // A paragraph's properties list its tab stops, and the look of its end mark.
      if (skipDepth > 0 || SKIPPED.has(name) || isSeparator || inParagraphProperties) skipDepth++;
      else if (name === 'w:pPr') inParagraphProperties = true;
      else if (name === 'w:p') paragraphStyles.push(undefined);
      else if (name === 'w:r') runs.push({ own: {} });
      else if (name === 'w:t') {
        markRun();
        write = attribute('space') ? writeXml : keepingSpaces(xml, end);
      } else if (FILLERS.has(name)) {
        markRun();
        prose.fill(FILLERS.get(name)!);
      } else if (name === 'w:txbxContent') prose.beginAside();
      else if (name === 'w:altChunk') onChunk(attribute('id') ?? '');
      else if (name === 'other:AlternateContent') alternatives.push({ from: end, to: end, outer: prose });
      else if (name === 'other:Fallback' && alternatives.length > 0) {
        alternatives.at(-1)!.to = end;
        prose = new ProseBuilder(xml);
        prose.language = main.language;
      } else if (run && name === 'w:rStyle') run.style = attribute('val');
      else if (run && /^(1|true|on)$/.test(attribute('customMarkFollows') ?? '')) run.own.isRaised = true;
      else if (run) setLook(run.own, name, attribute);
    },
    close(name) {
      if (skipDepth > 0) skipDepth--;
      else if (name === 'w:pPr') inParagraphProperties = false;
      else if (name === 'w:t') write = undefined;
      else if (name === 'w:r') runs.pop();
      else if (name === 'w:p') {
        paragraphStyles.pop();
        prose.endParagraph();
      } else if (name === 'w:txbxContent') prose.endAside();
      else if (name === 'other:AlternateContent') {
        const { from, to, outer } = alternatives.pop()!;
        if (prose !== outer) copies.push({ from, to, prose: prose.finish() });
        prose = outer;
      }
    },
    text: (from, to, isLiteral) => write && addXmlText(prose, from, to, isLiteral, write),
  });
  const selected = selector.selectTyped(main.finish());
  return new ProseWithCopies(
    selected,
    copies.map((copy) => ({ ...copy, prose: selector.uncounted().select(copy.prose) })),
  );
}
