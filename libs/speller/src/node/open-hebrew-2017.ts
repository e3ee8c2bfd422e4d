import { cached, contentHash } from '@lexmill/io/node';
import { Hebrew2017Speller } from '../hebrew-2017-speller.js';
import { formTestOf } from '../hebrew-speller.js';
import { LexiconSpeller } from '../lexicon/lexicon-speller.js';
import { lexiconToBytes } from '../lexicon/lxm.js';
import { currentFormsText, respeltParadigms } from '../respellings.js';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { openHebrew } from './open-hebrew.js';

/** Opens the built-in `he-2017`. */
export async function openHebrew2017(options: OpenOptions): Promise<LoadedSpeller> {
  const { speller: older, fingerprint } = await openHebrew(options);
  const bytes = await cached(`he-2017-${fingerprint}`, async () => {
    const { compileLexicon } = await import('../lexicon/compile.js');
    const text = currentFormsText(respeltParadigms(formTestOf(older.dictionary)));
    return lexiconToBytes(compileLexicon([{ file: 'he-2017.hif', text }], { whole: false }));
  });
  return {
    speller: new Hebrew2017Speller(older, LexiconSpeller.fromBytes(bytes)),
    fingerprint: contentHash(fingerprint, bytes),
  };
}
