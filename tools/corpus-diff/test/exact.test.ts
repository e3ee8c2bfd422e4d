import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { openSpeller } from '@lexmill/dictionaries';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { diff } from '../src/index.js';

async function exact(dictionaries, options) {
  const { summary, rows } = await diff([], { exact: true, dictionaries, ...options });
  const all = [];
  for await (const row of rows) all.push(row);
  return { summary, rows: all };
}

t.test('it lists just the strings on which random dictionaries disagree', async (t) => {
  const root = folderWith(t);
  const text = (minLength, maxLength) => fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength });
  const flags = (from) =>
    fc
      .subarray([...from], { maxLength: Math.min(2, from.length) })
      .map((chosen) => (chosen.length ? `/${chosen.join('')}` : ''));
  const rule = (from) =>
    fc.tuple(text(0, 1), text(0, 2), flags(from), fc.constantFrom('.', 'a', '[^a]', 'ab'));
  const classOf = (kind, flag, from) =>
    fc
      .tuple(fc.constantFrom('Y', 'Y', 'N'), fc.array(rule(from), { minLength: 1, maxLength: 2 }))
      .map(([cross, rules]) => [
        `${kind} ${flag} ${cross} ${rules.length}`,
        ...rules.map(
          ([strip, append, next, condition]) =>
            `${kind} ${flag} ${strip || 0} ${append || 0}${next} ${condition}`,
        ),
      ]);
  const dictionary = fc.record({
    classes: fc.tuple(classOf('PFX', 'P', 'Snx'), classOf('SFX', 'S', 'TPnx'), classOf('SFX', 'T', 'P')),
    entries: fc.array(fc.tuple(text(1, 2), flags('PST'), fc.constantFrom('', '', '', 'n', '!', 'o')), {
      minLength: 1,
      maxLength: 5,
    }),
  });
  let strings = [''];
  for (let length = 0; length < 8; length++)
    strings = ['', ...strings.flatMap((word) => [`a${word}`, `b${word}`])];
  let found = 0;
  await fc.assert(
    fc.asyncProperty(dictionary, dictionary, fc.boolean(), async (one, other, sharesRules) => {
      const specs = [one, sharesRules ? { ...other, classes: one.classes } : other].map(
        ({ classes, entries }, at) => {
          const base = join(root, `d${at}`);
          const lines = entries.map(([stem, own, special]) => stem + (special && !own ? '/' : own) + special);
          writeFileSync(
            `${base}.aff`,
            ['NEEDAFFIX n', 'FORBIDDENWORD !', 'CIRCUMFIX x', 'ONLYINCOMPOUND o', ...classes.flat()].join(
              '\n',
            ),
          );
          writeFileSync(`${base}.dic`, `${lines.length}\n${lines.join('\n')}\n`);
          return base;
        },
      );
      const [a, b] = [await openSpeller(specs[0]), await openSpeller(specs[1])];
      const expected = strings.filter((word) => a.check(word) !== b.check(word)).sort();
      const { summary, rows } = await exact(specs);
      found += rows.length;
      return (
        summary.disagreements.distinct === expected.length &&
        rows
          .map(({ word }) => word)
          .sort()
          .join() === expected.join()
      );
    }),
    { seed: 18, numRuns: 120 },
  );
  t.ok(found > 200);
});

t.test('each word is put down to the entry or the rule that changed', async (t) => {
  const aff = 'FORBIDDENWORD !\nKEEPCASE k\nCOMPOUNDFLAG C\nSFX S Y 1\nSFX S 0 s .\n';
  const cwd = folderWith(t, {
    'old.aff': aff,
    'old.dic': '7\nhen/S\nelk/S\nohm\nsun/C\nset/C\nsunset\nparis\n',
    'new.aff': `${aff.replace('Y 1', 'Y 2')}SFX S 0 ish .\n`,
    'new.dic': '8\nhen/S\nelk/S\nyak/S\nohm/k\nsun/C\nset/C\nsetsun/!\nParis\n',
  });
  const specs = ['old', 'new'].map((name) => join(cwd, name));
  const { summary, rows } = await exact(specs, { failAbove: 7 });
  t.same(
    rows.map(({ word, cause }) => `${word} ${cause}`),
    [
      ...['yak yak/S', 'yakish yak/S', 'yaks yak/S', 'elkish SFX S 0 ish .', 'henish SFX S 0 ish .'],
      ...['Ohm ohm', 'paris paris', 'setsun setsun/!'],
    ],
  );
  t.match(summary, { failure: /8 distinct/, limits: [/compounds/] });
  const cut = lexmill(
    [
      'diff',
      '--exact',
      '-d',
      './old',
      '-d',
      './new',
      '--by',
      'cause',
      '--max-words',
      '2',
      '--fail-above',
      '0',
    ],
    { cwd },
  );
  t.match(cut, {
    status: 1,
    stdout: /^cause\tcount\t.*\nparis\t1\taccept\treject\t.*\nyak\/S\t1\t.*\n$/,
    stderr: /Listed: 2 words/,
  });
  await t.rejects(diff('corpus.txt', { exact: true, dictionaries: specs }), /takes no corpus/);
});

t.test('lexicons, lists and removals are compared too', async (t) => {
  const root = folderWith(t, { 'a.dat': 'ספסל ע\nגמל ע', 'wrong.txt': 'הגמל\nחתול\n' });
  const { rows } = await exact([join(root, 'a.dat'), `${join(root, 'a.dat')}~${join(root, 'wrong.txt')}`]);
  t.match(rows, [{ word: 'הגמל', cause: 'גמל ע', place: /a.dat:2$/ }]);
  t.equal(rows.length, 1);
});
