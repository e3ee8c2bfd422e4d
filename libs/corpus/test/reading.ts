import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../../test-support/lexmill.js';
import { readDocuments } from '../src/read-documents.js';

export const ENGLISH = { orthography: { alphabet: 'abcdefghijklmnopqrstuvwxyz', languages: ['en'] } };

/** Returns a function that writes a file and reads it, and gives its passages, its words and what was said. */
export function readerIn(t) {
  const folder = folderWith(t);
  return async (name, content, options = {}) => {
    const file = join(folder, name);
    writeFileSync(file, content);
    const [passages, notes] = [[], []];
    const onNote = (note) => notes.push(note.replaceAll(`${folder}/`, ''));
    for await (const batch of readDocuments([file], { ...ENGLISH, onNote, ...options }))
      passages.push(...batch.passages);
    const words = passages.flatMap(({ text, count }) =>
      count === undefined ? (text.match(/[\p{L}'’]+/gu) ?? []) : `${text}:${count}`,
    );
    return { file, passages, words: words.join(' '), notes: notes.join('\n') };
  };
}
