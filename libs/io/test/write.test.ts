import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { changeFile } from '../src/node/change-file.js';
import { readBytes } from '../src/node/files.js';
import { guardInputs } from '../src/node/guard.js';
import { scratchCopy } from '../src/node/scratch.js';
import { replaceFiles, rewriteFile, writeAtomically } from '../src/node/write.js';

const text = (file) => fs.readFileSync(file, 'utf8');
function filesIn(t, files) {
  const folder = folderWith(t, files);
  return { folder, at: (name) => join(folder, name), names: () => fs.readdirSync(folder) };
}

t.test('a file keeps its hard links and owner, whether it grows or shrinks', async (t) => {
  const { at, names } = filesIn(t, { a: 'old', owned: 'old' });
  fs.linkSync(at('a'), at('b'));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.string({ unit: 'grapheme' })), async (pieces) => {
      await writeAtomically(at('a'), pieces);
      return text(at('b')) === pieces.join('');
    }),
    { seed: 1, numRuns: 25 },
  );
  if (process.getuid?.() === 0) fs.chownSync(at('owned'), 1234, 4321);
  const { uid, gid } = fs.statSync(at('owned'));
  await rewriteFile(at('owned'), () => 'new');
  t.match(fs.statSync(at('owned')), { uid, gid, size: 3 });
  t.strictSame(names(), ['a', 'b', 'owned']);
});

t.test('content too large to hold is written whole, through a link that leads nowhere yet', async (t) => {
  const { at, names } = filesIn(t, {});
  fs.symlinkSync('long'.repeat(63), at('link'));
  const buffer = Buffer.alloc(3 << 20);
  function* pieces() {
    for (const byte of [1, 2, 3, 4]) yield buffer.fill(byte);
    t.strictSame(names(), ['link']);
    yield 'end';
  }
  await writeAtomically(at('link'), pieces());
  const expected = [...[1, 2, 3, 4].map((byte) => Buffer.alloc(3 << 20, byte)), Buffer.from('end')];
  t.ok(fs.readFileSync(at('long'.repeat(63))).equals(Buffer.concat(expected)));
});

t.test('a read-only file, and one that was saved meanwhile, are left alone', async (t) => {
  const { at, names } = filesIn(t, { locked: 'old', edited: 'old' });
  fs.chmodSync(at('locked'), 0o444);
  await t.rejects(
    rewriteFile(at('locked'), () => 'new'),
    /locked: is read-only/,
  );
  function* slowly() {
    yield 'new';
    fs.writeFileSync(at('edited'), 'theirs');
  }
  await t.rejects(rewriteFile(at('edited'), slowly), /edited: was changed by another program/);
  t.strictSame(names().map(at).map(text), ['theirs', 'old']);
});

t.test('files that belong together are put back if a later one cannot be replaced', async (t) => {
  const { at, names } = filesIn(t, { a: 'old' });
  const outputs = ['a', 'b', 'c'].map((name) => [at(name), 'newer']);
  await t.rejects(
    replaceFiles(outputs, () => fs.mkdirSync(at('c'))),
    /c: is a folder/,
  );
  t.strictSame([names(), text(at('a'))], [['a', 'c'], 'old']);
});

t.test('only a guarded run refuses what it read, and no signal handler stays', async (t) => {
  const { at, folder } = filesIn(t, { a: 'old' });
  const handlers = () => ['SIGINT', 'SIGTERM', 'exit'].map((name) => process.listenerCount(name));
  const before = handlers();
  readBytes(at('a'));
  await writeAtomically(at('a'), 'new');
  const end = guardInputs({ onWarning: t.fail });
  readBytes(at('a'));
  await t.rejects(writeAtomically(at('a'), 'newer'), /is also an input/);
  await changeFile(at('a'), (bytes) => `${bytes}est`);
  end();
  for (const isShared of [false, true]) {
    const copy = await scratchCopy(fs.createReadStream(at('a')), { folder, name: 'pipe.csv', isShared });
    t.strictSame([text(copy.path), text(copy.path), copy.path.slice(-4)], ['newest', 'newest', '.csv']);
    await copy.discard();
  }
  t.strictSame([handlers(), fs.readdirSync(folder)], [before, ['a']]);
});

t.test('a change waits for a living lock, breaks a dead one, and keeps an edit saved under it', async (t) => {
  const { at, names } = filesIn(t, { a: '', '.a.lock': `${process.pid} ${hostname()}` });
  const waiting = changeFile(at('a'), (bytes) => `${bytes}1`);
  await new Promise((resolve) => setTimeout(resolve, 50));
  t.equal(text(at('a')), '');
  fs.writeFileSync(at('.a.lock'), `${spawnSync(process.execPath, ['-v']).pid} ${hostname()}`);
  await waiting;
  fs.writeFileSync(at('.a.lock'), '1 elsewhere');
  fs.utimesSync(at('.a.lock'), 0, 0);
  let calls = 0;
  await changeFile(at('a'), (bytes) => {
    if (++calls === 2) fs.appendFileSync(at('a'), ' theirs');
    return `${bytes} 2`;
  });
  t.strictSame([names(), text(at('a'))], [['a'], '1 theirs 2']);
});
