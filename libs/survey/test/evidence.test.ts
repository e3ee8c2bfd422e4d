import { tokenize } from '@lexmill/corpus';
import { openDictionary } from '@lexmill/dictionaries';
import { evidenceOfText, rulesFor, surveyCorpus } from '@lexmill/survey';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

const english = await openDictionary('en');
const rules = rulesFor([english]);
const isUnknown = (word) => !english.speller.check(word);
const sightingsIn = (text) => evidenceOfText(text, english, { rules, isUnknown }).sightings;

t.test('occurrences, documents and examples agree with tokenising everything', async (t) => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom(...'ab ,-\t'), maxLength: 200 }), {
    minLength: 1,
  });
  const watched = ['ab', 'ba', 'aab'];
  const property = fc.property(lines, (texts) => {
    const { sightings } = evidenceOfText(texts.join('\n'), english, {
      rules,
      isUnknown: (word) => watched.includes(word),
    });
    return watched.every((word) => {
      const counts = texts
        .map((text) => tokenize(text, rules).filter((token) => token.word === word).length)
        .filter(Boolean);
      const { occurrences = 0, documents = 0, examples = [] } = sightings.get(word) ?? {};
      return (
        occurrences === counts.reduce((sum, count) => sum + count, 0) &&
        documents === counts.length &&
        examples.map((example) => example.word).join() === (documents > 0 ? word : '')
      );
    });
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 100 }));
});

t.test('a sighting says where a word stood, and beside what', async (t) => {
  const seen = sightingsIn(
    'Zorbik left. We met Zorbik Quaddle and Dr. Flim at the Hotel Vrana.\nThe "snarp" is a semi-glorp, and a recieve is no receive.',
  );
  t.has(seen.get('Zorbik'), { occurrences: 2, documents: 1, inside: 1, besideUnknown: 1, besideCapital: 1 });
  t.has(seen.get('Quaddle'), { besideUnknown: 1, afterTitle: 0 });
  t.has(seen.get('Flim'), { afterTitle: 1, besideUnknown: 0 });
  t.has(seen.get('Vrana'), { besideCapital: 1, inside: 1 });
  t.has(seen.get('snarp'), { setOff: 1, joined: 0 });
  t.has(seen.get('glorp'), { setOff: 0, joined: 1 });
  t.strictSame(seen.get('recieve').lookalikes, ['receive']);
  t.has(
    sightingsIn("Zorbik's hat fits Zorbik").get('Zorbik'),
    { occurrences: 2 },
    'a possessive is the same word',
  );
});

t.test('each of several files is a document, unless records are asked for', async (t) => {
  const folder = folderWith(t, { 'a.txt': 'a glorp\n\nthe glorp\n', 'b.txt': 'one\ntwo glorp\n' });
  const glorp = async (options) =>
    (await surveyCorpus([folder], english, options)).evidence.sightings.get('glorp');
  t.has(await glorp({}), {
    occurrences: 3,
    documents: 2,
    examples: [{ before: 'a ', source: `${join(folder, 'a.txt')}:1` }],
  });
  t.has(await glorp({ document: 'record' }), { documents: 3 });
});

t.test('threads find the same evidence as one, with the lines of the whole file', async (t) => {
  const filler = `${'the cat sat on the mat '.repeat(40)}\n`.repeat(5000);
  const cwd = folderWith(t, { 'a.txt': `${filler}a glorp here\n${filler}a glorp and a snarp\n` });
  const survey = async (threads) =>
    (await surveyCorpus([join(cwd, 'a.txt')], english, { threads })).evidence.sightings;
  const [one, two] = [await survey(1), await survey(2)];
  t.same(Object.fromEntries(two), Object.fromEntries(one));
  t.has(two.get('glorp'), { documents: 2, examples: [{ after: ' here' }] });
  t.match(two.get('snarp').examples[0].source, /a\.txt:10002$/);
});

t.test('a counts file carries the evidence, through shards too', async (t) => {
  const text = 'We met Zorbik there.\nThey recieve the mail.\nZorbik will receive it.\nI recieve none.\n';
  const cwd = folderWith(t, { 'a.txt': text });
  const run = (line) => lexmill(line.split(' '), { cwd });
  const report = (file) => run(`misspellings -d en ${file} --document record`);
  for (const shard of [1, 2]) run(`count -d en a.txt --shard ${shard}/2 -o ${shard}.counts`);
  t.match(run('merge 2.counts 1.counts -o all.counts').stderr, /evidence on 2 unknown words/);
  t.equal(report('all.counts').stdout, report('a.txt').stdout);

  run('count -d en a.txt --no-evidence -o bare.counts');
  const bare = report('bare.counts');
  t.match(bare, { stdout: /^recieve\t2\treceive\t.*\t\t\t$/m, stderr: /less to go on/ });

  const bytes = readFileSync(join(cwd, 'all.counts'));
  bytes[16 + bytes.readUInt32LE(8) + 90] ^= 1;
  writeFileSync(join(cwd, 'all.counts'), bytes);
  t.match(report('all.counts'), { status: 2, stderr: /all\.counts: .*damaged/ });
});
