// Fits the weights of datasets/cy/rules/25-choices.rules and writes them into that file.
// Run: LEXMILL_REFERENCE_DATA=… node --import tsx bench/welsh-fit.ts
//
// In correct text the mutations settle most of these choices, so sentences are read with a mutation undone,
// which is when the choice is needed. The answers come from the training part of the Welsh treebank, and from
// the mutations that the writers of the tuning half of the clean sentences used.
import { datasetPath } from '@lexmill/datasets';
import { mutate } from '@lexmill/inflect/welsh';
import type { Chooser } from '@lexmill/proof/internal';
import { openProofreader } from '@lexmill/proof/node';
import { readFileSync, writeFileSync } from 'node:fs';
import {
  isGoldReading,
  readCleanSentences,
  readTreebank,
  withMutationsUndone,
} from '../test-support/welsh-accuracy.js';

/** The penalty on the squares of the weights. With a few hundred examples, it keeps rare cues modest. */
const PENALTY = 0.5;
const RATE = 1.5;
const STEPS = 2000;

interface Example {
  readonly fits: readonly boolean[];
  readonly isFirst: boolean;
}

/** For each choice that shows on the next word: the mutation that means its first option. */
const SHOWN_BY: Readonly<Record<string, string>> = { 'choose-ei': 'SM', 'choose-a': 'SM', 'choose-yn': 'NM' };
const CHOSEN_WORD = /^(?:ei|['’][iw]|a|yn|yng|ym)$/i;

const reader = await openProofreader({ thesauri: false });
const examplesOf = new Map<Chooser, Example[]>();

function note(chooser: Chooser, example: Example): void {
  if (!examplesOf.has(chooser)) examplesOf.set(chooser, []);
  examplesOf.get(chooser)!.push(example);
}

function learnFromMutations(): void {
  for (const text of readCleanSentences('tuning')) {
    const words = reader.tag(text);
    words.forEach((word, index) => {
      const readings = words[index + 1]?.readings ?? [];
      if (!CHOSEN_WORD.test(word.text) || readings.length === 0) return;
      const [{ radical, mutation, mutates }] = readings;
      if (readings.some((other) => other.radical !== radical) || mutates !== 'all') return;
      // Mae never mutates, and yn spares ll and rh.
      if (mutate(radical, 'SM') === radical || /^mae/.test(radical) || (/^y/i.test(word.text) && !mutation))
        return;
      const before = text.slice(0, word.start) + word.text.replace(/^(y)(?:ng|m)$/i, '$1n');
      const wrong =
        before + text.slice(word.end, words[index + 1].start) + radical + text.slice(words[index + 1].end);
      Array.from(
        reader.tagged(wrong, (chooser, { starts }, at, fits) => {
          const shown = SHOWN_BY[chooser.source.name];
          if (shown && starts[at] === word.start) note(chooser, { fits, isFirst: mutation === shown });
        }),
      );
    });
  }
}

function learnFromTreebank(): void {
  for (const sentence of readTreebank('train')) {
    const seen = new Set<string>();
    const asWritten = { wrong: sentence.text, start: Infinity };
    for (const { wrong, start: changed } of [asWritten, ...withMutationsUndone(sentence)]) {
      const shift = wrong.length - sentence.text.length;
      const tagged = reader.tagged(wrong, (chooser, { words, live, starts }, at, fits) => {
        const start = starts[at] > changed ? starts[at] - shift : starts[at];
        const gold = sentence.tokens.find((token) => token.start === start);
        const key = `${chooser.source.name} ${start}`;
        if (!gold || seen.has(key)) return;
        const [isFirst, isSecond] = chooser.options.map((option) =>
          words[at]
            .readingsIn(option.mask(words[at], live[at]) & live[at])
            .some((one) => isGoldReading(one, gold)),
        );
        if (isFirst === isSecond) return;
        seen.add(key);
        note(chooser, { fits, isFirst });
      });
      Array.from(tagged);
    }
  }
}

const scoreOf = ({ fits }: Example, weights: readonly number[]): number =>
  weights.reduce((sum, weight, cue) => (fits[cue] ? sum + weight : sum), 0);

/** Logistic regression, by gradient descent. */
function fit(examples: readonly Example[]): number[] {
  let weights = examples[0].fits.map(() => 0);
  for (let step = 0; step < STEPS; step++) {
    const slopes = weights.map((weight) => PENALTY * weight);
    for (const example of examples) {
      const error = 1 / (1 + Math.exp(-scoreOf(example, weights))) - Number(example.isFirst);
      example.fits.forEach((isFit, cue) => (slopes[cue] += isFit ? error : 0));
    }
    weights = weights.map((weight, cue) => weight - (RATE * slopes[cue]) / examples.length);
  }
  return weights;
}

learnFromTreebank();
learnFromMutations();
const file = datasetPath('cy/rules/25-choices.rules');
const lines = readFileSync(file, 'utf8').split('\n');
for (const [{ source }, examples] of examplesOf) {
  const weights = fit(examples);
  source.cues.forEach(({ place }, cue) => {
    lines[place.line! - 1] = lines[place.line! - 1].replace(
      /\S+(?=:)/,
      String(Number(weights[cue].toFixed(1))),
    );
  });
  const first = examples.filter(({ isFirst }) => isFirst).length;
  const right = examples.filter((example) => scoreOf(example, weights) > 0 === example.isFirst).length;
  console.log(`${source.name}: ${examples.length} examples, ${first} of the first kind; fits ${right}`);
  for (const margin of [1, 1.5, 2, 2.5, 3]) {
    const chosen = examples.filter((example) => scoreOf(example, weights) > margin);
    const wrong = chosen.filter(({ isFirst }) => !isFirst).length;
    console.log(
      `  beyond a margin of ${margin}: the first is chosen ${chosen.length} times, ${wrong} wrongly`,
    );
  }
}
writeFileSync(file, lines.join('\n'));
