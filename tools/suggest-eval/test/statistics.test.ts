import t from 'tap';
import { effectiveSize } from '../src/eval/statistics.js';

t.test('weights count for as many equal pairs as they are worth', async (t) => {
  t.equal(effectiveSize([5, 5, 5]), 3);
  t.equal(effectiveSize([3, 1]), 1.6);
  t.equal(effectiveSize([]), 0);
});
