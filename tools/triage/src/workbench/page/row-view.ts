// One row: its forms, of which some may be picked, its proposals and its examples.
import { type Context, CURRENT_SPEC, headword } from '../../row.js';
import type { Preview, RowDetail, Status } from '../protocol.js';
import {
  byId,
  type Child,
  counted,
  dayOf,
  directionOf,
  DONE,
  element,
  field,
  kindBadge,
  number,
  placeOf,
  STATUS_NAMES,
  text,
} from './dom.js';
import { clearPreview, drawPreview } from './paradigm.js';

const PLACE = { input: 'entry', effect: 'effect', explanation: 'explanation', paradigm: 'paradigm' };

function contextOf({ before, word, after, source }: Context, direction: string): HTMLElement {
  const sentence = element('p', 'text', before, element('mark', '', word), after);
  sentence.dir = direction;
  sentence.lang = document.body.dataset.language ?? '';
  return element('li', '', sentence, placeOf(source));
}

function reasonOf({ kind, changes, reason }: RowDetail): Child[] {
  if (kind === 'newer spelling')
    return [`Right since 2017. Start lexmill with -d ${CURRENT_SPEC}, which has every such word.`];
  return kind === 'missing form' && changes
    ? ['The dictionary has ', text(changes), ', which lacks these forms.']
    : [reason];
}

function signatureOf({ decision }: RowDetail): Child[] {
  if (!decision) return [];
  const { verdict, author, date, note } = decision;
  const who = author
    ? [DONE[verdict], ' by ', element('bdi', '', author), ` on ${dayOf(date)}`]
    : [DONE[verdict]];
  return [...who, ...(note ? [': ', element('bdi', 'note', note)] : [])];
}

export class RowView {
  detail?: RowDetail;
  private readonly picks = new Set<string>();
  /** The form that the arrow keys are on. */
  private cursor = -1;

  constructor(private readonly total: number) {}

  /** In the row's order. Undefined if none is. */
  get picked(): string[] | undefined {
    const words = this.detail?.forms.map(({ word }) => word).filter((word) => this.picks.has(word));
    return words?.length ? words : undefined;
  }

  /** Without a word: the form at the cursor. */
  togglePick(word = this.detail?.forms[Math.max(0, this.cursor)].word): void {
    if (word !== undefined && !this.picks.delete(word)) this.picks.add(word);
    this.markForms();
  }

  clearPicks(): void {
    this.picks.clear();
    this.cursor = -1;
    this.markForms();
  }

  /** The arrows go as they point, so in Hebrew the left one leads on. */
  moveCursor(rightwards: number): void {
    const step = byId('row').dataset.direction === 'rtl' ? -rightwards : rightwards;
    this.cursor = Math.max(
      0,
      Math.min((this.detail?.forms.length ?? 0) - 1, Math.max(0, this.cursor) + step),
    );
    this.markForms();
    byId('forms').children[this.cursor]?.scrollIntoView({ block: 'nearest' });
  }

  show(row: RowDetail, status: Status): void {
    this.detail = row;
    const direction = directionOf(row.lemma);
    byId('row').dataset.direction = field('entry').dir = direction;
    byId('accept').classList.toggle('primary', row.kind !== 'misspelling');
    byId('misspelling').classList.toggle('primary', row.kind === 'misspelling');
    byId('lemma').replaceChildren(text(headword(row)));
    byId('verdict').replaceChildren(
      kindBadge(row.kind),
      ...(row.correction ? [element('span', 'of', 'of ', text(row.correction))] : []),
      ...(status === 'open' ? [] : [element('span', `decided ${status}`, STATUS_NAMES[status])]),
    );
    byId('reason').replaceChildren(...reasonOf(row));
    byId('signature').replaceChildren(...signatureOf(row));
    const figures = [counted(row.count, 'occurrence'), counted(row.forms.length, 'form')];
    if (row.documents !== null) figures.push(counted(row.documents, 'document'));
    if (row.older !== undefined) figures.push(`${number(row.older)} in the older corpus`);
    byId('figures').textContent = figures.join(' · ');
    byId('forms').replaceChildren(
      ...row.forms.map(({ word, count }) => {
        const item = element('li', '', text(word), element('span', 'count', number(count)));
        item.dataset.word = word;
        item.title = 'Click to pick this form';
        return item;
      }),
    );
    byId('proposals').replaceChildren(...row.entries.slice(0, 9).map((_, at) => this.proposal(row, at)));
    const none = element('li', 'quiet', 'None: a counts file holds no text.');
    byId('contexts').replaceChildren(
      ...(row.documents === null ? [none] : row.contexts.map((context) => contextOf(context, direction))),
    );
    byId('paradigm').replaceChildren();
    this.clearPicks();
  }

  preview(line: string, preview: Preview): void {
    for (const button of byId('proposals').querySelectorAll('button'))
      button.setAttribute('aria-pressed', String(button.dataset.entry === line.trim()));
    for (const item of byId('forms').querySelectorAll('li'))
      item.classList.toggle('missed', preview.missed.includes(item.dataset.word!));
    if (line.trim() !== '') return drawPreview(PLACE, preview, this.total);
    const isCurrent = this.detail?.kind === 'newer spelling';
    clearPreview(
      PLACE,
      isCurrent
        ? 'No line is needed. Enter sets the row aside.'
        : 'No line is proposed. Press E to write one.',
    );
  }

  /** A field for each form. The first is `#correction`. */
  askCorrections(forms: readonly string[], corrections: readonly string[]): HTMLInputElement[] {
    const inputs = forms.map((_, at) => {
      const input = Object.assign(document.createElement('input'), {
        value: corrections[at],
        spellcheck: false,
        autocomplete: 'off',
      });
      input.dir = byId('row').dataset.direction!;
      if (at === 0) input.id = 'correction';
      return input;
    });
    byId('corrections').replaceChildren(
      ...forms.map((form, at) => element('label', '', text(form), inputs[at])),
    );
    byId('correcting').hidden = false;
    inputs[0].focus();
    inputs[0].select();
    return inputs;
  }

  private proposal({ entries, confidences }: RowDetail, at: number): HTMLElement {
    const button = element('button', '', element('kbd', '', String(at + 1)), text(entries[at]));
    if (confidences) button.append(element('span', 'count', `${Math.round(100 * confidences[at])}%`));
    button.dataset.entry = entries[at];
    button.title = 'With the chance that its base word and forms are right';
    return element('li', '', button);
  }

  private markForms(): void {
    byId('forms')
      .querySelectorAll('li')
      .forEach((item, at) => {
        item.classList.toggle('picked', this.picks.has(item.dataset.word!));
        item.classList.toggle('cursor', at === this.cursor);
      });
    byId<HTMLButtonElement>('split').disabled = this.picks.size === 0;
  }
}
