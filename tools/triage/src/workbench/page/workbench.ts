// What each command does: it asks the server, and has the parts of the page draw the answer.
import type {
  Outcome,
  Overview,
  Preview,
  Progress,
  RowDecision,
  RowDetail,
  RowVerdict,
} from '../protocol.js';
import { CURRENT_SPEC } from '../../row.js';
import { ask } from './ask.js';
import { Concordance } from './concordance.js';
import {
  byId,
  type Child,
  counted,
  directionOf,
  DONE,
  field,
  isShown,
  say,
  showScreen,
  text,
} from './dom.js';
import { HistoryView } from './history-view.js';
import { clearPreview, drawPreview } from './paradigm.js';
import { NO_ROW, RowList } from './row-list.js';
import { RowView } from './row-view.js';

const TYPED = {
  input: 'typed',
  effect: 'typedEffect',
  explanation: 'typedExplanation',
  paradigm: 'typedParadigm',
};
const ENTERING = {
  accept: ['Add a word', 'An entry for a word, a hyphenated word or a phrase. A note may follow it after #.'],
  remove: [
    'Remove a word',
    'A word that the dictionary should not accept, or a whole entry with all its forms.',
  ],
};

export class Workbench {
  readonly list: RowList;
  readonly view: RowView;
  readonly concordance = new Concordance();
  readonly history = new HistoryView();
  /** What Enter does in the field that a command has opened. */
  private confirm?: () => Promise<void>;
  private entering: keyof typeof ENTERING = 'accept';
  private corrections: HTMLInputElement[] = [];
  /** After a decision the next row is shown unasked, and an undo is meant for the decision, not for that row. */
  private hasChosenRow = false;

  constructor(private readonly overview: Overview) {
    this.list = new RowList(overview);
    this.view = new RowView(overview.total);
  }

  async start(): Promise<void> {
    const { dictionary, language, author, files, progress } = this.overview;
    document.body.dataset.language = language;
    byId('dictionary').textContent = dictionary;
    say(
      false,
      'Decisions go to ',
      text(files.accepted),
      ' and ',
      text(files.rejected),
      ', signed ',
      text(author),
    );
    await this.list.update(progress);
    await this.filter();
  }

  /** Shows what another tab, process or merge has decided. */
  async catchUp(): Promise<void> {
    const { list } = this;
    const progress = await ask<Progress | null>('changes', { revision: list.progress.revision });
    if (!progress) return;
    const [status, place] = [list.statusOf(list.current), list.listed.indexOf(list.current)];
    await list.update(progress);
    if (isShown('history')) return this.history.load();
    if (isShown('entering') || isShown('keys')) return;
    if (list.current === NO_ROW || list.statusOf(list.current) === 'gone')
      return this.show(list.listed[Math.max(0, place)] ?? NO_ROW);
    const { decision } = await ask<RowDetail>('row', { row: list.current });
    const isChanged =
      list.statusOf(list.current) !== status || decision?.key !== this.view.detail?.decision?.key;
    if (isChanged && !document.activeElement?.matches('input')) await this.show(list.current);
  }

  async filter(): Promise<void> {
    this.list.filter();
    await this.show(this.list.nextOpen(NO_ROW));
  }

  async choose(row: number): Promise<void> {
    await this.show(row);
    this.hasChosenRow = true;
  }

  async move(by: number, isSelecting = false): Promise<void> {
    const { listed, current } = this.list;
    const from = listed.indexOf(current);
    const to = Math.max(0, Math.min(listed.length - 1, from + by));
    if (isSelecting)
      this.list.select(listed.slice(Math.max(0, Math.min(from, to)), Math.max(from, to) + 1), true);
    if (listed[to] !== current || !isShown('row')) await this.choose(listed[to] ?? NO_ROW);
  }

  async propose(entry: string | undefined): Promise<void> {
    if (entry === undefined) return;
    field('entry').value = entry;
    await this.preview();
  }

  async preview(): Promise<void> {
    const line = field('entry').value;
    this.view.preview(line, await ask<Preview>('preview', { row: this.list.current, text: line }));
  }

  async edit(): Promise<void> {
    if (this.concordance.isOpen) await this.toggleConcordance();
    field('entry').focus();
  }

  async pick(word?: string): Promise<void> {
    this.view.togglePick(word);
    await this.concordance.show(this.list.current, this.view.picked);
  }

  async toggleConcordance(): Promise<void> {
    if (!isShown('row')) return;
    this.concordance.isOpen = !this.concordance.isOpen;
    await this.concordance.show(this.list.current, this.view.picked);
  }

  /** On the selected rows, or else the picked forms, or else the row. */
  async decide(verdict: RowVerdict, more: Partial<RowDecision> = {}): Promise<void> {
    const { detail, picked } = this.view;
    if (!detail || !isShown('row')) return;
    const isMany = this.list.selected.size > 0 && more.text === undefined;
    const isWrong = verdict === 'agree' && detail.kind === 'misspelling';
    if (isWrong && picked && !isMany) return this.askCorrections();
    const rows = this.list.listed.filter((row) => this.list.selected.has(row));
    const said = isWrong
      ? { text: detail.correction, corrections: detail.corrections }
      : { text: field('entry').value };
    const outcome = isMany
      ? await ask<Outcome>('decide-many', { rows, verdict })
      : await ask<Outcome>('decide', { row: this.list.current, verdict, forms: picked, ...said, ...more });
    const [rest] = detail.forms.filter(({ word }) => !isMany && picked && !picked.includes(word));
    this.list.selected.clear();
    await this.report(outcome);
    await this.show(rest ? this.rowWith(rest.word) : this.list.nextOpen(outcome.row));
  }

  async askCorrections(): Promise<void> {
    const { detail, picked } = this.view;
    if (!detail || !isShown('row')) return;
    if (this.list.selected.size > 0) return this.decide('misspelling');
    const forms = picked ?? detail.forms.map(({ word }) => word);
    const offered = await ask<string[]>('corrections', { row: this.list.current, forms: picked });
    this.closeFields();
    this.corrections = this.view.askCorrections(forms, offered);
    this.confirm = () => {
      const corrections = this.corrections.map(({ value }) => value);
      return this.decide('misspelling', { text: corrections[0], corrections });
    };
  }

  /** The other forms follow the first one's correction, until they are given their own. */
  async followCorrection(edited: HTMLInputElement): Promise<void> {
    edited.dataset.isEdited = 'yes';
    const [first, ...others] = this.corrections;
    if (edited !== first || others.length === 0) return;
    const offered = await ask<string[]>('corrections', {
      row: this.list.current,
      forms: this.view.picked,
      text: first.value,
    });
    others.forEach((input, at) => input.dataset.isEdited || (input.value = offered[at + 1]));
  }

  askNote(): void {
    const row = this.list.current;
    this.askFor('Note', this.view.detail?.decision?.note ?? '', async (note) => {
      await this.list.update((await ask<Outcome>('note', { row, text: note })).progress);
      say(
        false,
        'Noted.',
        this.list.statusOf(row) === 'later' ? ' The row is put off until you decide it.' : '',
      );
      await this.show(row);
    });
  }

  askWhereTo(): void {
    const { picked } = this.view;
    const moved = picked ? { forms: picked } : { rows: [this.list.current] };
    this.askFor(`Move ${picked ? 'the picked forms' : 'this row'} to the row of`, '', (word) =>
      this.regroup({ ...moved, word }),
    );
  }

  async split(): Promise<void> {
    if (!this.view.picked)
      throw new Error('Pick the forms to split off: click them, or use the arrows and X.');
    await this.regroup({ forms: this.view.picked });
  }

  async merge(): Promise<void> {
    if (this.list.selected.size < 2) throw new Error('Select the rows to merge, with Space.');
    await this.regroup({ rows: [...this.list.selected] });
  }

  enter(verdict: keyof typeof ENTERING): void {
    this.closeFields();
    this.entering = verdict;
    showScreen('entering');
    [byId('enteringTitle').textContent, byId('enteringHint').textContent] = ENTERING[verdict];
    clearPreview(TYPED, 'Enter confirms. Esc goes back.');
    field('typed').value = '';
    field('typed').focus();
    this.confirm = async () => {
      await this.report(await ask<Outcome>('enter', { verdict, text: field('typed').value }));
      await this.show(this.list.current);
    };
  }

  async previewTyped(): Promise<void> {
    const line = field('typed').value;
    byId('entering').dataset.direction = directionOf(line);
    if (line.trim() === '') return clearPreview(TYPED, 'Enter confirms. Esc goes back.');
    const preview = await ask<Preview>('preview', { verdict: this.entering, text: line });
    drawPreview(TYPED, preview, this.overview.total, this.entering === 'accept' ? 'Adds' : 'Rejects');
  }

  async toggleScreen(screen: 'history' | 'keys'): Promise<void> {
    if (isShown(screen)) return this.show(this.list.current);
    if (screen === 'history') await this.history.load(0);
    showScreen(screen);
  }

  async undo(key?: string): Promise<void> {
    const row = this.hasChosenRow && isShown('row') ? this.list.current : undefined;
    const { progress, decisions, first, row: reopened } = await ask<Outcome>('undo', { row, key });
    await this.list.update(progress);
    say(false, 'Undid ', ...(decisions === 1 ? [text(first!.what)] : [counted(decisions, 'decision')]));
    if (isShown('history')) await this.history.load();
    else await this.show(reopened === NO_ROW ? this.list.current : reopened);
  }

  /** Enter in a field. A refused text stays there, to be mended. */
  async confirmField(input: HTMLElement): Promise<void> {
    try {
      if (input.id === 'entry') await this.decide('accept', { text: field('entry').value });
      else if (input.closest('.panel, #entering')) await this.confirm?.();
    } catch (error) {
      input.focus();
      throw error;
    }
  }

  /** Esc drops one thing at a time, the latest first. */
  async back(): Promise<void> {
    if (isShown('asking') || isShown('correcting')) return this.closeFields();
    if (!isShown('row')) return this.show(this.list.current);
    if (this.list.selected.size > 0) return this.list.select([...this.list.selected], false);
    if (this.view.picked) this.view.clearPicks();
    else this.concordance.isOpen = false;
    await this.concordance.show(this.list.current);
  }

  private rowWith(word: string): number {
    const { list } = this;
    return list.rows.findLastIndex(
      ([, , , , , forms], row) => list.statusOf(row) !== 'gone' && forms.split(' ').includes(word),
    );
  }

  private askFor(question: string, value: string, confirm: (answer: string) => Promise<void>): void {
    if (!isShown('row')) return;
    this.closeFields();
    byId('asking').hidden = false;
    byId('question').textContent = question;
    field('answer').value = value;
    field('answer').focus();
    this.confirm = () => confirm(field('answer').value);
  }

  private closeFields(): void {
    byId('asking').hidden = byId('correcting').hidden = true;
    this.confirm = undefined;
  }

  private async regroup(what: object): Promise<void> {
    const outcome = await ask<Outcome>('regroup', what);
    await this.report(outcome);
    await this.show(outcome.row);
  }

  private async report({ progress, first, decisions, skipped = 0 }: Outcome): Promise<void> {
    await this.list.update(progress);
    const { accepted, rejected, removed } = this.overview.files;
    const file =
      first &&
      { accept: accepted, remove: removed, misspelling: rejected, ignore: rejected }[first.verdict as string];
    const said: Child[] =
      first && decisions === 1
        ? [`${DONE[first.verdict]} `, text(first.what), ...(file ? [' · saved in ', text(file)] : [])]
        : [`Decided ${counted(decisions, 'row')}`];
    if (decisions === 1 && first?.note.includes(CURRENT_SPEC)) said.push(` · -d ${CURRENT_SPEC} accepts it`);
    if (skipped > 0) said.push(` · skipped ${counted(skipped, 'row')} with no entry to accept`);
    say(false, ...said);
  }

  private async show(wanted: number): Promise<void> {
    const { list, view } = this;
    const row = list.statusOf(wanted) === 'gone' ? list.nextOpen(NO_ROW) : wanted;
    this.hasChosenRow = false;
    this.closeFields();
    if (row === NO_ROW) {
      view.detail = undefined;
      list.moveTo(row);
      byId('empty').textContent =
        list.rows.length > 0 ? 'No row matches.' : 'There is nothing left to triage.';
      return showScreen('empty');
    }
    const detail = await ask<RowDetail>('row', { row });
    const status = list.statusOf(row);
    const line = (status === 'accepted' ? detail.decidedAs : detail.entries[0]) ?? '';
    const preview = await ask<Preview>('preview', { row, text: line });
    list.moveTo(row);
    showScreen('row');
    field('entry').value = line;
    view.show(detail, status);
    view.preview(line, preview);
    await this.concordance.show(row);
  }
}
