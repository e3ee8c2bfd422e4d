// Parsers for the values of options, in the shape that commander takes.
import { bytesIn } from '@lexmill/corpus/internal';
import { InvalidArgumentError } from 'commander';

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}

export function positiveNumber(value: string): number {
  if (wholeNumber(value) === 0) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(value);
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function byteSize(value: string): number {
  const bytes = bytesIn(value);
  if (bytes === undefined) throw new InvalidArgumentError('Give a size such as 512M or 2G.');
  return bytes;
}

/** 85, 85% and 0.85 are the same. */
export function share(value: string): number {
  const amount = /^\d*\.?\d+%?$/.test(value) ? parseFloat(value) : NaN;
  if (!(amount <= 100)) throw new InvalidArgumentError('Give a percentage, such as 85.');
  return amount > 1 || value.endsWith('%') ? amount / 100 : amount;
}
