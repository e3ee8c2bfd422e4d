import { readFileSync } from 'node:fs';
import t from 'tap';
import { scoreReadings, treebankContentWords } from '../../../test-support/hebrew-readings.js';
import '../../../test-support/lexmill.js';
import { needs, referencePath } from '../../../test-support/reference.js';
import { openSpeller } from '../src/open.js';

const older = await openSpeller('he');
const current = await openSpeller('he-2017');

t.test('the built-in dictionary gives inferred readings', async (t) => {
  const readings = (word) => [
    ...new Set(older.analyze(word).map(({ prefix, lemma }) => `${prefix}+${lemma}`)),
  ];
  t.strictSame(readings('הרכבת').sort(), ['+הרכבה', '+הרכיב', 'ה+רכבת']);
  t.strictSame(readings('לשבת').includes('ל+ישב'), true);
  t.strictSame(readings('ה"כלבים'), ['ה+כלב']);
  t.strictSame(readings('קשקשקש'), []);
  t.match(older.analyze('בוועדות'), [
    { prefix: 'ב', lemma: 'ועדה', features: { number: 'plural' }, inferred: true },
  ]);
});

t.test("inferred readings agree with Hspell's on the treebank", needs('hspell'), async (t) => {
  const { tokens, meant, all, spurious } = scoreReadings(older, treebankContentWords());
  t.ok(tokens > 1000 && meant >= 0.9 && all >= 0.9 && spurious <= 0.1, `${meant} ${all} ${spurious}`);
});

t.test('he-2017 accepts both spellings, with their prefixes', async (t) => {
  const changed = 'ובחוכמתם אוניות ליבי האמיתיים לעיתים מייד הפירות בתיאטרון איתכם בשוכחם'.split(' ');
  t.strictSame(
    changed.filter((word) => older.check(word) || !current.check(word)),
    [],
  );
  t.strictSame(
    ['חכמה', 'אניות', 'כלב'].filter((word) => !current.check(word)),
    [],
  );
  t.strictSame(
    ['ליב', 'החוכמתם', 'איזור', 'מימד', 'פיתרון'].filter((word) => current.check(word)),
    [],
  );
  t.match(current.analyze('בחוכמתם'), [{ prefix: 'ב', lemma: 'חוכמה' }]);
});

t.test('an older spelling is pointed out, and a word that only looks like one is not', async (t) => {
  t.equal(current.caution('ובצהריים'), 'an older spelling of ובצוהריים');
  t.equal(current.caution('בווידאו'), 'an older spelling of בווידיאו');
  t.match(current.caution('פרות'), /פירות, unless it is a form of פרה/);
  for (const word of ['חכמה', 'לבי', 'אמתי', 'לעתים', 'מיד', 'קדקוד', 'אנייה', 'תכנית'])
    t.ok(current.caution(word), word);
  const right = ['תוכנית', 'אתם', 'שער', 'לבן', 'כספים', 'בספרו', 'לבית', 'שרפה', 'כלב'];
  t.strictSame(
    right.filter((word) => current.caution(word)),
    [],
  );
});

t.test('he-2017 lets few real misspellings through', needs(), async (t) => {
  const rows = readFileSync(referencePath('he/misspellings.tsv'), 'utf8').trim().split('\n').slice(1);
  t.ok(rows.filter((row) => current.check(row.split('\t')[0])).length <= 0.03 * rows.length);
});
