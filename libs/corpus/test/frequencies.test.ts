import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import t from 'tap';
import { readFrequencies } from '../src/formats/frequency-file.js';
import { readerIn } from './reading.js';

const read = readerIn(t);
const LIST = [
  ['of', 12000],
  ['river', 1900],
  ['total', 45],
  ['wierd', 2],
];
const EXPECTED = 'of:12000 river:1900 total:45 wierd:2';
const rows = (write) => LIST.map(([word, count], at) => `${write(word, count, at + 1)}\n`).join('');
const records = LIST.map(([w, c], id) => ({ id, w, c }));

const SHAPES = {
  'numbered.txt': rows((word, count, rank) => `${rank + 100}\t${word}\t${count}`),
  'two words.txt': rows((word, count, rank) => `${rank}\t${word}\t${word}\t${count}`),
  'comments first.txt': `#Word Types: 4\n#Word Tokens: 13947\n${rows((word, count, rank) => `${rank}\t${count}\t${word}\t`)}`,
  'rank second.txt': `Typ\tRang\tHfk\tTexte\n${rows((word, count, rank) => `${word}\t${rank}\t${count}\t1`)}`,
  'many counts.tsv': `Word\tFREQcount\tCDcount\tLg10WF\n${rows((word, count, rank) => `${word}\t${count}\t${9 - rank}\t1.25`)}`,
  'rate first.csv': `"corpus","x"\n"Item","Relative frequency","Frequency"\n${rows((word, count) => `"${word}",${count / 7},${count}`)}`,
  'parts of speech.txt': rows((word, count, rank) => `${rank} ${count} ${word} n`),
  'index and floats.csv': `,a,b\n${rows((word, count, rank) => `${rank - 1},${word},${count}.0`)}`,
  'german.csv': `Wortliste 2024;\nWort;Menge\n${rows((word, count) => `${word};${count.toLocaleString('de')}`)}Summe;13.947\n`,
  'thousands.txt': rows((word, count) => `${word} ${count.toLocaleString('en')}`),
  'two headers.csv': `sana,määrä\nword,count\n${rows((word, count) => `${word},${count}`)}`,
  'units.csv': `word,count\n,(tokens)\n${rows((word, count) => `${word},${count}`)}`,
  'total first.tsv': `TOTAL\t13947\n${rows((word, count) => `${word}\t${count}`)}`,
  'unknown total.txt': `${rows((word, count) => `${word} ${count}`)}yhteensä 13947\n`,
  'map.json': JSON.stringify(Object.fromEntries(LIST)),
  'wrapped.json': JSON.stringify({ name: 'x', size: 4, words: Object.fromEntries(LIST) }, undefined, 1),
  'pairs.json': JSON.stringify(LIST),
  'records.json': JSON.stringify(records),
  'records.jsonl': records.map((record) => JSON.stringify(record)).join('\n'),
  'map of records.json': JSON.stringify(Object.fromEntries(LIST.map(([word, c]) => [word, { c }]))),
  'a.parquet': Buffer.from(
    parquetWriteBuffer({
      columnData: ['id', 'w', 'c'].map((name) => ({ name, data: records.map((record) => record[name]) })),
    }),
  ),
};

t.test('a list is known by its shape, as a corpus and as --frequencies alike', async (t) => {
  for (const [name, content] of Object.entries(SHAPES)) {
    const { words, notes, file } = await read(name, content);
    t.equal(words, EXPECTED, name);
    t.match(notes, /read as a list of words with counts/);
    t.strictSame(await readFrequencies(file), LIST);
  }
});

t.test('numbers that are no counts leave a table as text', async (t) => {
  const tables = {
    'ids.csv': rows((word, _, rank) => `${rank},${word}`),
    'years.tsv': rows((word, _, rank) => `${word}\t${1990 + (rank % 3)}`),
    'labels.tsv': rows((word, _, rank) => `${word}\t${rank % 2}`),
    'ages.csv': `name,age\n${rows((word, count) => `${word},${count}`)}`,
  };
  for (const [name, content] of Object.entries(tables))
    t.equal((await read(name, content)).words, 'of river total wierd', name);
  t.equal(
    (await read('a.csv', 'id,post,likes\n7,we went to the river today,90\n9,it was far too cold there,4\n'))
      .passages[0].count,
    undefined,
  );
});

t.test('what is guessed or left out is said, and a fault is placed', async (t) => {
  t.match(
    (await read('a.csv', SHAPES['german.csv'])).notes,
    /read 12\.000 as 12000\n.*left out the row "Summe"/,
  );
  t.equal((await read('a.tsv', '?\tof\t90\n2\tin\t7\n3\tto\t5\n4\tby\t2\n')).words, 'of:90 in:7 to:5 by:2');
  await t.rejects(read('a.tsv', 'of\tNaN\nin\t7\nto\t5\nby\t2\n'), /a\.tsv:1: "of NaN" is not/);
  await t.rejects(read('a.json', '{"of": 9, "in": "?", "to": 5, "by": 2}'), /"in \?" is not/);
  const quotes = ['of', '"a', 'in', 'b"', 'to', 'by', 'on', 'at'].map((word, at) => `${word}\t${90 - at}\n`);
  t.equal((await read('a.tsv', quotes.join(''))).passages.length, quotes.length);
  t.equal((await read('a.txt', 'a 1\nb 1\nc 2\nd 4\n')).words, 'a:1 b:1 c:2 d:4');
  t.equal((await read('a.txt', 'of 90\nNew York 7\nin 5\nto 2\n')).words, 'of:90 New York:7 in:5 to:2');
  await t.rejects(
    read('a.csv', 'word,count\nof,many\nin,5\nto,2\n'),
    /a\.csv:2: "of many" is not a word with its count/,
  );
  await t.rejects(read('a.csv', 'word,count\nin,5\nto,2\nof,1,900\n'), /a\.csv:4: /);
  await t.rejects(
    read('a.csv', 'word,freq\nin,0.5\nto,0.25\n'),
    /a\.csv:2: the count 0\.5 is not a whole number/,
  );
  const { file } = await read('a.txt', 'in 0.5\nto 1.900\n');
  t.strictSame(await readFrequencies(file), [
    ['in', 0.5],
    ['to', 1.9],
  ]);
});

t.test('any layout of a list gives its counts', async (t) => {
  const words = fc.uniqueArray(fc.stringMatching(/^[b-d]{3,6}$/), { minLength: 4, maxLength: 12 });
  const order = fc.shuffledSubarray(['rank', 'word', 'count', 'rate'], { minLength: 4 });
  const property = fc.asyncProperty(
    words,
    order,
    fc.constantFrom(',', ';', '\t', ' '),
    fc.boolean(),
    async (words, order, delimiter, hasHeader) => {
      const list = words.map((word, at) => ({
        word,
        rank: at + 1,
        count: Math.ceil(99_991 / (at + 1) ** 2),
        rate: (0.37 / (at + 1)).toFixed(4),
      }));
      const lines = [
        ...(hasHeader ? [['α', 'β', 'γ', 'δ']] : []),
        ...list.map((row) => order.map((name) => row[name])),
      ];
      const found = await read('list.txt', lines.map((cells) => `${cells.join(delimiter)}\n`).join(''));
      return found.words === list.map(({ word, count }) => `${word}:${count}`).join(' ');
    },
  );
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 100 }));
});
