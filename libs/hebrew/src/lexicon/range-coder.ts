// A binary arithmetic coder, driven by a mix of predictions. It is integer arithmetic throughout, and part
// of the packed format: changing any constant here makes existing files unreadable.

/** Probabilities are in 65,536ths, and their logits in 256ths, from -12 to 12. */
const LOGIT_LIMIT = 12 * 256 - 1;
const LOGISTIC_AT_HALVES = [
  0, 1, 1, 2, 3, 5, 8, 13, 22, 36, 60, 98, 162, 267, 439, 720, 1179, 1921, 3108, 4971, 7812, 11955, 17625,
  24743, 32768,
];

function squash(logit: number): number {
  const distance = Math.min(Math.abs(logit), LOGIT_LIMIT);
  const half = 24 - (distance >> 7);
  const past = distance & 127;
  const tail = (LOGISTIC_AT_HALVES[half] * (128 - past) + LOGISTIC_AT_HALVES[half - 1] * past) >> 7;
  return logit < 0 ? Math.max(tail, 16) : 65536 - Math.max(tail, 16);
}

/** The inverse of `squash`, by the top 12 bits of a probability. */
function stretchTable(): Int16Array {
  const table = new Int16Array(4096);
  for (let step = 0, logit = -2300; step < 4096; step++) {
    while (logit < 2300 && squash(logit) < step * 16 + 8) logit++;
    table[step] = logit;
  }
  return table;
}

/** Writes a bit, or reads one and ignores its argument. `probability` is that of a 1. */
export interface BitCoder {
  code(bit: number, probability: number): number;
}

abstract class Interval implements BitCoder {
  protected low = 0;
  private high = 0xffffffff;

  protected abstract choose(bit: number, middle: number): number;
  protected abstract shift(byte: number): void;

  code(known: number, probability: number): number {
    const middle = this.low + Math.floor(((this.high - this.low) * probability) / 65536);
    const bit = this.choose(known, middle);
    if (bit) this.high = middle;
    else this.low = middle + 1;
    while (this.low >>> 24 === this.high >>> 24) {
      this.shift(this.low >>> 24);
      this.low = (this.low << 8) >>> 0;
      this.high = ((this.high << 8) | 255) >>> 0;
    }
    return bit;
  }
}

export class BitEncoder extends Interval {
  private readonly bytes: number[] = [];

  protected choose(bit: number): number {
    return bit;
  }

  protected shift(byte: number): void {
    this.bytes.push(byte);
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.bytes.concat([24, 16, 8, 0].map((bits) => (this.low >>> bits) & 255)));
  }
}

/** Throws a RangeError when asked for more than the bytes hold. */
export class BitDecoder extends Interval {
  private value = 0;
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {
    super();
    while (this.at < 4) this.shift();
  }

  protected choose(_: number, middle: number): number {
    return this.value <= middle ? 1 : 0;
  }

  protected shift(): void {
    if (this.at >= this.bytes.length) throw new RangeError('the packed data ends too soon');
    this.value = ((this.value << 8) | this.bytes[this.at++]) >>> 0;
  }
}

const TABLE_BITS = 22;
const MOST_CONTEXTS = 8;
const MOST_BITS = 32;
const MOST_FIELDS = 8;
/** A context is trusted by how often it has been seen, up to this many times. */
const TRUST_LEVELS = 6;
const LONGEST_MEMORY = 250;
const LEARNING_SHIFT = 13;

/** Codes numbers bit by bit. Each context predicts from its own history, and learnt weights mix them. */
export class ContextMixer {
  private readonly stretch = stretchTable();
  /** By hash: a probability in the top 16 bits, 8 bits that tell colliding contexts apart, and a count. */
  private readonly cells = new Int32Array(1 << TABLE_BITS);
  private readonly weights = new Int32Array(MOST_FIELDS * MOST_BITS * MOST_CONTEXTS * TRUST_LEVELS).fill(
    20000,
  );
  private readonly cellAt = new Int32Array(MOST_CONTEXTS);
  private readonly weightAt = new Int32Array(MOST_CONTEXTS);
  private readonly logits = new Int32Array(MOST_CONTEXTS);

  constructor(private readonly coder: BitCoder) {}

  /** Codes the low `bits` bits of `value` as the kind of number called `field`, and gives the value. */
  code(value: number, bits: number, field: number, contexts: readonly number[]): number {
    const { cells, weights, cellAt, weightAt, logits, stretch } = this;
    let known = 0;
    for (let place = bits - 1; place >= 0; place--) {
      const position = hash(known, place * MOST_FIELDS + field);
      let sum = 0;
      for (let input = 0; input < contexts.length; input++) {
        const key = hash(position + input, contexts[input]);
        const at = (cellAt[input] = key >>> (32 - TABLE_BITS));
        if (cells[at] === 0 || ((cells[at] >> 8) & 255) !== (key & 255))
          cells[at] = (1 << 31) | ((key & 255) << 8);
        const trust = Math.min(32 - Math.clz32(cells[at] & 255), TRUST_LEVELS - 1);
        weightAt[input] = ((field * MOST_BITS + place) * MOST_CONTEXTS + input) * TRUST_LEVELS + trust;
        logits[input] = trust === 0 ? 0 : stretch[cells[at] >>> 20];
        sum += logits[input] * weights[weightAt[input]];
      }
      const probability = squash(Math.trunc(sum / 65536));
      const bit = this.coder.code((value >>> place) & 1, probability);
      const error = (bit * 65536 - probability) >> 2;
      for (let input = 0; input < contexts.length; input++) {
        weights[weightAt[input]] += (logits[input] * error + (1 << (LEARNING_SHIFT - 1))) >> LEARNING_SHIFT;
        const cell = cells[cellAt[input]];
        const seen = cell & 255;
        const moved = (cell >>> 16) + Math.trunc(((bit * 65535 - (cell >>> 16)) * 2) / (2 * seen + 3));
        cells[cellAt[input]] = (moved << 16) | (cell & 0xff00) | Math.min(seen + 1, LONGEST_MEMORY);
      }
      known = known * 2 + bit;
    }
    return known;
  }
}

export function hash(first: number, second: number): number {
  let mixed = Math.imul(first + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15) ^ Math.imul(second + 1, 0x85ebca6b), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
