import { Automaton, type AutomatonArrays, NONE } from './automaton.js';
import { withRoom } from './grow.js';

/**
 * Acyclic states, made from the leaves up, where asking twice for the same state gives the same number.
 * So whatever is built in a register is minimal, and two languages are equal when their numbers are.
 * The arrays are replaced as they grow: read them again after `intern`.
 */
export class StateRegister implements AutomatonArrays {
  firstArc = new Uint32Array(1024);
  values = new Int32Array(1024);
  labels = new Uint16Array(1024);
  targets = new Uint32Array(1024);
  stateCount = 0;
  private hashes = new Int32Array(1024);
  private slots = new Int32Array(2048).fill(NONE);

  /** The state with this value and the arcs from `start` to `end`, whose labels must ascend. */
  intern(
    value: number,
    labels: ArrayLike<number>,
    targets: ArrayLike<number>,
    start = 0,
    end = labels.length,
  ): number {
    let hash = Math.imul(value + 2, 0x9e3779b1);
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash ^ labels[at], 0x85ebca6b);
      hash = Math.imul(hash ^ (hash >>> 15) ^ targets[at], 0xc2b2ae35);
    }
    hash ^= hash >>> 16;
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (let state; (state = this.slots[slot]) !== NONE; slot = (slot + 1) & mask) {
      if (this.hashes[state] !== hash || this.values[state] !== value) continue;
      let arc = this.firstArc[state];
      if (this.firstArc[state + 1] - arc !== end - start) continue;
      let at = start;
      for (; at < end && this.labels[arc] === labels[at] && this.targets[arc] === targets[at]; at++) arc++;
      if (at === end) return state;
    }

    const state = this.stateCount++;
    let arc = this.firstArc[state];
    if (state + 2 > this.firstArc.length) {
      this.firstArc = withRoom(this.firstArc, state + 2);
      this.values = withRoom(this.values, this.firstArc.length);
      this.hashes = withRoom(this.hashes, this.firstArc.length);
    }
    if (arc + end - start > this.labels.length) {
      this.labels = withRoom(this.labels, arc + end - start);
      this.targets = withRoom(this.targets, this.labels.length);
    }
    for (let at = start; at < end; at++, arc++) {
      this.labels[arc] = labels[at];
      this.targets[arc] = targets[at];
    }
    this.firstArc[state + 1] = arc;
    this.values[state] = value;
    this.hashes[state] = hash;
    this.slots[slot] = state;
    if (this.stateCount * 2 > this.slots.length) this.rehash();
    return state;
  }

  /** A compact copy of the states that `root` reaches. */
  extract(root: number): Automaton {
    const reached = new Uint8Array(root + 1);
    reached[root] = 1;
    let stateCount = 0;
    let arcCount = 0;
    for (let state = root; state >= 0; state--) {
      if (!reached[state]) continue;
      stateCount++;
      for (let arc = this.firstArc[state]; arc < this.firstArc[state + 1]; arc++, arcCount++) {
        reached[this.targets[arc]] = 1;
      }
    }
    const firstArc = new Uint32Array(stateCount + 1);
    const values = new Int32Array(stateCount);
    const labels = new Uint16Array(arcCount);
    const targets = new Uint32Array(arcCount);
    const renumbered = new Uint32Array(root + 1);
    for (let state = 0, copy = 0, copiedArcs = 0; state <= root; state++) {
      if (!reached[state]) continue;
      for (let arc = this.firstArc[state]; arc < this.firstArc[state + 1]; arc++) {
        labels[copiedArcs] = this.labels[arc];
        targets[copiedArcs++] = renumbered[this.targets[arc]];
      }
      values[copy] = this.values[state];
      renumbered[state] = copy++;
      firstArc[copy] = copiedArcs;
    }
    return new Automaton({ firstArc, values, labels, targets });
  }

  private rehash(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 2).fill(NONE));
    for (let state = 0; state < this.stateCount; state++) {
      let slot = this.hashes[state] & (slots.length - 1);
      while (slots[slot] !== NONE) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = state;
    }
  }
}
