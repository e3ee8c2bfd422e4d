// Reads back what form-log.ts kept.
import type { Following, LoggedForms } from './form-log.js';
import type { Sighting } from './sighting.js';
import { type PartPlace, SightingTable } from './sighting-table.js';
import type { WatchList } from './watch-list.js';
import { ABSENT } from './word-index.js';

export type GroupSighting = Pick<Sighting, 'documents' | 'examples'>;

const NO_GROUP = -1;

export class FollowedWords {
  private constructor(
    private readonly table: SightingTable,
    private readonly size: number,
    private readonly lists: readonly Uint32Array[],
  ) {}

  /** Nothing if a thread had too much to keep. */
  static of(
    list: WatchList,
    { words, examples }: Following,
    logs: readonly LoggedForms[],
    places: readonly PartPlace[],
  ): FollowedWords | undefined {
    const lists = logs.flatMap(({ lists }) => lists ?? []);
    if (lists.length < logs.length) return undefined;
    const sightings = logs.map((log) => log.sightings);
    return new FollowedWords(
      SightingTable.of({ keys: list.words, examples }, sightings, places),
      words,
      lists,
    );
  }

  /** What a reading for these groups would find. Nothing unless each word was followed, and is in one group. */
  ofGroups(groups: readonly (readonly string[])[]): (GroupSighting | undefined)[] | undefined {
    const { table } = this;
    const numbers = groups.map((words) => words.map((word) => table.words.numberOf(word)));
    const groupOf = new Int32Array(this.size).fill(NO_GROUP);
    for (const [group, words] of numbers.entries()) {
      for (const word of words) {
        if (word === ABSENT || word >= this.size || groupOf[word] !== NO_GROUP) return undefined;
        groupOf[word] = group;
      }
    }
    const shared = this.sharedDocuments(groupOf, groups.length);
    return numbers.map((words, group) => {
      const documents = words.reduce((sum, word) => sum + table.documentsOf(word), -shared[group]);
      return documents > 0 ? { documents, examples: table.examplesOf(words) } : undefined;
    });
  }

  /** For each group, how often one of its words is in a document that an earlier one of them is in. */
  private sharedDocuments(groupOf: Int32Array, groups: number): Float64Array {
    const shared = new Float64Array(groups);
    const lastDocument = new Uint32Array(groups);
    let document = 0;
    for (const lists of this.lists) {
      for (let at = 0; at < lists.length;) {
        document++;
        for (let left = lists[at++]; left > 0; left--) {
          const group = groupOf[lists[at++]];
          if (group === NO_GROUP) continue;
          if (lastDocument[group] === document) shared[group]++;
          lastDocument[group] = document;
        }
      }
    }
    return shared;
  }
}
