import { documentFormat, type ProseOptions } from '@lexmill/documents';
import { applyEdits, type Markup, MARKUPS, type Prose, proseReader } from '@lexmill/documents/internal';
import type { Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finder, Finding } from '../finding.js';

interface Span {
  readonly start: number;
  readonly end: number;
}

const LANGUAGE_IDS: [RegExp, Markup][] = [
  [/^(markdown|mdx|rmd|quarto|pandoc)/, 'markdown'],
  [/^x?html/, 'html'],
  [/^(latex|tex|plaintex)$/, 'latex'],
];

function markupOf({ languageId, uri }: TextDocument): Markup {
  const byName = documentFormat(uri);
  return (
    LANGUAGE_IDS.find(([pattern]) => pattern.test(languageId))?.[1] ??
    MARKUPS.find((markup) => markup === byName) ??
    'text'
  );
}

/** One version of a file: its prose, its findings, and the way between them and the editor's positions. */
export class Snapshot {
  constructor(
    readonly document: TextDocument,
    readonly prose: Prose,
    readonly findings: readonly Finding[],
  ) {}

  range(span: Span): Range {
    const { start, end } = this.prose.sourceRange(span.start, span.end);
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  /** The spans of the prose that a range of the editor touches. */
  touching<T extends Span>(spans: readonly T[], range: Range): T[] {
    const [from, to] = [range.start, range.end].map((position) => this.document.offsetAt(position));
    return spans.filter((span) => {
      const { start, end } = this.prose.sourceRange(span.start, span.end);
      return start <= to && from <= end;
    });
  }

  /** One edit that replaces a span of the prose, and keeps any markup inside it. */
  replacement({ start, end }: Span, text: string): TextEdit {
    const source = this.document.getText();
    const whole = this.prose.sourceRange(start, end);
    const edited = applyEdits(source, this.prose.sourceEdits({ start, end, text }));
    const newText = edited.slice(whole.start, whole.end + edited.length - source.length);
    return { range: this.range({ start, end }), newText };
  }
}

/** A file that the editor has open. It is checked at most once for each text that it holds. */
export class OpenFile {
  private readonly reader: Promise<(source: string) => Prose>;
  private latest?: { source: string; version: number; snapshot: Promise<Snapshot> };

  constructor(
    private readonly document: TextDocument,
    private readonly find: Finder,
    options?: ProseOptions,
  ) {
    this.reader = proseReader(markupOf(document), options);
  }

  snapshot(): Promise<Snapshot> {
    const { uri, languageId, version } = this.document;
    const source = this.document.getText();
    if (this.latest?.version !== version || this.latest.source !== source) {
      // The editor's document changes under us; a snapshot needs one that does not.
      const snapshot = this.check(TextDocument.create(uri, languageId, version, source));
      this.latest = { source, version, snapshot };
    }
    return this.latest.snapshot;
  }

  /** Makes the next snapshot check again, as it must once the dictionary has a new word. */
  forget(): void {
    this.latest = undefined;
  }

  private async check(document: TextDocument): Promise<Snapshot> {
    const prose = (await this.reader)(document.getText());
    return new Snapshot(document, prose, await this.find(prose.text));
  }
}
