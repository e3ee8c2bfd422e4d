import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { BIN, folderWith, lexmill } from '../../../test-support/lexmill.js';
import { evaluate } from '../src/eval/evaluate.js';
import { halfOf, parsePairs } from '../src/eval/pairs.js';
import { learn } from '../src/learn/learn.js';

const CLEAN = 'We row the boat home. We wear the coat today. A letter came from him. Fill the form now.\n';
const WORDS = [...new Set(CLEAN.toLowerCase().match(/\w+/g)), 'because'];
const error = (text, wrong, right) => {
  const start = [...text.slice(0, text.indexOf(wrong))].length;
  return JSON.stringify({ text, start, end: start + wrong.length, right });
};
const DECISIONS = [
  '# lexmill triage rejections, version 1',
  'lemma\tdecision\tcorrection\tforms',
  'bcz\tmisspelling\tbecause\tbcz',
  'zorp\tignore\t\tzorp zorps',
  'blip\tmisspelling\t\tblip',
];
const cwd = folderWith(t, {
  'words.txt': WORDS.join('\n'),
  'corpus.txt': CLEAN.repeat(300) + 'A lettter came from him.\n'.repeat(400),
  'clean.txt': `${CLEAN}A letter came form him. Row zorp.\n`,
  'errors.jsonl': [
    error('😀 We row the poat.', 'poat', 'boat'),
    error('We wear the poat.', 'poat', 'coat'),
    error('A letter came form him.', 'form', 'from'),
  ].join('\n'),
  'triage-rejected.tsv': DECISIONS.join('\n'),
  'letter.txt': 'We row the poat. We wear the poat. A letter came form him.\n',
});
const at = (name) => join(cwd, name);
const dictionary = at('words.txt');
const run = (line, input) => lexmill([...line.split(' '), '-d', 'words.txt'], { cwd, input });
async function scores(options) {
  const rows = [];
  for await (const row of (await evaluate(at('errors.jsonl'), { dictionaries: [dictionary], ...options }))
    .rows)
    rows.push(row);
  return rows;
}

t.test('learn writes a model, and error costs that can be read', async (t) => {
  const learnt = run(
    'learn corpus.txt --pairs triage-rejected.tsv --write-error-model x.model --max-size 1M -o x.lm',
  );
  t.match(learnt, { status: 0, stdout: '', stderr: /mended 1 distinct error[^]*Wrote 16 words/ });
  t.match(readFileSync(at('x.model'), 'utf8'), /^[\d.]+ bcz > because \/ # _ #$/m);
  t.match(run('suggest bcz --error-model x.model').stdout, /^bcz\tbecause/);
  const { stdout } = run('suggest bcz lettter --explain --model x.lm');
  t.match(stdout, /^bcz\tbecause/);
  t.match(
    stdout,
    /^lettter\tletter \(.*?, (9\d|100)%\)/m,
    'an error that outnumbers its word is still an error',
  );
});

t.test('standard input gives the same model as a file', async (t) => {
  await learn(at('corpus.txt'), { dictionary, output: at('file.lm') });
  t.equal(run('learn -q -o piped.lm', readFileSync(at('corpus.txt'))).status, 0);
  t.ok(readFileSync(at('piped.lm')).equals(readFileSync(at('file.lm'))));
});

t.test('a list of counts gives a model of its frequencies, with a warning', async (t) => {
  for (const [common, rare] of [
    ['boat', 'coat'],
    ['coat', 'boat'],
  ]) {
    const warnings = [];
    writeFileSync(at('counts.txt'), `the 90000\n${common} 5000\nwe 300\nrow 20\n${rare} 2\n`);
    const onWarning = (message) => warnings.push(message);
    await learn(at('counts.txt'), {
      dictionary,
      inputFormat: 'frequencies',
      output: at('counts.lm'),
      onWarning,
    });
    t.match(warnings, [/no running text/]);
    t.equal(run('suggest poat -n 1 --model counts.lm').stdout, `poat\t${common}\n`);
  }
});

t.test('a pipe: checker is sent the sentence', async (t) => {
  const checker = `pipe:'${process.execPath}' '${BIN}' pipe -d '${dictionary}' -p '${at('none.txt')}' --model '${at('x.lm')}'`;
  t.match(await scores({ dictionaries: [checker] }), [{ firstOfNonWords: 1 }]);
});

t.test('eval gives checkers the sentence, and counts false alarms', async (t) => {
  const [ranked, uncounted] = await scores({ model: at('x.lm'), order: ['ranked', 'uncounted'] });
  t.match(ranked, { firstOfNonWords: 1, firstOfRealWords: 0, missed: 0.333333 });
  t.equal(uncounted.firstOfNonWords, 0.5);
  const { stdout } = run('eval errors.jsonl --model x.lm --real-words --clean clean.txt -f json');
  t.match(JSON.parse(stdout), [{ first: 1, missed: 0, falseAlarms: 76.923077, realWordAlarms: 38.461538 }]);
  await t.rejects(scores({ realWords: true }), /--real-words needs --model/);
});

t.test('threads and a small memory change no byte, and the size is kept to', async (t) => {
  let state = 1;
  const random = (below) => (state = (state * 48271) % 0x7fffffff) % below;
  const words = Array.from({ length: 400 }, () =>
    Array.from({ length: 5 }, () => 'abcdefgh'[random(8)]).join(''),
  );
  const line = () => `${Array.from({ length: 20 }, () => words[random(random(400) + 1)]).join(' ')}.\n`;
  const folder = folderWith(t, {
    'words.txt': words.join('\n'),
    'big.txt': Array.from({ length: 26_000 }, line).join(''),
  });
  const learnt = async (name, options) => {
    const output = join(folder, name);
    const summary = await learn(join(folder, 'big.txt'), {
      dictionary: join(folder, 'words.txt'),
      output,
      ...options,
    });
    return { ...summary, file: readFileSync(output) };
  };
  const steps = new Set();
  const whole = await learnt('a.lm', { threads: 1, onProgress: ({ step }) => steps.add(step) });
  const spilled = await learnt('b.lm', { threads: 2, memory: '1M', tempDir: folder });
  t.ok(whole.file.equals(spilled.file));
  t.ok(['counting', 'reading word order', 'smoothing'].every((step) => steps.has(step)));
  const small = await learnt('c.lm', { maxSize: '200K' });
  t.ok(whole.bytes > 400_000 && small.bigrams > 1000 && statSync(join(folder, 'c.lm')).size <= 200 * 1024);
  t.same(readdirSync(folder), ['a.lm', 'b.lm', 'big.txt', 'c.lm', 'words.txt']);
});

t.test('bad input is refused, and nothing is written', async (t) => {
  const refused = (input, options, message) =>
    t.rejects(learn(at(input), { dictionary, output: at('no.lm'), ...options }), message);
  await refused('corpus.txt', { maxSize: '1K' }, /give a larger --max-size/);
  await refused('corpus.txt', { dictionary: 'he' }, /no words to learn from/);
  await refused('corpus.txt', { pairs: at('absent.tsv') }, /absent.tsv: no such file/);
  await refused('corpus.txt', { signal: AbortSignal.abort() }, { name: 'AbortError' });
  t.notOk(existsSync(at('no.lm')));
  await t.rejects(scores({ model: dictionary }), /words.txt: is not a model/);
  await learn(at('corpus.txt'), { dictionary: 'en', output: at('en.lm') });
  await t.rejects(
    scores({ model: at('en.lm'), dictionaries: ['he'] }),
    /en.lm: was learnt for en, not for "he"/,
  );
  t.throws(
    () => parsePairs('{"text": "abc", "start": 2, "end": 9, "right": "x"}', 'f'),
    /mark no part of a text of 3/,
  );
});

t.test('recorded decisions are pairs, whatever columns a later version adds', async (t) => {
  const expected = [{ wrong: 'bcz', right: ['because'], weight: 1 }];
  t.same(parsePairs(DECISIONS.join('\r\n'), 'f'), expected);
  t.same(parsePairs('who\tlemma\tdecision\tcorrection\nme\tbcz\tmisspelling\tbecause\n', 'f'), expected);
});

t.test('the halves are fixed, and of about one size', async (t) => {
  const halves = Array.from({ length: 1000 }, (_, index) => halfOf({ wrong: `word${index}` }));
  const tuning = halves.filter((half) => half === 'tuning').length;
  t.ok(tuning > 450 && tuning < 550);
  // SHA-1 begins with 0xa9 for "abc", and with 0x86 for "a".
  t.same([halfOf({ wrong: 'abc' }), halfOf({ wrong: 'a' })], ['held-out', 'tuning']);
});
