const REACH = 36;

/** The words around a finding, within its paragraph, with the finding in square brackets. */
export function contextOf(text: string, { start, end }: { start: number; end: number }): string {
  let before = text.slice(Math.max(0, start - REACH), start);
  let after = text.slice(end, end + REACH);
  if (start > REACH) before = before.replace(/^\S*\s?/, '…');
  if (end + REACH < text.length) after = after.replace(/\s?\S*$/, '…');
  before = before.replace(/^.*(\n\s*\n|[.!?]\s*\n)/s, '');
  after = after.replace(/(\n\s*\n|(?<=[.!?])\s*\n).*$/s, '');
  return `${before}[${text.slice(start, end)}]${after}`
    .replace(/\s+/g, ' ')
    .replace(/\ufffc+/g, '…')
    .trim();
}
