// Ties the engine to Welsh. Another language needs a file like this one, and its folder under datasets/.
import { builtInWelshForms } from '@lexmill/dictionaries';
import {
  columnSeparator,
  compileForms,
  inflectWelsh,
  readFullFormList,
  WelshMorphology,
} from '@lexmill/inflect/welsh';
import { decodeText, InputError } from '@lexmill/io';
import { cached, contentHash, readBytes } from '@lexmill/io/node';
import { gunzipSync } from 'node:zlib';

function unzipped(bytes: Uint8Array, file: string): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes);
  } catch {
    throw new InputError('is a gzip file that is damaged or cut short', { file });
  }
}

function compileLexicon(file: string): Promise<Uint8Array> {
  const bytes = readBytes(file);
  return cached(`cy-lexicon-${contentHash(bytes)}`, () => {
    const text = decodeText(unzipped(bytes, file), { file });
    const forms = columnSeparator(text) ? readFullFormList(text, file) : inflectWelsh(text, file);
    if (forms.length === 0) throw new InputError('has no entries', { file });
    return compileForms(forms);
  });
}

export async function openMorphology(lexicons: readonly string[]): Promise<WelshMorphology> {
  const tables = [await builtInWelshForms()];
  for (const file of lexicons) tables.push(await compileLexicon(file));
  return new WelshMorphology(tables);
}
