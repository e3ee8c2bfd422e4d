import { batchesOf } from '@lexmill/corpus/internal';
import { openDictionary } from '@lexmill/dictionaries';
import { lendEntries } from '@lexmill/io/node';
import t from 'tap';
import { newCrew } from '../src/lookup/crew.js';
import { rulesFor } from '../src/rules-for.js';

t.test('a thread judges with the dictionary that it borrows, and with no other', async (t) => {
  const english = await openDictionary('en');
  const crew = newCrew();
  t.teardown(() => crew.stop());
  const [thread] = crew.take(1);
  const setup = (fingerprint) => ({
    dictionaries: [{ spec: 'en', fingerprint }],
    compiled: lendEntries(),
    options: {},
    rules: rulesFor([english]),
  });
  const [batch] = batchesOf(['Cats', 'catz', "dog's"], [1, 1, 1]);
  await thread.call('open', [setup(english.fingerprint)]);
  t.same(await thread.call('judge', [batch]), [Uint8Array.of(1, 0, 1)]);
  await t.rejects(thread.call('open', [setup('another')]), /en has changed/);
  await t.rejects(thread.call('judge', [batch]), /en has changed/);
});
