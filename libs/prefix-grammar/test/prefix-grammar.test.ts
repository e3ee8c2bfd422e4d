import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { needs, referencePath } from '../../../test-support/reference.js';
import { parseGrammar } from '../src/grammar.js';
import { hebrewPrefixes } from '../src/hebrew.js';
import { PrefixTable } from '../src/prefix-table.js';

const tableOf = (text, switches = []) => PrefixTable.fromGrammar(parseGrammar(text, 'g'), switches);
const listing = (table) => table.prefixes.map(({ text, provides }) => `${text}:${table.namesOf(provides)}`);

t.test('Hebrew has 242 prefixes, and 360 with the interrogative he', async (t) => {
  t.equal(hebrewPrefixes().prefixes.length, 242);
  t.equal(hebrewPrefixes({ interrogative: true }).prefixes.length, 360);
});

t.test("the command writes Hspell's tables", needs(), async (t) => {
  const expected = (name) => readFileSync(referencePath(`he/hspell-expected/${name}.tsv`), 'utf8');
  t.equal(lexmill(['prefixes']).stdout, expected('prefixes'));
  t.equal(lexmill(['prefixes', '--interrogative']).stdout, expected('prefixes-interrogative'));
});

t.test("the command shows derivations, and takes a user's grammar", async (t) => {
  t.match(lexmill(['prefixes', 'וכשה']).stdout, 'וכשה\tMISC\tAnd(ו) Time(When(כש)) Phrase(Article(ה))');
  t.match(lexmill(['prefixes', 'שש']), { status: 2, stderr: /derives no prefix "שש"/ });
  const cwd = folderWith(t, { g: 'bits X\r\nP -> ε | un\r\n' });
  t.equal(lexmill(['prefixes', '--grammar', 'g'], { cwd }).stdout, 'prefix\tprovides\n\tX\nun\tX\n');
});

t.test('a derivation keeps the bits common to its parts, and a prefix has those of all', async (t) => {
  const text = 'bits X Y Z\nP -> A B | ab {Z} | q if asked\nA -> a {-Z} | ε\nB -> b {Y Z} | B';
  t.strictSame(listing(tableOf(text)), ['ab:Y,Z', 'b:Y,Z']);
  t.strictSame(listing(tableOf(text, ['asked'])).at(-1), 'q:X,Y,Z');
});

t.test('the vav is doubled inside a word', async (t) => {
  const table = hebrewPrefixes();
  t.equal(table.attach('ה', 'ועד'), 'הוועד');
  t.equal(table.attach('ו', 'ועד'), 'וועד');
  t.equal(table.attach('ה', 'וו'), 'הוו');
});

t.test('splits are exactly what attach joins to the word', async (t) => {
  const table = hebrewPrefixes({ interrogative: true });
  const words = fc.string({ unit: fc.constantFrom(...'וווהשכמד'), minLength: 1, maxLength: 7 });
  const property = fc.property(words, (word) => {
    const tails = Array.from(word, (_, at) => word.slice(at));
    const naive = table.prefixes.flatMap(({ text }) =>
      tails.filter((form) => table.attach(text, form) === word).map((form) => `${text}+${form}`),
    );
    const found = table.splits(word).map(({ prefix, form }) => `${prefix}+${form}`);
    return String(found.sort()) === String(naive.sort());
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 500 }));
});

t.test('faults name their line', async (t) => {
  t.throws(() => tableOf('bits X\nP -> Q'), /g:2: no rule defines "Q"/);
  t.throws(() => tableOf('bits X\nP -> a {Y}'), /g:2: no bit "Y"/);
  t.throws(() => tableOf('bits X\nP -> a |'), /g:2: an alternative is empty/);
  t.throws(() => tableOf('bits X\nP -> a\n| a P'), /g:3: .*endless/);
  t.throws(() => tableOf('bits X\nP -> a | b | P P'), /g:2: .*endless/);
});

t.test('any text gives a table or a clear error', async (t) => {
  const symbol = fc.constantFrom('P', 'Q', 'a', 'ב', 'ε', '|', '{X}', '{-Y}', '{', '}', '"', '->', 'if', '#');
  const rule = fc.tuple(
    fc.constantFrom('P ->', 'Q ->', '|', 'bits', 'double'),
    fc.array(symbol, { maxLength: 4 }),
  );
  const lines = fc.array(
    rule.map(([head, body]) => `${head} ${body.join(' ')}`),
    { maxLength: 4 },
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    lines.map((all) => `bits X Y\n${all.join('\n')}`),
  );
  const property = fc.property(texts, (text) => {
    try {
      return tableOf(text).prefixes.every(({ provides }) => provides > 0 && provides < 4);
    } catch (error) {
      return error instanceof InputError && error.message.startsWith('g:');
    }
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 2, numRuns: 3000 }));
});
