// Every use of a row's forms, with the word in one column.
import type { UseOrder } from '@lexmill/survey';
import { CONCORDANCE_LINES, type ConcordancePage } from '../protocol.js';
import { ask } from './ask.js';
import { byId, element, number, placeOf, rangeOf, text } from './dom.js';

const ORDERS: readonly UseOrder[] = ['corpus', 'before', 'word', 'after'];

/** In right-to-left text, the word before is the one on the right. */
function labelOf(order: UseOrder, direction: string): string {
  if (order === 'corpus' || order === 'word') return order === 'corpus' ? 'As in the corpus' : 'By form';
  return `By the word on the ${(order === 'before') === (direction === 'ltr') ? 'left' : 'right'}`;
}

export class Concordance {
  isOpen = false;
  private order: UseOrder = 'corpus';
  private page?: ConcordancePage;
  private subject?: { row: number; forms?: readonly string[] };

  async show(row: number, forms?: readonly string[]): Promise<void> {
    this.subject = { row, forms };
    byId('concordance').hidden = !this.isOpen;
    byId('proposing').hidden = this.isOpen;
    byId('showUses').setAttribute('aria-pressed', String(this.isOpen));
    await this.load(0);
  }

  /** Without an order: the next one. */
  sortBy(order = ORDERS[(ORDERS.indexOf(this.order) + 1) % ORDERS.length]): Promise<void> {
    this.order = order;
    return this.load(0);
  }

  async turn(pages: number): Promise<void> {
    const from = (this.page?.from ?? 0) + pages * CONCORDANCE_LINES;
    if (from >= 0 && from < (this.page?.size ?? 0)) await this.load(from);
  }

  private async load(from: number): Promise<void> {
    if (!this.isOpen) return;
    const page = (this.page = await ask<ConcordancePage>('concordance', {
      ...this.subject,
      order: this.order,
      from,
    }));
    const direction = byId('row').dataset.direction!;
    const orders = direction === 'rtl' ? [ORDERS[0], ...ORDERS.slice(1).reverse()] : ORDERS;
    byId('useOrders').replaceChildren(
      ...orders.map((order) => {
        const button = element('button', '', labelOf(order, direction));
        button.dataset.order = order;
        button.setAttribute('aria-pressed', String(order === this.order));
        return button;
      }),
    );
    const lacking =
      page.count > page.size ? `; no text is held for ${number(page.count - page.size)} more` : '';
    byId('usesShown').textContent = rangeOf(page) + lacking;
    byId<HTMLButtonElement>('earlierUses').disabled = from === 0;
    byId<HTMLButtonElement>('laterUses').disabled = from + page.lines.length >= page.size;
    // Each side takes the text's direction, even if it opens with a number or a word in another script.
    const side = (words: string): HTMLElement =>
      element('div', '', Object.assign(text(words), { dir: direction }));
    byId('uses').replaceChildren(
      ...page.lines.map(({ before, word, after, source }) =>
        element(
          'tr',
          '',
          element('td', 'before', side(before)),
          element('td', 'word', element('mark', '', text(word))),
          element('td', 'after', side(after)),
          element('td', 'source', placeOf(source)),
        ),
      ),
    );
    document.querySelector('main')!.scrollTop = 0;
  }
}
