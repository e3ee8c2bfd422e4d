import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { usageJob } from '../src/usage/usage.js';

const AFF = 'LANG en\nCOMPOUNDFLAG C\nSFX S Y 2\nSFX S 0 s [^y]\nSFX S y ies y\nSFX G Y 1\nSFX G 0 ing .\n';
const times = (count, text) => `${text} `.repeat(count);

async function rowsOf(root, spec, options) {
  const { rows } = await usageJob(
    [join(root, 'text.txt')],
    { dictionary: join(root, spec), ...options },
    'jsonl',
  );
  return [...rows];
}

t.test('text is counted for each entry, flag and rule that explains it', async (t) => {
  const root = folderWith(t, {
    'x.aff': AFF,
    'x.dic': '5\nfly/S\nwalk/SG\tpo:verb\nwalking\nsun/C\nset/C\n',
    'text.txt': 'Walk walks walks walking sunset sun-walk zzz',
  });
  const brief = (rows, length) => rows.map((row) => row.toSpliced(2, 1).slice(0, length).join(' ').trim());
  t.same(brief(await rowsOf(root, 'x'), 5), [
    'walk/SG 5 4 4',
    'sun/C 2 2 2',
    'walking 1 0 1',
    'set/C 1 1 1',
    'fly/S 0 0 0 S',
  ]);
  t.same(brief(await rowsOf(root, 'x', { by: 'flag' }), 6), ['S 2 2 1 2 1', 'G 1 1 1 1 1']);
  const { stdout, stderr } = lexmill(
    ['usage', '-d', './x', 'text.txt', '--by', 'rule', '--unseen', '--format', 'jsonl'],
    { cwd: root },
  );
  t.same(JSON.parse(stdout), {
    rule: 'SFX S y ies y',
    count: 0,
    share: 0,
    flag: 'S',
    file: './x.aff',
    line: 5,
  });
  t.match(stderr, /Seen: 4 of 5 entries/);
});

t.test(
  'a flag that is never seen on a frequent entry is the first suspect, and a masking entry is named',
  async (t) => {
    const verbs = ['walk', 'talk', 'jump', 'kick', 'read', 'cook', 'paint', 'climb', 'drink', 'speak'];
    const root = folderWith(t, {
      'x.aff': AFF,
      'x.dic': `14\n${verbs.map((verb) => `${verb}/SG`).join('\n')}\nbecause/G\nyodel/SG\nbecuase\nzebra\n`,
      'text.txt': `${verbs.map((verb, at) => times(20 + 9 * at, verb) + times(5, `${verb}s ${verb}ing`)).join('\n')} ${times(900, 'because')} yodel becuase zebra`,
    });
    t.match((await rowsOf(root, 'x', { by: 'suspect' }))[0], ['because/G', 900, 'G', ['becauseing'], 0]);
    t.same(
      (await rowsOf(root, 'x', { by: 'mask' })).map((row) => row.slice(0, 5)),
      [['becuase', 1, 'becuase', 'because', 900]],
    );
    const page = await usageJob([join(root, 'text.txt')], { dictionary: join(root, 'x') }, 'html');
    t.equal(page.tables().length, 5);
  },
);

t.test("a Hebrew lexicon's hints count as flags", async (t) => {
  const root = folderWith(t, { 'x.dat': 'חלון ע,ות,ים\nגמל ע\n', 'text.txt': 'והחלונות בחלון' });
  t.match(await rowsOf(root, 'x.dat'), [
    ['חלון ע,ות,ים', 2, 1, 2, 2, ['ים']],
    ['גמל ע', 0],
  ]);
});
