// SubRip and WebVTT: what is said, without numbers, times, styles and notes.
import type { Source } from '../sources/source.js';
import { decodeEntities } from './entities.js';
import type { Passage, Passages } from './passage.js';
import { mapLines } from './stretches.js';

const TIMES = /^\s*[\d:.,]+\s*-->/;
const NOT_A_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
const MARKUP = /<rt>[^<]*|<\/?[a-z\d][^<>]{0,200}>|\{(?:\\|[a-z]:)[^{}]{0,200}\}/gi;

export async function* readSubtitles(source: Source): Passages {
  const isVtt = source.sample.trimStart().startsWith('WEBVTT');
  // Automatic captions time each word, and show every line again in the cues that follow.
  const isRolling = /<\d\d:\d\d:\d\d\.\d+><c>/.test(source.sample);
  let block: 'none' | 'cue' | 'other' = 'none';
  /** A block's first line, which is the cue's name if its times come next. */
  let held: Passage | undefined;
  let previous = '';
  yield* mapLines(source, (content, line) => {
    const before = held;
    held = undefined;
    if (TIMES.test(content)) {
      const isName = block === 'none' || /^\s*\d+\s*$/.test(before?.text ?? '');
      block = 'cue';
      return isName ? undefined : before;
    }
    if (content === '' || (content.trim() === '' && !isRolling)) block = 'none';
    else if (block === 'none' && !before && isVtt && NOT_A_CUE.test(content)) block = 'other';
    else if (block !== 'other') {
      const text = decodeEntities(content.replace(/<br\s*\/?>|\\[Nh]/g, ' ').replace(MARKUP, '')).trim();
      if (text !== '' && !(isRolling && text === previous)) held = { text, line };
      if (before) block = 'cue';
      previous = text || previous;
    }
    return before;
  });
  if (held) yield [held];
}
