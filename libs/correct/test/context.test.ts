import { tokenize, tokenRules } from '@lexmill/corpus';
import { UnionSpeller, WordListSpeller } from '@lexmill/speller';
import fc from 'fast-check';
import t from 'tap';
import { TextAtHand } from '../src/context/text-at-hand.js';
import { createCorrector } from '../src/corrector.js';
import { parseErrorModel } from '../src/error-model.js';
import { learnAffixes } from '../src/learning/affixes.js';
import { align } from '../src/learning/align.js';
import { learnRules } from '../src/learning/error-costs.js';
import { learnErrors } from '../src/learning/error-learner.js';
import { rightShares } from '../src/learning/hidden-errors.js';

const rules = tokenRules({ languages: ['en'] });

function textAtHand(text) {
  const own = new TextAtHand((stretch) => tokenize(stretch, rules));
  own.add(text);
  return own;
}

const TEXT =
  'We row the boat home. We wear the coat today. A letter came from him. Fill the form now. '.repeat(300);
const speller = new WordListSpeller(TEXT.toLowerCase().match(/\w+/g));
const model = textAtHand(TEXT).model({ prefixes: [], suffixes: [] });
const sum = (corrections) => corrections.reduce((total, { confidence }) => total + confidence, 0);

t.test('neighbours choose among corrections, and leave the chance of an error alone', async (t) => {
  const corrector = createCorrector(speller, { model });
  t.equal(corrector.suggest('poat', 1, { before: ['row', 'the'] })[0], 'boat');
  t.equal(corrector.suggest('poat', 1, { before: ['wear', 'the'] })[0], 'coat');
  t.equal(corrector.suggest('Poat', 1, { after: ['today'] })[0], 'Coat');
  t.equal(
    corrector.suggest('poat', 1, { after: ['hoem'] })[0],
    'boat',
    'a misspelt neighbour is read rightly',
  );
  t.equal(corrector.suggest('poat', 1, { after: ['todya'] })[0], 'coat');
  const [alone, placed] = [corrector.correct('poat'), corrector.correct('poat', 10, { after: ['today'] })];
  t.ok(Math.abs(sum(alone) - sum(placed)) < 1e-9);
  t.ok(placed[0].confidence > 0.8 * sum(placed) && alone[0].confidence < 0.6 * sum(alone));
});

t.test('the text at hand serves without a model', async (t) => {
  const corrector = createCorrector(speller);
  for (const [word, next] of [
    ['boat', 'home'],
    ['coat', 'today'],
  ]) {
    const text = textAtHand(`Boat home. Coat today. Poat ${next}.`);
    t.equal(corrector.suggest('poat', 1, { text })[0], word, 'by its neighbours');
    t.equal(corrector.suggest('poat', 1, { text: textAtHand(`A ${word}.`) })[0], word, 'by its words');
  }
});

t.test('a real word is doubted only where another fits far better', async (t) => {
  const corrector = createCorrector(speller, { model });
  const doubts = (word, before, after) =>
    corrector.correctRealWord(word, { before, after }).map((each) => each.word);
  t.same(doubts('form', ['letter', 'came'], ['him', '.']), ['from']);
  t.same(doubts('form', ['fill', 'the'], ['now', '.']), []);
  t.same(doubts('form', ['odd', 'words'], ['stand', 'here']), []);
  t.same(doubts('Form', ['letter', 'came'], ['him', '.']), [], 'a name');
  t.same(createCorrector(speller).correctRealWord('form', { before: ['came'], after: ['him'] }), []);
});

t.test("in a union, a model leaves the other language's words alone", async (t) => {
  const part = (language, words) => Object.assign(new WordListSpeller(words), { language });
  const union = new UnionSpeller([part('en', ['boat', 'coat']), part('he', ['שלום', 'שלם'])]);
  const english = Object.assign(Object.create(model), { facts: { ...model.facts, languages: ['en'] } });
  const corrector = createCorrector(union, { model: english });
  t.same(corrector.correct('שלוום'), createCorrector(union).correct('שלוום'));
  t.equal(corrector.suggest('poat', 1, { after: ['today'] })[0], 'coat');
});

t.test('an alignment has as many changes as an edit distance needs, or one more for a tie', async (t) => {
  const distance = (a, b) =>
    a === '' || b === ''
      ? a.length + b.length
      : Math.min(
          distance(a.slice(1), b) + 1,
          distance(a, b.slice(1)) + 1,
          distance(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
          a[0] === b[1] && a[1] === b[0] ? distance(a.slice(2), b.slice(2)) + 1 : Infinity,
        );
  const word = fc.stringMatching(/^[abc]{1,5}$/);
  const property = fc.property(word, word, (a, b) =>
    [0, 1].includes(align(a, b).single.length - distance(a, b)),
  );
  t.doesNotThrow(() => fc.assert(property, { seed: 4, numRuns: 200 }));
  t.same(align('fone', 'phone').joined, [{ typed: 'f', meant: 'ph', before: '#', after: 'o' }]);
  t.same(align('untill', 'until').single, [{ typed: 'l', meant: '', before: 'l', after: '#' }]);
});

const STEMS = 'bal dor fim gus hep jat kol lum mer nip pod ras sut tiv wex zab'.split(' ');

t.test(
  'a change that many words show is cheap, and one that a single word shows makes no rule',
  async (t) => {
    const examples = STEMS.map((stem) => ({ typed: `${stem}ko`, meant: `${stem}qo`, weight: 1 }));
    const learnt = learnRules([...examples, { typed: 'xyzzy', meant: 'xyzzi', weight: 50 }]);
    t.match(learnt, [{ typed: 'k', meant: 'q', before: undefined, kind: 'wrong letter' }]);
    t.equal(learnt.length, 1);
    t.ok(learnt[0].cost < 4);
  },
);

t.test("with no labels, a corpus's plain errors settle its doubtful ones", async (t) => {
  const words = [...STEMS.map((stem) => `${stem}aneqo`), 'marqel', 'marvel'];
  const listed = new WordListSpeller(words);
  const known = words.map((word) => [word, word === 'marvel' ? 60 : 30]);
  const unknown = STEMS.map((stem) => [`${stem}aneko`, 40]);
  const steps = learnErrors({ speller: listed, known, unknown, pairs: [] });
  let step = steps.next();
  while (!step.done) step = steps.next();
  const best = (errorModel) =>
    createCorrector(listed, { frequencies: known, errorModel }).suggest('markel')[0];
  t.same([best(undefined), best(step.value.text)], ['marvel', 'marqel']);
  t.equal(step.value.corrections.get('balaneko'), 'balaneqo', 'though the error is the commoner');
  t.ok(parseErrorModel(step.value.text).neighbours.has('q'), 'the default keyboard is carried over');
});

t.test('a word that is mostly a slip for another loses its count', async (t) => {
  const known = new Map([
    ...STEMS.map((stem) => [`${stem}ía`, 70]),
    ['tenía', 700],
    ['tenia', 300],
    ['hacía', 7],
    ['hacia', 300],
  ]);
  const shares = rightShares(
    known,
    STEMS.map((stem) => [`${stem}ia`, `${stem}ía`, 50]),
  );
  t.ok(shares.get('tenia') < 0.1);
  t.ok(shares.get('hacia') > 0.95);
  t.notOk(shares.has('tenía'));
});

t.test('affixes are found from words alone', async (t) => {
  const forms = (prefix, suffix) => STEMS.map((stem) => `${prefix}${stem}ut${suffix}`);
  t.same(learnAffixes([...forms('', 'ar'), ...forms('', 'ó'), ...forms('re', 'ar')]), {
    prefixes: ['re'],
    suffixes: [['ó', 'ar']],
  });
});
