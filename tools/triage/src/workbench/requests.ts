// Checks each request's JSON, and calls the session.
import { USE_ORDERS } from '@lexmill/survey';
import { VERDICTS } from './protocol.js';
import type { Session } from './session.js';

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isWhole = (value: unknown): value is number => Number.isInteger(value);

class Fields {
  constructor(private readonly body: Record<string, unknown>) {}

  private get<T>(name: string, test: (value: unknown) => value is T, what: string): T | undefined {
    const value = this.body[name] ?? undefined;
    if (value !== undefined && !test(value)) throw new Refusal(400, `give "${name}" as ${what}`);
    return value;
  }

  text(name: string): string | undefined {
    return this.get(name, isText, 'text');
  }

  number(name: string): number | undefined {
    return this.get(name, isWhole, 'a whole number');
  }

  texts(name: string): string[] | undefined {
    return this.get(
      name,
      (value): value is string[] => Array.isArray(value) && value.every(isText),
      'a list of texts',
    );
  }

  oneOf<T extends string>(name: string, choices: readonly T[], otherwise?: T): T {
    const chosen = choices.find((choice) => choice === (this.body[name] ?? otherwise));
    if (!chosen) throw new Refusal(400, `the ${name} is one of ${choices.join(', ')}`);
    return chosen;
  }

  get row(): number {
    const row = this.number('row');
    if (row === undefined) throw new Refusal(400, 'give a row number');
    return row;
  }

  get rows(): number[] {
    return (
      this.get(
        'rows',
        (value): value is number[] => Array.isArray(value) && value.every(isWhole),
        'row numbers',
      ) ?? []
    );
  }

  get from(): number {
    return Math.max(0, this.number('from') ?? 0);
  }
}

const ROUTES = new Map<string, (session: Session, given: Fields) => unknown>(
  Object.entries({
    overview: (session) => session.overview(),
    rows: (session, given) => session.summaries(given.from),
    changes: (session, given) => session.changesSince(given.number('revision') ?? -1),
    row: (session, given) => session.detail(given.row),
    preview: (session, given) =>
      session.preview(given.number('row'), given.text('text') ?? '', given.text('verdict') === 'remove'),
    corrections: (session, given) => session.corrections(given.row, given.texts('forms'), given.text('text')),
    concordance: (session, given) =>
      session.concordance(
        given.row,
        given.texts('forms'),
        given.oneOf('order', USE_ORDERS, 'corpus'),
        given.from,
      ),
    history: (session, given) => session.history(given.text('search') ?? '', given.from),
    decide: (session, given) =>
      session.decide({
        row: given.row,
        verdict: given.oneOf('verdict', VERDICTS),
        text: given.text('text') ?? '',
        forms: given.texts('forms'),
        corrections: given.texts('corrections'),
        note: given.text('note'),
      }),
    'decide-many': (session, given) =>
      session.decideMany(given.rows, given.oneOf('verdict', VERDICTS), given.text('note')),
    regroup: (session, given) => session.regroup(given.texts('forms') ?? [], given.rows, given.text('word')),
    enter: (session, given) =>
      session.enter(given.text('text') ?? '', given.oneOf('verdict', ['accept', 'remove']) === 'remove'),
    note: (session, given) => session.note(given.row, given.text('text') ?? ''),
    undo: (session, given) => session.undo(given.number('row'), given.text('key')),
  } satisfies Record<string, (session: Session, given: Fields) => unknown>),
);

export function call(session: Session, path: string, body: Record<string, unknown>): unknown {
  const route = path.startsWith('/api/') ? ROUTES.get(path.slice('/api/'.length)) : undefined;
  if (!route) throw new Refusal(404, 'there is no such request');
  // A page that was left open over a restart on the same port has other rows under these numbers.
  if (body.sitting !== undefined && body.sitting !== session.sitting)
    throw new Refusal(409, 'lexmill was started again; reload the page');
  return route(session, new Fields(body));
}
