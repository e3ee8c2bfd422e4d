import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { BIN, folderWith } from '../../../test-support/lexmill.js';
import { LspClient } from '../../../test-support/lsp-client.js';
import { needs } from '../../../test-support/reference.js';
import { documented, homeWith } from '../../../test-support/clients.js';

function start(t, flags, files = {}) {
  const cwd = folderWith(t, files);
  const client = new LspClient([process.execPath, BIN, 'lsp', '--stdio', '-p', 'mine.txt', ...flags], cwd);
  t.teardown(() => client.close());
  const actions = (range, only?) =>
    client.ask('textDocument/codeAction', { range, context: { diagnostics: [], only } });
  const apply = ({ edit }) =>
    client.edit(edit.changes[client.uri][0].range, edit.changes[client.uri][0].newText);
  return { client, cwd, actions, apply };
}

const at = (line, from, to = from) => ({ start: { line, character: from }, end: { line, character: to } });

t.test('diagnostics, a quick fix and a new word', async (t) => {
  const { client, cwd, actions, apply } = start(t, [], { 'words.txt': 'receive\n' });
  await client.initialize({ dictionary: 'words.txt' });
  const found = await client.open('markdown', '```\r\nzzz\r\n```\r\n😀 rec**ie**ve `zzz` Qqqqq');
  t.same(
    found.map(({ range }) => range),
    [at(3, 3, 14), at(3, 21, 26)],
  );

  const [fix] = await actions(at(3, 5));
  t.same(fix.edit.changes[client.uri], [{ range: at(3, 3, 14), newText: 'rec**ei**ve' }]);
  t.equal((await apply(fix)).length, 1);

  const [add] = await actions(at(3, 22));
  const cleared = client.nextDiagnostics();
  await client.ask('workspace/executeCommand', add.command);
  t.same(await cleared, []);
  t.equal(readFileSync(join(cwd, 'mine.txt'), 'utf8'), 'Qqqqq\n');
});

t.test('only initialize is served before it, and only exit after shutdown', async (t) => {
  const { client } = start(t, ['-d', 'words.txt'], { 'words.txt': 'receive\n' });
  const { connection, server } = client;
  const hover = () => client.ask('textDocument/hover', { position: at(0, 0).start });
  const published = [];
  void client.open('plaintext', 'early').then((found) => published.push(found));
  await t.rejects(hover(), { code: -32002 });
  await t.rejects(connection.sendRequest('shutdown'), { code: -32002 });
  await t.rejects(client.initialize({ dictionary: 'missing.txt' }), /missing\.txt/);
  await t.rejects(hover(), { code: -32002 });
  t.match(await Promise.all([client.initialize(), hover()]), [{ serverInfo: { name: 'lexmill' } }, null]);
  await t.rejects(client.initialize(), { code: -32600 });
  t.same(published, []);
  t.equal(await connection.sendRequest('shutdown'), null);
  void client.open('plaintext', 'late').then((found) => published.push(found));
  await t.rejects(hover(), { code: -32600 });
  void connection.sendNotification('exit');
  t.same([await once(server, 'close'), published], [[0, null], []]);
});

t.test('a client without code action literals gets commands', async (t) => {
  const { client, actions } = start(t, ['-d', 'words.txt'], { 'words.txt': 'receive\n' });
  const edits = [];
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => (edits.push(edit), { applied: true }));
  const { capabilities } = await client.initialize({}, { workspace: { applyEdit: true } });
  t.equal(capabilities.codeActionProvider, true);
  await client.open('plaintext', 'recieve');
  const commands = await actions(at(0, 1));
  t.same(commands.map(({ command }) => command).sort(), capabilities.executeCommandProvider.commands.sort());
  await client.ask('workspace/executeCommand', commands[0]);
  await client.edit(at(0, 0), 'a ');
  await t.rejects(client.ask('workspace/executeCommand', commands[0]), /text has changed/);
  t.same(edits, [{ changes: { [client.uri]: [{ range: at(0, 0, 7), newText: 'receive' }] } }]);
});

t.test('hover gives the readings of a word', async (t) => {
  const { client } = start(t, ['-d', 'nouns.dat'], { 'nouns.dat': 'כלב ע\n' });
  await client.initialize();
  t.same(await client.open('plaintext', '😀 והכלבים'), []);
  t.match(await client.ask('textDocument/hover', { position: at(0, 5).start }), {
    range: at(0, 3, 10),
    contents: { value: /^וה \+ כלב: / },
  });
  t.equal(await client.ask('textDocument/hover', { position: at(0, 0).start }), null);
});

t.test('Welsh gets mutations, and synonyms that fit', async (t) => {
  const { client, actions, apply } = start(t, ['-l', 'cy', '--thesaurus', 'ours.csv'], {
    'ours.csv': 'cath,pioden\n',
  });
  await client.initialize();
  const found = await client.open('html', '<p>Bore da.</p>\n<p>Mae y <b>c</b>ath yma. Gwelais y cath.');
  t.has(found.at(-1), { range: at(1, 36, 40), data: { kind: 'mutation' } });
  const [fix] = await actions(at(1, 37), ['quickfix']);
  t.equal(fix.title, 'Change to "gath"');
  t.same(await apply(fix), found.slice(0, -1));
  const synonyms = await actions(at(1, 37), ['refactor']);
  t.ok(synonyms.some(({ title }) => title === 'Synonym: bioden'));
  t.match(await client.ask('textDocument/hover', { position: at(1, 37).start }), {
    contents: { value: /^cath: / },
  });
});

t.test('a dictionary that is not there fails the start, with the cause', async (t) => {
  await t.rejects(start(t, ['-d', 'absent']).client.initialize(), /no dictionary "absent"/);
});

t.test('Neovim marks the right columns after an emoji, and applies the fix', needs('nvim'), async (t) => {
  const { run, read } = homeWith(t, {
    'init.lua': documented('editors.md', 'lua'),
    'letter.md': '`zzz`\n\n😀 שלום, we recieve it\n',
    'drive.lua': `
      local function wait_for(count)
        assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20))
      end
      local ok, message = pcall(function()
        wait_for(1)
        local found = vim.diagnostic.get(0)[1]
        io.stdout:write(vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1])
        vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
        vim.ui.select = function(choices, _, choose) choose(choices[1]) end
        vim.lsp.buf.code_action()
        wait_for(0)
      end)
      if not ok then io.stderr:write(message) end
      vim.cmd(ok and 'wq' or 'cq')`,
  });
  t.equal(
    run('nvim', '--headless', '-n', '-u', 'init.lua', 'letter.md', '-c', 'luafile drive.lua'),
    'recieve',
  );
  t.equal(read('letter.md'), '`zzz`\n\n😀 שלום, we receive it\n');
});

t.test("the writer's comments, commands and patterns are obeyed", async (t) => {
  const { client } = start(t, ['-d', 'en', '--skip-pattern', 'ID-\\w+']);
  await client.initialize({ skipCommand: ['gene'] });
  const text = 'zzq % lexmill-disable-line\n\\gene{zzq} ID-zzq \\textgerman{zzq}\nzzq';
  const found = await client.open('latex', text);
  t.same(
    found.map(({ range }) => range),
    [at(2, 0, 3)],
  );
});
