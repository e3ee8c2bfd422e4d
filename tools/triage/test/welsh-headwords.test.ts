import { inflectWelsh } from '@lexmill/inflect';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { findHeadwords } from '../src/welsh/headwords.js';

// The nouns are made up, so that no later headword can spoil the test.
const cwd = folderWith(t, {
  'corpus.txt': [
    'Gwelais y blorfan, ac yna dwy blorfan. Mae plorfan yma, a llawer o blorfanau.',
    'Daeth y tesgwr hwn a thri thesgwr, a’r tesgwyr i gyd.',
    'Mae tair swrbaith yno, a swrbeithiau eraill.',
    'Dyma ddau siglod, a dwy siglod, a’r Blimfa hon.',
    'Mae hi wedi sblorio, ac mae mor snwffol. Dyna, sbrwnc.',
  ].join('\n'),
  'ours.txt': 'plorfan nf -au\n',
});

t.test('gender comes from mutations and numerals, and plurals from the corpus', async (t) => {
  const { proposals } = await findHeadwords([`${cwd}/corpus.txt`], {});
  const lines = proposals.map(({ entries }) => entries[0]);
  t.strictSame(lines, [
    'plorfan nf -au',
    'tesgwr nm tesgwyr',
    'siglod nmf',
    'swrbaith nf swrbeithiau',
    'sblorio v',
    'snwffol adj',
  ]);
  t.ok(inflectWelsh(lines.join('\n')).some(({ form }) => form === 'plorfanau'));
});

t.test('the command leaves out what a lexicon has, and is for Welsh alone', async (t) => {
  const args = ['triage', '--headwords', 'corpus.txt', '--format', 'jsonl'];
  const { stdout } = lexmill([...args, '-d', 'cy', '--lexicon', 'ours.txt', '--top', '1'], { cwd });
  t.match(JSON.parse(stdout), { lemma: 'tesgwr', kind: 'noun', count: 3, feminine: 0 });
  t.match(lexmill([...args, '-d', 'en'], { cwd }), { status: 2, stderr: /for Welsh/ });
});
