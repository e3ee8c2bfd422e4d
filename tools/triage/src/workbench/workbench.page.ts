// The workbench in the browser: keys and clicks become the commands of page/workbench.ts.
import type { UseOrder } from '@lexmill/survey';
import { ask, belongTo } from './page/ask.js';
import { byId, field, isShown, say } from './page/dom.js';
import { Workbench } from './page/workbench.js';
import type { Overview } from './protocol.js';

type Command = () => unknown;

const PAGE_OF_ROWS = 15;
const POLL_MILLISECONDS = 700;
const MOVES: Record<string, number> = {
  KeyJ: 1,
  ArrowDown: 1,
  KeyK: -1,
  ArrowUp: -1,
  PageDown: PAGE_OF_ROWS,
  PageUp: -PAGE_OF_ROWS,
};
const OPENS_A_FIELD = ['KeyE', 'KeyM', 'KeyN', 'KeyV', 'KeyW', 'KeyR', 'Slash'];
const SIGNS: Record<string, string> = { '*': 'Star', '?': 'Help', Enter: 'Enter' };

let pending: Promise<unknown> = Promise.resolve();
let waiting = 0;

/** Quick fingers outrun the server. Each key waits its turn, and so meets the row that it was meant for. */
function inTurn(command: Command): void {
  waiting++;
  document.body.setAttribute('aria-busy', 'true');
  pending = pending
    .then(command)
    .catch((error: Error) => say(true, error.message))
    .then(() => --waiting === 0 && document.body.removeAttribute('aria-busy'));
}

/** Each with the id of its button, and its key. */
function commandsOf(bench: Workbench): [button: string, key: string, command: Command][] {
  const { list, view, concordance, history } = bench;
  const turn = (pages: number) => () => (isShown('history') ? history : concordance).turn(pages);
  const cycle = (id: 'kind' | 'order') => () => (list.cycle(id), bench.filter());
  return [
    ['', 'Enter', () => bench.decide('agree')],
    ['accept', 'KeyA', () => bench.decide('accept')],
    ['edit', 'KeyE', () => bench.edit()],
    ['misspelling', 'KeyM', () => bench.askCorrections()],
    ['ignore', 'KeyI', () => bench.decide('ignore')],
    ['later', 'KeyL', () => bench.decide('later')],
    ['note', 'KeyN', () => bench.askNote()],
    ['undo', 'KeyU', () => bench.undo()],
    ['', 'Space', () => list.select([list.current], !list.selected.has(list.current))],
    ['selectAll', 'Star', () => list.select(list.listed.filter(list.isOpen), true)],
    ['merge', 'KeyG', () => bench.merge()],
    ['', 'ArrowLeft', () => view.moveCursor(-1)],
    ['', 'ArrowRight', () => view.moveCursor(1)],
    ['', 'KeyX', () => bench.pick()],
    ['split', 'KeyS', () => bench.split()],
    ['move', 'KeyV', () => bench.askWhereTo()],
    ['showUses', 'KeyC', () => bench.toggleConcordance()],
    ['', 'KeyO', () => concordance.sortBy()],
    ['earlierUses', 'BracketLeft', turn(-1)],
    ['laterUses', 'BracketRight', turn(1)],
    ['newerDecisions', '', turn(-1)],
    ['olderDecisions', '', turn(1)],
    ['add', 'KeyW', () => bench.enter('accept')],
    ['remove', 'KeyR', () => bench.enter('remove')],
    ['showHistory', 'KeyH', () => bench.toggleScreen('history')],
    ['showKeys', 'Help', () => bench.toggleScreen('keys')],
    ['', 'Slash', () => field(isShown('history') ? 'historySearch' : 'search').select()],
    ['', 'KeyF', cycle('kind')],
    ['', 'KeyD', cycle('order')],
    ['', 'Escape', () => bench.back()],
  ];
}

/** Keys go by position, so that they work with a Hebrew layout. With a Latin one, the letter is what counts. */
const codeOf = ({ key, code }: KeyboardEvent): string =>
  /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : (SIGNS[key] ?? code);

function listenToKeys(bench: Workbench, keys: ReadonlyMap<string, Command>): void {
  /** A key has asked for a text field and waits its turn. What is typed meanwhile is not commands. */
  let isEnteringField = false;
  function keyInField(event: KeyboardEvent, input: HTMLElement): void {
    if (event.key !== 'Escape' && (event.key !== 'Enter' || input.matches('select'))) return;
    event.preventDefault();
    input.blur();
    if (event.key === 'Enter') inTurn(() => bench.confirmField(input));
    else if (input.closest('.panel, #entering')) inTurn(() => bench.back());
  }
  document.onkeydown = (event) => {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (target.matches('input, select')) return keyInField(event, target);
    const code = codeOf(event);
    if (isEnteringField || (target.matches('button') && ['Enter', 'Space'].includes(code))) return;
    const digit = /^(?:Digit|Numpad)([1-9])$/.exec(code)?.[1];
    if (code in MOVES) inTurn(() => bench.move(MOVES[code], event.shiftKey));
    else if (digit) inTurn(() => bench.propose(bench.view.detail?.entries[Number(digit) - 1]));
    else if (!keys.has(code)) return;
    else if (!event.repeat) inTurn(keys.get(code)!);
    if (OPENS_A_FIELD.includes(code)) {
      isEnteringField = true;
      inTurn(() => (isEnteringField = false));
    }
    event.preventDefault();
  };
}

function listenToPointer(bench: Workbench): void {
  const { list } = bench;
  const onClick = (id: string, name: string, act: (value: string, event: MouseEvent) => unknown): void => {
    byId(id).onclick = (event) => {
      const value = (event.target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
      if (value !== undefined) inTurn(() => act(value, event));
    };
  };
  // A clicked button would keep the focus, and Enter would then press it again.
  document.onmousedown = (event) => {
    const target = event.target as Element;
    if (target.closest('button') || (event.shiftKey && target.closest('#queue'))) event.preventDefault();
  };
  onClick('queue', 'row', (value, { shiftKey, ctrlKey, metaKey, target }) => {
    const row = Number(value);
    if (shiftKey) return bench.move(list.listed.indexOf(row) - list.listed.indexOf(list.current), true);
    if (ctrlKey || metaKey || (target as Element).matches('.status'))
      list.select([row], !list.selected.has(row));
    return bench.choose(row);
  });
  onClick('proposals', 'entry', (entry) => bench.propose(entry));
  onClick('forms', 'word', (word) => bench.pick(word));
  onClick('useOrders', 'order', (order) => bench.concordance.sortBy(order as UseOrder));
  onClick('decisions', 'key', (key) => bench.undo(key));
}

function listenToFields(bench: Workbench): void {
  field('entry').oninput = () => inTurn(() => bench.preview());
  field('typed').oninput = () => inTurn(() => bench.previewTyped());
  field('search').oninput = () => inTurn(() => bench.filter());
  field('historySearch').oninput = () => inTurn(() => bench.history.load(0));
  byId('corrections').oninput = ({ target }) =>
    inTurn(() => bench.followCorrection(target as HTMLInputElement));
  for (const select of [byId('kind'), byId('order')]) {
    select.onchange = () => {
      select.blur();
      inTurn(() => bench.filter());
    };
  }
}

inTurn(async () => {
  const overview = await ask<Overview>('overview');
  belongTo(overview.progress.sitting);
  const bench = new Workbench(overview);
  const commands = commandsOf(bench);
  for (const [id, , command] of commands) if (id) byId(id).onclick = () => inTurn(command);
  listenToKeys(bench, new Map(commands.flatMap(([, key, command]) => (key ? [[key, command]] : []))));
  listenToPointer(bench);
  listenToFields(bench);
  await bench.start();
  const catchUp = (): void => void (waiting === 0 && !document.hidden && inTurn(() => bench.catchUp()));
  setInterval(catchUp, POLL_MILLISECONDS);
  document.onvisibilitychange = catchUp;
});
