// What the styles of DOCX and ODT say about whether text is prose.
import type { Mark } from './marks.js';

/** A word processor keeps a language each for Western, right-to-left and East Asian text. */
export interface Look {
  western?: string;
  complex?: string;
  asian?: string;
  isHidden?: boolean;
  isUnchecked?: boolean;
  isRaised?: boolean;
}

/** The names that Word, LibreOffice and Pandoc give to code, without their spaces. */
const CODE_STYLE = /^(HTML(Code|Keyboard|Preformatted|Sample|Typewriter)|Source(Code|Text)|VerbatimChar)$/;
const NOTE_MARK_STYLE = /^(Foot|End)noteReference$/;
/** In half points. Text that is raised less is only lined up with something. */
export const LEAST_RISE = 5;
const LONGEST_ANCESTRY = 64;

export function markOf({ western, complex, asian, isHidden, isUnchecked, isRaised }: Look): Mark {
  const byScript = [western ?? '', complex ?? '', asian ?? ''];
  return { byScript, isHidden, isUnchecked, isRaised };
}

export class Styles {
  readonly defaults: Look = {};
  private readonly defined = new Map<string, { own: Look; parent?: string }>();
  private readonly resolved = new Map<string, Look>();

  /** Starts a style. The caller fills in what it is given. */
  define(name: string): { own: Look; parent?: string } {
    const style = { own: {} };
    this.defined.set(name, style);
    if (this.resolved.size > 0) this.resolved.clear();
    return style;
  }

  /** What a style and its ancestors set. A name may start with its family and a slash. */
  lookOf(name: string | undefined): Look {
    if (name === undefined) return {};
    let look = this.resolved.get(name);
    if (look) return look;
    look = {};
    for (let next: string | undefined = name, left = LONGEST_ANCESTRY; next && left > 0; left--) {
      const style = this.defined.get(next);
      const plainName = next.replace(/^\w+\/|_20_/g, '');
      look = {
        ...(CODE_STYLE.test(plainName) && { isUnchecked: true }),
        ...(NOTE_MARK_STYLE.test(plainName) && { isRaised: true }),
        ...style?.own,
        ...look,
      };
      next = style?.parent;
    }
    this.resolved.set(name, look);
    return look;
  }
}
