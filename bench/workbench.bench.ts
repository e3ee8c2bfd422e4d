// How soon the workbench answers a key, in Chromium, with 30,000 rows of a 300 MB corpus.
// Usage, after a build: node --import tsx bench/workbench.bench.ts [CORPUS]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { BIN, hebrewCorpus, median, printTable, scratchPath } from './measure.js';

const ROWS = 30_000;
const CHROMIUM = '/usr/bin/chromium';

/** From the key until the page has done all that it asked for, in milliseconds. */
const PRESS = (code: string, key: string): string => `new Promise((done) => {
  const start = performance.now();
  const observer = new MutationObserver(() => {
    if (document.body.hasAttribute('aria-busy')) return;
    observer.disconnect();
    document.body.getBoundingClientRect();
    done(performance.now() - start);
  });
  observer.observe(document.body, { attributes: true });
  document.body.dispatchEvent(new KeyboardEvent('keydown', { code: '${code}', key: '${key}', bubbles: true }));
})`;

async function timesOf(page: Page): Promise<(string | number)[][]> {
  const rows: (string | number)[][] = [];
  async function time(action: string, code: string, presses: number, key = ''): Promise<void> {
    const times: number[] = [];
    while (times.length < presses) times.push(await page.evaluate<number>(PRESS(code, key)));
    rows.push([action, presses, Math.round(median(times)), Math.round(Math.max(...times))]);
  }
  await time(`Open the first row's concordance (${await page.textContent('#figures')})`, 'KeyC', 1);
  await time('Sort it', 'KeyO', 3);
  await time('Turn its page', 'BracketRight', 10);
  await page.evaluate(PRESS('KeyC', ''));
  await time('Next row', 'KeyJ', 30);
  await time('Agree', 'Enter', 30);
  await time('Undo', 'KeyU', 10);
  await page.selectOption('#kind', 'name');
  await page.evaluate(PRESS('', '*'));
  await time(`Accept all names (${await page.textContent('#selected')})`, 'KeyA', 1);
  await page.selectOption('#kind', '');
  await time('Agree, after that', 'Enter', 30);
  return rows;
}

const corpus = resolve(process.argv[2] ?? hebrewCorpus(300));
const cwd = mkdtempSync(scratchPath('workbench-'));
const args = [BIN, 'triage', corpus, '--serve', '-q', '--max-words', String(2 * ROWS), '--top', String(ROWS)];
const server = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ['--disable-background-networking'],
});
try {
  const [url] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const page = await browser.newPage({ viewport: { width: 1366, height: 720 } });
  await page.goto(String(url).trim());
  await page.locator('body:not([aria-busy]) #lemma bdi').waitFor();
  console.log(`${await page.textContent('#tally')}\n`);
  printTable(['Key', 'Presses', 'Median ms', 'Slowest ms'], await timesOf(page));
} finally {
  server.kill();
  await browser.close();
  rmSync(cwd, { recursive: true, force: true });
}
