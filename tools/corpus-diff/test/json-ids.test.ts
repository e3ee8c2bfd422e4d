import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { unknown } from '../src/unknown.js';

const TEXTS = [...'abcdefghi'].map((letter) => `we saw a zqx${letter} today`);
const keyed = (keyOf, valueOf) => Object.fromEntries(TEXTS.map((text, at) => [keyOf(at), valueOf(text)]));

async function wordsIn(t, value, options) {
  const folder = folderWith(t, { 'data.json': JSON.stringify(value) });
  const { rows } = await unknown([join(folder, 'data.json')], { dictionary: 'en', threads: 1, ...options });
  const words = [];
  for await (const { word } of rows) words.push(word);
  return words;
}

t.test('every record is read when ids are the keys', async (t) => {
  const byColumn = { user: keyed(String, () => 'qqz'), text: keyed(String, (text) => text) };
  const byId = keyed(
    (at) => `post-${'klmnopqrs'[at]}`,
    (text) => ({ user: 'qqz', text }),
  );
  const all = TEXTS.map((text) => text.split(' ')[3]);
  t.same(await wordsIn(t, byColumn), all);
  t.same(await wordsIn(t, byId), all);
  t.same(await wordsIn(t, byId, { field: ['*.user'] }), ['qqz']);
  t.same(await wordsIn(t, byId, { field: ['post-l.text'] }), ['zqxb']);
});

t.test('the fields of a wide record are not taken for ids', async (t) => {
  const labels = Object.fromEntries([...'abcdefghijk'].map((key) => [key, 'qqz']));
  t.same(await wordsIn(t, [{ ...labels, text: TEXTS[0] }]), ['zqxa']);
});

t.test('a frequency list in columns is refused, since each word would count once', async (t) => {
  await t.rejects(wordsIn(t, { word: { 0: 'the', 1: 'zqx' }, count: { 0: 90, 1: 7 } }), /separate columns/);
  await t.rejects(wordsIn(t, { word: ['the', 'zqx'], count: [90, 7] }), /separate columns/);
});
