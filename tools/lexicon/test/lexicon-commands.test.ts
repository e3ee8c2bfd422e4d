import { countWords, tokenRules } from '@lexmill/corpus';
import { openSpeller } from '@lexmill/dictionaries';
import { readText } from '@lexmill/io/node';
import { hebrewPrefixes } from '@lexmill/prefix-grammar';
import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { needs, referencePath } from '../../../test-support/reference.js';

const toHebrewCodePage = (text) =>
  Buffer.from(
    [...text].map((letter) => letter.charCodeAt(0)).map((code) => (code >= 0x5d0 ? code - 0x4f0 : code)),
  );
const rejected = (spec, words, cwd, ...flags) =>
  lexmill(['check', '--words', '-d', spec, ...flags], { cwd, input: words.replaceAll(' ', '\n') })
    .stdout.trim()
    .replaceAll('\n', ' ');

t.test('build stores every kind of dictionary in one file', async (t) => {
  const cwd = folderWith(t, {
    'lexicon/words.dat': toHebrewCodePage('בוט ע\n'),
    'list.txt': 'apple\n',
    'x.aff': 'SFX S Y 1\nSFX S 0 s .\n',
    'x.dic': '1\ncat/S\n',
    'more.dic': 'dog/S\n',
    'go.att': '0\t1\tg\tg\n1\t2\to\to\n2\n',
  });
  const words = 'והבוטים הבוטיו Apple cats dogs go gos';
  for (const flags of [[], ['--pack']]) {
    t.equal(
      lexmill(['build', 'lexicon+list.txt+x+more.dic+go.att', '-o', 'all.lxm', ...flags], { cwd }).status,
      0,
    );
    t.equal(rejected('all.lxm', words, cwd), 'הבוטיו gos');
  }
  t.equal(rejected('all.lxm', words, cwd, '--interrogative'), 'gos');
  lexmill(['build', 'all.lxm', '-o', 'again.lxm'], { cwd });
  t.equal(rejected('again.lxm', words, cwd), 'הבוטיו gos');
});

t.test('analyze writes a line for each reading, and needs lemmas', async (t) => {
  const cwd = folderWith(t, { 'a.dat': 'בוט ע\n', 'list.txt': 'apple\n' });
  const { stdout, stderr } = lexmill(['analyze', '-d', 'a.dat', '-f', 'jsonl', 'הַבּוֹטִים,', 'זזז'], { cwd });
  const features = { gender: 'masculine', number: 'plural' };
  t.strictSame(JSON.parse(stdout), { word: 'הבוטים', prefix: 'ה', lemma: 'בוט', pos: 'noun', features });
  t.match(stderr, 'No reading for זזז');
  t.match(lexmill(['analyze', '-d', 'list.txt', 'apple'], { cwd }), { status: 2, stderr: /has no lemmas/ });
});

t.test("Hspell's lexicon behaves as Hspell does", needs('hspell'), async (t) => {
  const lexicon = referencePath('he/hspell');
  const cwd = folderWith(t);
  lexmill(['build', lexicon, '--pack', '-o', 'packed.lxm'], { cwd });
  t.ok(statSync(join(cwd, 'packed.lxm')).size <= 150_000, 'packs small');

  const speller = await openSpeller(lexicon);
  let isRight = true;
  const failed = readText(referencePath('he/hspell-expected/test1.dat'), 'iso-8859-8')
    .split('\n')
    .filter((line) => {
      if (/^[+-]/.test(line)) isRight = line[0] === '+';
      return /^[^+-]/.test(line) && speller.check(line) !== isRight;
    });
  t.strictSame(failed, [], 'test1.dat');

  const counts = await countWords([referencePath('he/corpus')], tokenRules({ languages: ['he'] }), {
    threads: 1,
  });
  const words = Array.from(counts, ([word]) => word).sort();
  const prefixes = hebrewPrefixes().prefixes.filter(({ text }) => text && text.length <= 3);
  const lists = {
    plain: words,
    prefixed: words.map((word, at) => prefixes[at % prefixes.length].text + word),
  };
  for (const [name, list] of Object.entries(lists)) {
    writeFileSync(join(cwd, 'words.txt'), list.join('\n'));
    const args = ['diff', '-d', 'packed.lxm', '-d', 'pipe:hspell -a', 'words.txt', '-f', 'tsv'];
    const { stdout, status } = lexmill(args, { cwd });
    const differing = stdout.trim().split('\n').length - 1;
    t.ok(status === 0 && differing <= list.length / 1000, `${name}: ${differing} of ${list.length} differ`);
  }

  const known = words.filter((word) => !/['"]/.test(word) && speller.check(word));
  const theirs = hspellReadings(known);
  const ours = (word) =>
    new Set(
      speller
        .analyze(word)
        .filter(({ lemma }) => lemma)
        .map(({ prefix, lemma }) => `${prefix}+${lemma}`),
    );
  const same = known.filter(
    (word) => [...ours(word)].sort().join() === [...(theirs.get(word) ?? [])].sort().join(),
  );
  t.ok(
    same.length >= 0.99 * known.length,
    `the same splits and lemmas for ${same.length} of ${known.length}`,
  );
});

/** `hspell -l` prints "legal word: W" or "legal combination: P+W", and an indented "lemma(tags)" for each reading. */
function hspellReadings(words) {
  const { stdout } = spawnSync('hspell', ['-l'], {
    input: toHebrewCodePage(`${words.join('\n')}\n`),
    maxBuffer: 1 << 28,
  });
  const readings = new Map();
  let [prefix, word] = ['', ''];
  for (const line of new TextDecoder('iso-8859-8').decode(stdout).split('\n')) {
    const split = /^[^\t].*: (?:(.*)\+)?(.+)/.exec(line);
    if (split) word = hebrewPrefixes().attach((prefix = split[1] ?? ''), split[2]);
    const lemma = /^\t(.*?)\(/.exec(line)?.[1];
    if (lemma) readings.set(word, (readings.get(word) ?? new Set()).add(`${prefix}+${lemma}`));
  }
  return readings;
}
