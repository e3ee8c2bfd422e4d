// All the decisions that stand, by anyone and from any sitting.
import { HISTORY_LINES, type Page, type Signed } from '../protocol.js';
import { ask } from './ask.js';
import { byId, dayOf, DONE, element, field, rangeOf, text } from './dom.js';

function lineOf({ key, verdict, what, author, date, note }: Signed): HTMLElement {
  const undo = element('button', '', 'Undo');
  undo.dataset.key = key;
  const cells = [
    dayOf(date),
    element('bdi', '', author),
    DONE[verdict],
    text(what),
    element('bdi', 'note', note),
    undo,
  ];
  return element('tr', '', ...cells.map((cell) => element('td', '', cell)));
}

export class HistoryView {
  private page?: Page<Signed>;

  async load(from = this.page?.from ?? 0): Promise<void> {
    const page = (this.page = await ask<Page<Signed>>('history', {
      search: field('historySearch').value,
      from,
    }));
    if (from > 0 && page.lines.length === 0) return this.load(0);
    byId('historyShown').textContent = rangeOf(page);
    byId<HTMLButtonElement>('newerDecisions').disabled = from === 0;
    byId<HTMLButtonElement>('olderDecisions').disabled = from + page.lines.length >= page.size;
    byId('decisions').replaceChildren(...page.lines.map(lineOf));
  }

  async turn(pages: number): Promise<void> {
    const from = (this.page?.from ?? 0) + pages * HISTORY_LINES;
    if (from >= 0 && from < (this.page?.size ?? 0)) await this.load(from);
  }
}
