// Start here. source.ts brings any input to automata; cuts.ts chooses stems and suffixes; two-levels.ts,
// myspell.ts and fit.ts each make one kind of files; proof.ts checks them. docs/compress.md has the method.
import { buildAutomaton, type Transducer } from '@lexmill/automaton';
import { Hunspell } from '@lexmill/hunspell';
import { viewOf } from '@lexmill/hunspell/internal';
import { fitToAffixes } from './fit.js';
import type { Input } from './input.js';
import { hasCycles } from './language.js';
import { type CaseCheck, settleCase } from './letter-case.js';
import { type Omission, omissions } from './left-out.js';
import { oneLevel } from './myspell.js';
import { type Files, prove, readBack } from './proof.js';
import { Source } from './source.js';
import { twoLevels } from './two-levels.js';
import { EMPTY } from './word-sets.js';
import { obstacleTo } from './writable.js';

export interface CompressOptions {
  /** A code such as `cy` or `he_IL`, for LANG, REP, MAP and ICONV. Default: what the letters show. */
  readonly language?: string;
  /** Write for MySpell: one level of suffixes, one-byte flags, and an 8-bit encoding if one has the letters. */
  readonly myspell?: boolean;
  /** The content of an .aff file. The words are fitted to its classes, and none are made. */
  readonly affixes?: Uint8Array;
  /** Words of a corpus. If some words must be left out, these are not. */
  readonly attested?: Iterable<string>;
  /** For a morphology: the most bytes that the two files may take. Default: 8 million. */
  readonly maxBytes?: number;
  /** For a morphology: keep only words with at most this many tags after the part of speech. */
  readonly maxSuffixes?: number;
  /** For a Hunspell dictionary that makes compounds: go on without them. */
  readonly dropCompounds?: boolean;
  /** Comment lines for the top of the .aff file, such as a licence notice. */
  readonly notice?: readonly string[];
  /** Names the source in errors. */
  readonly file?: string;
}

export interface Compressed {
  readonly aff: Uint8Array;
  readonly dic: Uint8Array;
  /** How many words the files accept, compounds and other letter cases aside. */
  readonly words: number;
  readonly entries: number;
  readonly rules: number;
  /** Empty when the files accept every word of the source. */
  readonly leftOut: readonly Omission[];
  /** How the words fare capitalised and in capitals. Absent for a morphology, where that is not checked. */
  readonly letterCase?: CaseCheck;
}

const DEFAULT_MAX_BYTES = 8_000_000;
/** The planner's estimate runs over the true size by about this much, since classes share rules. */
const OVERESTIMATE = 1.2;
const MOST_ATTEMPTS = 5;

const sizeOf = ({ aff, dic }: Files): number => aff.length + dic.length;

function write(source: Source, attested: readonly string[], options: CompressOptions): Files {
  if (options.affixes) return fitToAffixes(source, options.affixes, options.attested && attested);
  const { maxBytes = DEFAULT_MAX_BYTES, language, notice = [] } = options;
  const comments = notice.flatMap((text) => text.split(/\r\n?|\n/)).map((line) => `# ${line}`.trim());
  const attempt = (bytes: number): Files => {
    const target = { bytes, attested, language, comments };
    return options.myspell
      ? oneLevel(source, target, options.attested !== undefined)
      : twoLevels(source, target);
  };
  let bytes = (maxBytes * OVERESTIMATE) / Math.max(1, source.morphologies.length);
  for (let attempts = 1; ; attempts++) {
    const files = attempt(bytes);
    if (source.morphologies.length === 0 || sizeOf(files) <= maxBytes) return files;
    if (attempts === MOST_ATTEMPTS) throw source.fault(`does not fit in ${maxBytes} bytes; raise --max-size`);
    bytes *= (0.85 * maxBytes) / sizeOf(files);
  }
}

/** As `compress`, for whatever any of the inputs accepts. `check` gives their verdict on a word in any case. */
export function compressInputs(
  inputs: readonly Input[],
  options: CompressOptions = {},
  check?: (word: string) => boolean,
): Compressed {
  const source = new Source(inputs, options);
  const { sets } = source;
  // A corpus has words with the capital that opens a sentence.
  const spellings = [...(options.attested ?? [])].flatMap((word) => [word, word.toLowerCase()]);
  const attested = [...new Set(spellings)].filter(
    (word) => word && source.accepts(word) && !obstacleTo(word) && !word.includes('\\'),
  );
  const isNarrow = options.myspell === true || options.affixes !== undefined;
  const isLimited = isNarrow && options.attested !== undefined;
  source.lacksCompounds ||= isNarrow && source.compoundRules.length > 0;
  if (isNarrow && !isLimited && source.morphologies.some(({ single }) => hasCycles(single))) {
    throw source.fault('has endlessly many words, so this target needs --corpus to choose among them');
  }

  const files = write(source, attested, options);
  const written = readBack(sets, files);
  prove(
    source,
    written,
    sets.union(isLimited ? EMPTY : source.words, sets.add(buildAutomaton(attested))),
    !isNarrow,
  );
  const settled =
    source.morphologies.length === 0
      ? settleCase(source, files, written, { check, mayMend: !isNarrow })
      : undefined;
  const view = viewOf(settled?.checker ?? written.checker);
  return {
    ...(settled?.files ?? files),
    letterCase: settled?.outcome,
    words: sets.size(written.words),
    entries: [...view.entries()].length,
    rules: view.prefixes.length + view.suffixes.length,
    leftOut: omissions(source, written),
  };
}

/**
 * Hunspell files for some words in any order, a Hunspell dictionary or a finite-state morphology. They are
 * proved to accept no other word, and to accept them all unless `leftOut` says otherwise.
 */
export function compress(
  source: Iterable<string> | Hunspell | Transducer,
  options: CompressOptions = {},
): Compressed {
  if (source instanceof Hunspell)
    return compressInputs([{ hunspell: source }], options, (word) => source.check(word));
  return compressInputs([Symbol.iterator in source ? { words: source } : { transducer: source }], options);
}
