import { InvalidArgumentError } from 'commander';

/** 85, 85% and 0.85 are the same. */
export function share(value: string): number {
  const amount = /^\d*\.?\d+%?$/.test(value) ? parseFloat(value) : NaN;
  if (!(amount <= 100)) throw new InvalidArgumentError('Give a percentage, such as 85.');
  return amount > 1 || value.endsWith('%') ? amount / 100 : amount;
}
