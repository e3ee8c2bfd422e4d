import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { review } from '../src/review.js';

t.test('progress rises through the files, and within each', async (t) => {
  const folder = folderWith(t, { 'a.txt': 'one two\n'.repeat(50), 'b.md': 'three\n'.repeat(100) });
  const reports = [];
  const onProgress = (progress) => reports.push(progress);
  const find = (_, onShare) => (onShare(0.5), []);
  const files = ['a.txt', 'b.md'].map((name) => join(folder, name));
  await review(files, { onProgress, quiet: true, output: join(folder, 'out.log') }, find);
  t.same(
    reports.map(({ done, total, isLast = false }) => [done, total, isLast]),
    [0, 100, 400, 550, 550].map((done, at) => [done, 1000, at === 4]),
  );
});
