import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

t.test('--fix mends slips, and leaves names, other spellings, compounds and letter case', async (t) => {
  const input = 'We recieve colour prints in paris from Ms. Wintour, who has a sandwichboard.\n';
  const { stdout, stderr, status } = lexmill(['check', '-d', 'en', '--fix'], { input });
  t.same([status, stdout], [1, input.replace('recieve', 'receive')]);
  t.match(stderr, /colour → color.* \(another spelling\)\n[^]*Wintour.* \(probably a name\)\n/);
});

t.test('a current spelling is a finding with no correction', async (t) => {
  const { stdout } = lexmill(['check', '-f', 'json'], { input: 'אתגר אמיתי' });
  t.match(JSON.parse(stdout), [
    { text: 'אמיתי', message: /-d he-2017/, verdict: 'other spelling', probability: 0 },
  ]);
  t.same(JSON.parse(stdout)[0].suggestions, []);
});

t.test('check and misspellings give the same verdicts, and --other reaches both', async (t) => {
  const text = 'They recieve a glitchy letter from Zdravko.\nHe is a wierd freind.\n';
  const cwd = folderWith(t, { 'a.txt': text, 'slang.txt': 'wierd\n' });
  const verdicts = (command, key) =>
    Object.fromEntries(
      JSON.parse(
        lexmill([command, '-d', 'en', 'a.txt', '--other', 'slang.txt', '-f', 'json'], { cwd }).stdout,
      ).map((row) => [row[key], [row.verdict, row.probability]]),
    );
  const checked = verdicts('check', 'text');
  t.same(checked, verdicts('misspellings', 'word'));
  t.same([checked.wierd, checked.freind[0]], [['foreign', 0], 'misspelling']);
});
