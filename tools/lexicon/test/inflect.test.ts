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

t.test("a Hunspell entry's forms come with their rules, and a word finds its entries", async (t) => {
  const cwd = folderWith(t, {
    'x.aff': 'SFX G Y 1\nSFX G e ing e\nPFX R Y 1\nPFX R 0 re .\n',
    'x.dic': '1\nbake/G\n',
  });
  const typed = lexmill(['inflect', '--dictionary', './x', '--entry', 'bake/GRZ'], { cwd });
  t.match(
    typed.stdout,
    /^form\t.*\nbake\t[^]*\nrebaking\tbake\/GRZ\tR; G\tPFX R 0 re .; SFX G e ing e\tno\t\n$/,
  );
  t.match(typed.stderr, /defines flag Z/);
  t.match(lexmill(['inflect', '-d', './x', 'baking'], { cwd }).stdout, /\nbake\tbake\/G\t.*x.dic:2\n/);
});

t.test('a Hebrew word gets its likely lines, and an infinitive is never a root', async (t) => {
  const best = lexmill(['inflect', 'שולחן', 'לבלגג'])
    .stdout.split('\n')
    .map((row) => row.split('\t'));
  t.equal(best[1][1], 'שולחן ע,ות');
  t.equal(best.find(([word]) => word === 'לבלגג')[1], 'בלגג פ,פי');
  const { stdout, stderr } = lexmill(['inflect', '--entry', 'להתבלגן פ,הת', '--entry', 'לכסן פ,פי']);
  t.match(stdout, /\nהתבלגנתי\t[^]*\nלכסנתי\t/);
  t.match(stderr, /^[^\n]*"בלגן פ,הת"[^\n]*\n$/);
  t.match(lexmill(['analyze', 'והבלורגים']).stderr, /this line would add it: בלורג ע/);
});
