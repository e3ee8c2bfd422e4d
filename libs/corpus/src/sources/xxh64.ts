// XXH64, of which a zstd frame keeps the low 32 bits as its checksum. BigInt is slow unless every step is cut
// back to 64 bits at once, which lets the compiler use machine words.
const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

const word = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotated = (value: bigint, bits: bigint): bigint => word(value << bits) | (value >> (64n - bits));
const round = (lane: bigint, input: bigint): bigint => word(rotated(word(lane + input * P2), 31n) * P1);

function addStripes(lanes: BigUint64Array, words: BigUint64Array): void {
  for (let at = 0; at < words.length; at++) {
    const sum = BigInt.asUintN(64, lanes[at & 3] + BigInt.asUintN(64, words[at] * 0xc2b2ae3d27d4eb4fn));
    lanes[at & 3] = BigInt.asUintN(
      64,
      (BigInt.asUintN(64, sum << 31n) | BigInt.asUintN(64, sum >> 33n)) * 0x9e3779b185ebca87n,
    );
  }
}

export class Xxh64 {
  private readonly lanes = BigUint64Array.of(word(P1 + P2), P2, 0n, word(-P1));
  private rest = new Uint8Array(0);
  private length = 0;

  update(bytes: Uint8Array): void {
    const all = new Uint8Array(this.rest.length + bytes.length);
    all.set(this.rest);
    all.set(bytes, this.rest.length);
    const whole = all.length - (all.length % STRIPE);
    addStripes(this.lanes, new BigUint64Array(all.buffer, 0, whole / 8));
    this.rest = all.slice(whole);
    this.length += bytes.length;
  }

  low32(): number {
    const { lanes, rest } = this;
    let hash = P5;
    if (this.length >= STRIPE) {
      hash = [1n, 7n, 12n, 18n].reduce((sum, bits, at) => word(sum + rotated(lanes[at], bits)), 0n);
      for (const lane of lanes) hash = word((hash ^ round(0n, lane)) * P1 + P4);
    }
    hash = word(hash + BigInt(this.length));
    const view = new DataView(rest.buffer);
    let at = 0;
    for (; at + 8 <= rest.length; at += 8)
      hash = word(rotated(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4);
    for (; at + 4 <= rest.length; at += 4)
      hash = word(rotated(hash ^ word(BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3);
    for (; at < rest.length; at++) hash = word(rotated(hash ^ word(BigInt(rest[at]) * P5), 11n) * P1);
    hash = word((hash ^ (hash >> 33n)) * P2);
    hash = word((hash ^ (hash >> 29n)) * P3);
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
  }
}
