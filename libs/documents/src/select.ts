// A reader gives all the prose of a source, with its marks. This is the one place that decides which of it
// is left alone, in every format, and that keeps count so that the writer can be told.
import { InputError } from '@lexmill/io';
import { IgnoredSpans, type SourceWindow, type Span } from './ignore-comments.js';
import { languageCode, type Mark, type ProseOptions, type Remarks } from './marks.js';
import { indexAt, OBJECT, type Piece, Prose } from './prose.js';

type Ignored = Span & { readonly reason: string };

const HIDDEN = 'hidden';
/** The code for text in no language, which is how LibreOffice says "do not check". */
const NO_LANGUAGE = 'zxx';

export function compilePattern(pattern: string | RegExp): RegExp {
  if (typeof pattern !== 'string') return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
  let cause = '';
  // Unicode mode knows \p{L}, but refuses escapes that people write, such as \-.
  for (const flags of ['gmu', 'gm']) {
    try {
      return new RegExp(pattern, flags);
    } catch (error) {
      cause = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    }
  }
  throw new InputError(`the pattern to skip, ${pattern}, is not a regular expression: ${cause}`);
}

/** Serves one document, in one part or in many. */
export class Selector implements Remarks {
  readonly skipped = new Map<string, number>();
  readonly warnings: string[] = [];
  otherLanguage?: string;
  private readonly own?: ReadonlySet<string | undefined>;
  private readonly patterns: RegExp[];
  private readonly comments = new IgnoredSpans((message) => this.warn(message));
  private prevailing?: string;
  private isInWord = false;

  constructor(readonly options: ProseOptions = {}) {
    this.own = options.languages && new Set(options.languages.map(languageCode));
    this.patterns = options.skipPatterns?.map(compilePattern) ?? [];
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /**
   * A word processor marks text by the keyboard or the template, and often wrongly. So if nothing is in the
   * dictionary's language, the one that most of the text has is taken for the document's own.
   */
  findPrevailingLanguage({ pieces, language: declared }: Prose): void {
    const sizes = new Map<string | undefined, number>();
    for (const { text, mark } of pieces) {
      if (mark?.isHidden || mark?.isUnchecked || mark?.language === NO_LANGUAGE || !/\p{L}/u.test(text))
        continue;
      const language = mark?.language ?? declared;
      if (language === undefined || this.own?.has(language)) return;
      sizes.set(language, (sizes.get(language) ?? 0) + text.length);
    }
    this.prevailing = [...sizes].sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  /** `prose` without what is left alone. Patterns match `source`, or failing that the prose itself. */
  select(prose: Prose, source?: SourceWindow): Prose {
    const spans = this.ignoredSpans(prose, source);
    const starts = spans.map(({ from }) => from);
    const kept: Piece[] = [];
    const add = (piece: Piece, reason?: string): void => {
      if (reason === undefined) {
        this.isInWord = false;
        kept.push(piece);
        return;
      }
      this.count(piece.text, reason);
      // A letter for a letter, so that columns stay true.
      if (reason !== HIDDEN) {
        kept.push({ ...piece, kind: 'filler', text: piece.text.replace(/\S/gu, OBJECT), isMask: true });
      }
    };
    for (const piece of prose.pieces) {
      if (piece.kind === 'filler') {
        if (piece.text) add(piece);
        continue;
      }
      const reason = this.reasonFor(piece, prose.language);
      if (reason !== undefined || spans.length === 0) add(piece, reason);
      else splitAt(piece, spans, indexAt(starts, piece.from), add);
    }
    return new Prose(kept, prose.language, this);
  }

  /** Whether a passage with this mark is read only because the whole document is in its language. */
  isOtherLanguage(mark: Mark | undefined, declared: string | undefined): boolean {
    const language = mark?.language ?? declared;
    return language !== undefined && !!this.own?.size && !this.own.has(language);
  }

  private reasonFor({ mark, text }: Piece, declared: string | undefined): string | undefined {
    if (mark?.isHidden) return HIDDEN;
    const language = mark?.language ?? declared;
    const isDocuments = language === declared || language === this.prevailing;
    if (mark?.isUnchecked || (language === NO_LANGUAGE && !isDocuments)) return 'marked as not to be checked';
    if (language === undefined || !this.own || this.own.has(language)) return undefined;
    if (!isDocuments)
      return this.own.size > 0 || declared !== undefined ? `marked as ${language}` : undefined;
    if (this.own.size > 0 && /\p{L}/u.test(text)) this.otherLanguage ??= language;
    return undefined;
  }

  private count(text: string, reason: string): void {
    const words = text.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
    const added = words - (this.isInWord && /^\S*[\p{L}\p{N}]/u.test(text) ? 1 : 0);
    if (added > 0) this.skipped.set(reason, (this.skipped.get(reason) ?? 0) + added);
    this.isInWord = words > 0 && text.at(-1)!.trim() !== '';
  }

  /** In ascending order, and apart. */
  private ignoredSpans(prose: Prose, source?: SourceWindow): Ignored[] {
    const spans: Ignored[] = [];
    if (source) {
      const comments = prose.pieces.filter(
        (piece): piece is Piece & { instruction: string } => !!piece.instruction,
      );
      comments.sort((a, b) => a.from - b.from);
      for (const span of this.comments.in(source, comments))
        spans.push({ ...span, reason: 'under an ignore comment' });
    }
    for (const pattern of this.patterns) {
      for (const { index, 0: match } of (source ?? prose).text.matchAll(pattern)) {
        if (!match) continue;
        const at = index + (source?.offset ?? 0);
        const { start, end } = source
          ? { start: at, end: at + match.length }
          : prose.sourceRange(at, at + match.length);
        spans.push({ from: start, to: end, reason: 'matching a pattern to skip' });
      }
    }
    let reach = 0;
    return spans
      .sort((a, b) => a.from - b.from)
      .flatMap((span) => {
        const from = Math.max(span.from, reach);
        reach = Math.max(reach, span.to);
        return from < span.to ? { ...span, from } : [];
      });
  }
}

/** Gives `add` the parts of a piece, inside and outside the spans from index `first` on. */
function splitAt(
  piece: Piece,
  spans: readonly Ignored[],
  first: number,
  add: (piece: Piece, reason?: string) => void,
): void {
  let at = piece.from;
  const addUpTo = (to: number, reason?: string): void => {
    if (to > at)
      add({ ...piece, text: piece.text.slice(at - piece.from, to - piece.from), from: at, to }, reason);
    at = Math.max(at, to);
  };
  for (let index = first; spans[index]?.from < piece.to; index++) {
    const { from, to, reason } = spans[index];
    if (to <= piece.from) continue;
    if (piece.kind === 'escape') return add(piece, reason);
    addUpTo(from);
    addUpTo(Math.min(to, piece.to), reason);
  }
  if (at === piece.from) add(piece);
  else addUpTo(piece.to);
}
