// An archive is read like a folder: each member by its own format, and the same files skipped.
import { abandon } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import { isHidden } from '../strays.js';
import type { Member } from './member.js';

export const isArchive = ({ format }: Source): boolean =>
  format === 'zip' || format === 'tar' || format === 'epub';

async function membersOf(source: Source): Promise<AsyncIterable<Member>> {
  if (source.format === 'tar') return (await import('./tar.js')).tarMembers(source);
  if (source.format === 'epub') return (await import('./epub.js')).epubPages(source);
  return (await import('./zip.js')).zipMembers(source);
}

/** The files of an archive, and of those inside it, in their order. Each is good until the next is asked for. */
export async function* filesIn(archive: Source): AsyncIterable<Source> {
  const isBook = archive.format === 'epub';
  for await (const { path, chunks } of await membersOf(archive)) {
    if (!isBook && path.split('/').some((name) => !/^\.\.?$/.test(name) && isHidden(name))) continue;
    const member = await archive.openMember(path, chunks, isBook ? 'html' : undefined);
    if (!member) continue;
    try {
      if (isArchive(member)) yield* filesIn(member);
      else yield isBook ? { ...member, book: archive.name } : member;
    } finally {
      await abandon(member.chunks);
    }
  }
}
