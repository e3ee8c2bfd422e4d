// The one policy on what HTML is prose: what each element holds, and when one that is left open ends.
import { languageCode, type Mark } from './marks.js';

const names = (list: string): Set<string> => new Set(list.split(' '));

/** Elements that may stand inside a word. Any other ends the paragraph. */
export const INLINE = names(
  'a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr q rb ruby s small span strike ' +
    'strong time u wbr',
);
/** Elements that stand in a sentence, but hold no prose. */
export const OBJECTS = names('code img input kbd math rp rt samp sub sup svg tt var');
const BLOCKS_OF_CODE = names('iframe listing noembed noframes pre script style template textarea xmp');
export const NOT_PROSE: ReadonlySet<string> = new Set([...OBJECTS, ...BLOCKS_OF_CODE]);
export const EMPTY = names(
  'area base basefont br col embed frame hr img input link meta param source track wbr',
);
export const PROSE_ATTRIBUTES = names('alt aria-label placeholder title');
export const MARKING_ATTRIBUTES = names('hidden lang spellcheck style xml:lang');

const BLOCKS =
  'address article aside blockquote dd details dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 ' +
  'h6 header hr li main nav ol p section table ul';
/** These end a `<code>` that was left open. Highlighters put `<div>` and `<pre>` inside code, so those do not. */
const ENDS_OBJECT = names(BLOCKS);
const ENDS_PARAGRAPH = names(`${BLOCKS} div pre`);
/** Inside these, a paragraph does not end the elements around it. */
const ISLANDS = names('annotation-xml button foreignobject object td template th');

/** End tags that may be left out: what each start tag ends, unless one of the second list is nearer. */
const IMPLIED_ENDS = new Map(
  Object.entries({
    li: ['li', 'ul ol menu'],
    'dd dt': ['dd dt', 'dl'],
    'td th': ['td th', 'table'],
    tr: ['tr td th', 'table'],
    'tbody tfoot thead': ['tbody tfoot thead tr td th', 'table'],
    'option optgroup': ['option', 'select'],
    'rb rp rt': ['rb rp rt', 'ruby'],
    body: ['head', 'html'],
  }).flatMap(([starts, lists]) =>
    starts.split(' ').map((name) => [name, lists.map((list) => list.split(' '))]),
  ),
);

export interface Element {
  readonly name: string;
  readonly isCode: boolean;
  readonly mark?: Mark;
  /** The depths of the open `<p>` and of the outermost object that a new block would end, or -1. */
  readonly paragraph: number;
  readonly object: number;
}

const ROOT: Element = { name: '', isCode: false, paragraph: -1, object: -1 };

export function markOf(attributes: ReadonlyMap<string, string>, outer: Mark | undefined): Mark | undefined {
  if (attributes.size === 0) return outer;
  const tag = attributes.get('lang') ?? attributes.get('xml:lang');
  const spellcheck = attributes.get('spellcheck')?.toLowerCase();
  const isHidden =
    outer?.isHidden ||
    (attributes.has('hidden') && attributes.get('hidden') !== 'until-found') ||
    /(?:^|[\s;])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i.test(attributes.get('style') ?? '');
  const isUnchecked = spellcheck === undefined ? outer?.isUnchecked : spellcheck === 'false';
  return { language: tag === undefined ? outer?.language : languageCode(tag), isHidden, isUnchecked };
}

/** The elements that are open. Every step takes constant time, however badly a page is nested. */
export class OpenElements {
  current = ROOT;
  private readonly stack: Element[] = [];
  private readonly depthsByName = new Map<string, number[]>();

  constructor(private readonly notProse = NOT_PROSE) {}

  get depth(): number {
    return this.stack.length;
  }

  isIn(name: string): boolean {
    return this.depthOf(name) >= 0;
  }

  /** Ends what a start tag implies the end of. */
  prepareFor(name: string): void {
    if (ENDS_OBJECT.has(name)) this.closeFrom(this.current.object);
    if (ENDS_PARAGRAPH.has(name)) this.closeFrom(this.current.paragraph);
    const implied = IMPLIED_ENDS.get(name);
    if (!implied) return;
    const [ended, bounds] = implied;
    const bound = Math.max(...bounds.map((one) => this.depthOf(one)));
    for (const one of ended) if (this.depthOf(one) > bound) this.closeFrom(this.depthOf(one));
  }

  open(name: string, mark: Mark | undefined): void {
    const { current: outer, depth } = this;
    const isIsland = ISLANDS.has(name) || BLOCKS_OF_CODE.has(name);
    this.current = {
      name,
      isCode: outer.isCode || this.notProse.has(name),
      mark,
      paragraph: name === 'p' ? depth : isIsland ? -1 : outer.paragraph,
      object: isIsland ? -1 : outer.object < 0 && OBJECTS.has(name) ? depth : outer.object,
    };
    this.stack.push(this.current);
    const depths = this.depthsByName.get(name);
    if (depths) depths.push(depth);
    else this.depthsByName.set(name, [depth]);
  }

  close(name: string): void {
    this.closeFrom(this.depthOf(name));
  }

  /** Ends the element at a depth, and all inside it. */
  closeFrom(depth: number): void {
    if (depth < 0) return;
    while (this.stack.length > depth) this.depthsByName.get(this.stack.pop()!.name)!.pop();
    this.current = this.stack.at(-1) ?? ROOT;
  }

  private depthOf(name: string): number {
    return this.depthsByName.get(name)?.at(-1) ?? -1;
  }
}
