import fc from 'fast-check';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { Hunspell } from '@lexmill/hunspell';
import { lintHunspell, SourceDictionary } from '@lexmill/hunspell/internal';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { lintSpec } from '../src/lint/lint-spec.js';

const AFF = `SET UTF-8
NEEDAFFIX n
FORBIDDENWORD !
KEEPCASE k
ICONV 1
ICONV ’ '
SFX P Y 4
SFX P 0 s [^f]
SFX P f ves f
SFX P f xen g
SFX P 0 zen zz
SFX E Y 1
SFX E e ing/W e
SFX E Y 1
SFX E 0 d e
PFX O Y 1
PFX O 0 out .
COLOUR blue
`;
const DIC = [
  'leaf/P',
  'hen/P',
  'leaf/P',
  'leaves',
  'hop/E',
  'elk/Y',
  'wraith/n',
  'o’er',
  'hen/!',
  'ohm/k',
  'ohm/P',
  'h\u043ene',
  'ne\u0301e',
  'Hives',
  'HiF/P',
  'Hiv/P',
  'AnT/P',
  'Ante/E',
  'g\\/h/P',
];
const brief = (findings) =>
  findings.map(({ file, line, rule }) => `${file.split('/').at(-1)}:${line} ${rule}`);
const all = { isOn: () => true };

t.test('each kind of fault in Hunspell files is found at its line, and nothing else', async (t) => {
  const root = folderWith(t, { 'x.aff': AFF, 'x.dic': `${DIC.length}\n${DIC.join('\n')}\n` });
  t.same(brief(await lintSpec(join(root, 'x'), all)), [
    ...['x.aff:10 dead-rule', 'x.aff:11 unused-rule', 'x.aff:13 undefined-flag', 'x.aff:14 duplicate-class'],
    ...['x.aff:16 unused-class', 'x.aff:18 malformed', 'x.dic:4 duplicate-entry', 'x.dic:5 redundant-entry'],
    ...['x.dic:6 idle-flag', 'x.dic:7 undefined-flag', 'x.dic:8 empty-entry', 'x.dic:9 unreachable-entry'],
    ...[
      'x.dic:10 unreachable-entry',
      'x.dic:11 hiding-entry',
      'x.dic:13 mixed-scripts',
      'x.dic:14 unnormalised',
    ],
  ]);
});

t.test("the copy that Hunspell makes of a mixed-case entry hides another's form", async (t) => {
  const aff = 'SFX A Y 1\nSFX A 0 s .\nSFX B Y 1\nSFX B e es e\nSFX C Y 1\nSFX C o es o\n';
  const root = folderWith(t, { 'x.aff': aff, 'x.dic': '2\nLino/C\nLiNe/A\n' });
  t.match((await lintSpec(join(root, 'x'), all)).at(-1), { line: 3, rule: 'hiding-entry', subject: 'Lines' });
});

t.test('deleting every entry that is called a repeat or empty changes no verdict', async (t) => {
  const aff = new TextEncoder().encode(
    'NEEDAFFIX n\nFORBIDDENWORD !\nKEEPCASE k\nSFX A Y 2\nSFX A 0 a/B .\nSFX A b a b\nSFX B Y 1\nSFX B 0 b a\nPFX C Y 1\nPFX C 0 b .\n',
  );
  const stems = ['a', 'b', 'aa', 'ab', 'ba', 'bab', 'aab', 'Ab', 'AB', 'Aa'];
  let words = [''];
  for (let length = 0; length < 6; length++)
    words = ['', ...words.flatMap((word) => [`${word}a`, `${word}b`])];
  const probes = words
    .slice(1)
    .flatMap((word) => [word, word[0].toUpperCase() + word.slice(1), word.toUpperCase()]);
  const entry = fc.tuple(
    fc.constantFrom(...stems),
    fc.constantFrom('', '', '', '/A', '/B', '/C', '/AC', '/nA', '/nB', '/!', '/k'),
  );
  let deleted = 0;
  fc.assert(
    fc.property(fc.array(entry, { minLength: 2, maxLength: 8 }), (entries) => {
      const lines = entries.map((parts) => parts.join(''));
      const dictionary = new SourceDictionary({ aff, dic: `1\n${lines.join('\n')}` }, 'x');
      const gone = [
        ...lintHunspell({ dictionary, nameLine: String }, (rule) =>
          /^(duplicate|redundant)-entry/.test(rule),
        ),
      ];
      deleted += gone.length;
      const [before, after] = [lines, lines.filter((_, at) => !gone.some(({ line }) => line === at + 2))].map(
        (kept) => {
          const hunspell = Hunspell.from({ aff, dic: `1\n${kept.join('\n')}` });
          return probes.filter((word) => hunspell.check(word)).join();
        },
      );
      return before === after;
    }),
    { seed: 18, numRuns: 300 },
  );
  t.ok(deleted > 100);
});

t.test('a Hebrew lexicon is linted to its end, faulty lines and all', async (t) => {
  const lines = [
    'גמל ע',
    'ספסל ע,וט',
    'גמל ע',
    'גמל ע,אין_כינויים',
    'חתול ע,ים',
    'לבלגן פ,פי',
    'לכסן פ,פי',
    'שלoם ע',
  ];
  const root = folderWith(t, {
    'x.dat': lines.join('\n'),
    'new.dat': 'שולחן ע,ות,אין_כינויים\nזרבובית ע,פרטי',
  });
  t.same(brief(await lintSpec(join(root, 'x.dat'), all)), [
    ...['x.dat:2 invalid-line', 'x.dat:3 duplicate-entry', 'x.dat:4 redundant-entry', 'x.dat:5 idle-flag'],
    ...['x.dat:6 infinitive-as-root', 'x.dat:8 mixed-scripts'],
  ]);
  t.match(await lintSpec(`he+${join(root, 'new.dat')}`, all), [{ line: 1, message: /comes from he$/ }]);
});

t.test('a baseline gates only new faults, wherever the old ones move', async (t) => {
  const cwd = folderWith(t, {
    'x.aff': 'SFX S Y 1\nSFX S 0 s .\n',
    'x.dic': '3\nhen/S\nhens\nelk/Y\n',
    'new.dic': 'hen/S\n',
  });
  const lint = (...args) => lexmill(['lint', '-d', './x', '--format', 'jsonl', ...args], { cwd });
  const first = lint('--disable', 'note');
  t.equal(first.status, 1);
  t.match(JSON.parse(first.stdout), {
    file: './x.dic',
    line: 4,
    rule: 'undefined-flag',
    severity: 'warning',
    cure: /flag/,
  });
  t.match(lint('--only', 'dead-rule,error'), { status: 0, stderr: /No findings/ });
  t.equal(lint('--write-baseline', 'known.txt').status, 0);
  t.match(readFileSync(join(cwd, 'known.txt'), 'utf8'), /^# lexmill lint baseline, version 1\n/);
  writeFileSync(join(cwd, 'x.dic'), '4\nant\nelk/Y\nhen/S\nhens\n');
  t.equal(lint('--baseline', 'known.txt').status, 0);
  appendFileSync(join(cwd, 'known.txt'), 'idle-flag\tgone/S\tS\r\n');
  const added = lint('--baseline', 'known.txt', '-d', './x+new.dic');
  t.match(added, {
    status: 1,
    stdout: /^{"file":"new.dic","line":1,"rule":"duplicate-entry".*\n$/,
    stderr: /No longer found: 1/,
  });
});
