import { tokenize } from '@lexmill/corpus';
import { TextAtHand } from '@lexmill/correct';
import { openDictionary } from '@lexmill/dictionaries';
import { isDeepStrictEqual } from 'node:util';
import t from 'tap';
import '../../../test-support/lexmill.js';
import { evidenceOfText } from '../src/evidence/evidence.js';
import { rulesFor } from '../src/rules-for.js';
import { forEachJudged } from '../src/verdict/for-each-judged.js';
import { startJudging } from '../src/verdict/head-start.js';
import { openVerdicts } from '../src/verdict/open-verdicts.js';

const TEXT = `We recieve teh letters from Mr Zorbley evry week, and we receive the parcels too.
Zorbley's freind writes that the wether is fine. Our frobnicator is definately broken.`;

const dictionary = await openDictionary('en');
const rules = rulesFor([dictionary]);
const evidence = evidenceOfText(TEXT, dictionary, {
  rules,
  isUnknown: (word) => !dictionary.speller.check(word),
});
const text = { atHand: new TextAtHand((stretch) => tokenize(stretch, rules)) };
text.atHand.add(TEXT);
const verdicts = (await openVerdicts(dictionary))(evidence, { threshold: 0.4, text });
const entries = [...evidence.unknown];
const expected = entries.map(([word]) => verdicts.of(word));

t.test('another thread gives the same verdicts, in order', async (t) => {
  function* numbers() {
    for (let number = 0; ; number++) yield number;
  }
  const tokensOf = (number) => [entries[number % entries.length]];
  const step = { step: 'judging', total: 1e9, verdicts, tokensOf };
  let [next, workedAhead, faults] = [0, 0, 0];
  // It goes on until the other thread has started and done its share.
  await forEachJudged(numbers(), step, { threads: 2, signal: AbortSignal.timeout(120_000) }, (number) => {
    if (number !== next++) faults++;
    if (verdicts.ready.size === 0) return true;
    if (!isDeepStrictEqual(verdicts.of(...tokensOf(number)[0]), expected[number % entries.length])) faults++;
    return ++workedAhead < 600;
  });
  t.equal(faults, 0);
});

t.test('so does one that works ahead, and its verdicts stay ready', async (t) => {
  const tokens = Array.from({ length: 10_000 }, (_, at) => entries[at % (entries.length - 1)]);
  const headStart = startJudging(verdicts, tokens, { threads: 2 });
  t.teardown(() => headStart.team.stop());
  // It answers in order, so this comes after the work ahead.
  await headStart.team.ask([]);
  await headStart.collect();
  t.equal(headStart.kept.size, entries.length - 1);
  const step = { step: 'judging', total: entries.length, verdicts, tokensOf: (entry) => [entry] };
  await forEachJudged(entries, step, { headStart }, () => true);
  t.strictSame(
    entries.map(([word]) => verdicts.ready.get(word)),
    expected,
  );
});
