import { writeAtomically } from '@lexmill/io/node';
import type { TokenRules } from '../tokens/rules.js';
import { addSkipped, noneSkipped } from '../tokens/skipped.js';
import { type Batch, entriesOf, sumOf, wordsOf } from './batch.js';
import type { Budget } from './budget.js';
import { type CountsFile, countsFileBytes, type Origin } from './counts-file.js';
import { SpillingTable } from './spilling-table.js';
import type { WordBlock, WordCounts } from './word-counts.js';
import type { WordTable } from './word-table.js';

export class CountsTable implements WordCounts {
  total = 0;
  skipped = 0;
  readonly skippedTokens = noneSkipped();
  origins: readonly Origin[] = [];
  /** The counts files that are part of it. */
  readonly files: CountsFile[] = [];
  private readonly table: SpillingTable;
  private spare?: WordTable;

  constructor(
    public rules: TokenRules,
    private readonly budget: Budget,
  ) {
    this.table = new SpillingTable('word', budget);
  }

  add(batch: Batch): void {
    this.total += sumOf(batch.counts);
    this.table.add(batch);
  }

  addTable(words: WordTable): void {
    const held = this.table.store;
    const isLarger = words.scanner.entryCount() > held.scanner.entryCount();
    if (!isLarger || words.bytesInUse + held.bytesInUse > this.budget.tableBytes) {
      for (const batch of words.unsorted()) this.add(batch);
      return;
    }
    // Taking the larger table over saves copying it.
    this.total += words.scanner.sumOfCounts();
    this.table.store = words;
    for (const batch of held.unsorted()) this.table.add(batch);
  }

  /** Takes batches that are in code point order, and holds them as they are. `spare` is a table that is done with. */
  addSorted(batches: readonly Batch[], spare: WordTable): void {
    this.spare = spare;
    for (const { counts } of batches) this.total += sumOf(counts);
    this.table.addRun(() => batches);
  }

  /** WebAssembly cannot give memory back, so the next table may as well have it. */
  takeSpare(): WordTable | undefined {
    const { spare } = this;
    this.spare = undefined;
    return spare;
  }

  addFile(file: CountsFile): void {
    this.files.push(file);
    this.total += file.total;
    this.skipped += file.skipped;
    addSkipped(this.skippedTokens, file.skippedTokens);
    this.table.addRun(file.batches);
  }

  sorted(): Iterable<Batch> {
    return this.table.sorted();
  }

  *blocks(): Iterable<WordBlock> {
    for (const batch of this.sorted()) yield { words: wordsOf(batch), counts: batch.counts };
  }

  [Symbol.iterator](): Iterator<[string, number]> {
    return entriesOf(this.sorted());
  }

  save(file: string, evidence?: readonly Uint8Array[]): Promise<void> {
    return writeAtomically(file, this.bytes(evidence));
  }

  /** As a counts file. */
  bytes(evidence?: readonly Uint8Array[]): Iterable<Uint8Array> {
    return countsFileBytes(this, this.sorted(), evidence);
  }

  close(): void {
    this.table.close();
  }
}
