// For the ispell pipe, where a file arrives a line at a time and each line is answered before the next.
import { type Markup, markupReader } from './formats.js';
import type { ProseOptions } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { PARAGRAPH_BREAK, type Piece, Prose } from './prose.js';
import { Selector } from './select.js';

/** Gives the pieces of a line that starts at `offset` of the whole source. */
type ReadLine = (line: string, offset: number) => readonly Piece[];

const shifted = (pieces: readonly Piece[], by: number): Piece[] =>
  pieces.map((piece) => ({ ...piece, from: piece.from + by, to: piece.to + by }));

async function piecesReader(markup: Markup, selector: Selector): Promise<ReadLine> {
  if (markup === 'html') {
    const prose = new ProseBuilder('');
    const html = new (await import('./html.js')).HtmlReader(prose);
    return (line, offset) => {
      html.write(line);
      html.releaseAttributes();
      const { main, asides } = prose.drain();
      return [...main, { ...PARAGRAPH_BREAK, from: offset, to: offset }, ...asides];
    };
  }
  if (markup === 'latex') {
    const { LatexReader } = await import('./latex.js');
    let carried = '';
    return (line, offset) => {
      const reader = new LatexReader(carried + line, selector.options, () => {});
      const pieces = reader
        .read()
        .pieces.filter(({ kind, from }) => kind === 'filler' || from >= carried.length);
      const shift = offset - carried.length;
      carried = reader.unfinished ? `${reader.unfinished}\n` : '';
      return shifted(pieces, shift);
    };
  }
  const read = await markupReader(markup);
  if (markup === 'text') return (line, offset) => shifted(read(line, selector).pieces, offset);
  // In Markdown, code and comments are what spans lines.
  let opening = '';
  return (line, offset) => {
    const pieces = read(opening + line, selector).pieces.filter(
      ({ kind, from }) => kind === 'filler' || from >= opening.length,
    );
    const shift = offset - opening.length;
    const fence = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (!opening) opening = fence ? `${fence}\n` : /^\s*<!--(?!.*-->)/.test(line) ? '<!--\n' : '';
    else if (
      opening === '<!--\n' ? line.includes('-->') : fence?.startsWith(opening.trim()) && line.trim() === fence
    )
      opening = '';
    return shifted(pieces, shift);
  };
}

/**
 * A function from each line of a source, without its line end, to its prose. What a line leaves open, such as
 * a tag, a formula or an ignored region, goes on in the next.
 */
export async function lineReader(
  markup: Markup,
  options: ProseOptions = {},
): Promise<(line: string) => Prose> {
  // An editor tells the speller which language a line is in by choosing the dictionary.
  const selector = new Selector({ ...options, languages: undefined });
  const read = await piecesReader(markup, selector);
  let offset = 0;
  return (line) => {
    const text = `${line}\n`;
    const { pieces } = selector.select(new Prose(read(text, offset)), { text, offset });
    offset += text.length;
    return new Prose(shifted(pieces, text.length - offset));
  };
}
