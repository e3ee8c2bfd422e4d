// What was decided in triage, as every other command takes it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

const record = (...lines) =>
  [
    '# lexmill triage record, version 1',
    ...lines.map((line, at) => `2025-01-01\tNoa\t${line}\ts${at}.0`),
    '',
  ].join('\n');
const cwd = folderWith(t, {
  'text.txt': 'Teh zorbles met quuxle and teh ned.\nNed saw alot of blarfs, a cot and a wierd thing.\n',
  'r.tsv': [
    '# lexmill triage rejections, version 1',
    'lemma\tdecision\tcorrection\tforms',
    'teh\tmisspelling\tten\tteh',
    'ned\tmisspelling\tneed\tned',
    'lot\tmisspelling\ta lot\talot',
    'thing\tmisspelling\tthink\tthing',
    'blarf\tmisspelling\t\tblarfs',
    'quuxle\tignore\t\tquuxle',
    '',
  ].join('\n'),
  'ours.dic': '1\nzorble/S\n',
  'gone.dic': '1\ncot/SM\n',
  'r-record/noa.tsv': record(
    'misspelling\tteh\tten\tteh\tin our data\tr.tsv',
    'accept\tzorble\tzorble/S\tzorble\t\tours.dic',
    'remove\tcot\tcot/SM\tcot\t\tgone.dic',
    'later\twierd\t\twierd\t\t',
  ),
});
const run = (line, input = '') => lexmill(line.split(' '), { cwd, input });
const obeying = (line, input) => run(`${line} -d en --decisions r.tsv`, input);
const rows = (line) =>
  obeying(`${line} -f jsonl`)
    .stdout.trim()
    .split('\n')
    .map((row) => JSON.parse(row));

t.test('misspellings', async (t) => {
  const found = Object.fromEntries(rows('misspellings text.txt').map((row) => [row.word, row]));
  t.same(Object.keys(found).sort(), ['Teh', 'alot', 'blarfs', 'cot', 'ned', 'teh', 'thing', 'wierd']);
  t.match(found.teh, { suggestion: 'ten', confidence: 1, reason: /by Noa: in our data/ });
  t.match(found.thing, { suggestion: 'think', source: 'text.txt:2' }, 'though the dictionary has it');
  t.match(found.blarfs, { verdict: 'misspelling', probability: 1 });
});

t.test('check', async (t) => {
  t.equal(
    obeying('check --fix --min-confidence 1', readFileSync(join(cwd, 'text.txt'), 'utf8')).stdout,
    'Ten zorbles met quuxle and ten need.\nNed saw a lot of blarfs, a cot and a wierd think.\n',
  );
  writeFileSync(join(cwd, 'mine.txt'), 'teh\nthing\n');
  t.same(
    rows('check text.txt -p mine.txt').map(({ text }) => text),
    ['ned', 'alot', 'blarfs', 'cot', 'wierd'],
  );
  const found = (flags) => rows(`check text.txt ${flags}`).map(({ text }) => text);
  t.same(found('-n 0'), found('-n 1'), 'without corrections too');
  t.equal(obeying('check --words', 'quuxle\nzorbles\nthing\ncots\ndog\n').stdout, 'thing\ncots\n');
});

t.test('suggest and the pipe', async (t) => {
  const [teh, quuxle, zorbel, thign] = obeying('suggest TEH quuxle zorbels thign').stdout.split('\n');
  t.match(teh, /^TEH\tTEN\t/);
  t.equal(quuxle, 'quuxle');
  t.match(zorbel, /\tzorbles/);
  t.notMatch(thign, /\tthing(\t|$)/);
  t.match(obeying('pipe', '^quuxle thing\n').stdout, /\n\*\n& thing 1 8: think\n/);
});

t.test('proof', async (t) => {
  t.equal(run('proof --decisions r.tsv --fix', 'Mae quuxle a teh yma.\n').stdout, 'Mae quuxle a ten yma.\n');
  t.notMatch(run('proof --decisions r.tsv --summary', 'Mae quuxle yma.\n').stdout, /quuxle/);
});

t.test('eval and learn take them as pairs', async (t) => {
  t.match(JSON.parse(obeying('eval -f json').stdout), [{ pairs: 4 }]);
  t.match(obeying('learn text.txt -o x.lm').stderr, /with 4 pairs|costs are unchanged/);
  t.match(run('learn -d en text.txt -o x.lm --decisions none.tsv'), {
    status: 2,
    stderr: /none\.tsv: no such file/,
  });
});

t.test('exports', async (t) => {
  t.match(run('decisions r.tsv -f pairs'), {
    stdout: 'ned->need\nalot->a lot\nthing->think\nteh->ten\n',
    stderr: /no correction.*: 1\n/,
  });
  const { stdout: rep } = run('decisions r.tsv -f rep');
  t.match(rep, /^REP 4\nREP \^ned\$ need\nREP \^alot\$ a_lot\n/);
  writeFileSync(join(cwd, 'x.aff'), rep);
  writeFileSync(join(cwd, 'x.dic'), '2\nten\nthe\n');
  t.match(run('suggest -d ./x --order hunspell teh').stdout, /^teh\tten/, 'Hunspell reads the table');
});

t.test('a list whose name holds a command is refused', async (t) => {
  const list = 'a.txt+pipe:touch ran.txt';
  const cwd = folderWith(t, { 'r-record/x.tsv': record(`accept\ta\ta\ta\t\t${list}`), [list]: 'a\n' });
  t.match(lexmill('suggest -d en --decisions r.tsv a'.split(' '), { cwd }), {
    status: 2,
    stderr: /cannot have "pipe:"/,
  });
});

t.test('accepted entries count without a record, as they do in triage', async (t) => {
  const folder = folderWith(t, {
    'triage-rejected.tsv': '# lexmill triage rejections, version 1\nlemma\tdecision\tcorrection\tforms\n',
    'triage-accepted.dic': '1\nsnarfle/S\n',
    'text.txt': 'Two snarfles and a wrod.\n',
  });
  const { stdout } = await lexmill([
    ...['check', '-d', 'en', '-n', '0', join(folder, 'text.txt')],
    ...['--decisions', join(folder, 'triage-rejected.tsv')],
  ]);
  t.match(stdout, /wrod/);
  t.notMatch(stdout, /snarfles/);
});
