// Vertical files, as Sketch Engine, CWB and TreeTagger write them: a token a line with its annotations after
// tabs, and structure as tags on lines of their own. Tokens are put back into sentences.
import type { Source } from '../sources/source.js';
import { decodeEntities } from './entities.js';
import { absentField } from './fields.js';
import type { Passage, Passages } from './passage.js';
import { mapLines } from './stretches.js';

const TAG = /^<([/?!]?)([A-Za-z-][\w.:-]*)(?![\w.:-])[^\t]*>$/;
const ENDS_SENTENCE = /^(?:s|p|sentence|paragraph|head|u|seg|doc|text)$/i;
const LONGEST_PASSAGE = 1 << 12;

function columnsOf({ fields = ['1'], sample, name }: Source): number[] {
  const declared = /^<!-- #vrt positional-attributes: (.*?) *-->/m.exec(sample)?.[1].split(/\/? +/) ?? [
    'word',
  ];
  return fields.map((field) => {
    const column = /^\d+$/.test(field) ? Number(field) - 1 : declared.indexOf(field);
    if (column < 0) throw absentField(field, [...declared, "a column's number"], name);
    return column;
  });
}

export async function* readVertical(source: Source): Passages {
  const columns = columnsOf(source);
  let sentence = { text: '', line: 0 };
  let document: string | undefined;
  let isGlued = false;
  function finish(): Passage | undefined {
    const done = sentence;
    sentence = { text: '', line: 0 };
    return done.text ? { text: decodeEntities(done.text), line: done.line, document } : undefined;
  }
  yield* mapLines(source, (content, line) => {
    if (content.trim() === '') return finish();
    const [, mark, name] = (content.includes('<') && TAG.exec(content.trim())) || [];
    if (name !== undefined) {
      isGlued ||= name === 'g';
      const passage = ENDS_SENTENCE.test(name) ? finish() : undefined;
      if (mark === '' && /^(?:doc|text)$/i.test(name))
        document = /\sid=["']([^"']+)/.exec(content)?.[1] ?? `line ${line}`;
      return passage;
    }
    const cells = content.split('\t');
    if (columns.some((column) => column >= cells.length)) {
      source.reject(
        `expected ${Math.max(...columns) + 1} tab-separated columns, found ${cells.length}`,
        line,
      );
      return undefined;
    }
    const token =
      columns.length === 1 ? cells[columns[0]].trim() : columns.map((column) => cells[column]).join(' ');
    const isJoined = isGlued || /^n['’]t$|^['’](?:s|re|ve|ll|d|m)$/i.test(token);
    // A line of running text, as WikiExtractor writes, is a passage by itself.
    const isProse = cells.length === 1 && token.includes(' ');
    const passage = isProse || (!isJoined && sentence.text.length > LONGEST_PASSAGE) ? finish() : undefined;
    sentence.text += (isJoined || sentence.text === '' ? '' : ' ') + token;
    sentence.line ||= line;
    isGlued = false;
    return passage;
  });
  const last = finish();
  if (last) yield [last];
}
