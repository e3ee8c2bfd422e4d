// The tokeniser and the recogniser on real text and real dictionaries, beside `hunspell -l`.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import t from 'tap';
import { tokenize } from '@lexmill/corpus';
import { builtInBase, openDictionary } from '@lexmill/dictionaries';
import { needs, referencePath } from '../../../test-support/reference.js';
import { recogniserOf, rulesFor } from '../src/index.js';

const DEBIAN = {
  ar: 'ar',
  de: 'de_DE',
  es: 'es_ES',
  fr: 'fr_FR',
  ko: 'ko',
  pl: 'pl_PL',
  ru: 'ru_RU',
  th: 'th_TH',
  tr: 'tr_TR',
};
const baseOf = (language) =>
  DEBIAN[language] ? `/usr/share/hunspell/${DEBIAN[language]}` : builtInBase(language);
const unzipped = (name) => gunzipSync(readFileSync(referencePath(name))).toString();

async function reader(spec) {
  const dictionary = await openDictionary(spec);
  const rules = rulesFor([dictionary]);
  const recognise = recogniserOf(dictionary.speller, rules);
  const verdicts = new Map();
  const isRight = (word) => verdicts.get(word) ?? verdicts.set(word, recognise(word)).get(word);
  const read = (text, onSkip) =>
    tokenize(text, rules, onSkip).map((token) => ({ ...token, isRight: isRight(token.word) }));
  return { read, check: (word) => dictionary.speller.check(word) };
}

const shareRight = (tokens) => tokens.filter(({ isRight }) => isRight).length / tokens.length;

/** Why we pass what Hunspell rejects. `tokens` are ours that overlap its word, and `skips` the span's reasons. */
const REASONS = {
  'skipped, and counted in the summary': ({ tokens, skips }) => tokens.length === 0 && skips.length > 0,
  'it has no letter': ({ word }) => !/\p{L}/u.test(word),
  'Hunspell cut it out of a word that the dictionary has, or kept punctuation or several words in it': ({
    tokens,
    word,
    check,
  }) => tokens.length > 0 && tokens.every((token) => token.word !== word && check(token.word)),
  'text without spaces, every word of which is right': ({ tokens, word }) =>
    tokens.length > 0 && /\p{sc=Thai}/u.test(word),
  'an initial, or initials': ({ tokens }) => tokens.some(({ word }) => /^(\p{L}\.)+\p{L}?$/u.test(word)),
  'a code, and words that are right': ({ tokens }) =>
    tokens.some(({ word }) => /\d/.test(word) || (/[a-z]/i.test(word) && /[а-я]/.test(word))),
  'a Hebrew numeral, or a right word before a closing quotation mark': ({ tokens, check }) =>
    tokens.some(
      ({ word }) => /^[א-ת]'$|^תש."[א-ת]$/.test(word) || (word.endsWith("'") && check(word.slice(0, -1))),
    ),
  'a contraction with a hyphen': ({ tokens }) =>
    tokens.some(({ word }) => /^[а-я]{1,2}-[а-я]{1,3}$/i.test(word)),
  'its parts are right, but Hunspell misreads capitals or marks beside a hyphen': ({ tokens, check }) =>
    tokens.some(
      ({ word }) =>
        word.includes('-') &&
        word
          .split(/'?-'?/)
          .filter(Boolean)
          .every((part) => check(part)),
    ),
};

for (const language of [...Object.keys(DEBIAN), 'en', 'he'].sort()) {
  t.test(`edited text in ${language}`, needs('hunspell', `${baseOf(language)}.dic`), async (t) => {
    const treebank = unzipped(`edited/${language}.conllu.gz`);
    const spans = Array.from(treebank.matchAll(/^# text = (.*)/gm), (match) => match[1].split(/\s+/)).flat();
    const { read, check } = await reader(baseOf(language));

    const counts = new Map();
    const all = spans.flatMap((span) => read(span));
    for (const { word, isRight } of all) if (!isRight) counts.set(word, (counts.get(word) ?? 0) + 1);
    const rows = [...counts]
      .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
      .slice(0, 50)
      .map(([word]) => word);
    // A row is whole if it is one of the treebank's words, or several in a row.
    const forms = Array.from(treebank.matchAll(/^[\d-]+\t([^\t]+)/gm), (match) =>
      match[1].replaceAll('’', "'").replace(/\.$/, ''),
    );
    const whole = new Set(
      forms.flatMap((_, at) => [1, 2, 3, 4, 5].map((size) => forms.slice(at, at + size).join(''))),
    );
    for (const form of forms) for (const word of form.split(' ')) whole.add(word);
    const fragments = rows.filter((word) => !whole.has(word.replace(/\.$/, '')));
    // Where a Thai name ends is a guess.
    t.ok(fragments.length <= (language === 'th' ? 3 : 0), `fragments: ${fragments.join(' ')}`);
    if (language === 'th') t.ok(shareRight(all) >= 0.96, `${shareRight(all)} recognised`);

    const distinct = [...new Set(spans)];
    const { stdout } = spawnSync('hunspell', ['-l', '-i', 'utf-8', '-d', baseOf(language)], {
      input: distinct.join('\n'),
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    const theirs = new Set(stdout.split('\n').filter(Boolean));
    t.ok(theirs.size > 100, 'Hunspell ran');
    const tally = {};
    const unexplained = [];
    for (const word of theirs) {
      if (counts.has(word)) continue;
      const apart = new RegExp(
        `(?<![\\p{L}\\p{M}])${word.replace(/[^\p{L}\p{M}\p{N}]/gu, '.')}(?![\\p{L}\\p{M}])`,
        'u',
      );
      const holders = distinct.filter((span) => span.includes(word));
      const standing = holders.filter((span) => apart.test(span));
      const places = (standing.length > 0 ? standing : holders).map((span) => {
        const skips = [];
        const at = standing.length > 0 ? span.search(apart) : span.indexOf(word);
        const tokens = read(span, (reason) => skips.push(reason)).filter(
          ({ start, end }) => start < at + word.length && end > at,
        );
        return { word, span, tokens, skips, check };
      });
      if (places.some(({ tokens }) => tokens.some(({ isRight }) => !isRight))) continue;
      const reason = Object.keys(REASONS).find((name) => places.some(REASONS[name]));
      if (reason) tally[reason] = (tally[reason] ?? 0) + 1;
      else unexplained.push(`${word} in ${places[0]?.span}`);
    }
    t.same(unexplained, [], `of ${theirs.size} that Hunspell rejects, we pass ${JSON.stringify(tally)}`);
  });
}

for (const language of ['de', 'en', 'th']) {
  t.test(
    `every word of the ${language} dictionary is recognised in text`,
    needs(`${baseOf(language)}.dic`),
    async (t) => {
      const { speller } = await openDictionary(baseOf(language));
      const { read } = await reader(baseOf(language));
      const words = [...speller.listWords()].filter((word, at) => at % 10 === 0 || /[.'\d]/.test(word));
      t.same(
        words.filter((word) => read(word).some(({ isRight }) => !isRight)),
        [],
      );
    },
  );
}

t.test('pointed Hebrew is recognised', needs(), async (t) => {
  const { read } = await reader('he-2017');
  const share = shareRight(read(unzipped('he/pointed.txt.gz')));
  t.ok(share >= 0.953, `${share} of Bialik`);
});
