// The engine on a made-up language, which shows that it holds no Welsh.
import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import t from 'tap';
import { runExamples } from '../src/examples.js';
import { applyFindings } from '../src/findings.js';
import { readCsvThesaurus } from '../src/node/thesaurus-file.js';
import { parseRules } from '../src/notation/rule-file.js';
import { Proofreader } from '../src/proofreader.js';
import { buildThesaurus, readMyThes } from '../src/thesaurus.js';

const SEEDED = { seed: 8, numRuns: 300 };

// Its one mutation turns k into g. Nouns have a plural in -s.
const LEXICON = {
  ka: ['N'],
  kit: ['N'],
  mo: ['N', 'V'],
  ru: ['V'],
  big: ['A'],
  kul: ['A'],
  the: ['D'],
  of: ['P'],
};
const ROWS = Object.entries(LEXICON).flatMap(([lemma, classes]) =>
  classes.flatMap((pos) =>
    (pos === 'N' ? ['Sing', 'Plur'] : ['none']).map((Number) => ({
      radical: Number === 'Plur' ? `${lemma}s` : lemma,
      lemma,
      pos,
      features: Number === 'none' ? {} : { Number },
    })),
  ),
);
const soften = (radical, mutation) => (mutation ? radical.replace(/^k/, 'g') : radical);
const morphology = {
  mutations: ['G'],
  analyze: (word) =>
    ['', 'G'].flatMap((mutation) =>
      ROWS.filter(({ radical }) => soften(radical, mutation) === word.toLowerCase())
        .filter(({ radical }) => !mutation || radical.startsWith('k'))
        .map((row) => ({ ...row, mutation })),
    ),
  origins: (word) => [{ radical: word, mutation: '' }],
  generate: (lemma, pos, { Number }) =>
    ROWS.filter((row) => row.lemma === lemma && row.pos === pos && row.features.Number === Number).map(
      ({ radical }) => radical,
    ),
  mutate: soften,
};
const PRELUDE = parseRules(
  "mutation g = G\nmutation t0 = none\ndefine n = pos=N\ndefine v = pos=V\ndefine adj = pos=A\nclitics 's",
  'prelude',
);
const readerOf = (rules, more = {}) =>
  new Proofreader({
    morphology,
    rules: [...PRELUDE, ...parseRules(rules, 'test.rules')],
    spelling: { check: () => false, suggest: (word) => (word.startsWith('kat') ? ['kit'] : []) },
    ...more,
  });
const corrected = (rules, text) => applyFindings(text, readerOf(rules).proof(text));

t.test('actions replace, insert, delete, reorder and carry morphology over', async (t) => {
  t.equal(corrected('of + n/g', 'of Kit, of ga, of kas'), 'of Git, of ga, of gas');
  t.equal(corrected('of + ru >> {1} = the, {2} = big', 'Of ru.'), 'The big.');
  t.equal(corrected('of + adj >> {2} = the {2}', 'ka of big'), 'ka of the big');
  t.equal(corrected('the + the >> {1} = ""', 'The the ka'), 'The ka');
  t.equal(corrected('ka + of >> {2} = ""', 'the ka of.'), 'the ka.');
  t.equal(corrected('adj + n >> {1} = {2}, {2} = {1}', 'Big ka ru'), 'Ka big ru');
  t.equal(corrected('@ka + ru >> {1} = @kit', 'gas ru'), 'gits ru');
  t.equal(corrected('of + n >> {2} = {2}(Number=Plur)/g', 'of kit'), 'of gits');
  t.equal(corrected('n + n >> {2} = {2}(Number={1})', 'kas kit'), 'kas kits');
  t.equal(corrected('ka + of >> {2} = "\'s"', 'ka of ‘kit’'), 'ka’s ‘kit’');
  t.strictSame(readerOf('of + n >> {2} = big >> {1} = ru').proof('of ka')[0].suggestions, [
    'of big',
    'ru ka',
  ]);
});

t.test('the most specific rule wins, whatever the order', async (t) => {
  const rules = ['rule general: n + adj/g', 'rule specific: kit + adj/t0'];
  for (const order of [rules, rules.toReversed()]) {
    t.equal(corrected(order.join('\n'), 'ka kul, kit kul, kit gul'), 'ka gul, kit kul, kit kul');
  }
  t.equal(corrected('ka + kul/g\nallow free: n + adj/*', 'ka kul'), 'ka kul');
  t.equal(corrected('rule soft: of + n/g\ndisable soft', 'of ka'), 'of ka');
});

t.test('a rule is silent on an ambiguous word until the tagger decides', async (t) => {
  const rule = 'n + adj/g';
  t.equal(corrected(rule, 'the mo kul'), 'the mo kul');
  t.equal(corrected('n? + adj/g', 'the mo kul'), 'the mo gul');
  t.equal(corrected(`the + n? -> 2 = n\n${rule}`, 'the mo kul. Mo kul'), 'the mo gul. Mo kul');
  t.equal(readerOf('mo -> 1 != n\nmo -> 1 != v').tag('mo')[0].readings.length, 1, 'the last reading stays');
});

t.test('phrases let a rule see past a subject', async (t) => {
  const rules = 'phrase np = the + n + [adj]*\nv + np + n/g';
  t.equal(corrected(rules, 'ru the ka big big kit'), 'ru the ka big big git');
});

t.test('rules do not reach across sentences, and offsets are those of the text', async (t) => {
  t.equal(
    corrected('of + n/g', 'of\n\nka. of. ka of \ufffc ka 😀 of\nka'),
    'of\n\nka. of. ka of \ufffc ka 😀 of\nga',
  );
});

t.test('foreign stretches are skipped, but a lone near miss is flagged', async (t) => {
  const reader = readerOf('of + n/g', { isForeign: (word) => /^(kat|dog|runs|of|ka)$/.test(word) });
  const found = (text) => reader.proof(text).map((finding) => finding.text);
  t.strictSame(found('kit dog of ka runs kit'), []);
  t.strictSame(found('kit dog kit kat kit zzz'), ['kat', 'zzz']);
});

t.test('examples pass or say why not', async (t) => {
  const rules = [
    'rule good: of + n/g\n example: of [ka > ga]',
    'rule bad: the + n/g\n wrong: the ka\n right: the gas',
    'rule idle: big + n/g\n example: ru [ka > ga]',
    'rule bare: ru + adj/g',
  ];
  t.strictSame(
    runExamples(readerOf(rules.join('\n'))).map(({ failures }) =>
      failures.map(({ reason }) => reason).join(),
    ),
    [
      '',
      '"the ka" becomes "the ga", not "the gas"',
      'nothing is found in "ru ka"',
      'it has no wrong example',
    ],
  );
});

t.test('a fault gives its line and column', async (t) => {
  const chain = (line) => Array.from({ length: 5000 }, (_, at) => line(at)).join('\n');
  const faults = {
    'of + + n/g': /test\.rules:1:6: expected .* but found "\+"/,
    '\nrule x: of n/g': /:2:12: did not expect "n"/,
    'of + (n/g': /:1:8: expected "\)"/,
    'of + "n/g': /:1:6: this quote is never closed/,
    'of + n/tm': /:1:7: no mutation flag \/tm/,
    'of + NOUN/g': /:1:6: no class "NOUN"/,
    'of + n >> {3} = ka': /:1:11: the pattern has no element 3/,
    'of + n -> 0 = n': /:1:11: the pattern has no element 0/,
    'of + n': /:1:1: this rule does nothing/,
    'phrase np = n\nnp|v/g': /:2:1: "np" is a phrase/,
    'of + n/g\n wrong: of ka': /:2:1: a "wrong:" example needs/,
    'notation 3': /needs a newer lexmill/,
    ['('.repeat(9999)]: /nested too deeply/,
    [chain((at) => `define c${at + 1} = !c${at}`)]: /too long a chain/,
    [chain((at) => `define c${at + 1} = c${at}? & c${at}?`)]: /too large/,
    [chain((at) => `phrase p${at + 1} = [p${at}] + [p${at}]`)]: /too large/,
  };
  for (const [rules, message] of Object.entries(faults)) t.throws(() => readerOf(rules), message);
});

const WORDS = ['ka', 'ga', 'kits', 'mo', 'ru', 'big', 'gul', 'kul', 'the', 'of'];
const sentence = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 8 });

t.test('tests agree with a naive reading of them', async (t) => {
  const leaves = [
    ['n', (_, { pos }) => pos === 'N'],
    ['v', (_, { pos }) => pos === 'V'],
    ['@kit', (_, { lemma }) => lemma === 'kit'],
    ['ka', (_, { radical }) => radical === 'ka'],
    ['"ka"', (word) => word === 'ka'],
    ['k*', (word) => word.startsWith('k')],
    ['*l', (word) => word.endsWith('l')],
    ['mutation=G', (_, { mutation }) => mutation === 'G'],
  ];
  const { test } = fc.letrec((tie) => ({
    test: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      tie('test').map(([text, holds]) => [`!(${text})`, (...given) => !holds(...given)]),
      tie('test').map(([text, holds]) => [
        `(${text})?`,
        (word) => morphology.analyze(word).some((one) => holds(word, one)),
      ]),
      fc
        .tuple(tie('test'), tie('test'))
        .map(([a, b]) => [`(${a[0]}) & (${b[0]})`, (...x) => a[1](...x) && b[1](...x)]),
      fc
        .tuple(tie('test'), tie('test'))
        .map(([a, b]) => [`(${a[0]}) | (${b[0]})`, (...x) => a[1](...x) || b[1](...x)]),
    ),
  }));
  fc.assert(
    fc.property(test, test, sentence, (first, second, words) => {
      const passes = ([, holds], word) => !!word && morphology.analyze(word).every((one) => holds(word, one));
      const marked = words.map((word, at) =>
        passes(first, words[at - 1]) && passes(second, word) ? 'x' : word,
      );
      const rule = `WORD & (${first[0]}) + WORD & (${second[0]}) >> {2} = x`;
      return corrected(rule, words.join(' ')) === marked.join(' ');
    }),
    SEEDED,
  );
  t.pass();
});

t.test('any rule file gives ordered findings or an InputError', async (t) => {
  const test = fc.constantFrom(
    ...'n v? adj~ !n of @ka k* "," ^ $ ANY [adj] [n]* [ANY]{0,2} np n|v n&!k*'.split(' '),
  );
  const element = fc
    .tuple(test, fc.constantFrom('', '', '/g', '/t0', '/g/t0', '/*'))
    .map((parts) => parts.join(''));
  const action = fc.constantFrom(
    ...[
      '',
      ' -> 1 = n',
      ' -> 2 != v?, 1 = adj',
      ' >> {1}',
      ' >> {1} = ""',
      ' >> {2} = "", {1} = ""',
      ' >> {2}',
    ],
    ...[' >> {1} = {2}, {2} = {1}', ' >> {1} = @kit/g "\'s"', ' >> {2} = {1}(Number={2}) >> {1} = {1} "?"'],
  );
  const rule = fc
    .tuple(fc.array(element, { minLength: 1, maxLength: 3 }), action)
    .map(([elements, rest]) => elements.join(' + ') + rest);
  const noise = fc
    .array(
      fc.constantFrom(
        ...'rule |sure rule |allow |define |phrase |mutation |guess |letters |disable |pass|messages|spelling'.split(
          '|',
        ),
        ...[
          'x: ',
          'x = ',
          'en: ',
          'example: ',
          'right: ',
          '\n',
          ' ',
          '(',
          ')',
          '[',
          ']',
          '{1}',
          '*',
          '+',
          '"',
          '\\',
        ],
        ...[
          '->',
          '>>',
          '=',
          ',',
          '1',
          '/g',
          '#',
          '😀',
          'n',
          'G',
          'unless ',
          '__proto__',
          'constructor',
          '?',
          '|',
        ],
      ),
    )
    .map((pieces) => pieces.join(''));
  const text = fc.array(
    fc.oneof(
      fc.constantFrom(...WORDS, 'Ka', "ka's", '.', ',', '\n'),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
  );
  const outcomes = { found: 0, refused: 0 };
  fc.assert(
    fc.property(
      fc.array(fc.oneof(rule, rule, rule, noise), { minLength: 1, maxLength: 2 }),
      text,
      (lines, words) => {
        let reader;
        try {
          reader = readerOf(`phrase np = [the] + n + [adj]*\n${lines.join('\n')}`);
        } catch (error) {
          if (!(error instanceof InputError) || !error.place.line || !error.place.column) throw error;
          return void outcomes.refused++;
        }
        const whole = words.join(' ');
        const findings = reader.proof(whole);
        runExamples(reader);
        outcomes.found += findings.filter(({ kind }) => kind !== 'spelling').length;
        return findings.every(
          ({ start, end, text }, at) =>
            start < end && text === whole.slice(start, end) && start >= (findings[at - 1]?.end ?? 0),
        );
      },
    ),
    { ...SEEDED, numRuns: 6000 },
  );
  t.ok(outcomes.found > 100 && outcomes.refused > 100, 'both outcomes are exercised');
});

t.test('thesaurus files', async (t) => {
  const synonymsIn = (entries) =>
    readerOf('of + n/g', { thesaurus: buildThesaurus(entries) }).synonyms('ru. The gas', 9);
  const expected = { start: 8, end: 11, synonyms: ['gits', 'mos big'] };
  t.strictSame(
    synonymsIn(readMyThes('UTF-8\nka|2\n(n)|kit (similar term)|ru\n(n)|mo big|mo (antonym)\n')),
    expected,
  );
  t.strictSame(
    synonymsIn(await readCsvThesaurus('Title\nword;sense;synset\nka;x;kit\n\nKa;y;"mo big"')),
    expected,
  );
  t.strictSame(synonymsIn(await readCsvThesaurus('kit,ka,mo big')), expected);
  t.throws(() => readMyThes('UTF-8\nka|3\n-|kit', 'th.dat'), /th\.dat:2: the file ends/);
  const pieces = fc.array(
    fc.constantFrom('ka', 'word', 'synset', ',', ';', '|', '1', '99', '"', '\n', '\r', '(', '#'),
  );
  await fc.assert(
    fc.asyncProperty(pieces, fc.constantFrom(readMyThes, readCsvThesaurus), async (parts, read) => {
      try {
        synonymsIn(await read(parts.join('')));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    SEEDED,
  );
});

const FAMILY = [
  'notation 2',
  'family after: <word> + <next=n>/g # a comment; with a semicolon',
  '  en: After {1}',
  '  right: of big',
  '  sure for after-of: of',
  '    example: of [ka > ga]',
  '  style for after-mark: ";" ; adj',
  '    en: Its own',
  '    example: ru; [kul > gul]',
].join('\n');

t.test('a family is one rule with a list of rows', async (t) => {
  const found = (more) =>
    readerOf(FAMILY, { rules: [...PRELUDE, ...parseRules(FAMILY, 'a'), ...parseRules(more, 'b')] }).proof(
      'of ka; kul',
    );
  t.match(found(''), [
    { rule: 'after-of', message: 'After of', sure: true, style: undefined },
    { rule: 'after-mark', message: 'Its own', sure: false, style: true },
  ]);
  const names = (more) => found(more).map(({ rule }) => rule);
  t.strictSame(names('disable after-of'), ['after-mark']);
  t.strictSame(names('disable after after-of'), []);
  t.strictSame(names('rule after-mark: ";" + n/g'), ['after-of'], 'a rule replaces a row');
  t.strictSame(
    runExamples(readerOf(FAMILY)).map(({ family, examples, failures }) => [family, examples, failures]),
    [
      ['after', 2, []],
      ['after', 1, []],
    ],
  );
});

t.test('a later file may take the name of a class or phrase, and earlier rules keep theirs', async (t) => {
  const first = parseRules('phrase np = n\nrule a: of + n/g', 'a');
  const second = parseRules('define n = adj\ndefine np = adj\nrule b: the + n/g\nrule c: ru + np/g', 'b');
  const reader = readerOf('', { rules: [...PRELUDE, ...first, ...second] });
  t.strictSame(
    reader.proof('of ka, of kul, the ka, the kul, ru ka, ru kul').map(({ rule, text }) => `${rule} ${text}`),
    ['a ka', 'b kul', 'c kul'],
  );
});

t.test('a choice adds up its cues, and decides only beyond its margin', async (t) => {
  const reader = readerOf(
    [
      'choose noun-or-verb: WORD ; n ; v',
      '  margins 1 1.5: !"," & ANY|$',
      '  itself -0.5: ANY',
      '  before 2: the + [adj]*',
      '  after -1.2: n',
      'sure rule r: n + adj/g',
    ].join('\n'),
  );
  const classes = (text) =>
    reader
      .tag(text)
      .find((word) => word.text === 'mo')
      .readings.map(({ pos }) => pos)
      .join('');
  t.strictSame(['the big big mo', 'mo ka', 'the mo ka', 'of mo', 'the mo, ru'].map(classes), [
    'N',
    'V',
    'NV',
    'NV',
    'NV',
  ]);
  t.match(
    reader.proof('the mo kul. The ka kul.'),
    [{ sure: false }, { sure: true }],
    'a guess is never sure',
  );
});

t.test('faults in families and choices', async (t) => {
  const faults = {
    'family f: of + n/g\n for a: of': /:1:1: a family needs a slot/,
    'family f: <a> + n/g\nrule r: of + n/g': /:1:1: a family needs rows/,
    'family f: <a> + <b>/g\n for r: of': /:2:1: this row has no value for <b>/,
    'family f: <a> + n/g\n for r: of ; n': /:2:1: this row has 2 values/,
    'for r: of': /:1:1: "for" belongs under a family/,
    'choose c: WORD ; n': /:1:1: expected "choose NAME/,
    'before 1: n': /:1:1: this line belongs under "choose"/,
    'phrase np = n\nchoose c: WORD ; n ; v\n before 1: np': /:3:1: "before" reads leftwards/,
    'define x = n\ndefine x = v': /:2:1: "x" is already defined/,
    'define WORD = n': /:1:1: "WORD" is already defined/,
  };
  for (const [rules, message] of Object.entries(faults)) t.throws(() => readerOf(rules), message);
});
