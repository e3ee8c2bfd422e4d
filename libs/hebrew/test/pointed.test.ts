import fc from 'fast-check';
import t from 'tap';
import { openSpeller } from '@lexmill/dictionaries';
import { pointedReadings, unpointedSpellings } from '../src/index.js';

const he = await openSpeller('he-2017');

t.test('the standard spelling comes first', async (t) => {
  const table = [
    ['סֻלָּם', 'סולם'],
    ['בֹּקֶר', 'בוקר'],
    ['רֹאשׁ', 'ראש'],
    ['פֹּה', 'פה'],
    ['צָהֳרַיִם', 'צוהרים', 'צוהריים'],
    ['סִפּוּר', 'סיפור'],
    ['דִּבְּרוּ', 'דיברו'],
    ['מִכְתָּב', 'מכתב'],
    ['מִבַּיִת', 'מבית'],
    ['הִגִּיעַ', 'הגיע'],
    ['לְהִכָּנֵס', 'להיכנס'],
    ['דִּיּוּן', 'דיון'],
    ['פֵּרוּשׁ', 'פירוש'],
    ['תִּקְוָה', 'תקווה'],
    ['וַעַד', 'ועד'],
    ['הַוַּעַד', 'הוועד'],
    ['מִצְווֹת', 'מצוות'],
    ['בִּנְיָן', 'בניין'],
    ['עֲלִיָּה', 'עלייה'],
    ['מְצֻיָּן', 'מצוין'],
    ['הַיֶּלֶד', 'הילד'],
    ['עַכְשָׁו', 'עכשיו'],
    ['יִפֹּל', 'ייפול'],
    ["גִ'ירָפָה", "ג'ירפה"],
  ];
  for (const [pointed, first, other = first] of table) {
    const spellings = unpointedSpellings(pointed);
    if (other === first) t.equal(spellings[0], first, pointed);
    t.ok(spellings.includes(other), other);
  }
});

t.test('where points cannot tell, both spellings are given', async (t) => {
  t.ok(unpointedSpellings('תָּכְנִית').includes('תוכנית'));
  t.ok(unpointedSpellings('לִקְרֹא').includes('לקרוא'));
  t.ok(unpointedSpellings('זִכְרוֹנוֹת').includes('זיכרונות'));
  t.ok(unpointedSpellings('סֻולָּם').includes('סולם'), 'full spelling with points added');
  t.same(unpointedSpellings('סולם'), []);
});

t.test('only vavs and yods are ever added', async (t) => {
  const letter = fc.tuple(
    fc.constantFrom(...'אבהויכלמשת'),
    fc.constantFrom('', '\u05bc'),
    fc.constantFrom('', ...'\u05b0\u05b3\u05b4\u05b5\u05b7\u05b8\u05b9\u05bb'),
  );
  const consonants = (word) => word.replace(/[^א-הז-טך-ת]/g, '');
  const property = fc.property(fc.array(letter, { minLength: 1, maxLength: 12 }), (letters) => {
    const word = letters.flat().join('');
    return unpointedSpellings(word).every(
      (spelling) => /^[א-ת]+$/.test(spelling) && consonants(spelling) === consonants(word),
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 1000 }));
});

t.test('points choose among the readings', async (t) => {
  const read = (word, field) => [
    ...new Set(pointedReadings(he, word).map((reading) => reading[field] ?? reading.features[field])),
  ];
  t.same(read('מֶלֶךְ', 'pos'), ['noun']);
  t.same(read('מָלַךְ', 'binyan'), ['paal']);
  t.same(read('שָׁמַרְתָּ', 'gender'), ['masculine']);
  t.same(read('שָׁמַרְתְּ', 'gender'), ['feminine']);
  t.same(read('סִפְרָהּ', 'suffix'), ['3fs']);
  t.same(read('שַׁבָּת', 'prefix'), ['']);
  t.same(read('שֶׁבַּת', 'prefix'), ['ש']);
  t.same(read('הָרַכֶּבֶת', 'lemma'), ['רכבת']);
  t.same(read('הִרְכַּבְתָּ', 'lemma'), ['הרכיב']);
});
