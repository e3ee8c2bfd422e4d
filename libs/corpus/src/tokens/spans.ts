// The spans of a string, each known by a number. No token crosses white space, so whatever has been found out
// about a span holds wherever it comes again, and most text is then passed over without making a string of it.

const FIRST_SLOTS = 1 << 12;
/** A span's entry in `pool`: its number, its length, and its UTF-16 units in pairs. */
const HEADER = 2;

/** The tokeniser rejoins a geresh or gershayim that stands between spaces, so those spaces end no span. */
export const isHebrewMark = (code: number): boolean => code === 0x5f3 || code === 0x5f4;

export class SpanIndex {
  /** How many distinct spans it has met. They are numbered from 0 in that order. */
  size = 0;
  /** Pairs of a hash and the place of an entry. Place 0 is never used. */
  private slots = new Int32Array(FIRST_SLOTS * 2);
  private pool = new Int32Array(FIRST_SLOTS * 4);
  private used = 1;
  /** By a span's number, the place of its entry. */
  private readonly entries: number[] = [];
  /** Keeps crafted text from piling onto one slot. */
  private readonly seed = (Math.random() * 2 ** 31) | 0;

  /** The number, start and end of each span of `text`, but for those that have been dismissed. */
  find(text: string): number[] {
    const found: number[] = [];
    const { length } = text;
    // An array is quicker to read than a string, and compares two units at a time.
    const bytes = Buffer.allocUnsafe(length * 2 + 8);
    bytes.fill(0, bytes.write(text, 'utf16le'));
    const units = new Uint16Array(bytes.buffer, bytes.byteOffset, length + 4);
    for (let at = 0; at < length; at++) {
      const start = at;
      let hash = this.seed;
      for (let code; (code = units[at]) > 32 || (code === 32 && isBound(units, at)); at++)
        hash = Math.imul(hash ^ code ^ (hash >>> 15), 0x9e3779b1);
      if (at === start) continue;
      const entry = this.entryOf(units, start, at, hash ^ (hash >>> 16));
      if (this.pool[entry] >= 0) found.push(this.pool[entry], start, at);
    }
    return found;
  }

  /** From now on `find` passes over the span with this number. */
  dismiss(number: number): void {
    this.pool[this.entries[number]] = -1;
  }

  private entryOf(units: Uint16Array, start: number, end: number, hash: number): number {
    const { slots, pool } = this;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0) return this.add(units, start, end, hash, slot);
      if (slots[slot] !== hash || pool[entry + 1] !== end - start) continue;
      let at = start;
      for (let pair = entry + HEADER; at < end && pool[pair] === pairAt(units, at, end); pair++) at += 2;
      if (at >= end) return entry;
    }
  }

  private add(units: Uint16Array, start: number, end: number, hash: number, slot: number): number {
    const entry = this.used;
    this.used += HEADER + ((end - start + 1) >> 1);
    if (this.used > this.pool.length) {
      const larger = new Int32Array(this.used * 2);
      larger.set(this.pool);
      this.pool = larger;
    }
    const { pool, slots } = this;
    pool[entry] = this.size++;
    pool[entry + 1] = end - start;
    for (let at = start, pair = entry + HEADER; at < end; at += 2) pool[pair++] = pairAt(units, at, end);
    this.entries.push(entry);
    slots[slot] = hash;
    slots[slot + 1] = entry;
    if (this.size * 4 > slots.length) this.slots = doubled(slots);
    return entry;
  }
}

function isBound(units: Uint16Array, space: number): boolean {
  return isHebrewMark(units[space + 1]) || (space > 0 && isHebrewMark(units[space - 1]));
}

function pairAt(units: Uint16Array, at: number, end: number): number {
  return at + 1 < end ? units[at] | (units[at + 1] << 16) : units[at];
}

function doubled(slots: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(slots.length * 2);
  const mask = larger.length - 2;
  for (let old = 0; old < slots.length; old += 2) {
    if (slots[old + 1] === 0) continue;
    let slot = (slots[old] << 1) & mask;
    while (larger[slot + 1] !== 0) slot = (slot + 2) & mask;
    larger[slot] = slots[old];
    larger[slot + 1] = slots[old + 1];
  }
  return larger;
}
