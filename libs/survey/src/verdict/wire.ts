// Evidence, requests and verdicts as bytes. Both ends are the same build, and nothing here is stored.
import { packContainer, type Section, unpackContainer } from '@lexmill/io';
import { type CountArrays, CountMap } from '../evidence/count-map.js';
import { bytesOf } from '../evidence/shared-array.js';
import { sightingOf, TALLIES } from '../evidence/sighting.js';
import { WordIndex } from '../evidence/word-index.js';
import type { PackedVerdicts } from './packed-verdicts.js';
import type { Briefing, Tokens, VerdictSetup } from './setup.js';

type Shared = Omit<VerdictSetup, 'recipe' | 'sightings'>;
type Seen = [word: string, lookalikes: readonly string[], ...examples: string[][]];

const FORMAT = { magic: 'LXVD', newestVersion: 1, kind: 'a part of a job' };

const packed = (meta: unknown, sections: Record<string, Section>): Uint8Array =>
  packContainer(FORMAT.magic, { version: FORMAT.newestVersion, meta, sections });

/** Without the hash tables and the text's model, which are quicker to make again than to send. */
export function bytesOfEvidence({ rules, total, counts, unknown, text }: Shared): Uint8Array {
  return packed(
    { rules, total, textWords: text?.words },
    {
      words: counts.words.units,
      counts: counts.counts,
      unknownWords: unknown.words.units,
      unknownCounts: unknown.counts,
      symbols: text?.symbols ?? new Int32Array(0),
    },
  );
}

export function evidenceIn(bytes: Uint8Array): Shared {
  const { meta, sections } = unpackContainer<Pick<Shared, 'rules' | 'total'> & { textWords?: string }>(
    bytes,
    FORMAT,
  );
  const { rules, total, textWords: words } = meta;
  const arraysOf = (units: Section, counts: Section): CountArrays =>
    CountMap.ofIndex(WordIndex.ofBytes(bytesOf(units), counts.length), counts).arrays;
  return {
    rules,
    total,
    counts: arraysOf(sections.words, sections.counts),
    unknown: arraysOf(sections.unknownWords, sections.unknownCounts),
    text: words === undefined ? undefined : { words, symbols: new Int32Array(sections.symbols), models: [] },
  };
}

/** The examples go without their sources, which no verdict needs. */
export function bytesOfRequest(tokens: Tokens, { odds, sightings }: Briefing): Uint8Array {
  const tallies = new Float64Array(sightings.length * TALLIES.length);
  const seen = sightings.map(([key, sighting], at): Seen => {
    TALLIES.forEach((tally, place) => (tallies[at * TALLIES.length + place] = sighting[tally]));
    return [
      key,
      sighting.lookalikes,
      ...sighting.examples.map(({ before, word, after }) => [before, word, after]),
    ];
  });
  return packed({ tokens, odds, seen }, { tallies });
}

export function requestIn(bytes: Uint8Array): [Tokens, Briefing] {
  const { meta, sections } = unpackContainer<{ tokens: Tokens; odds: Briefing['odds']; seen: Seen[] }>(
    bytes,
    FORMAT,
  );
  const sightings = meta.seen.map(([key, lookalikes, ...texts], at) => {
    const examples = texts.map(([before, word, after]) => ({ before, word, after, source: '' }));
    return [key, sightingOf(sections.tallies, at * TALLIES.length, examples, lookalikes)] as const;
  });
  return [meta.tokens, { odds: meta.odds, sightings }];
}

export function bytesOfVerdicts({ numbers, labels, words }: PackedVerdicts): Uint8Array {
  return packed({ labels, words }, { numbers });
}

export function verdictsIn(bytes: Uint8Array): PackedVerdicts {
  const { meta, sections } = unpackContainer<Omit<PackedVerdicts, 'numbers'>>(bytes, FORMAT);
  return { ...meta, numbers: sections.numbers as Float64Array };
}
