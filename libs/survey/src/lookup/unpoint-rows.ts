// A pointed Hebrew word that the dictionary lacks is reported under its unpointed spelling, in one row with
// the word's other pointings. A point sorts before every letter, so the pointed word comes before that
// spelling, or just after it: the rows can be moved while they stream past.
import { type Batch, batchesOf } from '@lexmill/corpus/internal';
import { unpointedSpellings } from '@lexmill/hebrew';

export interface Looked {
  readonly batch: Batch;
  /** 1 for each word that the dictionary recognises. */
  readonly isKnown: Uint8Array;
}

/** In UTF-8, the first byte of the points, and of no Hebrew letter. */
const POINT_BYTE = 0xd6;

function startsOf(bytes: Uint8Array, size: number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (let words = 0, at = 0; words < size; starts[++words] = at) while (bytes[at++] !== 0);
  return starts;
}

/** A batch whose words can be reached by their number. */
class IndexedBatch {
  private readonly bytes: Buffer;
  private starts?: Int32Array;

  constructor(readonly looked: Looked) {
    const { bytes } = looked.batch;
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get size(): number {
    return this.looked.isKnown.length;
  }

  get mayHavePoints(): boolean {
    return this.bytes.includes(POINT_BYTE);
  }

  get firstWord(): string {
    return this.bytes.toString('utf8', 0, this.bytes.indexOf(0));
  }

  startOf(index: number): number {
    return (this.starts ??= startsOf(this.bytes, this.size))[index];
  }

  wordAt(index: number): string {
    return this.bytes.toString('utf8', this.startOf(index), this.startOf(index + 1) - 1);
  }

  /** The first index from which `isPast` holds. */
  search(isPast: (index: number) => boolean): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isPast(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  *withPoints(): Iterable<number> {
    for (let at = 0; (at = this.bytes.indexOf(POINT_BYTE, at)) >= 0;) {
      const next = this.search((index) => this.startOf(index) > at);
      yield next - 1;
      at = this.startOf(next);
    }
  }

  slice(from: number, to: number): Looked[] {
    const { batch, isKnown } = this.looked;
    if (to - from === this.size) return [this.looked];
    const bytes = batch.bytes.subarray(this.startOf(from), this.startOf(to));
    const counts = batch.counts.subarray(from, to);
    return from < to ? [{ batch: { bytes, counts }, isKnown: isKnown.subarray(from, to) }] : [];
  }
}

/** Takes the unknown pointed words out of the batch, and adds them to `moving` as they are spelt unpointed. */
function takePointed(indexed: IndexedBatch, moving: Map<string, number>): void {
  if (!indexed.mayHavePoints) return;
  const { batch, isKnown } = indexed.looked;
  for (const index of indexed.withPoints()) {
    const [spelling] = isKnown[index] ? [] : unpointedSpellings(indexed.wordAt(index));
    if (spelling === undefined) continue;
    moving.set(spelling, (moving.get(spelling) ?? 0) + batch.counts[index]);
    isKnown[index] = 1;
  }
}

/** The batch, with each word of `moving` that sorts before `limit` in its place. */
function* withArrivals(indexed: IndexedBatch, moving: Map<string, number>, limit?: string): Iterable<Looked> {
  let done = 0;
  for (const word of [...moving.keys()].filter((word) => limit === undefined || word < limit).sort()) {
    const place = indexed.search((index) => indexed.wordAt(index) >= word);
    yield* indexed.slice(done, place);
    const isThere = place < indexed.size && indexed.wordAt(place) === word;
    const [batch] = batchesOf(
      [word],
      [moving.get(word)! + (isThere ? indexed.looked.batch.counts[place] : 0)],
    );
    yield { batch, isKnown: new Uint8Array(1) };
    moving.delete(word);
    done = place + Number(isThere);
  }
  yield* indexed.slice(done, indexed.size);
}

/** The same unknown words, still in code point order, but without points. It changes each `isKnown`. */
export async function* unpointRows(batches: AsyncIterable<Looked>): AsyncIterable<Looked> {
  const moving = new Map<string, number>();
  let held: IndexedBatch | undefined;
  for await (const looked of batches) {
    const next = new IndexedBatch(looked);
    takePointed(next, moving);
    if (held) yield* withArrivals(held, moving, next.firstWord);
    held = next;
  }
  if (held) yield* withArrivals(held, moving);
}
