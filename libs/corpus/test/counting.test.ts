import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { madeUpLines } from '../../../test-support/corpus.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { batchesOf, entriesOf } from '../src/counting/batch.js';
import { budgetOf } from '../src/counting/budget.js';
import { countWith } from '../src/counting/count-with.js';
import { CountsTable } from '../src/counting/counts-table.js';
import { Lane } from '../src/counting/lane.js';
import { mergeByRange } from '../src/counting/ranges.js';
import { Ranking } from '../src/counting/ranking.js';
import { WordTable } from '../src/counting/word-table.js';
import { tokenRules } from '../src/tokens/rules.js';
import { tokenize } from '../src/tokens/tokenize.js';

const he = tokenRules({ languages: ['he'] });
const both = tokenRules({ languages: ['he', 'cy'] });
const folder = folderWith(t);
const byBytes = (a, b) => Buffer.compare(Buffer.from(a[0]), Buffer.from(b[0]));
// Counts must come sorted by themselves; the model's are sorted here.
const listed = (entries) => (entries instanceof Map ? [...entries].sort(byBytes) : [...entries]).join(' ');

function naiveCounts(texts, rules) {
  const counts = new Map();
  for (const text of texts) {
    for (const { word } of tokenize(text, rules)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

function written(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const piece = fc.constantFrom(
  ...'אבגלץםabZé1😀\'"׳״’.,;!?)@-:/\\   \n\t\r\u05b8\u00a0\u0301',
  ...['www.', '://', '.com', ' ״ ', ' ׳ ', ' ׳׳ ', 'abcdefghijklmno', 'אבגדהוזח', 'x'.repeat(2100)],
);
const text = fc.array(piece, { maxLength: 200, size: 'max' }).map((pieces) => pieces.join(''));

t.test('the scanner finds what the tokeniser finds', async (t) => {
  const property = fc.asyncProperty(text, fc.constantFrom(he, both), async (text, rules) => {
    const counts = await countWith([written('a.txt', text)], rules, { format: 'text', encoding: 'utf-8' });
    return listed(counts) === listed(naiveCounts([text], rules));
  });
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 150 }));
});

t.test('the JSON Lines scanner agrees with JSON.parse, on broken lines too', async (t) => {
  const escapeAll = (json) =>
    json.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const line = fc
    .tuple(text, fc.jsonValue({ maxDepth: 2 }), fc.boolean(), fc.nat(300), fc.constantFrom('', ...'",}]\\0e'))
    .map(([text, other, isEscaped, at, damage]) => {
      const json = JSON.stringify({ other, a: [{ b: text, c: 'no' }], n: -1.5e30, yes: true });
      const spelt = isEscaped ? escapeAll(json) : json;
      return (at < spelt.length ? spelt.slice(0, at) + damage + spelt.slice(at + 1) : spelt).toWellFormed();
    });
  const expectedOf = (json) => {
    try {
      const { a } = JSON.parse(json);
      return 'b' in a[0] ? a[0].b : undefined;
    } catch {
      return undefined;
    }
  };
  const property = fc.asyncProperty(fc.array(line, { maxLength: 6 }), async (lines) => {
    const file = written('a.jsonl', ['{"a":{"b":""}}', ...lines].join('\n'));
    const counts = await countWith([file], both, { fields: ['a.b'], skipBad: true });
    const texts = lines.map(expectedOf).filter((found) => found !== undefined);
    return (
      listed(counts) === listed(naiveCounts(texts, both)) && counts.skipped === lines.length - texts.length
    );
  });
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 150 }));
});

const lines = madeUpLines(60_000);
const expected = listed(naiveCounts(lines, he));
const large = written('large.txt', lines.join('\n'));

t.test('threads, parts and spills change nothing', async (t) => {
  const oneLine = written('one-line.txt', lines.join(' '));
  t.ok(listed(await countWith([large], he, { threads: 3, partBytes: 100_003 })) === expected);
  t.ok(listed(await countWith([oneLine], he, { threads: 2, partBytes: 1_000_003, memory: 1 })) === expected);
});

t.test('lanes that merge by range give every word once, in order', async (t) => {
  const property = fc.asyncProperty(fc.array(text, { minLength: 2, maxLength: 5 }), async (texts) => {
    const emitted = [];
    const lanes = texts.map(() => new Lane((batch) => emitted.push(batch)));
    const samples = [];
    for (const [at, lane] of lanes.entries()) {
      const parts = [{ file: written('lane.txt', texts[at]) }];
      const task = { parts, rules: both, tableBytes: 1e8, counters: new Int32Array(3), lanes: lanes.length };
      samples.push((await lane.count({ ...task, settings: { format: 'text', encoding: 'utf-8' } })).sample);
    }
    const threads = lanes.slice(1).map((lane) => ({ call: async (name, args) => lane[name](...args) }));
    const counts = new CountsTable(both, budgetOf({}));
    counts.addSorted(await mergeByRange(lanes[0], threads, samples), lanes[0].takeTable());
    for (const batch of emitted) counts.add(batch);
    return listed(counts) === listed(naiveCounts(texts, both));
  });
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 40 }));
});

t.test('shards merge to the whole', async (t) => {
  const half = lines.length / 2;
  const records = lines.slice(half).map((text) => JSON.stringify({ text }));
  const inputs = [written('a.txt', lines.slice(0, half).join('\n')), written('b.jsonl', records.join('\n'))];
  const files = Array.from({ length: 70 }, (_, index) => join(folder, `${index}.counts`));
  for (const [at, file] of files.entries()) {
    await (await countWith(inputs, he, { shard: { index: at + 1, of: files.length } })).save(file);
  }
  t.ok(listed(await countWith(files, undefined, {})) === expected);
  await t.rejects(countWith([files[3], files[3]], he, {}), /shard 4\/70.*give each shard once/);
  await t.rejects(countWith([files[3], ...inputs], he, {}), /3\.counts: was counted from the text.*not both/);
  const notes = [];
  await countWith(files.slice(35), he, { onNote: (note) => notes.push(note) });
  t.match(notes, [/cover 50% of their corpus/]);
});

t.test('counts made with other settings are refused', async (t) => {
  const [first, second] = [join(folder, 'he.counts'), join(folder, 'both.counts')];
  await (await countWith([written('a.txt', 'שלום')], he, {})).save(first);
  await (await countWith([written('b.txt', 'עולם')], both, {})).save(second);
  await t.rejects(countWith([first, second], undefined, {}), /other tokeniser settings/);
  await t.rejects(countWith([first], tokenRules({ languages: ['en'] }), {}), /count again with the same -d/);
});

t.test('a counts file of version 1 opens', async (t) => {
  const counts = await countWith([join(import.meta.dirname, 'version-1.counts')], he, {});
  t.equal(listed(counts), 'עולם,1 שלום,2');
});

t.test('a damaged counts file is always refused', async (t) => {
  const whole = readFileSync(join(import.meta.dirname, 'version-1.counts'));
  const position = fc.nat(whole.length - 1);
  const damaged = fc.oneof(
    position.map((at) => whole.subarray(0, at)),
    fc
      .tuple(position, fc.integer({ min: 1, max: 255 }))
      .map(([at, flip]) => whole.with(at, whole[at] ^ flip)),
  );
  const property = fc.asyncProperty(damaged, async (bytes) => {
    const outcome = countWith([written('damaged.counts', bytes)], he, {}).then(listed);
    return (await outcome.catch((error) => error)) instanceof InputError;
  });
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 100 }));
});

t.test('a fault in a later part is placed in the whole file', async (t) => {
  const records = lines.map((text, index) => (index % 25_000 === 24_999 ? '{' : JSON.stringify({ text })));
  const file = written('broken.jsonl', records.join('\n'));
  await t.rejects(
    countWith([file], he, { threads: 2, partBytes: 500_000 }),
    /broken\.jsonl:25000: .*not valid JSON/,
  );
  t.equal((await countWith([file], he, { threads: 2, partBytes: 500_000, skipBad: true })).skipped, 2);
});

t.test('a ranking is by count and then by code point, in memory or on disk', async (t) => {
  const entries = [
    ...naiveCounts(lines, he),
    ['\uff5a', 1],
    ['\u{1d400}', 1],
    ['big', 2 ** 40],
    ['bigger', 2 ** 41],
  ].sort(byBytes);
  const sorted = entries.toSorted((a, b) => b[1] - a[1] || byBytes(a, b)).join(' ');
  for (const memory of [undefined, 1]) {
    const ranking = new Ranking(budgetOf({ memory }));
    for (const batch of batchesOf(
      entries.map(([word]) => word),
      entries.map(([, count]) => count),
    ))
      ranking.add(batch);
    t.ok([...entriesOf(ranking.drain())].join(' ') === sorted);
  }
});

t.test('a table sorts words of any script, however long they agree', async (t) => {
  const stem = fc.constantFrom('', 'אבגדהוזחט', 'abcdefghijklmnopq', '한국어한국어');
  const ending = fc.array(fc.constantFrom(...'abאבé\u07ff\u0800한\uff5a\u{1d400}'), {
    minLength: 1,
    maxLength: 4,
  });
  const word = fc.tuple(stem, ending).map(([start, letters]) => start + letters.join(''));
  const property = fc.property(fc.uniqueArray(word, { maxLength: 300, size: 'max' }), (words) => {
    const table = new WordTable();
    const counts = words.map((_, index) => index + 1);
    for (const batch of batchesOf(words, counts)) table.add(batch);
    return listed(entriesOf(table.sorted())) === listed(new Map(words.map((word, at) => [word, counts[at]])));
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 100 }));
});

t.test('many counts too high for a sort key are ranked, with ties in their order', async (t) => {
  const entries = Array.from({ length: 500 }, (_, at) => [`w${1000 + at}`, 2 ** 36 + ((at * 37) % 23) - 3]);
  const ranking = new Ranking(budgetOf({}));
  for (const batch of batchesOf(
    entries.map(([word]) => word),
    entries.map(([, count]) => count),
  ))
    ranking.add(batch);
  t.strictSame(
    [...entriesOf(ranking.drain())],
    entries.toSorted((a, b) => b[1] - a[1]),
  );
});
