import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import t from 'tap';
import { needs } from '../../../test-support/reference.js';
import { conjugateLexicon } from '../../../test-support/welsh-accuracy.js';
import { compileForms } from '../src/welsh/form-table.js';
import { formatFeatures } from '../src/welsh/forms.js';
import { readFullFormList } from '../src/welsh/full-form-list.js';
import { inflectWelsh } from '../src/welsh/headwords.js';
import { WelshMorphology } from '../src/welsh/morphology.js';
import { demutate, mutate } from '../src/welsh/mutation.js';
import { conjugate } from '../src/welsh/verbs.js';

const SEEDED = { seed: 8, numRuns: 400 };
const MUTATIONS = ['SM', 'NM', 'AM', 'HM'];
const joined = (pieces, options) =>
  fc.array(fc.constantFrom(...pieces), options).map((parts) => parts.join(''));
const LETTERS = 'a b c ch d dd e f ff g ng h i l ll m n o p ph r rh s t th u w y ŵ â'.split(' ');
const word = joined(LETTERS, { minLength: 2, maxLength: 5 });

const formsWith = (entry, features) =>
  inflectWelsh(entry)
    .filter((row) => formatFeatures(row.features) === features)
    .map(({ form }) => form);
const morphologyOf = (...lists) => new WelshMorphology(lists.map(compileForms));
const brief = (readings) => readings.map(({ lemma, pos, mutation }) => `${lemma} ${pos} ${mutation}`.trim());

t.test('mutation minds digraphs and capitals', async (t) => {
  const table = {
    Caerdydd: 'Gaerdydd Nghaerdydd Chaerdydd Caerdydd',
    PONT: 'BONT MHONT PHONT PONT',
    tad: 'dad nhad thad tad',
    bardd: 'fardd mardd bardd bardd',
    dŵr: 'ddŵr nŵr dŵr dŵr',
    Gwynedd: 'Wynedd Ngwynedd Gwynedd Gwynedd',
    'Pen-y-Bont': 'Ben-y-Bont Mhen-y-Bont Phen-y-Bont Pen-y-Bont',
    Llanelli: 'Lanelli Llanelli Llanelli Llanelli',
    rhan: 'ran rhan rhan rhan',
    mam: 'fam mam mam mam',
    Ysgol: 'Ysgol Ysgol Ysgol Hysgol',
    chwaer: 'chwaer chwaer chwaer chwaer',
    theatr: 'theatr theatr theatr theatr',
  };
  for (const [radical, row] of Object.entries(table)) {
    t.equal(MUTATIONS.map((mutation) => mutate(radical, mutation)).join(' '), row);
  }
  t.strictSame(
    demutate('Fan').map(({ radical }) => radical),
    ['Ban', 'Man'],
  );
});

t.test('demutation finds exactly the radicals that mutate to a word', async (t) => {
  fc.assert(
    fc.property(word, fc.constantFrom(...MUTATIONS), (radical, mutation) => {
      const mutated = mutate(radical, mutation);
      const origins = demutate(mutated);
      const isFound = origins.some((origin) => origin.radical === radical && origin.mutation === mutation);
      const isSound = origins.every((origin) => mutate(origin.radical, origin.mutation) === mutated);
      return isSound && isFound === (mutated !== radical);
    }),
    SEEDED,
  );
  t.pass();
});

t.test('verbs of each kind', async (t) => {
  const past = 'Mood=Ind|Number=Sing|Person=1|Tense=Past';
  const impersonal = 'Mood=Ind|Person=0|Tense=Pres';
  const plural = 'Mood=Ind|Number=Plur|Person=1|Tense=Past';
  const table = {
    'canu v': 'cenais cenir canasom',
    'gweithio v': 'gweithiais gweithir gweithiasom',
    'tynnu v': 'tynnais tynnir tynasom',
    'gadael v': 'gadewais gadewir gadawsom',
    'cynnal v': 'cynheliais cynhelir cynaliasom',
    'creu v': 'creais crëir creasom',
    'mwynhau v': 'mwynheais mwynheir mwynhasom',
    'troi v': 'trois troir troesom',
    'darganfod v': 'darganfûm darganfyddir darganfuom',
    'derbyn v family=derbyn': 'derbyniais derbynir derbyniasom',
    'gweiddi v stem=gwaedd': 'gwaeddais gwaeddir gwaeddasom',
    'mynd v': 'euthum eir aethom',
  };
  for (const [entry, row] of Object.entries(table)) {
    t.equal([past, impersonal, plural].map((cell) => formsWith(entry, cell)[0]).join(' '), row);
  }
  t.equal(conjugate('sefyll', { present: ['saif'] })[4][0], 'saif');
});

t.test('nouns, adjectives and prepositions', async (t) => {
  const forms = (entry) =>
    inflectWelsh(entry)
      .map(({ form }) => form)
      .join(' ');
  t.equal(forms('gweithiwr nm -iwr+wyr'), 'gweithiwr gweithwyr');
  t.equal(forms('trwm adj fem=yes plural=trymion compare=yes'), 'trwm trom trymion trymed trymach trymaf');
  t.equal(forms('tlawd adj compare=yes'), 'tlawd tloted tlotach tlotaf');
  t.match(
    forms('gan prep family=yf stem=genn third=gandd'),
    /^gan gennyf gennyt ganddo ganddi gennym gennych ganddynt/,
  );
});

t.test('analysis, and words that resist mutation', async (t) => {
  const morphology = morphologyOf(
    inflectWelsh('gallu v\ngêm nf mutates=not-soft\nbraf adj mutates=none\nCymru place'),
  );
  t.match(morphology.analyze('ellir'), [
    { lemma: 'gallu', mutation: 'SM', features: { Person: '0', Tense: 'Pres' } },
  ]);
  const read = (text) => brief(morphology.analyze(text));
  t.strictSame(['êm', 'ngêm', 'fraf', 'NGHYMRU', 'gymru'].map(read), [
    [],
    ['gêm NOUN NM'],
    [],
    ['Cymru PROPN NM'],
    [],
  ]);
});

t.test('a compiled table answers like a search of its rows', async (t) => {
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 40 }), word, (lemmas, other) => {
      const rows = inflectWelsh(lemmas.map((lemma) => `${lemma}a nm -u`).join('\n'));
      const morphology = morphologyOf(rows);
      return [other, ...rows.map(({ form }) => mutate(form, 'SM'))].every((text) => {
        const naive = rows.filter(
          ({ form }) => form === text || MUTATIONS.some((how) => mutate(form, how) === text),
        );
        const lemmasOf = (found) =>
          found
            .map(({ lemma }) => lemma)
            .sort()
            .join();
        return lemmasOf(morphology.analyze(text)) === lemmasOf(naive);
      });
    }),
    { ...SEEDED, numRuns: 100 },
  );
  t.pass();
});

t.test('a full-form list', async (t) => {
  const rows = [
    'form\tlemma\tpos\tfeatures',
    'gôl\tgôl\tNOUN\tGender=Fem|Number=Sing',
    'ngôl\tgôl\tNOUN\tGender=Fem|Mutation=NM|Number=Sing',
    'bwrdd\tbwrdd\tNOUN\tGender=Masc|Number=Sing',
    'fwrdd\tbwrdd\tNOUN\tGender=Masc|Mutation=SM|Number=Sing',
    '',
    'dawnsiodd\tdawnsio\tVERB\tMood=Ind|Number=Sing|Person=3|Tense=Past',
    'ddawnsiodd\tdawnsio\tVERB\tMood=Ind|Mutation=SM|Number=Sing|Person=3|Tense=Past',
  ];
  const asCsv = rows.map((row) => `"${row.replaceAll('\t', '";"')}"`).join('\n');
  t.strictSame(readFullFormList(asCsv), readFullFormList(rows.join('\n')), 'as a spreadsheet saves it');
  const morphology = morphologyOf(readFullFormList(rows.join('\r\n')));
  t.strictSame(
    ['ôl', 'mwrdd', 'ddawnsio'].map((text) => brief(morphology.analyze(text))),
    [[], ['bwrdd NOUN NM'], ['dawnsio VERB SM']],
  );
  t.throws(
    () => readFullFormList(`${rows[1]}\nci\tci\tENW\t`, 'x.tsv'),
    /x\.tsv:2: "ENW" is not a part of speech/,
  );
  t.throws(
    () => inflectWelsh('ci nm\ncanu v family=troi', 'x.txt'),
    /x\.txt:2: "canu" cannot be of family "troi"/,
  );
  t.throws(() => inflectWelsh('ci\n', 'x.txt'), /x\.txt:1: "ci" has no word class/);
});

t.test('any text gives a lexicon or an InputError', async (t) => {
  const pieces = [
    ...[
      'canu',
      'ci',
      'a',
      'oi',
      "'r",
      'constructor',
      '__proto__',
      'ŵ',
      '😀',
      '\0',
      '#',
      '-',
      '+',
      '=',
      ',',
      '|',
    ],
    ...[
      ' ',
      ' ',
      '\t',
      '\t',
      '\n',
      '\n',
      '\r',
      ' v',
      ' nm',
      ' adj',
      ' prep',
      '\tNOUN\t',
      '\tVERB\t',
      '\tPROPN',
    ],
    ...[
      ' family=',
      ' stem=',
      ' compare=',
      ' fem=',
      'yes',
      ' mutates=',
      ' lemma=',
      'Mutation=SM',
      'Number=',
      'af',
    ],
  ];
  const entry = fc.tuple(
    fc.constantFrom('canu v', 'ci nm', 'da adj', 'ar prep', 'ci\tci\tNOUN\t'),
    joined(pieces),
  );
  const text = fc.oneof(
    joined(pieces, { maxLength: 30 }),
    entry.map((parts) => parts.join('')),
    fc.string(),
  );
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(text, fc.constantFrom(inflectWelsh, readFullFormList), (source, read) => {
      try {
        const rows = read(source, 'fuzz');
        const morphology = morphologyOf(rows);
        for (const { form, lemma, pos, features } of rows.slice(0, 3)) {
          morphology.analyze(form);
          morphology.generate(lemma, pos, features);
        }
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError) || error.place.file !== 'fuzz') throw error;
        outcomes.refused++;
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
  t.ok(outcomes.read > 100 && outcomes.refused > 100, 'both outcomes are exercised');
});

t.test("the conjugator gives Bangor's verb forms", needs(), async (t) => {
  const { given, attested } = conjugateLexicon();
  t.ok(given >= 0.98, `generated: ${given}`);
  t.ok(attested >= 0.85, `and of what it generates, the lexicon lists ${attested}`);
});
