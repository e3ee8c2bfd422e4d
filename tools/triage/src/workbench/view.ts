// Draws the workbench. Strings become text nodes, never markup.
import type { ParadigmTable } from '../morphology.js';
import { type Context, headword } from '../row.js';
import type { Overview, Preview, Progress, RowDetail, Status } from './protocol.js';

const ROW_HEIGHT = 34;
const STATUS_MARKS: Record<Status, string> = {
  open: '',
  accepted: '✓',
  covered: '✓',
  misspelling: '✗',
  ignore: '–',
};
const STATUS_NAMES: Record<Status, string> = {
  open: '',
  accepted: 'accepted',
  covered: 'covered by another entry',
  misspelling: 'marked as a misspelling',
  ignore: 'ignored',
};

export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const number = (count: number): string => count.toLocaleString('en');
const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
const kindBadge = (kind: string): HTMLElement => element('span', `kind ${kind.replace(' ', '-')}`, kind);
const directionOf = (text: string): string => (/[\u0590-\u08ff]/.test(text) ? 'rtl' : 'ltr');

export class View {
  constructor(private readonly overview: Overview) {
    byId('dictionary').textContent = overview.dictionary;
  }

  /** Words of the corpus, isolated so that their direction cannot reorder what stands around them. */
  text(...children: (Node | string)[]): HTMLElement {
    const isolated = element('bdi', 'text', ...children);
    isolated.lang = this.overview.language;
    return isolated;
  }

  say(isError: boolean, ...children: (Node | string)[]): void {
    byId('message').className = isError ? 'error' : '';
    byId('message').replaceChildren(...children);
  }

  progress({ known, statuses, canUndo }: Progress): void {
    const { total, knownAtStart, rows } = this.overview;
    byId('coverage').textContent = `${(total === 0 ? 100 : (100 * known) / total).toFixed(3)}%`;
    byId('gained').textContent = known > knownAtStart ? `+${counted(known - knownAtStart, 'word')}` : '';
    byId('bar').style.width = `${(100 * (known - knownAtStart)) / Math.max(1, total - knownAtStart)}%`;
    byId('tally').textContent =
      `${number(Object.keys(statuses).length)} of ${counted(rows.length, 'row')} done`;
    byId<HTMLButtonElement>('undo').disabled = !canUndo;
  }

  /** Only the rows in sight exist as elements, since a queue can hold tens of thousands. */
  queue(listed: readonly number[], current: number, { statuses }: Progress): void {
    const { scrollTop, clientHeight } = byId('scroller');
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - 10);
    const items = listed.slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 20).map((row, index) => {
      const [lemma, kind, count] = this.overview.rows[row];
      const status = statuses[row] ?? 'open';
      const mark = element('span', 'status', STATUS_MARKS[status]);
      const item = element(
        'li',
        status,
        mark,
        this.text(lemma),
        kindBadge(kind),
        element('span', 'count', number(count)),
      );
      item.dataset.row = String(row);
      item.title = STATUS_NAMES[status];
      item.style.top = `${(first + index) * ROW_HEIGHT}px`;
      if (row === current) item.setAttribute('aria-current', 'true');
      return item;
    });
    byId('queue').style.height = `${listed.length * ROW_HEIGHT}px`;
    byId('queue').replaceChildren(...items);
  }

  /** Scrolls the queue so that a few rows show on either side of this place in it. */
  reveal(place: number): void {
    const scroller = byId('scroller');
    const lowest = (place + 4) * ROW_HEIGHT - scroller.clientHeight;
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), (place - 2) * ROW_HEIGHT);
  }

  nothing(reason: string): void {
    byId('row').hidden = true;
    byId('empty').hidden = false;
    byId('empty').textContent = reason;
  }

  row(row: RowDetail, status: Status): void {
    const direction = directionOf(row.lemma);
    byId('row').hidden = false;
    byId('empty').hidden = true;
    byId('row').dataset.direction = byId('entry').dir = byId('correction').dir = direction;
    byId('accept').classList.toggle('primary', row.kind !== 'misspelling');
    byId('misspelling').classList.toggle('primary', row.kind === 'misspelling');
    byId('lemma').replaceChildren(this.text(headword(row)));
    byId('verdict').replaceChildren(
      kindBadge(row.kind),
      ...(row.correction ? [element('span', 'of', 'of ', this.text(row.correction))] : []),
      ...(status === 'open' ? [] : [element('span', `decided ${status}`, STATUS_NAMES[status])]),
    );
    const figures = [counted(row.count, 'occurrence'), counted(row.forms.length, 'form')];
    if (row.documents !== null) figures.push(counted(row.documents, 'document'));
    byId('figures').textContent = figures.join(' · ');
    byId('forms').replaceChildren(
      ...row.forms.map(({ word, count }) => {
        const item = element('li', '', this.text(word), element('span', 'count', number(count)));
        item.dataset.word = word;
        return item;
      }),
    );
    byId('proposals').replaceChildren(
      ...row.entries.slice(0, 9).map((entry, index) => {
        const button = element('button', '', element('kbd', '', String(index + 1)), this.text(entry));
        button.dataset.entry = entry;
        return element('li', '', button);
      }),
    );
    const none = element('li', 'quiet', 'None: a counts file holds no text.');
    byId('contexts').replaceChildren(
      ...(row.documents === null ? [none] : row.contexts.map((context) => this.context(context, direction))),
    );
  }

  preview(line: string, { problem, tables, attested, gain, missed }: Preview): void {
    for (const button of byId('proposals').querySelectorAll('button')) {
      button.setAttribute('aria-pressed', String(button.dataset.entry === line.trim()));
    }
    for (const item of byId('forms').querySelectorAll('li')) {
      item.classList.toggle('missed', missed.includes(item.dataset.word!));
    }
    if (line.trim() === '') {
      byId('entry').removeAttribute('aria-invalid');
      byId('effect').className = 'quiet';
      byId('effect').textContent = 'No line is proposed. Press E to write one.';
      return byId('paradigm').replaceChildren();
    }
    byId('entry').setAttribute('aria-invalid', String(problem !== undefined));
    byId('effect').className = problem ? 'error' : missed.length > 0 ? 'warning' : 'quiet';
    const share = ((100 * gain) / this.overview.total).toFixed(4);
    const misses = missed.length > 0 ? `, but misses ${counted(missed.length, 'form')} of this row` : '';
    byId('effect').textContent = problem ?? `Adds ${counted(gain, 'running word')} (+${share}%)${misses}.`;
    // Half-typed lines are mostly faulty, and the last good paradigm is a steadier thing to look at.
    byId('paradigm').classList.toggle('stale', problem !== undefined);
    if (!problem)
      byId('paradigm').replaceChildren(...tables.map((table) => this.table(table, new Map(attested))));
  }

  private context({ before, word, after, source }: Context, direction: string): HTMLElement {
    const sentence = element('p', 'text', before, element('mark', '', word), after);
    sentence.dir = direction;
    sentence.lang = this.overview.language;
    const place = element('cite', '', element('bdi', '', source.replace(/^.*[\\/]/, '')));
    place.title = source;
    return element('li', '', sentence, place);
  }

  private table({ title, columns, rows }: ParadigmTable, attested: ReadonlyMap<string, number>): HTMLElement {
    const form = (word: string): HTMLElement =>
      attested.has(word)
        ? element('mark', 'form', this.text(word), element('span', 'count', number(attested.get(word)!)))
        : element('span', 'form', this.text(word));
    const heading = (label: string): HTMLElement => element('th', '', element('bdi', '', label));
    const head = columns.length > 0 ? [element('tr', '', ...['', ...columns].map(heading))] : [];
    const body = rows.map(({ label, cells }) =>
      element('tr', '', heading(label), ...cells.map((forms) => element('td', '', ...forms.map(form)))),
    );
    return element('table', '', element('caption', '', element('bdi', '', title)), ...head, ...body);
  }
}
