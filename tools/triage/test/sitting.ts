// A workbench in the test's own process.
import { UseIndex } from '@lexmill/survey';
import { join } from 'node:path';
import { openSubject } from '../src/subject.js';
import { triageJob } from '../src/triage.js';
import { Session } from '../src/workbench/session.js';

export const AFF =
  'SET UTF-8\nSFX S Y 2\nSFX S 0 s [^y]\nSFX S y ies y\nSFX D Y 2\nSFX D 0 ed .\nSFX D 0 ing .\nPFX U Y 1\nPFX U 0 un .\n';
export const DIC = '7\nthe\nand\ncity/S\ncat/S\ndog/S\nwalk/DSU\nlock/DSU\n';

export function optionsIn(folder, extension = '.dic') {
  return {
    dictionary: extension === '.dic' ? join(folder, 'x') : 'he',
    accepted: join(folder, `triage-accepted${extension}`),
    removed: join(folder, `triage-removed${extension}`),
    rejected: join(folder, 'triage-rejected.tsv'),
  };
}

/** `rowOf` gives the number of the row that has a form, and `lemmas` those of the open rows. */
export async function sit(t, folder, given = {}, extension = undefined) {
  const options = { ...optionsIn(folder, extension), author: 'Ann', ...given };
  const { subject, files } = await openSubject(options);
  const uses = new UseIndex(folder);
  t.teardown(() => uses.close());
  const { result } = await triageJob([join(folder, 'corpus.txt')], subject, options, uses);
  const session = new Session(result, files, uses);
  async function listed() {
    const { rows, progress } = await session.overview();
    return rows
      .map(([lemma, , , , , forms], row) => ({
        lemma,
        forms: forms.split(' '),
        row,
        status: progress.statuses[row],
      }))
      .filter(({ status }) => status !== 'gone');
  }
  return {
    session,
    listed,
    rowOf: async (form) => (await listed()).find(({ forms }) => forms.includes(form)).row,
    lemmas: async () => (await listed()).flatMap(({ lemma, status }) => (status ? [] : lemma)).sort(),
  };
}
