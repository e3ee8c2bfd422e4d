import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { documented, homeWith } from '../../../test-support/clients.js';

const BANNER = /^@\(#\) International Ispell Version 3\.2\.06 \(but really lexmill [\d.]+\)\n/;

function setUp(t, files = {}) {
  const cwd = folderWith(t, { 'words.txt': 'the\nreceive\nשלום\n', ...files });
  const run = (flags, input, options = {}) =>
    lexmill([...flags, '-d', 'words.txt', '-p', 'mine.txt'], { cwd, input, ...options }).stdout;
  return {
    cwd,
    run,
    replies: (lines, flags = []) => run(['-a', ...flags], lines.join('\n')).replace(BANNER, ''),
  };
}

t.test('-v and -vv print the banner', async (t) => {
  for (const flag of ['-v', '-vv']) t.match(lexmill([flag]), { status: 0, stdout: BANNER });
});

t.test('replies, with offsets in characters', async (t) => {
  const flags = ['-m', '-B', '-C', '-P', '-S', '-Tutf8', '-w', "'", '-W', '1', '-i', 'UTF-8'];
  t.equal(
    setUp(t).replies(['שלום 😀 recieve q', '', '^*qqqqqqqq', '!', 'the שלומ\r', '%', 'the'], flags),
    '*\n& recieve 1 7: receive\n*\n\n\n# qqqqqqqq 2\n\n& שלומ 1 4: שלום\n\n*\n\n',
  );
});

t.test('an inflected word is answered with its root', async (t) => {
  const cwd = folderWith(t, { 'x.aff': 'SFX S Y 1\nSFX S 0 s .\n', 'x.dic': '1\ndog/S\n' });
  const { stdout } = lexmill(['-a', '-d', 'x', '-p', 'none'], { cwd, input: 'dog dogs\n' });
  t.equal(stdout.replace(BANNER, ''), '*\n+ dog\n\n');
});

t.test('LaTeX is skipped between + and -', async (t) => {
  const line = '^\\qqqqqqqq{the}';
  t.equal(setUp(t).replies(['+', '~tex', line, '-', line]), '*\n\n# qqqqqqqq 2\n*\n\n');
});

t.test('what a line leaves open stays open, until the mode is entered again', async (t) => {
  const { replies } = setUp(t);
  const flagged = (lines, flags) => replies(['!', ...lines], flags).match(/(?<=^[&#] )\w+/gm);
  t.same(flagged(['<a', 'href="qq">teh<!--', 'qq -->', '<script>', 'qq', '</script>eht'], ['-H']), [
    'teh',
    'eht',
  ]);
  t.same(flagged(['\\begin{equation}', 'qq', '\\end{equation} teh \\[', 'qq', '+', 'eht'], ['-t']), [
    'teh',
    'eht',
  ]);
  t.same(flagged(['```', 'qq', '```', 'teh'], ['--mode=markdown']), ['teh']);
});

t.test('any lines are answered in step, in any mode', async (t) => {
  const pieces = [...'<>&"$\\{}[]%`,; ', '<!--', '-->', '\\begin{', 'code', 'the', 'שלומ', '😀', '\0'];
  const text = fc.string({ unit: fc.constantFrom(...pieces) });
  const starts = ['^', '^', '^', '^', '^', '@', '*', '~', '$$cs ', '$$ra ', '$$cs mode,', '+'];
  const line = fc.oneof(
    { weight: 9, arbitrary: fc.tuple(fc.constantFrom(...starts), text).map((parts) => parts.join('')) },
    { weight: 4, arbitrary: fc.constantFrom('+', '-', '+html', '+markdown', '+email', '!', '%') },
  );
  const lines = fc.sample(line, { seed: 1, numRuns: 2000 });
  const answers = setUp(t).replies(lines).split('\n').slice(0, -1);
  t.equal(answers.filter((answer) => answer === '').length, lines.filter((one) => one[0] === '^').length);
  t.same(
    answers.filter((answer) => !/^(\*|# \S+ \d+|& \S+ \d+ \d+: .+|)$/.test(answer)),
    [],
  );
});

t.test('only added words are saved, after what the file held', async (t) => {
  const { replies, cwd } = setUp(t, { 'mine.txt': 'personal_ws-1.1 en 1\r\nold' });
  t.equal(
    replies(['@once', '*Kept', '&Lower', '*old', 'once Kept lower old', '#', '*late']),
    '*\n*\n*\n*\n\n',
  );
  t.equal(readFileSync(join(cwd, 'mine.txt'), 'utf8'), 'personal_ws-1.1 en 1\r\nold\r\nKept\r\nlower\r\n');
  t.match(replies(['!', 'Kept once']), /^[&#] once [^\n]*\n\n$/);
});

t.test('a client of Hspell is answered in ISO-8859-8', async (t) => {
  const input = Buffer.from('^\xf9\xec\xe5\xee\n', 'latin1');
  const { stdout } = lexmill(['-a', '-d', 'hebrew', '-p', join(folderWith(t), 'none')], {
    input,
    encoding: 'latin1',
  });
  t.match(stdout, /\n& \xf9\xec\xe5\xee \d+ 1: \xf9\xec\xe5\xed/);
});

t.test('-l lists misspellings', async (t) => {
  t.equal(setUp(t).run(['-l', '-H'], '<qq>the</qq> teh שלומ teh'), 'teh\nשלומ\nteh\n');
});

t.test('-l guesses no markup', async (t) => {
  const { run } = setUp(t);
  t.equal(run(['-l'], '<html><qq>the</qq>'), 'html\nqq\nqq\n');
  t.equal(run(['-l'], '\\documentclass{qq}'), 'documentclass\nqq\n');
});

t.test('the calls that editors make to Aspell and Hunspell', async (t) => {
  const { run, cwd } = setUp(t, { 'xx_YY.aff': '', 'xx_YY.dic': '1\nteh\n' });
  t.equal(run(['-am', '--sug-mode=ultra', '--run-together'], 'the\n').replace(BANNER, ''), '*\n\n');
  t.equal(run(['list', '--mode=tex'], '\\qq{teh}'), 'teh\n');
  t.equal(run(['--mode', 'email', 'list'], '> qq\nteh'), 'teh\n');
  const call = (...args) =>
    lexmill([...args, '-p', 'none'], { cwd, input: 'teh the\n', env: { ...process.env, DICPATH: cwd } });
  t.equal(call('--lang=xx', 'list').stdout, 'the\n');
  t.equal(call('list', '-l', 'xx-yy').stdout, 'the\n');
  t.match(call('-a', '-l', 'xx', '--mode=nroff'), { stdout: /\n\*\n& the /, stderr: /no mode "nroff"/ });
  t.match(call('-D', '-d', 'xx_YY'), {
    status: 0,
    stdout: /^$/,
    stderr: /\nAVAILABLE DICTIONARIES.*\n[^]*\/xx_YY\n[^]*LOADED DICTIONARY:\n.*xx_YY\.aff\n.*xx_YY\.dic\n$/,
  });
});

t.test("each of Aspell's queries gets one line, and its other commands none", async (t) => {
  const { replies } = setUp(t, { 'mine.txt': 'old\n' });
  const queries = ['$$pp', '$$ps', '$$cr master', '$$cr nothing', '$$cs mode,html', '$$cr mode'];
  t.equal(replies(['*new', '@once', ...queries]), '2: old, new\n1: once\nwords.txt\n\nhtml\n');
  t.equal(replies(['$$ra teh,receive', '$$cs ignore,2', 'teh qq']), '& teh 2 0: receive, the\n*\n\n');
  t.match(
    lexmill(['-a', '-d', 'en', '-p', join(folderWith(t), 'none')], { input: '$$l\n' }).stdout,
    /\)\nen\n$/,
  );
});

t.test('Emacs finds and corrects Hebrew and English', needs('emacs'), async (t) => {
  const { run, read } = homeWith(t, {
    'init.el': documented('editors.md', 'elisp'),
    'letter.txt': 'שלומ עולם, מנכ"ל 😀 we recieve the "letters".\n',
    'drive.el': `
      (require 'flyspell)
      (find-file "letter.txt")
      (flyspell-mode 1)
      (dolist (flyspell-large-region '(nil 1))
        (flyspell-delete-all-overlays)
        (flyspell-buffer)
        (princ (format "%s\\n" (sort (mapcar #'overlay-start (overlays-in 1 (point-max))) #'<))))
      (flyspell-mode -1)
      ;; In place of the person who would press 0 for the first choice.
      (advice-add 'ispell-command-loop :override (lambda (choices &rest _) (car choices)))
      (ispell-buffer)
      (save-buffer)`,
  });
  t.equal(run('emacs', '-Q', '--batch', '-l', 'init.el', '-l', 'drive.el'), '(1 23)\n(1 23)\n');
  t.equal(read('letter.txt'), 'שלום עולם, מנכ"ל 😀 we receive the "letters".\n');
});
