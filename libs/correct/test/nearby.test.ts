import fc from 'fast-check';
import t from 'tap';
import { editPlanner } from '../src/edits.js';
import { parseErrorModel } from '../src/error-model.js';
import { addTrie } from '../src/lazy-trie.js';
import { searchNearby } from '../src/nearby.js';
import { WordFilter } from '../src/word-filter.js';
import { addAnyString, WordGraph } from '../src/word-graph.js';

const model = parseErrorModel(
  [
    'version 1',
    'keyboard abc',
    'kind habit',
    '2 a > b',
    '3 c > 0 / a _',
    '2.5 0 > d / _ #',
    '4 b > c+d',
    '3.5 d+a > c',
  ].join('\n'),
  'test',
);
const plan = editPlanner(model, 'abcd');
const spelling = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...'abcd'), minLength, maxLength });

/** The least cost of turning `meant` into the typed word within the limits, by trying every edit at every place. */
function naiveCost(places, meant, { oneEdit, severalEdits }) {
  function from(at, done, cost, edits) {
    if (cost > (edits > 1 ? severalEdits : oneEdit)) return Infinity;
    const place = places[at];
    const isEnd = at === places.length - 1;
    const costs = [isEnd && done === meant.length ? cost : Infinity];
    if (done < meant.length) {
      costs.push(from(at, done + 1, cost + place.anyMissing, edits + 1));
      const isSame = meant.charCodeAt(done) === place.key;
      if (!isEnd) costs.push(from(at + 1, done + 1, cost + (isSame ? 0 : place.anyWrong), edits + +!isSame));
    }
    for (const edit of place.edits.flat())
      if (meant.startsWith(String.fromCharCode(...edit.meant), done))
        costs.push(from(at + edit.length, done + edit.meant.length, cost + edit.cost, edits + 1));
    return Math.min(...costs);
  }
  return from(0, 0, 0, 0);
}

function nearby(graph, root, typed, limits) {
  const found = [];
  const isWhole = searchNearby(graph, root, plan(typed), limits, (word, cost) => {
    found.push([word, cost]);
    return limits.totalCost;
  });
  return { isWhole, found };
}

t.test('the walk finds what trying every edit finds, cheapest first', async (t) => {
  let several = 0;
  fc.assert(
    fc.property(
      fc.uniqueArray(spelling(1, 5), { minLength: 20, maxLength: 60 }),
      spelling(1, 5),
      fc.integer({ min: 60, max: 160 }),
      fc.integer({ min: 40, max: 130 }),
      fc.boolean(),
      (words, typed, oneEdit, wanted, isFiltered) => {
        const graph = new WordGraph();
        const severalEdits = Math.min(wanted, oneEdit);
        const limits = {
          oneEdit,
          severalEdits,
          totalCost: 999,
          tails: isFiltered ? new WordFilter(words).tailsOf(typed) : undefined,
        };
        const { isWhole, found } = nearby(graph, addTrie(graph, words), typed, limits);
        const places = plan(typed).withReorderings();
        const costOf = (word) => naiveCost(places, word, limits);
        several += words.filter(
          (word) => costOf(word) < naiveCost(places, word, { oneEdit, severalEdits: 0 }),
        ).length;
        return (
          isWhole &&
          found.every(([, cost], at) => at === 0 || cost >= found[at - 1][1]) &&
          words.every((word) => (found.find(([other]) => other === word)?.[1] ?? Infinity) === costOf(word))
        );
      },
    ),
    { seed: 1, numRuns: 400 },
  );
  t.ok(several > 100, 'many of the words took several edits');
});

t.test('a place that is remembered from another word is the one that a new planner makes', async (t) => {
  const words = fc.sample(fc.string({ unit: fc.constantFrom(...'abcdA'), maxLength: 8 }), {
    seed: 2,
    numRuns: 300,
  });
  const asText = (planner, word) => JSON.stringify(planner(word).places);
  t.same(
    words.filter((word) => asText(plan, word) !== asText(editPlanner(model, 'abcd'), word)),
    [],
  );
});

t.test('a graph with too many near spellings is left to the other search', async (t) => {
  const graph = new WordGraph();
  const limits = { oneEdit: 200, severalEdits: 200, totalCost: 999 };
  t.same(nearby(graph, addAnyString(graph, 'abcdefghijklmnop'), 'abcdabcd', limits), {
    isWhole: false,
    found: [],
  });
});
