import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

const inIso88598 = (text) =>
  Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (letter >= 'א' ? 0x4f0 : 0)));

t.test('a paradigm is laid out for a reader', async (t) => {
  const { stdout } = lexmill(['inflect', '--entry', 'כלב ע', '--entry', 'שמר פ,נפ', '--format', 'table']);
  t.match(stdout, /^masculine noun: כלב\n +singular +plural\nabsolute +כלב +כלבים\n/);
  t.match(stdout, /\nyou f\. +נשמרת +תישמרי +הישמרי\n/);
});

t.test("a file in either encoding gives Hspell's lines", async (t) => {
  const text = 'ירוק ת\nשמר פ,נפ\n';
  const cwd = folderWith(t, { 'old.dat': inIso88598(text) });
  const { stdout } = lexmill(['inflect', '--format', 'hif'], { input: text });
  t.match(stdout, /^ירוק ת,יחיד,ז\n[^]*\nLהישמר פ,מקור\nBהישמרי פ,מקור,כינוי\/אני\n[^]*\nהישמרות נ,ע,יחיד\n/);
  lexmill(['inflect', 'old.dat', '-o', 'out.hif'], { cwd });
  t.equal(readFileSync(join(cwd, 'out.hif'), 'utf8'), stdout);
});

t.test('the faults of all files are told, and nothing is written', async (t) => {
  const cwd = folderWith(t, { 'a.dat': 'כלב ע\nעוף ע,וט\n', 'b.dat': 'שמר פ\n' });
  const result = lexmill(['inflect', 'a.dat', 'b.dat'], { cwd });
  t.match(result, { status: 2, stderr: /a.dat:2: .*"ות"\n.*b.dat:1: / });
  t.equal(result.stdout, '');
});

t.test('Welsh goes through the same command', async (t) => {
  t.match(lexmill(['inflect', '-l', 'cy', '--entry', 'canu']).stdout, /canais/);
  t.match(lexmill(['inflect', '-l', 'cy', '--entry', 'canu', '--format', 'hif']), { status: 2 });
});
