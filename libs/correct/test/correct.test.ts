import { readAtt } from '@lexmill/automaton';
import { LexiconSpeller } from '@lexmill/hebrew';
import { compileLexicon } from '@lexmill/hebrew/compile';
import { Hunspell } from '@lexmill/hunspell';
import { HunspellSpeller, TransducerSpeller, UnionSpeller, WordListSpeller } from '@lexmill/speller';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import t from 'tap';
import { needs, referencePath } from '../../../test-support/reference.js';
import { createCorrector } from '../src/corrector.js';
import { viewOf } from '../src/dictionary-view.js';
import { editPlanner } from '../src/edits.js';
import { parseErrorModel } from '../src/error-model.js';
import { addTrie } from '../src/lazy-trie.js';
import { search } from '../src/search.js';
import { WordGraph } from '../src/word-graph.js';

const listed = (words) => new WordListSpeller(words.split(' '));
const hunspell = (aff, ...stems) =>
  new HunspellSpeller(
    Hunspell.from({ aff: `SET UTF-8\n${aff}\n`, dic: `${stems.length}\n${stems.join('\n')}\n` }),
  );
const best = (speller, word, options) => createCorrector(speller, options).correct(word)[0];

function found(graph, root, plan, editCost) {
  const costs = {};
  search(
    graph,
    root,
    plan.withReorderings(),
    { editCost, totalCost: 1000, width: 1e6, exemptEdits: 0 },
    (word, cost) => {
      costs[word] = Math.min(cost, costs[word] ?? cost);
      return 1000;
    },
  );
  return costs;
}

t.test('a search of unlimited width finds what a table of edit costs does', async (t) => {
  const plain = 'doubled-letter 50\nundoubled-letter 50\nstretched-letter 50\nfirst-letter 0';
  const model = parseErrorModel(
    `${plain}\nwrong-letter 9\nextra-letter 8\nmissing-letter 7\nswapped-letters 6\n4.5 a > bc\n5 d > 0 / a _ #`,
  );
  const plan = editPlanner(model, 'abcd');
  function naive(typed, meant, i = 0, j = 0) {
    if (i > typed.length || j > meant.length) return Infinity;
    if (i === typed.length && j === meant.length) return 0;
    const moves = [
      [1, 1, typed[i] === meant[j] ? 0 : 90],
      [1, 0, 80],
      [0, 1, 70],
    ];
    if (typed[i] === meant[j + 1] && typed[i + 1] === meant[j]) moves.push([2, 2, 60]);
    for (const [length, cost] of [
      [3, 95],
      [4, 115],
      [5, 125],
    ]) {
      const [first, ...rest] = typed.slice(i, i + length);
      if (rest.length + 1 < length) continue;
      const last = rest.pop();
      const orders = [
        [last, ...rest, first],
        [...rest, last, first],
        [last, first, ...rest],
      ];
      const fits = (order) =>
        order[0] !== first && order.at(-1) !== last && meant.startsWith(order.join(''), j);
      if (orders.some(fits)) moves.push([length, length, cost]);
    }
    if (i >= 2 && typed[i] !== typed[i + 1] && typed.startsWith(typed.slice(i - 2, i), i))
      moves.push([2, 0, 80]);
    if (typed[i] === 'a' && meant.startsWith('bc', j)) moves.push([1, 2, 45]);
    if (i === typed.length - 1 && typed.endsWith('ad')) moves.push([1, 0, 50]);
    return Math.min(...moves.map(([read, spelt, cost]) => cost + naive(typed, meant, i + read, j + spelt)));
  }
  const word = fc.stringMatching(/^[a-d]{1,5}$/);
  const property = fc.property(fc.array(word, { maxLength: 12 }), word, (words, typed) => {
    const graph = new WordGraph();
    const costs = found(graph, addTrie(graph, words), plan(typed), 200);
    return words.every(
      (meant) => (costs[meant] ?? Infinity) === (naive(typed, meant) <= 200 ? naive(typed, meant) : Infinity),
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 5, numRuns: 300 }));
});

t.test(
  'suggestions are distinct accepted words, most confident first, whatever was asked before',
  async (t) => {
    const word = fc.stringMatching(/^[abAé]{1,6}$/);
    const property = fc.property(fc.array(word, { minLength: 1 }), word, word, (words, earlier, typed) => {
      const speller = new WordListSpeller(words);
      const corrector = createCorrector(speller);
      corrector.correct(earlier);
      const corrections = corrector.correct(typed);
      const suggestions = corrections.map(({ word }) => word);
      return (
        suggestions.every((each) => each !== typed && each.split(' ').every((part) => speller.check(part))) &&
        new Set(suggestions).size === suggestions.length &&
        corrections.every(({ confidence }, at) => confidence <= (corrections[at - 1]?.confidence ?? 1)) &&
        suggestions.join() === createCorrector(speller).suggest(typed).join()
      );
    });
    t.doesNotThrow(() => fc.assert(property, { seed: 5, numRuns: 150 }));
  },
);

t.test('a word one edit away is not crowded out by many that start alike', async (t) => {
  const crowd = [...'bcdfghjklm'].flatMap((one) => [...'aeiou'].map((other) => `f${other}${one}etimez`));
  const { suggest } = createCorrector(new WordListSpeller([...crowd, 'fifetimez', 'pifetimes']), {
    language: 'en',
  });
  t.ok(suggest('fifetimes', 50).includes('pifetimes'));
});

t.test('frequency decides between equal edits, and a form borrows from its stem', async (t) => {
  const speller = listed('blorp blorm blorps blorms');
  const frequencies = (common) => [
    [common, 5e6],
    ['other', 10],
  ];
  for (const common of ['blorp', 'blorm']) {
    t.equal(best(speller, 'blorz', { language: 'en', frequencies: frequencies(common) }).word, common);
    t.equal(
      best(listed('blorped blormed'), 'blorqed', { language: 'en', frequencies: frequencies(common) }).word,
      `${common}ed`,
    );
  }
});

t.test('each language prices its own errors', async (t) => {
  const cases = [
    ['en', 'taught reached', 'teached', { word: 'taught', kind: 'regularised inflection' }],
    ['he', 'ספרנו ספרינג', 'ספרינו', { word: 'ספרנו', kind: 'yod before a possessive suffix' }],
    ['he', 'חלום חלומי', 'חלומ', { word: 'חלום', kind: 'final form' }],
    ['he', 'מאוד', 'מאוווווווד', { word: 'מאוד', kind: 'stretched letter' }],
    ['cy', 'tŷ to', 'ty', { word: 'tŷ', kind: 'accent' }],
  ];
  for (const [language, words, typed, expected] of cases)
    t.match(best(listed(words), typed, { language }), expected);
  t.match(best(listed('photograph'), 'fotograf', { language: 'en' }), {
    word: 'photograph',
    kind: 'sound-alike',
  });
  t.match(best(listed('gizon gibon'), 'gison', { language: 'eu' }), { word: 'gizon', kind: 'sibilant' });
});

t.test('case, typeset marks and run-together words', async (t) => {
  const { suggest } = createCorrector(listed("hello Paris iPhone don't quick the"), { language: 'en' });
  const expected = {
    Helo: 'Hello',
    HELO: 'HELLO',
    hEllo: 'hello',
    paris: 'Paris',
    iphone: 'iPhone',
    'don’tt': 'don’t',
    Thequick: 'The quick',
  };
  for (const [typed, meant] of Object.entries(expected)) t.equal(suggest(typed)[0], meant);
  for (const hopeless of ['', 'ש', 'x'.repeat(5000), '😀😀😀😀😀']) t.same(suggest(hopeless), []);
});

t.test('Hunspell dictionaries are searched through their affixes and compounds', async (t) => {
  const affixes = 'PFX P Y 1\nPFX P 0 un .\nSFX A Y 1\nSFX A y iable/B y\nSFX B Y 1\nSFX B le ility le';
  t.equal(best(hunspell(affixes, 'rely/PA'), 'unrxliabilty').word, 'unreliability');
  t.equal(
    best(hunspell('COMPOUNDFLAG C', 'foot/C', 'ball/C', 'match/C'), 'fotballmatsh').word,
    'footballmatch',
  );
  const cutsStem = 'SFX A Y 1\nSFX A 0 0/B .\nSFX B Y 1\nSFX B y ied y';
  t.equal(best(hunspell(cutsStem, 'carry/A'), 'carriedd').word, 'carried');
  const rude = hunspell('NOSUGGEST !\nSFX S Y 1\nSFX S 0 s .', 'darn/!S', 'barn/S');
  t.same(createCorrector(rude, { frequencies: [['darns', 9]] }).suggest('darnss'), ['barns']);
  t.equal(best(hunspell('KEEPCASE K', 'gram/K'), 'GRAMM').word, 'gram');
  t.same(createCorrector(hunspell('NOSPLITSUGS', 'foot', 'ball')).suggest('football'), []);
});

t.test('a dictionary of another language gets its costs from REP, MAP, KEY and TRY', async (t) => {
  for (const letter of ['m', 'p']) {
    const first = (aff, typed) => best(hunspell(aff, 'kamo', 'kapo'), typed).word;
    t.equal(first(`REP 1\nREP zz ${letter}`, 'kazzo'), `ka${letter}o`);
    t.equal(first(`MAP 1\nMAP z${letter}`, 'kazo'), `ka${letter}o`);
    t.equal(first(`KEY z${letter}`, 'kazo'), `ka${letter}o`);
    t.equal(first(`TRY ${letter}`, 'kao'), `ka${letter}o`);
  }
  t.equal(best(hunspell('NOSPLITSUGS\nREP 1\nREP alot a_lot', 'a', 'lot'), 'alot').word, 'a lot');
});

t.test('lexicons, transducers, unions and spellers that only check', async (t) => {
  const lexicon = new LexiconSpeller(
    compileLexicon([{ file: 'x.dat', text: 'ועד ע\nכלב ע\n' }], { whole: false }),
  );
  t.equal(best(lexicon, 'והקלבימ').word, 'והכלבים');
  t.equal(best(lexicon, 'הועדים').word, 'הוועדים');
  const laughter = new TransducerSpeller(readAtt('0\t1\th\th\n1\t2\ta\ta\n2\t1\th\th\n2\n'));
  t.equal(best(laughter, 'hahxhaah').word, 'hahahaha');
  const union = createCorrector(new UnionSpeller([lexicon, listed('lexmill')]));
  t.same([union.suggest('lexmil')[0], union.suggest('כלבימ')[0]], ['lexmill', 'כלבים']);
  t.equal(best({ alphabet: 'dorw', check: (word) => word === 'word' }, 'wrod').word, 'word');
});

t.test('a faulty error model names its line', async (t) => {
  const faults = {
    'colour 3': /no setting/,
    '3 a b': /write a rule/,
    '3 V > a': /no class V/,
    '3 a > b / c': /needs _/,
    'version 2': /newer/,
    'unlikely 1 (': /regular expression/,
  };
  for (const [line, reason] of Object.entries(faults)) {
    t.throws(() => parseErrorModel(`; comment\n${line}`, 'x.model'), {
      reason,
      place: { file: 'x.model', line: 2 },
    });
  }
});

t.test("the graphs of Hunspell's test dictionaries spell every word that they list", needs(), async (t) => {
  const folder = referencePath('hunspell-tests');
  const plan = editPlanner(parseErrorModel('missing-letter 99\nundoubled-letter 99'), '');
  const missing = [];
  let tried = 0;
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.dic'))) {
    const [aff, dic] = ['.aff', '.dic'].map((end) => readFileSync(`${folder}/${name.replace('.dic', end)}`));
    const dictionary = Hunspell.from({ aff, dic });
    const view = viewOf(new HunspellSpeller(dictionary));
    const graph = new WordGraph();
    const [{ root, toInternal }] = view.addWords(graph, 0);
    for (const word of dictionary.words()) {
      // OCONV changes a word on its way out, and the graph spells it as it was before.
      if (!view.maySuggest(word) || name === 'oconv.dic') continue;
      tried++;
      if (!(toInternal(word) in found(graph, root, plan(toInternal(word)), 10)))
        missing.push(`${name} ${word}`);
    }
  }
  t.ok(tried > 500);
  t.same(missing, []);
});

t.test('a union prices each word by the model of its own script', async (t) => {
  const english = hunspell('LANG en', 'which', 'witch', 'winch');
  const hebrew = hunspell('', 'שלום', 'שלם');
  for (const parts of [
    [hebrew, english],
    [english, hebrew],
  ]) {
    t.match(best(new UnionSpeller(parts), 'wich'), { word: 'which', kind: 'silent letter' });
    t.match(best(new UnionSpeller(parts), 'שלומ'), { word: 'שלום', kind: 'final form' });
  }
});
