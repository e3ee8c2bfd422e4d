import { openDictionary } from '@lexmill/dictionaries';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { listMorphology } from '../src/list-morphology.js';
import { readSheet } from '../src/sheet.js';

const english = await openDictionary('en');
const apply = (t, word, context = '') => {
  const sheet = `lemma,entries,forms,decision,contexts\n${word},${word},${word},accept,${context}\n`;
  return readSheet(join(folderWith(t, { 'a.csv': sheet }), 'a.csv'), listMorphology, english);
};

t.test('a sheet with lost letters, or of another language, is refused', async (t) => {
  await t.rejects(apply(t, 'g?r'), /a\.csv:2: letters of "g\?r" were lost.*CSV UTF-8/);
  await t.rejects(apply(t, 'שלום'), /a\.csv:2: "שלום" is not in the Latin script of en/);
  const welsh = 'Roedd pawb wedi mynd adref cyn iddi nosi ond arhosodd yr hen ffrindiau wrth ymyl afon Teifi';
  await t.rejects(apply(t, 'ymyl', welsh), /a\.csv: is for another language/);
  const own =
    'Everyone had gone home before dark but the old friends stayed beside the smörgås table all night';
  t.equal((await apply(t, 'smörgås', own)).choices[0][0].text, 'smörgås');
});
