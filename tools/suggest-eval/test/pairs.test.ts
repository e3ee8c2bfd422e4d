import fc from 'fast-check';
import t from 'tap';
import { editDistance, editType } from '../src/eval/edit-type.js';
import { parsePairs } from '../src/eval/pairs.js';
import { signTest, wilsonInterval } from '../src/eval/statistics.js';

const PLAIN = [
  { wrong: 'teh', right: ['the'], weight: 1 },
  { wrong: 'alot', right: ['a lot'], weight: 1 },
];
const RICH = [
  { wrong: 'teh', right: ['the', 'ten'], weight: 3 },
  { wrong: 'צהל', right: ['צה"ל'], weight: 1 },
];

t.test('every format gives the same pairs', async (t) => {
  for (const text of [
    'teh\tthe\nalot\ta lot',
    '# a comment\r\nteh,the\r\n\r\n"alot","a lot"\r\n',
    'My pairs;\n;\nCorrection;Misspelling;Error type\nthe;teh;swap\na lot;alot;space\n',
    'teh->the\nalot -> a lot\n',
    '$the\nteh\n$a_lot\nalot\n$?\nxyz\n',
    '{"teh": "the", "alot": ["a lot"]}',
    '// exported\n[["teh", "the"], ["alot", "a lot"]]',
    '{"name": "x", "pairs": [{"wrong": "teh", "right": "the"}, {"wrong": "alot", "right": "a lot"}]}',
    '{"typo": "teh", "correct": "the"}\n\n{"typo": "alot", "correct": "a lot"}\n',
  ]) {
    t.same(parsePairs(text, 'pairs'), PLAIN, JSON.stringify(text));
  }
  for (const text of [
    'teh\tthe\tten\t3\nצהל\tצה"ל\n',
    'count,wrong,right\n3,teh,"the, ten"\n1,צהל,"צה""ל"\n',
    'wrong\tright\tweight\nteh\tthe|ten\t3,0\nצהל\tצה"ל\t\n',
    JSON.stringify(RICH),
  ]) {
    t.same(parsePairs(text, 'pairs'), RICH, JSON.stringify(text));
  }
  t.same(parsePairs('$the\nteh 3\n', 'pairs'), [{ ...PLAIN[0], weight: 3 }]);
  t.same(parsePairs('b,a\nthe,teh\n', 'pairs', { wrong: 'a', right: 'b' }), [PLAIN[0]]);
  t.same(parsePairs('the,teh\n', 'pairs', { wrong: '2' }), [PLAIN[0]]);
});

t.test('a fault names its place', async (t) => {
  const faults = [
    ['', /^pairs: has no pairs/],
    ['teh\tthe\nalot\n', /^pairs:2: "alot" has no correction/],
    ['wrong,right,weight\nteh,the,-1\n', /^pairs:2: the weight "-1"/],
    ['teh,the\n"alot,a lot\nx,y\n', /^pairs:2: a quoted cell/],
    ['teh->the\nalot\n', /^pairs:2: expected one wrong->right/],
    ['["teh", "the"]\n["alot"\n', /^pairs:2: is not valid JSON/],
    ['[{"a": "teh", "b": "the"}]', /--wrong and --right/],
  ];
  for (const [text, message] of faults) t.throws(() => parsePairs(text, 'pairs'), { message });
});

t.test('edit distance agrees with its definition', async (t) => {
  const naive = (a, b) =>
    a === '' || b === ''
      ? a.length + b.length
      : Math.min(
          naive(a.slice(1), b) + 1,
          naive(a, b.slice(1)) + 1,
          naive(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
          a[0] === b[1] && a[1] === b[0] ? naive(a.slice(2), b.slice(2)) + 1 : Infinity,
        );
  const word = fc.stringMatching(/^[abc]{0,5}$/);
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(word, word, (a, b) => editDistance([...a], [...b]) === naive(a, b)),
      { seed: 5 },
    ),
  );
  t.same(
    ['teh', 'th', 'thee', 'tha', 'The', 'th e', 'tz'].map((wrong) => editType(wrong, ['the', 'something'])),
    [
      'swapped letters',
      'missing letter',
      'extra letter',
      'wrong letter',
      'letter case',
      'spacing',
      'two edits',
    ],
  );
});

t.test('statistics give the textbook values', async (t) => {
  t.same(
    wilsonInterval(0.8, 100).map((bound) => bound.toFixed(3)),
    ['0.711', '0.867'],
  );
  t.equal(signTest(9, 1).toFixed(4), (22 / 1024).toFixed(4));
  t.equal(signTest(0, 0), 1);
});
