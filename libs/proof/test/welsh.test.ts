import { readFileSync } from 'node:fs';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import {
  BANGOR_LEXICON,
  falseAlarms,
  readCleanSentences,
  readTreebank,
  shareOf,
  tagTreebank,
  undoMutations,
} from '../../../test-support/welsh-accuracy.js';
import { check } from '../src/checker.js';
import { runExamples } from '../src/examples.js';
import { applyFindings } from '../src/findings.js';
import { openProofreader } from '../src/node/open.js';

const reader = await openProofreader();
const corrected = (text, by = reader) => applyFindings(text, by.proof(text));
const failuresOf = (results) =>
  results.flatMap(({ name, failures }) => failures.map(({ reason }) => `${name}: ${reason}`));

t.test('every built-in rule passes its examples, and speaks both languages', async (t) => {
  const results = runExamples(reader);
  t.strictSame(failuresOf(results), []);
  const mute = reader.grammar.rules.filter(
    ({ source }) => source.force !== 'allow' && !(source.messages.en && source.messages.cy),
  );
  t.strictSame(mute, []);
});

t.test('every built-in rule has a near miss: a right sentence with half of what it looks for', async (t) => {
  const { rules } = reader.grammar;
  const nameOf = ({ source }) => source.family ?? source.name;
  const isNear = ({ pattern }, text) => {
    const words = [...reader.tagged(text)].flatMap((sentence) => sentence.words);
    const needed = pattern.filter(({ condition, min }) => condition && min > 0);
    return 2 * needed.filter(({ condition }) => words.some(condition.mayPass)).length >= needed.length;
  };
  const withNearMiss = new Set(
    rules
      .filter((rule) =>
        rules
          .filter((other) => nameOf(other) === nameOf(rule))
          .some(({ source }) => source.examples.some(({ wrong, right }) => !wrong && isNear(rule, right))),
      )
      .map(nameOf),
  );
  t.strictSame(
    [...new Set(rules.map(nameOf))].filter((name) => !withNearMiss.has(name)),
    [],
  );
});

t.test("the first release's rule names and classes still serve users' files", async (t) => {
  const { rules, classes } = JSON.parse(
    readFileSync(new URL('release-1-names.json', import.meta.url), 'utf8'),
  );
  const folder = folderWith(t, {
    'off.rules': `disable ${rules}`,
    'uses.rules': classes
      .split(' ')
      .map((name) => `rule uses-${name}: "zzz" + ${name}/tm`)
      .join('\n'),
  });
  const own = await openProofreader({ rules: [folder] });
  const left = new Set(own.grammar.rules.map(({ source }) => source.name));
  t.strictSame(
    rules.split(' ').filter((name) => left.has(name)),
    [],
  );
  // A name that is no longer defined would be taken for a Welsh word.
  const { conditions } = own.grammar;
  t.strictSame(
    classes.split(' ').filter((name) => !conditions.has(name) && !conditions.phraseNames.has(name)),
    [],
  );
});

t.test('right Welsh that once set off alarms', async (t) => {
  for (const text of [
    'Gellir gweld y meddygon pwysicaf; gallen nhw ddod, ond arhoswch pan gyrhaeddodd hi.',
    'Agorodd y drws a gwelodd y dyn, a gall hynny ddigwydd eto.',
    'Cafodd ddamwain yn y gwaith a bu’n rhy sâl i weithio.',
    'Mae angen yswiriant bywyd ar y plant i gyd.',
    'Dyna gelwydd noeth, ac mae chwyn yn hafal i flodau.',
  ]) {
    t.strictSame(reader.proof(text), [], text);
  }
});

t.test('only names that Welsh mutates are asked to', async (t) => {
  const foreign =
    'Daeth Christine a Ford i Palu gyda Air Niugini, a gweld y Fast Show a The Times. Roedd Kavanaugh yno gan Dara.';
  t.strictSame(reader.proof(foreign), []);
  t.equal(
    corrected('Aeth o Bangor at Llywodraeth Cymru ac i Pontarddulais.'),
    'Aeth o Fangor at Lywodraeth Cymru ac i Bontarddulais.',
  );
  const strict = await openProofreader({ names: true });
  t.match(strict.proof('Gwelodd Mr Zorblatski y gêm.'), [{ text: 'Zorblatski', kind: 'spelling' }]);
  t.strictSame(reader.proof('Gwelodd Mr Zorblatski y gêm.'), []);
  t.match(reader.proof('Mae hi’n byw ger Caerdyd.'), [{ text: 'Caerdyd', kind: 'spelling' }]);
  t.match(reader.proof('Daeth y Llywodreath ddoe.'), [{ text: 'Llywodreath', kind: 'spelling' }]);
});

t.test('mutations that depend on more than the word before', async (t) => {
  for (const marked of [
    'Dylai holl aelodau newydd y cyngor yng Ngwynedd [cael>gael] copi.',
    "Dyma'r unig lyfr newydd a [cyhoeddwyd>gyhoeddwyd] yn 1990.",
    'Gwelais ei [brawd>frawd] mawr newydd e.',
    "Mae'r llyfr yn cael ei [darllen>ddarllen] ganddo.",
    "Bu'n flaenllaw yn [datblygiad>natblygiad] y papur.",
  ]) {
    const side = (which) => marked.replace(/\[(.*)>(.*)\]/, which);
    t.equal(corrected(side('$1')), side('$2'));
  }
});

t.test("the examples of Hicks's paper on CySill", async (t) => {
  t.equal(corrected('yn Caerdydd, y cath'), 'yng Nghaerdydd, y gath');
  t.equal(corrected('os buaset'), 'pe bait');
  t.equal(corrected('wariais amser'), 'dreuliais amser');
  t.equal(corrected('ci fawr, llyfrau dda'), 'ci mawr, llyfrau da');
  t.equal(corrected('yn y mor. Siarad a chi.'), 'yn y môr. Siarad â chi.');
  t.match(reader.tag('ellir')[0].readings, [{ lemma: 'gallu', mutation: 'SM', features: { Person: '0' } }]);
  const classesOf = (text) =>
    reader.tag(text).map(({ readings }) => [...new Set(readings.map(({ pos }) => pos))].join());
  t.strictSame(classesOf('dyn a gân').slice(1), ['PRON', 'VERB']);
  t.strictSame(classesOf('cerdd a chân').slice(1), ['CONJ', 'NOUN']);
  t.ok(reader.synonyms('rhedais', 0).synonyms.includes('trefnais'));
  t.ok(reader.synonyms('Fe redais', 4).synonyms.includes('drefnais'));
});

t.test("the paper's rules can be written as it prints them", async (t) => {
  const folder = folderWith(t, {
    'paper.rules': [
      'a + VERBAL_FORM? && TM? -> 1 = RELATIVE_PRONOUN, 2 = VERBAL_FORM',
      'nm|npl + adj/t0',
      'os + buaset >> {1} = pe, {2} = bait',
      '@gwario + amser >> {1} = @treulio',
      'disable masculine-adjective os-buaset os-byddai gwario-amser',
    ].join('\n'),
  });
  const own = await openProofreader({ rules: [`${folder}/paper.rules`] });
  t.strictSame(
    own.proof('ci fawr, os fuaset, wariais amser').map(({ rule, suggestions }) => `${rule} ${suggestions}`),
    ['paper.rules:2 mawr', 'paper.rules:3 pe bait', 'paper.rules:4 dreuliais'],
  );
});

t.test('a synonym takes the mutation that its place calls for', async (t) => {
  t.ok(reader.synonyms('i esbonio', 3).synonyms.includes('ddisgrifio'), 'where the old word showed none');
  t.ok(reader.synonyms('y stori', 3).synonyms.includes('chwedl'));
  t.ok(reader.synonyms('y broblem', 3).synonyms.includes('drafferth'));
});

t.test('the other words of a synonym follow its first', async (t) => {
  const folder = folderWith(t, { 'th.csv': 'coleg,ysgol gynradd\n' });
  const own = await openProofreader({ thesauri: [`${folder}/th.csv`] });
  t.strictSame(own.synonyms('colegau', 0).synonyms, ['ysgolion cynradd']);
});

t.test('bilingual text', async (t) => {
  const flagged = (text) => reader.proof(text).map((finding) => finding.text);
  t.strictSame(flagged('Dywedodd hi "I can see the big dog from here" wrth y plant.'), []);
  t.strictSame(flagged('The committee will meet at ten.'), []);
  t.strictSame(flagged('Prynodd hi skateboard newydd.'), []);
  t.strictSame(flagged('Dyma ffilm o safe uchel.'), ['safe']);
});

t.test('the screen never hides a sentence to which a rule objects', async (t) => {
  const sentences = reader.grammar.rules.flatMap(({ source }) =>
    source.examples.flatMap(({ wrong, right }) => [...reader.tagged(`${wrong ?? ''}\n\n${right}`)]),
  );
  const { morphology } = reader.parts;
  const hidden = sentences.filter(
    (sentence) =>
      !reader.screen.mayObject(sentence, morphology) &&
      check(sentence, reader.grammar, morphology).length > 0,
  );
  t.strictSame(
    hidden.map(({ text }) => text),
    [],
  );
});

t.test('odd text neither crashes nor hangs', async (t) => {
  const texts = [
    '',
    "'",
    'a-'.repeat(1e5),
    'y cath '.repeat(5000),
    '.'.repeat(1e5),
    '1,'.repeat(1e5),
    '\ud800 i\u0301',
  ];
  t.strictSame(
    texts.map((text) => reader.proof(text).filter(({ kind }) => kind === 'mutation').length > 0),
    [false, false, false, true, false, false, false],
  );
  t.equal(
    corrected('Mae hi’n byw yn ty\u0302 ei mam, I CAERDYDD AC YN ÔL.'),
    'Mae hi’n byw yn nhŷ ei mam, I GAERDYDD AC YN ÔL.',
  );
});

t.test('accuracy on sentences that the rules were not tuned on', needs(), async (t) => {
  const treebank = readTreebank('dev');
  const full = await openProofreader({ lexicons: [BANGOR_LEXICON] });
  t.strictSame(failuresOf(runExamples(full)), [], "the examples hold with Bangor's lexicon too");
  for (const [name, one] of Object.entries({ full, builtIn: reader })) {
    const restored = shareOf(undoMutations(one, treebank), (trial) => trial.restored);
    const tagged = tagTreebank(one, treebank);
    const right = shareOf(
      tagged.filter((word) => word.decided),
      (word) => word.right,
    );
    const { perThousand } = falseAlarms(one, readCleanSentences('held out'));
    t.ok(restored >= 0.8, `${name}: restored ${restored}`);
    t.ok(right >= 0.95, `${name}: tagged right ${right}`);
    t.ok(perThousand <= 3.5, `${name}: ${perThousand} findings in 1,000 words`);
    t.ok(shareOf(tagged, (word) => word.isListed) >= 0.85, `${name}: coverage`);
  }
});
