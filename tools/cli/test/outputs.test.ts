import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { globSync } from 'tinyglobby';
import { BIN, folderWith, lexmill, ROOT } from '../../../test-support/lexmill.js';
import { startProcess, until } from '../../../test-support/processes.js';

const FILES = { 'a.txt': 'cat dgo\n', 'x.aff': 'SET UTF-8\n', 'x.dic': '2\ncat\ndog\n' };
const contents = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
  );
const inShell = (line, cwd) =>
  spawnSync('sh', ['-c', line.replace('lexmill', '"$0" "$1"'), process.execPath, BIN], {
    cwd,
    encoding: 'utf8',
  });

/** For a command whose help does not show how to give it an input: its arguments, with one of FILES as -o. */
const SPECIAL_CALLS = { build: ['a.txt', '-o', 'link.lxm'] };

function callWithInputAsOutput(help) {
  const [usage] = help.split('\n');
  const required = (usage.match(/<[a-z]+/g) ?? []).map((name) => (name === '<spec' ? 'x.dic' : 'a.txt'));
  if (required.includes('x.dic')) return [...required, '-o', 'x.dic'];
  if (/\[(files?|pairs)|<(files?|pairs)/.test(usage)) return [...required, 'a.txt', '-o', 'link.txt'];
  if (/^ +-d, /m.test(help)) return [...required, '-d', 'x.dic', '-o', 'x.dic'];
  const option = /^ +(?:-\w, )?(--(?!output)[a-z-]+) <file>/m.exec(help)?.[1];
  return option && [...required, option, 'a.txt', '-o', 'link.txt'];
}

t.test('every command with -o refuses its own input', async (t) => {
  const commands = lexmill(['--help']).stdout.match(/(?<=^ {2})[a-z-]+(?= \[options\])/gm);
  t.ok(commands.length > 20);
  for (const command of commands) {
    const help = lexmill([command, '--help']).stdout;
    if (!/^ +-o, /m.test(help)) continue;
    const args = SPECIAL_CALLS[command] ?? callWithInputAsOutput(help);
    if (!t.ok(args, `${command}: its help shows an input, or SPECIAL_CALLS has a line for it`)) continue;
    const cwd = folderWith(t, FILES);
    fs.symlinkSync('a.txt', join(cwd, 'link.txt'));
    fs.symlinkSync('a.txt', join(cwd, 'link.lxm'));
    const before = contents(cwd);
    t.match(
      lexmill([command, ...args], { cwd, input: '' }),
      { status: 2, stderr: /is also (an input|the file of)/ },
      `${command} ${args.join(' ')} is refused (if it needs other arguments, add it to SPECIAL_CALLS)`,
    );
    t.strictSame(contents(cwd), before);
  }
});

t.test('an input is refused however it was reached', async (t) => {
  const cwd = folderWith(t, { ...FILES, 'f.txt': 'dog 5\n' });
  fs.linkSync(join(cwd, 'a.txt'), join(cwd, 'hard'));
  const before = contents(cwd);
  for (const line of [
    'unknown -d x.dic a.txt -o hard',
    'unknown -d x.dic "*.txt" -o f.txt',
    'unknown -d x.dic . -o a.txt',
    'unknown -d x.dic -o a.txt < a.txt',
    'unknown -d x.dic a.txt >> a.txt',
    // The compiled dictionary is in the cache by now.
    'unknown -d x.dic a.txt -o x.aff',
    'unknown -d x.dic+f.txt a.txt -o f.txt',
    'misspellings -d x.dic a.txt --frequencies f.txt -o f.txt',
    'diff -d x.dic -d f.txt a.txt --totals a.txt',
    'diff -d x.dic -d f.txt a.txt --totals new -o ./new',
  ]) {
    t.match(inShell(`lexmill ${line}`, cwd), { status: 2, stderr: /is (also|both)/ }, line);
  }
  t.strictSame(contents(cwd), before);
});

t.test('an output inside an input folder gets a warning', async (t) => {
  const cwd = folderWith(t, { ...FILES, 'texts/b.txt': 'dgo' });
  const run = (output) => lexmill(['unknown', '-q', '-d', 'x.dic', 'texts', '-o', output], { cwd });
  t.match(run('texts.tsv'), { status: 0, stderr: /^$/ });
  t.match(run('texts/out.tsv'), {
    status: 0,
    stderr: /^lexmill: warning: .* inside the input folder texts.*\n$/,
  });
});

t.test('-o /dev/stdout adds to the file that the shell opened', async (t) => {
  const cwd = folderWith(t, FILES);
  inShell('{ echo one; lexmill expand -d x.dic -o /dev/stdout; echo two; } > log', cwd);
  t.equal(contents(cwd).log, 'one\ncat\ndog\ntwo\n');
});

t.test('triage keeps a sheet with decisions, and replaces one without', async (t) => {
  const cwd = folderWith(t, FILES);
  const run = () => lexmill(['triage', '-d', 'x.dic', 'a.txt', '-o', 'sheet.csv'], { cwd });
  t.equal(run().status, 0);
  t.equal(run().status, 0);
  for (const sheet of [
    'forms,decision\ndgo,i\n',
    'Mine\nLemma;Decision\ndgo;ask Dana\n',
    'lemma,decision\n"dgo,accept\n',
  ]) {
    fs.writeFileSync(join(cwd, 'sheet.csv'), sheet);
    t.match(run(), { status: 2, stderr: /sheet\.csv.*decision/ });
    t.equal(contents(cwd)['sheet.csv'], sheet);
  }
});

const manyWords = (count) =>
  Array.from({ length: count }, (_, n) =>
    ((n * 2654435761) % 2 ** 32).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
  ).join('\n');

t.test('a write that the system cuts short is status 2, and replaces nothing', async (t) => {
  const cwd = folderWith(t, { ...FILES, 'many.txt': manyWords(800) });
  const before = contents(cwd);
  t.match(inShell('ulimit -f 4; lexmill compress many.txt -o x', cwd), { status: 2, stderr: /x\.dic: / });
  t.strictSame(contents(cwd), before);
  t.match(inShell('ulimit -f 4; lexmill unknown -d x.dic many.txt > out', cwd), {
    status: 2,
    stderr: /^lexmill: standard output: /m,
  });
});

t.test('a stopped command leaves nothing behind', async (t) => {
  const cwd = folderWith(t, FILES);
  for (const [signal, args] of [
    ['SIGINT', ['check', '--words', '-o', 'a.txt']],
    ['SIGKILL', ['check', '--words', '-o', 'new.txt']],
    [process.platform === 'linux' ? 'SIGKILL' : 'SIGHUP', ['triage', '--temp-dir', '.']],
  ]) {
    const { child, ended } = startProcess(t, [...args, '-d', 'x.dic'], { cwd });
    // More than a pipe holds, so the command is at work once this is written.
    await new Promise((resolve) => child.stdin.write('dgo\n'.repeat(200_000), resolve));
    child.kill(signal);
    await ended;
    t.equal(child.signalCode, signal);
    t.strictSame(contents(cwd), FILES, args[0]);
  }
});

t.test('two processes that change one file lose no change', async (t) => {
  const cwd = folderWith(t, { 'words.txt': 'ci\n' });
  const editors = ['a', 'b'].map((name) => ({
    words: Array.from({ length: 50 }, (_, at) => name + 'z'.repeat(at + 1)),
    ...startProcess(t, ['-a', '-d', 'words.txt', '-p', 'ours.txt'], { cwd }),
  }));
  await until(() => editors.every(({ seen }) => seen.stdout));
  for (const { child, words } of editors) child.stdin.end(words.map((word) => `*${word}\n#\n`).join(''));
  await Promise.all(editors.map(({ ended }) => ended));
  const saved = fs.readFileSync(join(cwd, 'ours.txt'), 'utf8').trim().split('\n');
  t.same(saved.sort(), editors.flatMap(({ words }) => words).sort());
  t.same(fs.readdirSync(cwd), ['ours.txt', 'words.txt']);
});

t.test('only libs/io opens a file for writing', async (t) => {
  const writes = [
    /import {[^}]*\b(appendFile|copyFile|cp|rename|truncate|createWriteStream)(Sync)?\b[^}]*} from 'node:fs/,
    /\bwriteFile(Sync)?\((?!descriptor)/,
    /\bopen(Sync)?\([^)]*, '(w|a|r\+)/,
  ];
  const sources = globSync('{libs,tools}/*/src/**/*.ts', { cwd: ROOT, ignore: ['libs/io/src/node/**'] });
  const writers = sources.filter((file) => {
    const source = fs.readFileSync(join(ROOT, file), 'utf8');
    return source.includes("'node:fs") && writes.some((pattern) => pattern.test(source));
  });
  t.strictSame(writers, [], 'use writeAtomically, writeTogether, rewriteFile or changeFile');
});
