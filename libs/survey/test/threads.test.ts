import { tokenize } from '@lexmill/corpus';
import { TextAtHand } from '@lexmill/correct';
import { openDictionary } from '@lexmill/dictionaries';
import { isDeepStrictEqual } from 'node:util';
import t from 'tap';
import '../../../test-support/lexmill.js';
import { evidenceOfText } from '../src/evidence/evidence.js';
import { rulesFor } from '../src/rules-for.js';
import { forEachJudged } from '../src/verdict/for-each-judged.js';
import { openVerdicts } from '../src/verdict/open-verdicts.js';

const TEXT = `We recieve teh letters from Mr Zorbley evry week, and we receive the parcels too.
Zorbley's freind writes that the wether is fine. Our frobnicator is definately broken.`;

t.test('another thread gives the same verdicts, in order', async (t) => {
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
