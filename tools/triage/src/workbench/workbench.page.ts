// The workbench in the browser: keys and clicks become requests, and view.ts draws the answers.
import { KINDS } from '../row.js';
import type { Decision, Outcome, Overview, Preview, Progress, RowDetail } from './protocol.js';
import { byId, View } from './view.js';

const NO_ROW = -1;
const PAGE_OF_ROWS = 15;

async function ask<Answer>(name: string, body: object = {}): Promise<Answer> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await fetch(`/api/${name}`, request).catch(() => {
    throw new Error('lexmill has stopped. Earlier decisions are saved; start it again to go on.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

class Workbench {
  private readonly view: View;
  private readonly entry = byId<HTMLInputElement>('entry');
  private readonly correction = byId<HTMLInputElement>('correction');
  private readonly search = byId<HTMLInputElement>('search');
  private readonly kind = byId<HTMLSelectElement>('kind');
  private progress: Progress;
  /** The rows that pass the filters. */
  private listed: number[] = [];
  private current = NO_ROW;
  private detail?: RowDetail;
  /** A key has asked for a text field and waits its turn. What is typed meanwhile is not commands. */
  private isEnteringField = false;
  private pending: Promise<void> = Promise.resolve();

  constructor(private readonly overview: Overview) {
    this.view = new View(overview);
    this.progress = overview.progress;
    const kinds = KINDS.map((kind) => ({
      kind,
      rows: overview.rows.filter((row) => row[1] === kind).length,
    }));
    this.kind.append(
      new Option('all kinds', ''),
      ...kinds.filter(({ rows }) => rows > 0).map(({ kind, rows }) => new Option(`${kind} (${rows})`, kind)),
    );
    this.listen();
    this.view.progress(this.progress);
    this.view.say(
      false,
      'Decisions go to ',
      this.view.text(overview.files.accepted),
      ' and ',
      this.view.text(overview.files.rejected),
    );
    this.inTurn(() => this.filter());
  }

  /** Quick fingers outrun the server. Each key waits its turn, and so meets the row that it was meant for. */
  private inTurn(action: () => unknown): void {
    this.pending = this.pending.then(action).then(
      () => {},
      (error: Error) => this.view.say(true, error.message),
    );
  }

  private listen(): void {
    const buttons: Record<string, () => unknown> = {
      accept: () => this.decide('accept', this.entry.value),
      edit: () => this.entry.focus(),
      misspelling: () => this.askCorrection(),
      ignore: () => this.decide('ignore', ''),
      undo: () => this.undo(),
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).onclick = () => this.inTurn(action);
    // Keys go by position, so that they work with a Hebrew layout too.
    const keys: Record<string, () => unknown> = {
      KeyA: buttons.accept,
      Enter: () =>
        this.detail?.kind === 'misspelling'
          ? this.decide('misspelling', this.detail.correction ?? '')
          : buttons.accept(),
      KeyE: buttons.edit,
      KeyM: buttons.misspelling,
      KeyI: buttons.ignore,
      KeyU: buttons.undo,
      Slash: () => this.search.select(),
      KeyF: () => this.nextKind(),
    };
    const moves: Record<string, number> = {
      KeyJ: 1,
      ArrowDown: 1,
      KeyK: -1,
      ArrowUp: -1,
      PageDown: PAGE_OF_ROWS,
      PageUp: -PAGE_OF_ROWS,
    };
    document.onkeydown = (event) => {
      const target = event.target as HTMLElement;
      if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
      if (target.matches('input, select')) return this.keyInField(event, target);
      if (target.matches('button') && event.key === 'Enter') return;
      // With a Latin layout other than QWERTY, the letter on the key is what counts.
      const code = /^[a-z]$/i.test(event.key)
        ? `Key${event.key.toUpperCase()}`
        : event.key === 'Enter'
          ? 'Enter'
          : event.code;
      const digit = /^(?:Digit|Numpad)([1-9])$/.exec(code)?.[1];
      if (this.isEnteringField) return;
      if (['KeyE', 'KeyM', 'Slash'].includes(code)) {
        this.isEnteringField = true;
        this.inTurn(() => (this.isEnteringField = false));
      }
      if (code in moves) this.inTurn(() => this.move(moves[code]));
      else if (digit) this.inTurn(() => this.propose(this.detail?.entries[Number(digit) - 1]));
      else if (!(code in keys)) return;
      else if (!event.repeat) this.inTurn(keys[code]);
      event.preventDefault();
    };
    // A clicked button would keep the focus, and Enter would then press it again.
    document.onmousedown = (event) => {
      if ((event.target as Element).closest('button')) event.preventDefault();
    };
    byId('queue').onclick = ({ target }) => {
      const row = (target as Element).closest('li')?.dataset.row;
      if (row) this.inTurn(() => this.show(Number(row)));
    };
    byId('proposals').onclick = ({ target }) =>
      this.inTurn(() => this.propose((target as Element).closest('button')?.dataset.entry));
    this.entry.oninput = () => this.inTurn(() => this.preview());
    this.search.oninput = () => this.inTurn(() => this.filter());
    this.kind.onchange = () => {
      this.kind.blur();
      this.inTurn(() => this.filter());
    };
    byId('scroller').onscroll = window.onresize = () => this.drawQueue();
  }

  private keyInField(event: KeyboardEvent, field: HTMLElement): void {
    if (event.key !== 'Escape' && (event.key !== 'Enter' || field === this.kind)) return;
    event.preventDefault();
    field.blur();
    byId('correcting').hidden = true;
    const text = (field as HTMLInputElement).value;
    if (event.key === 'Escape') return;
    if (field === this.entry)
      this.inTurn(() => this.decide('accept', text).catch((error) => this.resume(field, error)));
    if (field === this.correction) this.inTurn(() => this.decide('misspelling', text));
  }

  private resume(field: HTMLElement, error: Error): never {
    field.focus();
    throw error;
  }

  private isOpen = (row: number): boolean => this.progress.statuses[row] === undefined;

  private drawQueue(): void {
    this.view.queue(this.listed, this.current, this.progress);
  }

  private filter(): Promise<void> {
    const wanted = this.search.value.trim().toLowerCase();
    this.listed = this.overview.rows.flatMap(([lemma, kind], row) =>
      lemma.toLowerCase().includes(wanted) && [kind, ''].includes(this.kind.value) ? [row] : [],
    );
    return this.show(this.listed.find(this.isOpen) ?? this.listed[0] ?? NO_ROW);
  }

  private nextKind(): Promise<void> {
    this.kind.selectedIndex = (this.kind.selectedIndex + 1) % this.kind.length;
    return this.filter();
  }

  private async move(by: number): Promise<void> {
    const place = Math.max(0, Math.min(this.listed.length - 1, this.listed.indexOf(this.current) + by));
    if (this.listed[place] !== this.current) await this.show(this.listed[place] ?? NO_ROW);
  }

  private async show(row: number): Promise<void> {
    const detail = row === NO_ROW ? undefined : await ask<RowDetail>('row', { row });
    const status = this.progress.statuses[row] ?? 'open';
    const line = (status === 'accepted' ? detail?.decidedAs : detail?.entries[0]) ?? '';
    const preview = detail && (await ask<Preview>('preview', { row, text: line }));
    this.current = row;
    this.detail = detail;
    this.drawQueue();
    this.view.reveal(this.listed.indexOf(row));
    if (!detail || !preview) {
      return this.view.nothing(
        this.overview.rows.length > 0 ? 'No row matches.' : 'There is nothing left to triage.',
      );
    }
    byId('correcting').hidden = true;
    byId('paradigm').replaceChildren();
    this.entry.value = line;
    this.view.row(detail, status);
    this.view.preview(line, preview);
  }

  private async propose(entry: string | undefined): Promise<void> {
    if (entry === undefined) return;
    this.entry.value = entry;
    await this.preview();
  }

  private async preview(): Promise<void> {
    const text = this.entry.value;
    this.view.preview(text, await ask<Preview>('preview', { row: this.current, text }));
  }

  private askCorrection(): void {
    if (!this.detail) return;
    byId('correcting').hidden = false;
    this.correction.value = this.detail.correction ?? '';
    this.correction.focus();
    this.correction.select();
  }

  private async decide(verdict: Decision['verdict'], text: string): Promise<void> {
    if (!this.detail) return;
    const [lemma] = this.overview.rows[this.current];
    const { progress } = await ask<Outcome>('decide', { row: this.current, verdict, text });
    this.view.progress((this.progress = progress));
    (document.activeElement as HTMLElement | null)?.blur();
    const { accepted, rejected } = this.overview.files;
    const said = { accept: 'Accepted ', misspelling: 'Marked ', ignore: 'Ignored ' }[verdict];
    const [what, where] = verdict === 'accept' ? [text, accepted] : [lemma, rejected];
    this.view.say(false, said, this.view.text(what), ' · saved in ', this.view.text(where));
    const later = this.listed.slice(this.listed.indexOf(this.current));
    await this.show(later.find(this.isOpen) ?? this.listed.find(this.isOpen) ?? this.current);
  }

  private async undo(): Promise<void> {
    const { row, progress } = await ask<Outcome>('undo', { row: this.current });
    this.view.progress((this.progress = progress));
    this.view.say(false, 'Reopened ', this.view.text(this.overview.rows[row][0]));
    await this.show(row);
  }
}

ask<Overview>('overview').then(
  (overview) => new Workbench(overview),
  (error: Error) => (byId('message').textContent = error.message),
);
