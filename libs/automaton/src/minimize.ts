import { type AutomatonArrays, NONE } from './automaton.js';

/** A deterministic automaton that may have cycles. An `Automaton` is one that has none. */
export interface Dfa extends AutomatonArrays {
  readonly root: number;
}

/** The arcs into each state, and where each arc comes from. */
function reverseArcs({
  firstArc,
  targets,
  values,
}: Dfa): Record<'firstIn' | 'arcsIn' | 'sources', Uint32Array> {
  const firstIn = new Uint32Array(values.length + 1);
  for (const target of targets) firstIn[target + 1]++;
  for (let state = 0; state < values.length; state++) firstIn[state + 1] += firstIn[state];
  const next = firstIn.slice();
  const arcsIn = new Uint32Array(targets.length);
  const sources = new Uint32Array(targets.length);
  for (let state = 0; state < values.length; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      sources[arc] = state;
      arcsIn[next[targets[arc]]++] = arc;
    }
  }
  return { firstIn, arcsIn, sources };
}

/** Hopcroft's refinement: the block of equal states for each state, or NONE if it leads to no word. */
function equalStates(dfa: Dfa): Int32Array {
  const { values, labels } = dfa;
  const { firstIn, arcsIn, sources } = reverseArcs(dfa);
  const blockOf = new Int32Array(values.length).fill(NONE);
  const members: number[] = [];
  values.forEach((value, state) => value !== NONE && members.push(state));
  for (const state of members) blockOf[state] = 0;
  for (const state of members) {
    for (let at = firstIn[state]; at < firstIn[state + 1]; at++) {
      const source = sources[arcsIn[at]];
      if (blockOf[source] === NONE) members.push(source);
      blockOf[source] = 0;
    }
  }

  // Each block is a range of `members`. Marked states move to the front of theirs.
  members.sort((a, b) => values[a] - values[b]);
  const placeOf = new Uint32Array(values.length);
  const starts: number[] = [];
  const ends: number[] = [];
  members.forEach((state, place) => {
    if (place === 0 || values[state] !== values[members[place - 1]]) starts.push(place);
    ends[(blockOf[state] = starts.length - 1)] = place + 1;
    placeOf[state] = place;
  });
  const marked = new Uint32Array(values.length);

  function splitOff(states: readonly number[]): void {
    const touched: number[] = [];
    for (const state of states) {
      const block = blockOf[state];
      if (marked[block] === 0) touched.push(block);
      const front = starts[block] + marked[block]++;
      const displaced = (members[placeOf[state]] = members[front]);
      placeOf[displaced] = placeOf[state];
      members[front] = state;
      placeOf[state] = front;
    }
    for (const block of touched) {
      const [start, middle, end] = [starts[block], starts[block] + marked[block], ends[block]];
      marked[block] = 0;
      if (middle === end) continue;
      // The smaller part becomes the new block, which bounds the work at n log n.
      const frontIsSmaller = middle - start <= end - middle;
      const [from, to] = frontIsSmaller ? [start, middle] : [middle, end];
      if (frontIsSmaller) starts[block] = middle;
      else ends[block] = middle;
      for (let place = from; place < to; place++) blockOf[members[place]] = starts.length;
      starts.push(from);
      ends.push(to);
    }
  }

  for (let block = 0; block < starts.length; block++) {
    const sourcesByLabel = new Map<number, number[]>();
    for (let place = starts[block]; place < ends[block]; place++) {
      for (let at = firstIn[members[place]]; at < firstIn[members[place] + 1]; at++) {
        const arc = arcsIn[at];
        if (!sourcesByLabel.has(labels[arc])) sourcesByLabel.set(labels[arc], []);
        sourcesByLabel.get(labels[arc])!.push(sources[arc]);
      }
    }
    for (const states of sourcesByLabel.values()) splitOff(states);
  }
  return blockOf;
}

/**
 * The minimal automaton of the same words. States are numbered as a depth-first walk leaves them,
 * so the root is the last, and an arc leads to a lower state unless it closes a cycle.
 */
export function minimize(dfa: Dfa): Dfa {
  const blockOf = equalStates(dfa);
  const order: number[] = [];
  const numberOf = new Map<number, number>([[blockOf[dfa.root], NONE]]);
  const stack = [[dfa.root, dfa.firstArc[dfa.root]]];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (top[1] === dfa.firstArc[top[0] + 1]) {
      numberOf.set(blockOf[top[0]], order.push(top[0]) - 1);
      stack.pop();
      continue;
    }
    const target = dfa.targets[top[1]++];
    if (blockOf[target] === NONE || numberOf.has(blockOf[target])) continue;
    numberOf.set(blockOf[target], NONE);
    stack.push([target, dfa.firstArc[target]]);
  }

  const firstArc = new Uint32Array(order.length + 1);
  const labels: number[] = [];
  const targets: number[] = [];
  order.forEach((state, number) => {
    for (let arc = dfa.firstArc[state]; arc < dfa.firstArc[state + 1]; arc++) {
      if (blockOf[dfa.targets[arc]] === NONE) continue;
      labels.push(dfa.labels[arc]);
      targets.push(numberOf.get(blockOf[dfa.targets[arc]])!);
    }
    firstArc[number + 1] = labels.length;
  });
  return {
    root: order.length - 1,
    firstArc,
    values: Int32Array.from(order, (state) => dfa.values[state]),
    labels: Uint16Array.from(labels),
    targets: Uint32Array.from(targets),
  };
}
