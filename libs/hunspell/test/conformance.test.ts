// Hunspell's own fixtures, and libhunspell itself on real and on random dictionaries.
import { builtInBase } from '@lexmill/dictionaries';
import { Hunspell } from '@lexmill/hunspell';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import {
  LIBHUNSPELL,
  libhunspellSuggestions,
  libhunspellVerdicts,
} from '../../../test-support/libhunspell.js';
import { needs, referencePath } from '../../../test-support/reference.js';
import { wordVariants } from '../../../test-support/word-variants.js';
import { randomDictionary } from './random-dictionary.js';

const load = (base) => Hunspell.from({ aff: readFileSync(`${base}.aff`), dic: readFileSync(`${base}.dic`) });

function disagreements(dictionary, base, words) {
  const verdicts = libhunspellVerdicts(base, words);
  return words.filter((word, index) => dictionary.check(word) !== verdicts[index]);
}

function fixtureText(file) {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  return bytes.toString().includes('\ufffd') ? bytes.toString('latin1') : bytes.toString();
}

t.test("Hunspell's fixtures", needs(), async (t) => {
  const folder = referencePath('hunspell-tests');
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.aff'))) {
    const base = join(folder, name.slice(0, -4));
    const dictionary = load(base);
    const [good, wrong] = ['good', 'wrong'].map((kind) => fixtureText(`${base}.${kind}`).match(/\S+/g) ?? []);
    t.same(
      [...good, ...wrong].filter((word) => dictionary.check(word)),
      good,
      name,
    );
    if (existsSync(`${base}.sug`)) {
      const lists = wrong.map((word) => dictionary.suggest(word).join(', ')).filter(Boolean);
      t.equal(lists.join('\n'), fixtureText(`${base}.sug`).trim(), `${name}: suggestions`);
    }
    // alias3 spells its stem field backwards, by a slip of libhunspell's under COMPLEXPREFIXES.
    for (const block of name === 'alias3.aff' ? [] : fixtureText(`${base}.morph`).split('> ').slice(1)) {
      const [word] = block.split('\n');
      const expected = (kind) =>
        Array.from(block.matchAll(new RegExp(`^${kind}\\(.*?\\) = (.*)`, 'gm')), ([, text]) =>
          text.trim().replace(/\s+/g, ' '),
        ).sort();
      const analyses = dictionary.analyze(word);
      t.same(analyses.map(({ fields }) => fields.join(' ')).sort(), expected('analyze'), `${name}: ${word}`);
      t.same([...new Set(analyses.map(({ lemma }) => lemma))], expected('stem'), `${name}: stem of ${word}`);
    }
  }
});

const CORPORA = {
  he: [
    'frequencies.txt',
    ...['wikipedia.txt', 'comments.tsv', 'questions.json', 'treebank.conllu'].map((name) => `corpus/${name}`),
  ],
  cy: ['sentences.txt', 'treebank-train.conllu', 'treebank-dev.conllu'],
  eu: ['frequencies.txt', 'sentences.txt'],
  en: ['frequencies.txt', 'misspellings.tsv', 'misspellings-hard.tsv'],
};

for (const [language, files] of Object.entries(CORPORA)) {
  t.test(`${language}: libhunspell's verdicts on the corpora`, needs(...LIBHUNSPELL), async (t) => {
    const text = files.map((file) => readFileSync(referencePath(`${language}/${file}`), 'utf8')).join('\n');
    const words = [...new Set([...text.match(/\S+/g), ...text.match(/[\p{L}\p{M}\d'’"-]+/gu)])];
    // libhunspell needs half a minute for all the Basque words.
    const step = language === 'eu' && !process.env.CI ? 20 : 1;
    const base = builtInBase(language);
    t.same(
      disagreements(
        load(base),
        base,
        words.filter((_, index) => index % step === 0),
      ),
      [],
    );
  });
}

for (const name of ['de_DE', 'hu_HU', 'ko', 'pt_BR']) {
  const base = `/usr/share/hunspell/${name}`;
  t.test(`${name}: libhunspell's verdicts`, needs(...LIBHUNSPELL, `${base}.dic`), async (t) => {
    const dictionary = load(base);
    t.same(disagreements(dictionary, base, wordVariants(dictionary, 4000)), []);
  });
}

t.test("English: Hunspell's first suggestion", needs(...LIBHUNSPELL), async (t) => {
  const rows = readFileSync(referencePath('en/misspellings.tsv'), 'utf8').trim().split('\n');
  const words = rows.filter((_, index) => index % 40 === 1).map((row) => row.split('\t')[0]);
  const dictionary = load(builtInBase('en'));
  const expected = libhunspellSuggestions(builtInBase('en'), words);
  const same = words.filter((word, index) => dictionary.suggest(word)[0] === expected[index][0]);
  t.ok(same.length >= 0.98 * words.length, `${same.length} of ${words.length}`);
});

t.test('random dictionaries: verdicts, and every word listed', needs(...LIBHUNSPELL), async (t) => {
  const base = join(folderWith(t), 'random');
  for (let seed = 0; seed < 200; seed++) {
    const { aff, dic } = randomDictionary(seed);
    // Two faults of libhunspell 1.7.1: it loops for ever on COMPOUNDFORBIDFLAG with a simplifying
    // CHECKCOMPOUNDPATTERN, and it misses compounds after trying such a pattern in vain.
    const safe = aff.replace(/^(CHECKCOMPOUNDPATTERN \S+ \S+) \S+$/m, '$1');
    writeFileSync(`${base}.aff`, safe);
    writeFileSync(`${base}.dic`, dic);
    const dictionary = load(base);
    const listed = [...dictionary.words()];
    t.same(
      listed.filter((word) => !dictionary.check(word)),
      [],
      `seed ${seed}: listed words`,
    );
    t.same(
      disagreements(dictionary, base, [...wordVariants(dictionary, 300, seed), ...listed]),
      [],
      `seed ${seed}`,
    );
  }
});
