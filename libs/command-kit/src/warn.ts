import { printable } from '@lexmill/io/internal';

export function warn(message: string): void {
  process.stderr.write(`lexmill: warning: ${printable(message)}\n`);
}
