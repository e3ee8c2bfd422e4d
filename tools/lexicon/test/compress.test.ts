import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill, ROOT } from '../../../test-support/lexmill.js';
import { LIBHUNSPELL, libhunspellVerdicts } from '../../../test-support/libhunspell.js';
import { NUSPELL, nuspellVerdicts } from '../../../test-support/nuspell.js';
import { needs, referencePath } from '../../../test-support/reference.js';

const BASQUE = join(ROOT, 'datasets/eu/morphology/basque.att');
const ANALYSER = '/usr/share/apertium/apertium-eu-es/eu-es.automorf.bin';
const DEBIAN_HEBREW = '/usr/share/hunspell/he_IL';

function rejected(spec, words, cwd) {
  const { stdout } = lexmill(['check', '--words', '-d', spec], { cwd, input: words.join('\n') });
  return stdout.split('\n').filter(Boolean);
}
const sizeOf = (base) => statSync(`${base}.aff`).size + statSync(`${base}.dic`).size;

t.test('the Basque example checks, analyses and converts', async (t) => {
  const cwd = folderWith(t);
  const good = 'alabei lurrean Irungo Zarauzko Etxean semearenarenekin 1234567eko'.split(' ');
  const bad = 'alabaei lura Irunko Zarautzko etxeeri irungo'.split(' ');
  t.strictSame(rejected(BASQUE, [...good, ...bad]), bad);
  const reading = JSON.parse(lexmill(['analyze', '-d', BASQUE, '--format', 'jsonl', 'Lurrean']).stdout);
  t.match(reading, { lemma: 'lur', pos: 'n', features: { analysis: 'lur<n><sg><ine>' } });
  const { status, stderr } = lexmill(['compress', BASQUE, '-o', 'basque', '--max-size', '200K'], { cwd });
  t.equal(status, 0);
  t.match(stderr, /^left out: rarer forms; among the shortest: "\w+"/m);
  t.strictSame(rejected('basque.dic', [...good, ...bad], cwd), bad);
});

t.test('a lexicon brings its prefixes, and a union all its parts', async (t) => {
  const cwd = folderWith(t, { 'lexicon/a.dat': 'ועד ע\nכלב ע\n', 'more.txt': 'lexmill\n' });
  t.equal(lexmill(['compress', 'lexicon+more.txt', '-o', 'he_IL', '--oxt', '--xpi'], { cwd }).status, 0);
  t.strictSame(
    readdirSync(cwd).filter((name) => name.startsWith('he_IL')),
    ['he_IL.aff', 'he_IL.dic', 'he_IL.oxt', 'he_IL.xpi'],
  );
  const words = ['הוועד', 'וועד', 'וכשהכלבים', 'ה"כלב', 'תשע"ז', 'lexmill', 'הועד', 'הכלבו', 'הlexmill'];
  t.strictSame(rejected('he_IL.dic', words, cwd), words.slice(-3));
});

t.test('a failure writes nothing, and an input is never replaced', async (t) => {
  const files = {
    'bad.txt': 'a\nb po:c\n',
    'ok.txt': 'a\n',
    'x.aff': 'SFX A Y 1\nSFX A 0 s .\n',
    'x.dic': '1\nb/A\n',
  };
  const cwd = folderWith(t, files);
  for (const [args, message] of [
    ['bad.txt -o x', /bad\.txt: Hunspell cannot hold "b po:c"/],
    ['ok.txt --affixes x.aff -o x', /x\.aff: is also an input/],
    ['x.dic -o x', /x\.aff: is also an input/],
    ['ok.txt -o y --oxt', /needs its language/],
    ['ok.txt -o none/y', /no such file or folder/],
  ]) {
    t.match(lexmill(['compress', ...args.split(' ')], { cwd }), { status: 2, stderr: message });
  }
  t.strictSame(
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')])),
    files,
  );
});

t.test("Apertium's Basque analyser", needs(...LIBHUNSPELL, ...NUSPELL, 'lt-print', ANALYSER), async (t) => {
  const cwd = folderWith(t);
  writeFileSync(join(cwd, 'eu.att'), execFileSync('lt-print', [ANALYSER], { maxBuffer: 1 << 26 }));
  t.equal(lexmill(['compress', 'eu.att', '-o', 'x'], { cwd }).status, 0);
  const words = readFileSync(referencePath('eu/frequencies.txt'), 'utf8').match(/^\p{L}+(?= )/gmu);
  const wrong = new Set(rejected('eu.att', words, cwd));
  t.ok(words.length - wrong.size > 50_000);
  for (const judge of [libhunspellVerdicts, nuspellVerdicts]) {
    const verdicts = judge(join(cwd, 'x'), words);
    t.strictSame(
      words.filter((word, at) => verdicts[at] === wrong.has(word)),
      [],
    );
  }
});

t.test('the whole Hebrew lexicon', needs(...LIBHUNSPELL, ...NUSPELL, `${DEBIAN_HEBREW}.dic`), async (t) => {
  const base = join(folderWith(t), 'x');
  t.equal(lexmill(['compress', referencePath('he/hspell'), '-o', base]).status, 0);
  t.ok(sizeOf(base) * 5 <= sizeOf(DEBIAN_HEBREW), `${sizeOf(base)} bytes`);
  const corpora = ['wikipedia.txt', 'comments.tsv'].map((name) =>
    readFileSync(referencePath(`he/corpus/${name}`), 'utf8'),
  );
  const words = [...new Set(corpora.join('\n').match(/[א-ת]+(['"][א-ת]+)*'?/g))];
  const wrong = new Set(rejected(referencePath('he/hspell'), words));
  for (const judge of [libhunspellVerdicts, nuspellVerdicts]) {
    const verdicts = judge(base, words);
    t.strictSame(
      words.filter((word, at) => verdicts[at] === wrong.has(word)),
      [],
      `${words.length} words`,
    );
  }
});
