// What every part of the page draws with. Strings become text nodes, never markup.
import type { Page, Signed, Status } from '../protocol.js';

export type Child = Node | string;

export const STATUS_NAMES: Record<Status, string> = {
  open: '',
  gone: 'split or merged',
  accepted: 'accepted',
  covered: 'covered by another entry',
  misspelling: 'marked as a misspelling',
  ignore: 'ignored',
  later: 'put off',
};

export const DONE: Record<Signed['verdict'], string> = {
  accept: 'Accepted',
  misspelling: 'Marked',
  ignore: 'Ignored',
  later: 'Put off',
  remove: 'Removed',
  move: 'Grouped',
};

export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;
export const field = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);

export function element(tag: string, className: string, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Words of the corpus, isolated so that their direction cannot reorder what stands around them. */
export function text(...children: Child[]): HTMLElement {
  const isolated = element('bdi', 'text', ...children);
  isolated.lang = document.body.dataset.language ?? '';
  return isolated;
}

export const number = (count: number): string => count.toLocaleString('en');
export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
export const kindBadge = (kind: string): HTMLElement =>
  element('span', `kind ${kind.replace(' ', '-')}`, kind);
export const directionOf = (words: string): string => (/[\u0590-\u08ff]/.test(words) ? 'rtl' : 'ltr');

/** In the reader's own time zone. */
export const dayOf = (date: string): string => (date ? new Date(date).toLocaleDateString('sv') : '');

export const rangeOf = ({ from, lines, size }: Page<unknown>): string =>
  size === 0 ? 'None' : `${number(from + 1)}–${number(from + lines.length)} of ${number(size)}`;

export function placeOf(source: string): HTMLElement {
  const place = element('cite', '', element('bdi', '', source.replace(/^.*[\\/]/, '')));
  place.title = source;
  return place;
}

export function say(isError: boolean, ...children: Child[]): void {
  byId('message').className = isError ? 'error' : '';
  byId('message').replaceChildren(...children);
}

const SCREENS = ['empty', 'row', 'entering', 'history', 'keys'] as const;
export type Screen = (typeof SCREENS)[number];

export function showScreen(shown: Screen): void {
  for (const screen of SCREENS) byId(screen).hidden = screen !== shown;
}

export const isShown = (id: string): boolean => !byId(id).closest('[hidden]');
