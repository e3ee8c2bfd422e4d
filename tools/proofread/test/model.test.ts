// Every command that takes --model must really rank by it.
import { join } from 'node:path';
import t from 'tap';
import { BIN, folderWith, lexmill } from '../../../test-support/lexmill.js';
import { LspClient } from '../../../test-support/lsp-client.js';

const CLEAN = 'We row the boat home. We wear the coat today. A letter came from him. Fill the form now.\n';
const SLIPS = 'We row the poat. We wear the poat. A letter came form him.\n';
const cwd = folderWith(t, {
  'words.txt': CLEAN.toLowerCase().match(/\w+/g).join('\n'),
  'corpus.txt': CLEAN.repeat(300),
  'slips.txt': SLIPS,
  'cy.txt': "Mae'r gath yn cysgu. Mae'r ferch yn canu.\n".repeat(100),
});
const run = (line, input) => lexmill([...line.split(' '), '-d', 'words.txt'], { cwd, input });
const rowsOf = (line, input) => run(`${line} -f jsonl`, input).stdout.trim().split('\n').map(JSON.parse);
const firsts = (rows) => rows.map(({ suggestions }) => suggestions[0]);
run('learn corpus.txt -o x.lm');

t.test('check', async (t) => {
  t.same(firsts(rowsOf('check slips.txt --model x.lm')), ['boat', 'coat']);
  t.match(rowsOf('check slips.txt --model x.lm --real-words')[2], {
    rule: 'real-word',
    suggestions: ['from'],
  });
  const fixed = run(
    'check --model x.lm --real-words --fix --min-confidence 0',
    'We wear the poat. A letter came form him.',
  );
  t.equal(fixed.stdout, 'We wear the coat. A letter came form him.', 'a real word is never fixed');
  t.match(run('check slips.txt --real-words'), { status: 2, stderr: /--real-words needs --model/ });
  t.match(run('check --model words.txt', 'We row.'), { status: 2, stderr: /words.txt: is not a model/ });
  t.same(
    firsts(rowsOf('check', CLEAN.repeat(3) + SLIPS)),
    ['boat', 'coat'],
    'the text at hand needs no model',
  );
});

t.test('pipe', async (t) => {
  const { stdout } = run('pipe -p none.txt --model x.lm --real-words', `!\n^${SLIPS}`);
  t.match(stdout, /^& poat \d+ 12: boat.*\n& poat \d+ 30: coat.*\n& form 1 50: from$/m);
});

t.test('misspellings', async (t) => {
  const best = ({ suggestion, alternatives }) => suggestion || alternatives[0];
  for (const [verb, word] of [
    ['row', 'boat'],
    ['wear', 'coat'],
  ]) {
    const rows = rowsOf(
      'misspellings --model x.lm --real-words',
      `We ${verb} the poat. A letter came form him.`,
    );
    t.same(rows.map(best), [word, 'from']);
    t.match(rows[1], {
      word: 'form',
      kind: 'real word',
      example: /came \[form\] him/,
      source: 'standard input:1',
    });
    t.equal(
      best(rowsOf('misspellings', `${CLEAN.repeat(3)}We ${verb} the poat.`)[0]),
      word,
      'and with no model',
    );
  }
});

async function firstFixes(t, flags, text) {
  const client = new LspClient([process.execPath, BIN, 'lsp', '--stdio', '-p', 'none.txt', ...flags], cwd);
  t.teardown(() => client.close());
  await client.initialize({});
  const fixes = [];
  for (const { range } of await client.open('plaintext', text)) {
    const [fix] = await client.ask('textDocument/codeAction', { range, context: { diagnostics: [] } });
    fixes.push(fix.edit.changes[client.uri][0].newText);
  }
  return fixes;
}

t.test('lsp', async (t) => {
  const flags = ['-d', join(cwd, 'words.txt'), '--model', 'x.lm', '--real-words'];
  t.same(await firstFixes(t, flags, SLIPS), ['boat', 'coat', 'from']);
  lexmill(['learn', '-d', 'cy', 'cy.txt', '-o', 'cy.lm'], { cwd });
  const welsh = await firstFixes(t, ['-l', 'cy', '--model', 'cy.lm'], "Mae'r xath yn cysgu.");
  t.same(welsh, ['gath'], 'beside the grammar checker too');
});
