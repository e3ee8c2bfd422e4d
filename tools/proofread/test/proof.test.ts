import { readFileSync } from 'node:fs';
import t from 'tap';
import { gzipSync } from 'node:zlib';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

const cwd = folderWith(t, {
  'a.md':
    "# Teitl\n\n😀 Mae hi'n byw yn Caerdydd, ac mae'r **cath** yn `i cath` hapsu.\nWariais amser gyda'r cath.\n",
  'clean.txt': "Mae'r gath yn hapus.\n",
  'words.tsv.gz': gzipSync('blorp\tblorp\tNOUN\tGender=Fem|Number=Sing\n'),
  'house.rules':
    'rule hapus: hapus >> {1} = llawen\n  en: We say {fix}.\n  example: Mae hi mor [hapus > hapus iawn].\n',
  'broken.rules': '# A comment\nrule x: i + + noun/tm\n',
  'th.dat': Buffer.from('ISO8859-1\ncân|1\n(enw)|tôn|baled\n', 'latin1'),
});
const run = (args, input) => lexmill(args, { cwd, input, env: { ...process.env, LC_ALL: 'C' } });
const rowsOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

t.test('findings, with their place and context', async (t) => {
  const result = run(['proof', '-l', 'cy', 'a.md', '--format', 'jsonl']);
  t.equal(result.status, 1);
  const rows = rowsOf(result);
  t.match(rows[0], {
    file: 'a.md',
    line: 3,
    column: 16,
    text: 'yn Caerdydd',
    suggestions: ['yng Nghaerdydd'],
  });
  t.strictSame(
    rows.map(({ kind }) => kind),
    ['mutation', 'mutation', 'spelling', 'grammar', 'mutation'],
  );
  t.equal(rows[2].suggestions[0], 'hapus');
  t.match(
    run(['proof', '--message-language', 'cy'], 'Dyma y cath ddu.').stdout,
    /treiglo'n feddal.*\n.*y \[cath\] ddu/,
  );
  t.match(run(['proof', 'clean.txt']), { status: 0, stdout: /^$/ });
});

t.test('--fix makes the sure corrections only', async (t) => {
  t.equal(run(['proof', 'a.md', '--fix', '-o', 'b.md']).status, 1);
  t.equal(
    readFileSync(`${cwd}/b.md`, 'utf8'),
    "# Teitl\n\n😀 Mae hi'n byw yng Nghaerdydd, ac mae'r **gath** yn `i cath` hapsu.\nWariais amser gyda'r gath.\n",
  );
});

t.test('--lexicon teaches it a word', async (t) => {
  const rows = rowsOf(run(['proof', '--lexicon', 'words.tsv.gz', '-f', 'jsonl'], "Dyma'r blorp."));
  t.match(rows, [{ kind: 'mutation', suggestions: ['florp'] }]);
});

t.test('--summary ranks, and --against compares', async (t) => {
  const rows = rowsOf(run(['proof', '--summary', '-f', 'jsonl', 'a.md']));
  t.match(rows[0], { ranking: 'rule', count: 2, rule: 'article-feminine' });
  t.match(
    rows.find(({ ranking }) => ranking === 'error'),
    { count: 2, text: 'cath', suggestion: 'gath' },
  );
  const changes = run([
    'proof',
    '--rules',
    'house.rules',
    '--against',
    'built-in',
    '-f',
    'jsonl',
    'a.md',
    'clean.txt',
  ]);
  t.match(rowsOf(changes), { length: 1, 0: { change: 'added', rule: 'hapus', first: 'clean.txt:1:15' } });
});

t.test('rules runs the examples, and reports syntax errors', async (t) => {
  t.match(run(['rules', 'house.rules']), { status: 1, stdout: /house\.rules:3\thapus\t/ });
  t.match(run(['rules', 'broken.rules']), { status: 2, stderr: /^lexmill: broken\.rules:2:13: expected/ });
  t.match(run(['proof', '-l', 'eu'], ''), { status: 2, stderr: /no rules for "eu"/ });
});

t.test('synonyms, tag, analyze and inflect', async (t) => {
  t.match(run(['synonyms', '--thesaurus', 'th.dat', 'a chân']).stdout, 'chân\tthôn\n');
  t.match(run(['tag', 'dyn a welodd']).stdout, /2\ta\ta\tPRON.*\n3\twelodd\tgweld\tVERB\tSM/);
  const features = { Mutation: 'SM', Person: '0', Tense: 'Pres' };
  t.match(rowsOf(run(['analyze', '-d', 'cy', 'ellir', '-f', 'jsonl'])), [{ lemma: 'gallu', features }]);
  t.match(
    run(['inflect', '-l', 'cy', '--entry', 'sefyll']).stdout,
    'saif\tsefyll\tVERB\tpresent, 3rd person, singular',
  );
});

t.test('any rule can be switched off, and so can advice on style', async (t) => {
  const text = "Wariais amser gyda'r cath. Mae nhw yma.";
  const rules = (...flags) =>
    rowsOf(run(['proof', '--format', 'jsonl', ...flags], text)).map(({ rule }) => rule);
  t.match(rowsOf(run(['proof', '--format', 'jsonl'], text)), [{ style: true }, { style: false }]);
  t.strictSame(rules('--no-style'), ['article-feminine', 'mae-nhw']);
  t.strictSame(rules('--disable', 'verb-agrees,article-feminine'), ['gwario-amser']);
  t.match(run(['proof', '--disable', 'mae-nhww'], text), { status: 2, stderr: /no rule "mae-nhww"/ });
});

t.test('running text accepts what the morphology generates, and names are reported on request', async (t) => {
  const text = 'Gellir gweld meddygon gyda Mr Zorblatski.';
  t.match(run(['proof'], text), { status: 0, stdout: '' });
  t.match(run(['proof', '--names'], text), { status: 1, stdout: /Zorblatski/ });
  t.equal(run(['check', '-d', 'cy'], 'Gellir gweld meddygon.').status, 0);
  t.equal(run(['check', '-d', 'cy', '--words'], 'meddygon\n').stdout, 'meddygon\n');
});

t.test('a word that -d takes out is flagged, though the lexicon has it', async (t) => {
  const cwd = folderWith(t, { 'banned.txt': 'cath\n' });
  const { stdout } = lexmill(['proof', '-d', 'cy~banned.txt'], { cwd, input: 'Mae cath a chi yma.\n' });
  t.match(stdout, /^-:1:5: cath →/);
});
