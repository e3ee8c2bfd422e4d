// A reader gives all the prose of a source, with its marks. This is the one place that decides which of it
// is left alone, in every format, and that keeps count so that the writer can be told.
import { InputError } from '@lexmill/io';
import { IgnoredSpans, type SourceWindow, type Span } from './ignore-comments.js';
import {
  languageCode,
  languagesOf,
  type Mark,
  NO_LANGUAGE,
  type ProseOptions,
  type Remarks,
} from './marks.js';
import { indexAt, OBJECT, type Piece, Prose } from './prose.js';

type Ignored = Span & { readonly reason: string };

const UNCHECKED = 'marked as not to be checked';
const RAISED = 'in superscript or subscript';
const LETTER = /\p{L}/u;

function reasonIn(mark: Mark | undefined): string | undefined {
  if (mark?.isHidden) return 'marked as hidden';
  return mark?.isRaised ? RAISED : mark?.isUnchecked ? UNCHECKED : undefined;
}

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
  wordsInOtherLanguage = 0;
  private readonly own?: ReadonlySet<string | undefined>;
  private readonly patterns: RegExp[];
  private readonly comments = new IgnoredSpans((message) => this.warn(message));
  /** Settled by the first part of a word processor's file. */
  private prevailing?: { language: string };
  private isInWord = false;

  constructor(readonly options: ProseOptions = {}) {
    this.own = options.languages && new Set(options.languages.map(languageCode));
    this.patterns = options.skipPatterns?.map(compilePattern) ?? [];
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** For a copy of text that is counted already. */
  uncounted(): Selector {
    return Object.assign(new Selector(this.options), { prevailing: this.prevailing });
  }

  /**
   * As `select`, for a word processor. That marks text by the keyboard or the template, and often wrongly. So
   * the language of most of the text is read if it is the document's default, or if none is the dictionary's.
   */
  selectTyped(prose: Prose): Prose {
    const { own } = this;
    if (own && !this.prevailing) {
      const sizes = new Map<string, number>();
      let hasOwn = false;
      for (const { text, mark } of prose.pieces) {
        if (!mark || mark.isHidden || mark.isUnchecked || !LETTER.test(text)) continue;
        const languages = languagesOf(mark, text);
        const language = languages.find((one) => own.has(one)) ?? languages[0] ?? '';
        hasOwn ||= language === '' || own.has(language) || (own.size === 0 && language === prose.language);
        sizes.set(language, (sizes.get(language) ?? 0) + text.length);
      }
      const [[commonest] = ['']] = [...sizes].sort((a, b) => b[1] - a[1]);
      this.prevailing = { language: !hasOwn || commonest === prose.language ? commonest : '' };
    }
    return this.select(prose);
  }

  /** `prose` without what is left alone. Patterns match `source`, or failing that the prose itself. */
  select(prose: Prose, source?: SourceWindow): Prose {
    const spans = this.ignoredSpans(prose, source);
    if (spans.length === 0 && !prose.pieces.some((piece) => this.mayAffect(piece, prose.language))) {
      this.isInWord = false;
      return new Prose(prose.pieces, prose.language, this);
    }
    const starts = spans.map(({ from }) => from);
    const kept: Piece[] = [];
    const add = (piece: Piece, reason?: string): void => {
      const { text, mark, isInOtherLanguage } = piece;
      if (reason === undefined) {
        if (isInOtherLanguage) this.wordsInOtherLanguage += this.newWordsIn(text);
        else this.isInWord = false;
        kept.push(piece);
        return;
      }
      // The mark of a note is not worth a remark.
      const words = reason === RAISED && !/\p{L}{4}/u.test(text) ? 0 : this.newWordsIn(text);
      if (words > 0) this.skipped.set(reason, (this.skipped.get(reason) ?? 0) + words);
      // A letter for a letter, so that columns stay true.
      const mask = text.replace(/\S/gu, OBJECT);
      if (!mark?.isHidden) kept.push({ ...piece, kind: 'filler', text: mask, isMask: reason !== RAISED });
    };
    for (let piece of prose.pieces) {
      if (piece.kind === 'filler') {
        if (piece.text) add(piece);
        continue;
      }
      let reason = reasonIn(piece.mark);
      const language = reason === undefined ? this.foreignLanguageOf(piece, prose.language) : undefined;
      if (language !== undefined && !this.isDocuments(language, piece, prose.language)) {
        reason = language === NO_LANGUAGE ? UNCHECKED : `marked as ${language}`;
      } else if (language !== undefined && language !== NO_LANGUAGE && this.own?.size) {
        this.otherLanguage ??= language;
        piece = { ...piece, isInOtherLanguage: true };
      }
      if (reason !== undefined || spans.length === 0) add(piece, reason);
      else splitAt(piece, spans, indexAt(starts, piece.from), add);
    }
    return new Prose(kept, prose.language, this);
  }

  /** A quick test that is false for most of most pages. */
  private mayAffect({ mark, text }: Piece, declared: string | undefined): boolean {
    const language = mark?.language ?? declared;
    if (language !== undefined && this.own && !this.own.has(language)) return true;
    return (
      text === '' || (mark !== undefined && (mark.byScript !== undefined || reasonIn(mark) !== undefined))
    );
  }

  private foreignLanguageOf({ mark, text }: Piece, declared: string | undefined): string | undefined {
    const { own } = this;
    if (!own || (!mark && declared === undefined)) return undefined;
    const languages = languagesOf(mark, text, declared);
    // A quotation mark inside a word may have been typed on another keyboard.
    return languages.some((one) => own.has(one)) || !LETTER.test(text) ? undefined : languages[0];
  }

  /** Whether a language that is not known to be the dictionary's is read all the same. */
  private isDocuments(language: string, { mark }: Piece, declared: string | undefined): boolean {
    if (language === this.prevailing?.language) return true;
    if (this.own!.size === 0)
      return language === declared || (declared === undefined && language !== NO_LANGUAGE);
    return language === declared && !mark?.byScript;
  }

  /** A word may span several pieces. */
  private newWordsIn(text: string): number {
    const words = text.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
    const goesOn = this.isInWord && /^\S*[\p{L}\p{N}]/u.test(text);
    this.isInWord = (words > 0 || this.isInWord) && text.at(-1)!.trim() !== '';
    return goesOn ? words - 1 : words;
  }

  /** In ascending order, and apart. */
  private ignoredSpans(prose: Prose, source?: SourceWindow): Ignored[] {
    const spans: Ignored[] = [];
    if (source) {
      const comments = prose.pieces.filter(
        (piece): piece is Piece & { instruction: string } => piece.text === '' && !!piece.instruction,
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
