import { PREFIX_MASKS } from './layout';

/** Ones in the first `bytes` of thirty-two, at the address that it returns. */
export function maskFor(bytes: u32): u32 {
  return PREFIX_MASKS + 32 - min<u32>(bytes, 32);
}

export function mix(state: u64, first: u64, second: u64): u64 {
  const low = (first ^ state) * 0x9fb21c651e98df25;
  const both = (low ^ (low >> 29) ^ second) * 0xd6e8feb86659fd93;
  return (both ^ (both >> 32)) * 0x9fb21c651e98df25;
}
