/** Where a problem is. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A fault in what the user gave us, as opposed to a bug. Its message reads `file:line:column: reason`. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const where = [place.file, place.line, place.column].filter((part) => part !== undefined).join(':');
    super(where ? `${where}: ${reason}` : reason);
  }
}
