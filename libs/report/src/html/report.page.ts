// Runs in the report page. Only the rows in view exist as elements, and text is only ever set as text.
import type { Column } from '../report.js';

type Row = (string | number)[];

interface Sheet {
  readonly head: { readonly title: string; readonly columns: Column[] };
  readonly rows: Row[];
  /** Each row as `searchable` gives it, made at the first search. */
  texts?: Map<Row, string>;
  sorted?: { column: number; sign: number; rows: Row[] };
}

const ROW_HEIGHT = 30;
/** Browsers cap the height of an element; beyond this, a pixel of scrolling passes more than a pixel of rows. */
const MAX_EXTENT = 8e6;
const MEASURED_ROWS = 300;
/** In characters. */
const WIDEST_COLUMN = 28;

const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector(selector)!;
const [scroller, extent, table, detail] = ['.scroller', '.extent', '.rows', '.detail'].map(find);
const [tableHead, tableBody] = table.children;
const searchBox = find<HTMLInputElement>('input');
const sheets = Array.from(
  document.querySelectorAll('script[type="application/json"]'),
  (script) => JSON.parse(script.textContent) as Sheet,
);
const collator = new Intl.Collator('en', { numeric: true });
const grouping = new Intl.NumberFormat('en');
let sheet = sheets[0];
let visible: Row[] = [];
let selected: Row | undefined;

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function shown(cell: string | number, { kind }: Column): string {
  if (typeof cell === 'string' || !kind || kind === 'number') return String(cell);
  return kind === 'share' ? `${(cell * 100).toFixed(2)}%` : grouping.format(cell);
}

/** Letter case, accents and vowel points make no difference to a search. */
function searchable(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{Mn}/gu, '')
    .replaceAll('״', '"')
    .replace(/[׳’]/g, "'");
}

function rowElement(row: Row): HTMLElement {
  const cells = sheet.head.columns.map((column, index) => {
    const text = element('bdi', shown(row[index], column));
    const cell = element('td', text);
    if (column.kind) cell.className = 'figure';
    return cell;
  });
  const line = element('tr', ...cells);
  line.classList.toggle('selected', row === selected);
  line.onclick = () => {
    // Dragging over a word to copy it is not a click on its row.
    if (getSelection()?.isCollapsed !== false) select(row === selected ? undefined : row);
  };
  return line;
}

function draw(): void {
  const fitting = Math.max(1, Math.floor(scroller.clientHeight / ROW_HEIGHT) - 1);
  const hidden = Math.max(0, visible.length - fitting);
  const travel = Math.min(hidden * ROW_HEIGHT, MAX_EXTENT);
  extent.style.height = `${scroller.clientHeight + travel}px`;
  const first = Math.min(hidden, Math.round((hidden * scroller.scrollTop) / (travel || 1)));
  tableBody.replaceChildren(...visible.slice(first, first + fitting).map(rowElement));
}

/** Shows every cell of one row in full, since the table cuts long ones short. */
function select(row: Row | undefined): void {
  selected = row;
  detail.hidden = !row;
  const entries = sheet.head.columns.flatMap((column, index) =>
    !row || row[index] === ''
      ? []
      : [element('dt', column.name), element('dd', element('bdi', shown(row[index], column)))],
  );
  detail.replaceChildren(...entries);
  draw();
}

function filter(): void {
  const terms = searchable(searchBox.value).split(/\s+/).filter(Boolean);
  visible = sheet.sorted?.rows ?? sheet.rows;
  if (terms.length > 0) {
    const texts = (sheet.texts ??= new Map(sheet.rows.map((row) => [row, searchable(row.join('\n'))])));
    visible = visible.filter((row) => terms.every((term) => texts.get(row)!.includes(term)));
  }
  const total = `${grouping.format(sheet.rows.length)} ${sheet.rows.length === 1 ? 'row' : 'rows'}`;
  find('output').textContent = terms.length > 0 ? `${grouping.format(visible.length)} of ${total}` : total;
  scroller.scrollTop = 0;
  draw();
}

function sortBy(column: number): void {
  const firstSign = sheet.head.columns[column].kind ? -1 : 1;
  const sign = sheet.sorted?.column === column ? -sheet.sorted.sign : firstSign;
  const rows = sheet.rows.toSorted(({ [column]: a }, { [column]: b }) => {
    if (a === '' || b === '') return Number(a === '') - Number(b === '');
    return (
      sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
    );
  });
  sheet.sorted = { column, sign, rows };
  markSorted();
  filter();
}

function markSorted(): void {
  tableHead.querySelectorAll('th').forEach((header, index) => {
    const { column, sign } = sheet.sorted ?? {};
    header.ariaSort = column !== index ? null : sign === 1 ? 'ascending' : 'descending';
  });
}

function open(chosen: Sheet): void {
  sheet = chosen;
  const sample = sheet.rows.filter((_, at) => at < MEASURED_ROWS || at % 499 === 0);
  const widths = sheet.head.columns.map((column, index) => {
    const longest = sample.reduce((most, row) => Math.max(most, shown(row[index], column).length), 0);
    return Math.max(column.name.length + 2, Math.min(WIDEST_COLUMN, longest)) + 3;
  });
  const tableWidth = widths.reduce((sum, width) => sum + width, 0);
  const headers = sheet.head.columns.map((column, index) => {
    const button = element('button', element('bdi', column.name));
    button.onclick = () => sortBy(index);
    const header = element('th', button);
    header.style.width = `${(100 * widths[index]) / tableWidth}%`;
    if (column.kind) header.className = 'figure';
    return header;
  });
  table.style.width = `min(${tableWidth * 1.3}ch, max(100%, ${tableWidth * 0.85}ch))`;
  tableHead.replaceChildren(element('tr', ...headers));
  tabs.forEach((tab, index) => (tab.ariaPressed = String(sheets[index] === sheet)));
  markSorted();
  visible = [];
  select(undefined);
  filter();
}

const tabs = sheets.map((each) => {
  const tab = element('button', element('bdi', each.head.title));
  tab.onclick = () => open(each);
  return tab;
});
if (tabs.length > 1) find('nav').append(...tabs);
searchBox.oninput = filter;
scroller.onscroll = draw;
new ResizeObserver(draw).observe(scroller);
open(sheet);
