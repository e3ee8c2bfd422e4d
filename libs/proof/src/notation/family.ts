// A family is one rule with slots, such as <word>, and a list of rows that fill them.
import { InputError, type Place } from '@lexmill/io';

const SLOT = /<(\p{L}[\p{L}\d-]*)(?:=([^>]*))?>/gu;
/** Quoted text, which may hold either mark; or the mark that parts values; or a comment. */
const MARKS = /"(?:[^"\\]|\\.)*"|;|#.*/gsu;

/** The parts of a line between semicolons, without its comment. */
export function fieldsOf(text: string): string[] {
  return text
    .replace(MARKS, (mark) => (mark === ';' ? '\n' : mark.startsWith('#') ? '' : mark))
    .split('\n')
    .map((field) => field.trim());
}

export class Template {
  /** In the order in which they first appear, each with its default. */
  private readonly slots = new Map<string, string | undefined>();
  private readonly text: string;

  constructor(text: string, place: Place) {
    this.text = text.replace(MARKS, (mark) => (mark.startsWith('#') ? '' : mark));
    for (const [, name, fallback] of this.text.matchAll(SLOT))
      this.slots.set(name, this.slots.get(name) ?? fallback);
    if (this.slots.size === 0)
      throw new InputError('a family needs a slot, such as <word>', { ...place, column: 1 });
  }

  /** The rule that a row stands for. A value that is empty or left out takes the slot's default. */
  filledWith(row: string, place: Place): string {
    const fail = (reason: string): never => {
      throw new InputError(reason, { ...place, column: 1 });
    };
    const names = [...this.slots.keys()];
    const values = fieldsOf(row);
    if (values.length > names.length)
      fail(`this row has ${values.length} values, but the slots are <${names.join('>, <')}>`);
    return this.text.replace(
      SLOT,
      (_, name: string) =>
        values[names.indexOf(name)] || (this.slots.get(name) ?? fail(`this row has no value for <${name}>`)),
    );
  }
}
