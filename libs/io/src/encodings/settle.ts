// The one answer to "what encoding is this?": the user's word, a byte-order mark, UTF-8 where the bytes are
// that, the file's own declaration, and last the code page that suits the dictionary.
import { chooseEncoding, encodingNamed, tellingSample } from '../decode.js';
import { isUnicode } from '../detect-encoding.js';
import { InputError } from '../input-error.js';
import type { FileKind } from '../kinds/known-kinds.js';
import { type Orthography, type Reading, readingsOf } from './code-pages.js';
import { declaredEncoding } from './declared.js';

/** The dictionary's verdict on each word. */
export type Knows = (words: readonly string[]) => Promise<boolean[]>;

export interface EncodingOptions {
  readonly file?: string;
  /** What the user named. */
  readonly encoding?: string;
  /** Says where in the file to look for a declaration. */
  readonly kind?: FileKind;
  /** A declaration that is not in these bytes, such as an HTTP header's. */
  readonly declared?: string;
  /** Without `knows`, its letters alone choose. */
  readonly dictionary?: Orthography & { readonly knows?: Knows };
  /** Told of a guess. The message starts with the file. */
  readonly onNote?: (message: string) => void;
}

/** Below this a reading is not the dictionary's language, and the bytes are judged by themselves. */
const PLAUSIBLE = 0.45;
/** Below this it is not worth asking the dictionary. */
const POSSIBLE = -0.5;

async function mostKnown(readings: readonly Reading[], knows: Knows): Promise<Reading | undefined> {
  let best: { reading: Reading; known: number } | undefined;
  for (const reading of readings.filter(({ score }) => score > POSSIBLE)) {
    const known = (await knows(reading.words)).filter(Boolean).length;
    // Garble makes a short word now and then.
    if (known > (best?.known ?? 0) && known * 4 >= reading.words.length) best = { reading, known };
  }
  return best?.reading;
}

async function guessCodePage(bytes: Uint8Array, { dictionary, file }: EncodingOptions): Promise<string> {
  const readings = dictionary ? readingsOf(tellingSample(bytes), dictionary) : [];
  const known =
    dictionary?.knows && dictionary.alphabet ? await mostKnown(readings, dictionary.knows) : undefined;
  const chosen = known ?? readings.find(({ score }) => score >= PLAUSIBLE);
  return chosen?.encoding ?? chooseEncoding(bytes, undefined, file);
}

/** The encoding to read a file in that starts with `bytes`. ASCII is called UTF-8. */
export async function settleEncoding(bytes: Uint8Array, options: EncodingOptions = {}): Promise<string> {
  const { file, encoding, kind, declared = declaredEncoding(bytes, kind) } = options;
  // Files are converted to UTF-8 with their declarations left as they were, and no other text looks like it.
  if (encoding !== undefined || isUnicode(tellingSample(bytes))) return chooseEncoding(bytes, encoding, file);
  if (declared !== undefined) {
    try {
      return encodingNamed(declared);
    } catch {
      const cure = 'convert it to UTF-8 with iconv, or give --encoding';
      throw new InputError(`says that it is in ${declared}, which lexmill does not know; ${cure}`, { file });
    }
  }
  const guess = await guessCodePage(bytes, options);
  options.onNote?.(`${file === undefined ? '' : `${file}: `}read as ${guess}; --encoding chooses another`);
  return guess;
}
