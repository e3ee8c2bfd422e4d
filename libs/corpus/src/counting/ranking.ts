// Ranks words that arrive in code point order, so a stable sort by count is all that is left to do.
import { type Batch, firstWords } from './batch.js';
import type { Budget } from './budget.js';
import { SpillingTable } from './spilling-table.js';
import type { WordTable } from './word-table.js';

/** Any number of distinct words: most frequent first, ties by code point. */
export class Ranking {
  private readonly table: SpillingTable;

  /** `spare` is a table that is no longer needed, whose memory is then used again. */
  constructor(budget: Budget, spare?: WordTable) {
    this.table = new SpillingTable('count', budget, spare);
  }

  /** Words must come in code point order. One may carry more after a tab, which sorts before any letter. */
  add(batch: Batch, isLeftOut?: Uint8Array): void {
    this.table.add(batch, isLeftOut);
  }

  /** Read once. */
  *drain(top = Infinity): Iterable<Batch> {
    try {
      yield* firstWords(this.table.sorted(), top);
    } finally {
      this.table.close();
    }
  }
}
