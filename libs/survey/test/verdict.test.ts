import { openDictionary } from '@lexmill/dictionaries';
import { evidenceOfText, openVerdicts, recogniserOf, rulesFor, SURE } from '@lexmill/survey';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { errorOdds } from '../src/verdict/error-rate.js';
import { builtInWeights, chanceOf, formatWeights, parseWeights } from '../src/verdict/weights.js';

async function judging(spec, options) {
  const dictionary = await openDictionary(spec);
  const rules = rulesFor([dictionary]);
  const isKnown = recogniserOf(dictionary.speller, rules);
  const verdictsOn = await openVerdicts(dictionary, options);
  return (text) =>
    verdictsOn(evidenceOfText(text, dictionary, { rules, isUnknown: (word) => !isKnown(word) }));
}

const english = await judging('en');

t.test('each kind is told from the others', async (t) => {
  const verdicts = english(
    'We recieve colour prints from Ms. Zdravko of the UNFCCC, and a microbrewed ale from Rio de Janeiro.',
  );
  const kinds = {
    recieve: 'misspelling',
    colour: 'other spelling',
    Zdravko: 'name',
    UNFCCC: 'acronym',
    microbrewed: 'missing word',
    de: 'foreign',
  };
  for (const [word, kind] of Object.entries(kinds)) {
    const verdict = verdicts.of(word);
    t.equal(verdict.kind, kind, word);
    t.ok(Math.abs(Object.values(verdict.chances).reduce((sum, chance) => sum + chance) - 1) < 1e-9);
    t.match(verdict.reason, /\w/);
  }
  t.has(verdicts.of('colour'), { reason: 'British spelling', confidence: 0 });
});

t.test('Hebrew has its lists, its article and its plurals to go by', async (t) => {
  const hebrew = await judging('he');
  const habits = hebrew('אין לו כח לחדש את הרשיון של צייקובסקי');
  t.match(habits.of('כח'), { kind: 'misspelling', corrections: [{ word: 'כוח' }], reason: /well-known/ });
  t.match(habits.of('הרשיון'), { kind: 'misspelling', corrections: [{ word: 'הרישיון' }] });
  t.match(habits.of('צייקובסקי'), { kind: 'misspelling', corrections: [{ word: "צ'ייקובסקי" }] });
  t.equal(hebrew('אמר פרופסור גרומבל').of('גרומבל').kind, 'name');
  t.equal(hebrew('קניתי גרומבל, כי הגרומבל זול, ויש גרומבלים רבים').of('גרומבל').kind, 'missing word');
});

t.test('a word that the user took out is no other spelling', async (t) => {
  const folder = folderWith(t, { 'out.txt': 'whilst\ngrey\n' });
  const verdicts = (await judging(`en~${join(folder, 'out.txt')}`))('We sang whilst the colour faded.');
  t.equal(verdicts.of('whilst').kind, 'misspelling');
  t.equal(verdicts.of('colour').kind, 'other spelling');
});

t.test('a word that is the whole of a REP line is an error, unless it is used as a name', async (t) => {
  t.equal(english('I like it alot.').of('alot').kind, 'misspelling');
  t.equal(english('Alot of us came.').of('Alot').kind, 'misspelling');
  t.equal(english('We met Mr. Alot and then Ann Alot there.').of('Alot').kind, 'name');
});

t.test('one sentence is enough for a plain slip', async (t) => {
  for (const [text, word] of [
    ['I did not recieve it.', 'recieve'],
    ['I saw teh cat.', 'teh'],
    ['WE DID NOT RECIEVE IT', 'RECIEVE'],
  ])
    t.ok(english(text).of(word).confidence >= SURE, word);
  t.equal(english('Teh end is near.').of('Teh').kind, 'misspelling');
});

t.test('the same word is likelier an error among errors than among right words', async (t) => {
  const among = (words) =>
    english(`It was a glitchy day.\n${words.replaceAll(' ', ' and ')}`).of('glitchy').chances.misspelling;
  const slips = among('recieve becuase freind wierd untill tommorow definately beleive realy thier');
  const terms = among(
    'microbrewed geofencing hyperlocal nanotubular cryptozoology biohacking upcycled glamping mansplain zorbing',
  );
  t.ok(slips > terms + 0.1, `${slips} and ${terms}`);
});

t.test('the error rate that is estimated is the one that made the words', async (t) => {
  // Errors score around 2 and right words around -2, with the spread that makes a score its log likelihood ratio.
  const quantiles = (size) =>
    Array.from({ length: size }, (_, at) => Math.log((at + 0.5) / (size - at - 0.5)) / 1.75);
  for (const errors of [50, 400, 900]) {
    const scores = [
      ...quantiles(errors).map((z) => 2 + 2 * z),
      ...quantiles(1000 - errors).map((z) => -2 + 2 * z),
    ];
    const share = chanceOf(errorOdds(scores.map((score) => ({ casing: 'lower', score }))).lower);
    t.ok(Math.abs(share - errors / 1000) < 0.04, `${share} for ${errors}`);
  }
});

t.test('a current Hebrew spelling is named as that, and has no correction', async (t) => {
  const verdicts = (await judging('he'))('זה אתגר אמיתי, אמר ד"ר אוונס, ואי אפשר להכנס');
  t.match(verdicts.of('אמיתי'), { kind: 'other spelling', isCurrentSpelling: true, reason: /-d he-2017/ });
  t.same(verdicts.of('אמיתי').corrections, []);
  t.equal(verdicts.of('אוונס').kind, 'name');
  t.equal(verdicts.of('להכנס').kind, 'misspelling');
});

t.test('a dictionary of another language makes its words foreign', async (t) => {
  const other = join(folderWith(t, { 'words.txt': 'recieve\n' }), 'words.txt');
  t.has((await judging('en', { other }))('I recieve it').of('recieve'), { kind: 'foreign', confidence: 0 });
});

t.test(
  'run-together words are split, and compounds are not',
  needs('/usr/share/hunspell/de_DE.dic'),
  async (t) => {
    t.has(english('one ofthe best').of('ofthe'), {
      splitsCompound: false,
      corrections: [{ word: 'of the' }],
    });
    t.has(english('a new houseplantpot').of('houseplantpot'), { kind: 'missing word' });
    const verdicts = (await judging('de_DE'))(
      'Der Vertrauensantrag lag im Hotelbereich, als sie zurückkamen. Das ist nihct gut.',
    );
    for (const word of ['Vertrauensantrag', 'Hotelbereich', 'zurückkamen'])
      t.ok(verdicts.of(word).confidence < 0.3, word);
    t.equal(verdicts.of('nihct').kind, 'misspelling');
  },
);

t.test('the weights file reads back as it was written', async (t) => {
  const weights = builtInWeights();
  t.ok(weights.misspelling.size > 40);
  t.same(parseWeights(formatWeights(weights)), weights);
});
