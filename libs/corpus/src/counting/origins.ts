// Keeps text from being counted twice when counts are put together.
import { InputError } from '@lexmill/io';
import type { Origin } from './counts-file.js';

export interface Holder {
  readonly file: string;
  readonly origins: readonly Origin[];
}

interface Share extends Origin {
  readonly file: string;
}

/** Stands for the text that is read beside counts files. */
export const GIVEN_TEXT = 'the text given';

const named = ({ index, of }: Origin): string => (of === 1 ? 'all' : `shard ${index}/${of}`);

function overlapError(earlier: Share, later: Share): InputError {
  const [counts, other] = later.file === GIVEN_TEXT ? [earlier, later] : [later, earlier];
  const { file } = counts;
  if (other.file === GIVEN_TEXT) {
    const reason = 'was counted from the text that is given with it, which would then count twice';
    return new InputError(`${reason}; give the counts file or the text, not both`, { file });
  }
  if (counts.of === 1 && other.of === 1) {
    const reason = other.file === file ? 'is given twice' : `was counted from the same text as ${other.file}`;
    return new InputError(`${reason}; give each corpus once`, { file });
  }
  const reason = `holds ${named(counts)} of a corpus of which ${other.file} holds ${named(other)}`;
  return new InputError(`${reason}; give each shard once`, { file });
}

/** Refuses shares that overlap, and returns a note for each corpus that has shares missing. */
export function checkOrigins(holders: readonly Holder[]): string[] {
  const shares = holders
    .flatMap(({ file, origins }) => origins.map((origin) => ({ ...origin, file })))
    .sort((a, b) =>
      a.corpus < b.corpus ? -1 : a.corpus > b.corpus ? 1 : (a.index - 1) * b.of - (b.index - 1) * a.of,
    );
  const covered = new Map<string, { share: number; file: string }>();
  shares.forEach((share, at) => {
    const before = shares[at - 1];
    if (before?.corpus === share.corpus && before.index * share.of > (share.index - 1) * before.of)
      throw overlapError(before, share);
    covered.set(share.corpus, {
      share: (covered.get(share.corpus)?.share ?? 0) + 1 / share.of,
      file: share.file,
    });
  });
  return [...covered.values()]
    .filter(({ share }) => share < 1 - 1e-9)
    .map(
      ({ share, file }) =>
        `${file}: the shards given cover ${Math.floor(share * 100 + 1e-6)}% of their corpus`,
    );
}
