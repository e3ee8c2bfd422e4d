import fc from 'fast-check';
import t from 'tap';
import { decimalMarkOf, dialectOf, numberIn, rowReader, rowsOf } from '../src/tables/index.js';

t.test('a column says how its numbers are written', async (t) => {
  const read = (cells) => cells.map((cell) => numberIn(cell, decimalMarkOf(cells)));
  t.strictSame(read(['1.900', '12']), [1900, 12]);
  t.strictSame(read(['1.900', '0.25']), [1.9, 0.25]);
  t.strictSame(read(['1.900', '0,25', '1.234.567,5']), [1900, 0.25, 1234567.5]);
  t.strictSame(read(['700.000', '90000.000']), [700, 90000]);
  t.strictSame(read(['1 900', "1'900", '12,34,567', '9e4']), [1900, 1900, 1234567, 90000]);
  t.strictSame(read(['', '-1', '1.2.3', '1e999', 'x']), Array(5).fill(undefined));
});

t.test('the delimiter is the one that divides the rows evenly', async (t) => {
  const cases = [
    ['a;1,5\nb;2,5\n', ';'],
    ['a, b\tc\nd, e\tf\tg\n', '\t'],
    ['"a;b",c\n"d;e",f\n', ','],
    ['# x; y\n# z; w\na,b\n', ','],
    ['sep=|\na,b|c\n', '|'],
    ['one\ntwo, three\nfour\n', undefined],
  ];
  for (const [text, delimiter] of cases) t.equal(dialectOf(text)?.delimiter, delimiter, text);
  t.equal(dialectOf('x,y\na;b;c\nd;e;f\n', { isHeader: (cells) => cells[1] === 'y' }).delimiter, ',');
  t.strictSame(rowsOf('a, "b, c"\n', dialectOf('a, "b, c"\n'))[0].cells, ['a', 'b, c']);
  t.throws(() => rowsOf('a,b\n\nc,"d\n', { delimiter: ',', quotes: true }, 'f'), /f:3: a quoted cell/);
});

t.test('rows come back as written, however the lines are shared out', async (t) => {
  const cell = fc
    .string({ unit: fc.constantFrom('a', 'ב', ' ', ',', ';', '"', '\n'), maxLength: 5 })
    .map((text) => `x${text}`);
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { maxLength: 8 });
  const property = fc.property(
    table,
    fc.constantFrom(',', ';'),
    fc.constantFrom('\n', '\r\n'),
    fc.nat(3),
    (rows, delimiter, end, step) => {
      const quoted = (text) => (/[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const written = rows.map((cells) => cells.map(quoted).join(delimiter) + end);
      const lines = written.join('').split(/(?<=\n)/);
      const reader = rowReader({ delimiter, quotes: true }, (reason) => t.fail(reason));
      const found = [];
      for (let at = 0; at < lines.length; at += step + 1)
        found.push(...reader.write(lines.slice(at, at + step + 1).join('')));
      const expected = rows.map((cells, at) => ({
        cells,
        line: written.slice(0, at).join('').split('\n').length,
      }));
      return JSON.stringify([...found, ...reader.end()]) === JSON.stringify(expected);
    },
  );
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 400 }));
});
