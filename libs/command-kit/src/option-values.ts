// Parsers for the values of options, in the shape that commander takes.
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

/** `512M` or `2G` as bytes. */
export function byteSize(value: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([kmgt])i?b?$/i.exec(value) ?? [];
  if (!(Number(amount) > 0)) throw new InvalidArgumentError('Give a size such as 512M or 2G.');
  return Number(amount) * 1024 ** ('kmgt'.indexOf(unit.toLowerCase()) + 1);
}
