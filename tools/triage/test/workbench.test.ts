import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import t from 'tap';
import { openPage } from '../../../test-support/browser.js';
import { BIN, folderWith, lexmill } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';

const MARKUP = '<img src=x onerror="document.title=1"><b>';
const CORPUS = [
  `הקצרמר קצר ${MARKUP} והקצרמרים רבים, קצרמר ועוד קצרמר`,
  'גולדשטיין כתב לגולדשטיין על גולדשטיין',
  'הפרויקט נסגר, הפרויקט נפתח, הפרוייקט הצליח',
].join('\n');

async function startWorkbench(t, files = {}, cwd = folderWith(t, { 'corpus.txt': CORPUS, ...files })) {
  const child = spawn(process.execPath, [BIN, 'triage', 'corpus.txt', '--serve', '-q', '--author', 'Ann'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.teardown(() => child.kill());
  const [printed] = await once(child.stdout, 'data');
  return {
    cwd,
    child,
    url: new URL(String(printed).trim()),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

function post(url, path, body, headers = {}) {
  const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  return new Promise((resolve, reject) => {
    request(new URL(path, url), options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(typeof body === 'string' ? body : JSON.stringify(body));
  });
}

t.test('the server takes decisions from its own page only, and a kill loses none', async (t) => {
  const { cwd, child, url, read } = await startWorkbench(t, { 'triage-accepted.dat': '# ours\r\nבוט ע' });
  const accept = { row: 0, verdict: 'accept', text: 'קצרמר ע' };
  t.equal(url.hostname, '127.0.0.1');
  t.equal(await post(url, '/api/decide', accept, { host: `other.test:${url.port}` }), 403);
  t.equal(await post(url, '/api/decide', accept, { origin: 'http://other.test' }), 403);
  t.equal(await post(url, '/api/decide', accept, { origin: 'null' }), 403);
  t.equal(await post(url, '/api/decide', accept, { 'content-type': 'text/plain' }), 415);
  t.equal(await post(url, '/api/decide', '{'), 400);
  t.equal(await post(url, '/api/decide', { ...accept, text: 'קצרמר ע\nכלב ע' }), 422);
  t.equal(await post(url, '/api/decide', { ...accept, row: 99 }), 422);
  t.equal(read('triage-accepted.dat'), '# ours\r\nבוט ע', 'nothing was written');

  const ignore = { row: 1, verdict: 'ignore' };
  t.strictSame(
    await Promise.all([accept, ignore].map((body) => post(url, '/api/decide', body, { origin: url.origin }))),
    [200, 200],
  );
  child.kill('SIGKILL');
  t.equal(read('triage-accepted.dat'), '# ours\r\nבוט ע\r\nקצרמר ע\r\n');
  const later = lexmill(['triage', '-f', 'jsonl'], { cwd, input: `${CORPUS}\nכשגולדשטיין` });
  t.strictSame(
    later.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).forms),
    [['הפרוייקט']],
  );
});

t.test('the page is driven by keyboard', needs('chromium'), async (t) => {
  const { url, read } = await startWorkbench(t);
  const page = await openPage(t);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const shows = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
  await page.goto(url.href);
  await shows('#lemma', 'קצרמר');
  t.match(await page.textContent('#contexts'), MARKUP.slice(0, 20), 'corpus text stays text');
  t.equal(await page.locator('#contexts img, #contexts b').count(), 0);
  t.equal(await page.getAttribute('#contexts p', 'dir'), 'rtl');
  t.match(await page.locator('#paradigm mark').allTextContents(), [/^קצרמר3/, /^קצרמרים1/]);
  const before = parseFloat(await page.textContent('#coverage'));

  await page.keyboard.press('e');
  await page.locator('#entry:focus').fill('קצרמר ע,זזז');
  await shows('#effect', 'unknown hint');
  await page.fill('#entry', 'קצרמר ע,ות');
  await shows('#paradigm', 'קצרמרות');
  await shows('#effect', 'misses 1 form');
  await page.fill('#entry', 'קצרמר ע');
  await page.keyboard.press('Enter');
  await shows('#lemma', 'גולדשטיין');
  t.equal(read('triage-accepted.dat'), 'קצרמר ע\n');
  t.ok(parseFloat(await page.textContent('#coverage')) > before, 'coverage rises');

  // The I key of a Hebrew keyboard.
  await page.dispatchEvent('body', 'keydown', { key: 'ן', code: 'KeyI' });
  await page.keyboard.press('m');
  await page.locator('#correction:focus').waitFor();
  await page.keyboard.press('Enter');
  await shows('#tally', '3 of 3');
  t.match(
    read('triage-rejected.tsv'),
    /version 1\n.*\nגולדשטיין\tignore\t\t.*\n\S+\tmisspelling\tהפרויקט\tהפרוייקט\n$/,
  );

  for (let step = 0; step < 3; step++) await page.keyboard.press('u');
  await shows('#tally', '0 of 3');
  t.equal(read('triage-accepted.dat'), '');
  t.equal(parseFloat(await page.textContent('#coverage')), before);
  t.strictSame(errors, []);
});

t.test('a whole sitting: split, bulk accept, note, restart, undo', needs('chromium'), async (t) => {
  const corpus = `${CORPUS}\nליברמן וקצרמר, ליברמן\nרוזוולט נאם`;
  const first = await startWorkbench(t, { 'corpus.txt': corpus });
  const page = await openPage(t);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const shows = (selector, text, tab = page) => tab.locator(selector, { hasText: text }).first().waitFor();
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
    await page.locator('body:not([aria-busy])').waitFor();
  }
  await page.goto(first.url.href);
  const tab = await page.context().browser().newPage();
  await tab.goto(first.url.href);
  await shows('#tally', '0 of 5');

  await press('c', 'o');
  await shows('#usesShown', '1–5 of 5');
  t.match(
    await page.textContent('#useOrders [aria-pressed=true]'),
    'right',
    'the word before is on the right',
  );
  const [before, after] = await Promise.all(
    ['.before', '.after'].map((side) => page.locator(side).first().boundingBox()),
  );
  t.ok(before.x > after.x);
  t.equal(await page.locator('#uses img, #uses b').count(), 0);
  await press('c');

  await page.click('#forms li[data-word="והקצרמרים"]');
  await press('s');
  await shows('#tally', '0 of 6');
  t.equal(await page.locator('#forms li').count(), 1);
  await press('n');
  await page.fill('#answer', 'לשאול את <b>דנה</b>');
  await press('Enter');

  await page.selectOption('#kind', 'name');
  await press('*');
  await shows('#selected', '3 rows');
  await press('Enter');
  t.equal(first.read('triage-accepted.dat'), 'גולדשטיין ע,פרטי\nליברמן ע,פרטי\nרוזוולט ע,פרטי\n');
  await shows('#tally', '3 of 6', tab);
  await tab.close();

  first.child.kill('SIGKILL');
  const second = await startWorkbench(t, {}, first.cwd);
  await page.goto(second.url.href);
  await shows('#tally', '0 of 3');
  await page.selectOption('#kind', 'later');
  await shows('#signature', /Put off by Ann on 20.*לשאול את <b>דנה/);
  await page.selectOption('#kind', '');
  await press('h');
  await shows('#historyShown', '1–5 of 5');
  await press('Escape', 'u');
  await shows('#tally', '0 of 6');
  t.equal(first.read('triage-accepted.dat'), '');
  await press('u', 'u');
  await shows('#tally', '0 of 5');
  t.equal(await page.locator('#forms li').count(), 4, 'the split is undone');
  t.strictSame(errors, []);
});
