// Draws what a typed line would do.
import type { ParadigmTable } from '../../morphology.js';
import type { Preview } from '../protocol.js';
import { byId, counted, element, number, text } from './dom.js';

/** The ids of the elements that show a preview. */
export interface PreviewPlace {
  readonly input: string;
  readonly effect: string;
  readonly explanation: string;
  readonly paradigm: string;
}

function tableOf(
  { title, columns, rows }: ParadigmTable,
  formOf: (word: string) => HTMLElement,
): HTMLElement {
  const heading = (label: string): HTMLElement => element('th', '', element('bdi', '', label));
  const head = columns.length > 0 ? [element('tr', '', ...['', ...columns].map(heading))] : [];
  const body = rows.map(({ label, cells }) =>
    element('tr', '', heading(label), ...cells.map((forms) => element('td', '', ...forms.map(formOf)))),
  );
  return element('table', '', element('caption', '', element('bdi', '', title)), ...head, ...body);
}

export function clearPreview(place: PreviewPlace, hint: string): void {
  byId(place.input).removeAttribute('aria-invalid');
  byId(place.effect).className = 'quiet';
  byId(place.effect).textContent = hint;
  byId(place.explanation).replaceChildren();
  byId(place.paradigm).replaceChildren();
}

export function drawPreview(place: PreviewPlace, preview: Preview, total: number, verb = 'Adds'): void {
  const { problem, tables, gain, missed, explanation = '' } = preview;
  const [attested, known] = [new Map(preview.attested), new Set(preview.known)];
  const isUnattested = (word: string): boolean => word !== '…' && !attested.has(word) && !known.has(word);
  const unattested = new Set(
    tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flat())).filter(isUnattested),
  );
  const share = `${gain < 0 ? '−' : '+'}${((100 * Math.abs(gain)) / Math.max(1, total)).toFixed(4)}%`;
  const misses = missed.length > 0 ? `, but misses ${counted(missed.length, 'form')} of this row` : '';
  const unseen = unattested.size > 0 ? ` Unattested: ${counted(unattested.size, 'form')}.` : '';
  byId(place.input).setAttribute('aria-invalid', String(problem !== undefined));
  byId(place.effect).className = problem ? 'error' : missed.length > 0 ? 'warning' : 'quiet';
  byId(place.effect).textContent =
    problem ?? `${verb} ${counted(Math.abs(gain), 'running word')} (${share})${misses}.${unseen}`;
  byId(place.explanation).textContent = explanation;
  // Half-typed lines are mostly faulty, and the last good paradigm is a steadier thing to look at.
  byId(place.paradigm).classList.toggle('stale', problem !== undefined);
  const formOf = (word: string): HTMLElement =>
    attested.has(word)
      ? element('mark', 'form', text(word), element('span', 'count', number(attested.get(word)!)))
      : element('span', isUnattested(word) ? 'form unattested' : 'form', text(word));
  if (!problem) byId(place.paradigm).replaceChildren(...tables.map((table) => tableOf(table, formOf)));
}
