// What it takes to tell, after a reading, the documents and first examples of any group of the commonest words.
// A group's documents are the sum of its words', less those that several of them share. So beside each word's own
// documents and examples, a thread lists the words of each document that has more than one.
import { type LoggedSightings, SightingLog } from './sighting-log.js';

export interface Following {
  /** The first so many words of the watch list are followed, each with so many examples. */
  readonly words: number;
  readonly examples: number;
}

export interface FormTask extends Following {
  /** As for a `SightingLog`. */
  readonly filledIn: Uint32Array;
  /** Bounds one thread's lists. */
  readonly mostListed: number;
}

export interface LoggedForms {
  readonly sightings: LoggedSightings;
  /** For each such document, how many words it has and then their numbers. Absent if they were too many. */
  readonly lists?: Uint32Array;
}

export class FormLog {
  readonly sightings: SightingLog;
  private lists? = new Uint32Array(1 << 10);
  /** Where the current document's list starts, and where it ends. */
  private start = 0;
  private end = 1;
  private document = 0;

  constructor(readonly task: FormTask) {
    this.sightings = new SightingLog(task.examples, task.filledIn);
  }

  addOccurrence(word: number, document: number): void {
    if (!this.sightings.addOccurrence(word, document, 0) || !this.lists) return;
    if (document !== this.document) this.closeList();
    this.document = document;
    if (this.end + 1 >= this.lists.length) this.grow(this.lists);
    if (this.lists) this.lists[this.end++] = word;
  }

  finish(): LoggedForms {
    this.closeList();
    return { sightings: this.sightings.finish(), lists: this.lists?.slice(0, this.start) };
  }

  private closeList(): void {
    const size = this.end - this.start - 1;
    if (size > 1 && this.lists) {
      this.lists[this.start] = size;
      this.start = this.end;
    }
    this.end = this.start + 1;
  }

  private grow(lists: Uint32Array): void {
    this.lists = 2 * lists.length <= this.task.mostListed ? new Uint32Array(2 * lists.length) : undefined;
    this.lists?.set(lists);
  }
}
