// What a watcher should find, worked out in the plainest way: every span is tokenised, and every pattern tried.
import { tokenize } from '@lexmill/corpus';
import { unpointedSpellings } from '@lexmill/hebrew';
import { excerptAt, lookalikesIn } from '../src/evidence/excerpts.js';
import { isSameExample, sightingOf, TALLIES } from '../src/evidence/sighting.js';

const SPAN = /(?:[^\0- ]| (?=[׳״])|(?<=[׳״]) )+/g;
const endsSentence = (span) => /[.!?:…؟।|•*>]["'’”»“)\]]*$|^[^\p{L}\p{N}]*$/u.test(span);
const hasLetter = (text) => /[\p{L}\p{N}]/u.test(text);
const isCaseless = (letter) => letter.toLowerCase() === letter.toUpperCase();

function spanBefore(text, at) {
  const before = text.slice(0, at).replace(/[ \t]+$/, '');
  const [span] = /[^\0- ]*$/.exec(before.slice(-40));
  return [span, before.length - span.length];
}

function talliesOf(text, [from, start, end, to], cues) {
  const [lead, trail] = [text.slice(from, start), text.slice(end, to)];
  const [previous, previousStart] = spanBefore(text, from);
  const next = text[to] === ' ' && trail === '' ? text.slice(to + 1, to + 3) : '';
  const isCue = cues.includes(previous.replace(/[׳’]/g, "'").replace(/[״”]/g, '"'));
  const isName =
    /^\p{Lu}[\p{L}\p{M}'’-]*$/u.test(previous) && !endsSentence(spanBefore(text, previousStart)[0]);
  return {
    occurrences: true,
    inside: hasLetter(lead) || !endsSentence(previous),
    besideCapital: (lead === '' && isName) || /^\p{Lu}/u.test(next),
    afterTitle: lead === '' && (isCue || /^\p{Lu}\p{Ll}{0,3}\.$/u.test(previous)),
    setOff: (/["“„«‘([]/.test(lead) && /["”“»’)\]]/.test(trail)) || next.startsWith('('),
    joined: hasLetter(lead + trail),
  };
}

/** Each line is a document. The words of a group are tallied under its first. */
export function plainSightings(written, { groups, rules, cues, examples, file }) {
  const lines = written.map((line) => line.replaceAll('\u00a0', ' '));
  const keyOf = new Map(groups.flatMap((forms) => forms.map((form) => [form, forms[0]])));
  const sightings = new Map();
  lines.forEach((text, index) => {
    const inLine = new Set();
    let last;
    for (const { 0: span, index: from } of text.matchAll(SPAN)) {
      const tokens = keyOf.has(span) ? [{ word: span, start: 0, end: span.length }] : tokenize(span, rules);
      for (const token of tokens) {
        const key = keyOf.get(unpointedSpellings(token.word)[0] ?? token.word);
        if (key === undefined) continue;
        if (!sightings.has(key))
          sightings.set(
            key,
            sightingOf(
              TALLIES.map(() => 0),
              0,
              [],
              lookalikesIn(text, key),
            ),
          );
        const sighting = sightings.get(key);
        const [start, end] = [from + token.start, from + token.end];
        const tallies = talliesOf(text, [from, start, end, from + span.length], cues);
        for (const [tally, holds] of Object.entries(tallies)) sighting[tally] += Number(holds);
        sighting.documents += Number(!inLine.has(key));
        inLine.add(key);

        const isNext = last && /^[ \-־]$/.test(text.slice(last.end, start));
        const isPaired = Boolean(isNext) && isCaseless(text[last.end - 1]) === isCaseless(text[start]);
        if (isPaired) sighting.besideUnknown++;
        if (isPaired && !last.isPaired) last.sighting.besideUnknown++;
        last = { sighting, end, isPaired };

        const example = { ...excerptAt(text, start, end), source: `${file}:${index + 1}` };
        if (
          sighting.examples.length < examples &&
          !sighting.examples.some((old) => isSameExample(old, example))
        )
          sighting.examples.push(example);
      }
    }
  });
  return sightings;
}
