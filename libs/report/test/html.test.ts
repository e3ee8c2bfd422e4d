import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { openPage } from '../../../test-support/browser.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { chartHtml } from '../src/html/chart.js';
import { writeReport } from '../src/write-report.js';

const MARKUP = '</script><img src=x onerror="document.title=1"><!--';

t.test('charts survive no data, one point and many points', async (t) => {
  const curve = (points) =>
    chartHtml({
      type: 'curve',
      title: 't',
      xLabel: 'x',
      yLabel: 'y',
      logarithmic: true,
      series: [{ name: 'n', points }],
    });
  t.equal(curve([]), '');
  t.notMatch(curve([[0, 1]]), /NaN|Infinity/);
  const long = curve(Array.from({ length: 200_000 }, (_, x) => [x, x / 200_000]));
  t.notMatch(long, /NaN|Infinity/);
  t.ok(long.length < 20_000);
  t.match(
    chartHtml({
      type: 'matrix',
      title: 't',
      labels: ['a', 'b'],
      shares: [
        [1, 0.5],
        [0.5, 1],
      ],
    }),
    '50.00%',
  );
});

t.test('a page of 100,000 rows in Chromium', needs('chromium'), async (t) => {
  const output = join(folderWith(t), 'report.html');
  const rows = [
    [MARKUP, 200_001],
    ['שָׁלוֹם', 200_000],
    ...Array.from({ length: 99_998 }, (_, at) => [`w${at}`, 99_998 - at]),
  ];
  const columns = [{ name: 'word' }, { name: 'count', kind: 'count' }];
  await writeReport(
    {
      title: MARKUP,
      columns,
      rows: [],
      summary: [MARKUP],
      tables: () => [
        { title: 'All', columns, rows },
        { title: MARKUP, columns: [{ name: MARKUP }], rows: [['other']] },
      ],
      chart: () => ({ type: 'bars', title: MARKUP, bars: [{ label: MARKUP, count: 3 }] }),
    },
    { output, quiet: true },
  );
  const page = await openPage(t);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()));
  await page.goto(pathToFileURL(output).href);
  const words = () => page.locator('tbody td:first-child').allTextContents();

  t.equal(await page.title(), MARKUP);
  t.equal(await page.locator('img').count(), 0, 'markup stays text');
  t.same((await words()).slice(0, 2), [MARKUP, 'שָׁלוֹם']);
  t.ok((await words()).length < 50, 'only the rows in view are elements');
  const hebrew = page.locator('tbody tr:nth-child(2) bdi').first();
  t.equal(await hebrew.evaluate((cell) => getComputedStyle(cell).direction), 'rtl');

  await page.locator('.scroller').evaluate((scroller) => scroller.scrollTo(0, 1e9));
  await page.getByText('w99997', { exact: true }).click();
  t.match(await page.locator('.detail').textContent(), 'w99997');

  await page.getByRole('button', { name: 'count' }).dblclick();
  t.equal((await words())[0], 'w99997', 'a second click reverses the order');
  await page.getByRole('searchbox').fill('שלום');
  t.same(await words(), ['שָׁלוֹם']);
  t.equal(await page.locator('output').textContent(), '1 of 100,000 rows');
  await page.getByRole('searchbox').fill('');
  await page.locator('nav button').last().click();
  t.same(await words(), ['other']);
  t.same(problems, []);
});
