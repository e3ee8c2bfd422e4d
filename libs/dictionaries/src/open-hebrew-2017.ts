import {
  currentFormsText,
  formTestOf,
  Hebrew2017Speller,
  LexiconSpeller,
  lexiconToBytes,
  respeltParadigms,
} from '@lexmill/hebrew';
import { cached, contentHash } from '@lexmill/io/node';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { openHebrew } from './open-hebrew.js';

/** Opens the built-in `he-2017`. */
export async function openHebrew2017(options: OpenOptions): Promise<LoadedSpeller> {
  const { speller: older, fingerprint } = await openHebrew(options);
  const bytes = await cached(`he-2017-${fingerprint}`, async () => {
    const { compileLexicon } = await import('@lexmill/hebrew/compile');
    const text = currentFormsText(respeltParadigms(formTestOf(older.dictionary)));
    return lexiconToBytes(compileLexicon([{ file: 'he-2017.hif', text }], { whole: false }));
  });
  return {
    speller: new Hebrew2017Speller(older, LexiconSpeller.fromBytes(bytes)),
    fingerprint: contentHash(fingerprint, bytes),
  };
}
