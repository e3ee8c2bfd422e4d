// The list of rows: its filters, its order and its selection, and the progress through it.
import { KINDS, type Order } from '../../row.js';
import type { Overview, Progress, RowSummary, Status } from '../protocol.js';
import { ask } from './ask.js';
import { byId, counted, element, field, kindBadge, number, STATUS_NAMES, text } from './dom.js';

export const NO_ROW = -1;
const ROW_HEIGHT = 34;
const PUT_OFF = 'later';
const SCORE_AT = { count: 2, documents: 3, keyness: 4 } as const;
const STATUS_MARKS: Record<Status, string> = {
  open: '',
  gone: '',
  accepted: '✓',
  covered: '✓',
  misspelling: '✗',
  ignore: '–',
  later: '…',
};

export class RowList {
  progress: Progress;
  current = NO_ROW;
  /** The rows that pass the filters, in order. */
  listed: number[] = [];
  readonly selected = new Set<number>();
  readonly rows: RowSummary[];
  private readonly kind = byId<HTMLSelectElement>('kind');
  private readonly order = byId<HTMLSelectElement>('order');
  private retired = '';

  constructor(private readonly overview: Overview) {
    this.rows = [...overview.rows];
    this.progress = overview.progress;
    const orders = Object.entries(SCORE_AT).filter(([, at]) => this.rows.some((row) => row[at] !== null));
    this.order.append(
      ...orders.map(([name]) => new Option(`by ${name}`, name, false, name === overview.order)),
    );
    byId('scroller').onscroll = window.onresize = () => this.draw();
  }

  statusOf(row: number): Status {
    return this.progress.statuses[row] ?? 'open';
  }

  /** What is put off waits its turn only in its own list. */
  readonly isOpen = (row: number): boolean =>
    this.statusOf(row) === (this.kind.value === PUT_OFF ? 'later' : 'open');

  async update(progress: Progress): Promise<void> {
    if (progress.size > this.rows.length)
      for (const row of await ask<RowSummary[]>('rows', { from: this.rows.length })) this.rows.push(row);
    this.progress = progress;
    const retired: number[] = [];
    let [done, later] = [0, 0];
    for (let row = 0; row < this.rows.length; row++) {
      const status = progress.statuses[row];
      if (status === 'gone') retired.push(row);
      else if (status === 'later') later++;
      else if (status) done++;
      if (status && status !== 'later') this.selected.delete(row);
    }
    const state = `${this.rows.length} ${retired}`;
    if (state !== this.retired) this.filter();
    this.retired = state;
    this.kind.options[this.kind.length - 1].text = `put off (${later})`;
    byId('tally').textContent =
      `${number(done)} of ${counted(this.rows.length - retired.length, 'row')} done`;
    this.drawCoverage();
    this.draw();
  }

  filter(): void {
    const wanted = field('search').value.trim().toLowerCase();
    const chosen = this.kind.value;
    const shown = this.rows.map((_, row) => row).filter((row) => this.statusOf(row) !== 'gone');
    this.listKinds(shown, chosen);
    this.listed = shown.filter((row) => {
      const [lemma, kind, , , , forms] = this.rows[row];
      const isOfKind = chosen === PUT_OFF ? this.statusOf(row) === 'later' : chosen === '' || kind === chosen;
      return isOfKind && (wanted === '' || `${lemma} ${forms}`.toLowerCase().includes(wanted));
    });
    this.listed.sort((a, b) => this.scoreOf(b) - this.scoreOf(a) || this.rows[b][2] - this.rows[a][2]);
    // A decision must never reach a row that is out of sight.
    const listed = new Set(this.selected.size > 0 ? this.listed : []);
    for (const row of this.selected) if (!listed.has(row)) this.selected.delete(row);
  }

  cycle(id: 'kind' | 'order'): void {
    this[id].selectedIndex = (this[id].selectedIndex + 1) % this[id].length;
  }

  /** The first open row from this one on, or else from the top. */
  nextOpen(from: number): number {
    const later = this.listed.slice(Math.max(0, this.listed.indexOf(from))).filter((row) => row !== from);
    return (
      later.find(this.isOpen) ??
      this.listed.find(this.isOpen) ??
      (this.listed.includes(from) ? from : (this.listed[0] ?? NO_ROW))
    );
  }

  select(rows: readonly number[], isOn: boolean): void {
    for (const row of rows) {
      if (isOn && ['open', 'later'].includes(this.statusOf(row))) this.selected.add(row);
      else this.selected.delete(row);
    }
    this.draw();
  }

  /** Scrolls so that a few rows show on either side of this one. */
  moveTo(row: number): void {
    this.current = row;
    byId('queue').style.height = `${this.listed.length * ROW_HEIGHT}px`;
    const place = this.listed.indexOf(row);
    const scroller = byId('scroller');
    const lowest = (place + 4) * ROW_HEIGHT - scroller.clientHeight;
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), (place - 2) * ROW_HEIGHT);
    this.draw();
  }

  private scoreOf(row: number): number {
    return this.rows[row][SCORE_AT[(this.order.value || 'count') as Order]] ?? 0;
  }

  private listKinds(shown: readonly number[], chosen: string): void {
    const sizes = new Map<string, number>();
    for (const row of shown) sizes.set(this.rows[row][1], (sizes.get(this.rows[row][1]) ?? 0) + 1);
    const kinds = KINDS.filter((kind) => sizes.has(kind) || kind === chosen);
    this.kind.replaceChildren(
      new Option('all kinds', ''),
      ...kinds.map((kind) => new Option(`${kind} (${sizes.get(kind) ?? 0})`, kind)),
      this.kind.options[this.kind.length - 1] ?? new Option('', PUT_OFF),
    );
    this.kind.value = chosen;
  }

  private drawCoverage(): void {
    const { total, knownAtStart } = this.overview;
    const { known, canUndo } = this.progress;
    const gained = known - knownAtStart;
    byId('coverage').textContent = `${(total === 0 ? 100 : (100 * known) / total).toFixed(3)}%`;
    byId('gained').textContent =
      gained === 0 ? '' : `${gained > 0 ? '+' : '−'}${counted(Math.abs(gained), 'word')}`;
    byId('bar').style.width = `${(100 * Math.max(0, gained)) / Math.max(1, total - knownAtStart)}%`;
    byId<HTMLButtonElement>('undo').disabled = !canUndo && this.statusOf(this.current) === 'open';
  }

  /** Only the rows in sight exist as elements, since a queue can hold tens of thousands. */
  private draw(): void {
    const { scrollTop, clientHeight } = byId('scroller');
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - 10);
    const items = this.listed
      .slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 20)
      .map((row, index) => {
        const [lemma, kind] = this.rows[row];
        const status = this.statusOf(row);
        const score = element('span', 'count', number(Math.round(this.scoreOf(row))));
        const item = element(
          'li',
          status,
          element('span', 'status', STATUS_MARKS[status]),
          text(lemma),
          kindBadge(kind),
          score,
        );
        item.dataset.row = String(row);
        item.title = STATUS_NAMES[status];
        item.style.top = `${(first + index) * ROW_HEIGHT}px`;
        item.classList.toggle('selected', this.selected.has(row));
        if (row === this.current) item.setAttribute('aria-current', 'true');
        return item;
      });
    byId('queue').style.height = `${this.listed.length * ROW_HEIGHT}px`;
    byId('queue').replaceChildren(...items);
    byId('selection').hidden = this.selected.size === 0;
    byId('selected').textContent = `${counted(this.selected.size, 'row')} selected`;
  }
}
