import { batchesOf } from '@lexmill/corpus/internal';
import { openDictionary } from '@lexmill/dictionaries';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { byBareWord } from '../src/evidence/by-bare-word.js';
import { CountMap } from '../src/evidence/count-map.js';
import { FollowedWords } from '../src/evidence/followed-words.js';
import { FormLog } from '../src/evidence/form-log.js';
import { gatherSightings } from '../src/evidence/gather.js';
import { commonest, splitAt } from '../src/evidence/kept-words.js';
import { sharedArray } from '../src/evidence/shared-array.js';
import { SightingTable } from '../src/evidence/sighting-table.js';
import { PlainSpanFinder } from '../src/evidence/span-finder.js';
import { SpanSieve, TABLE_BITS } from '../src/evidence/span-sieve.js';
import { listOfGroups } from '../src/evidence/watch-list.js';
import { Watcher } from '../src/evidence/watcher.js';
import { rulesFor } from '../src/rules-for.js';
import { plainSightings } from './plain-sightings.js';

const dictionaries = [await openDictionary('en'), await openDictionary('he')];
const RULES = [...dictionaries.map((each) => rulesFor([each])), rulesFor(dictionaries)];
const LONG = 'antidisestablishmentarian';
const groups = [['glorp', 'Glorp', 'glorps'], ['שלומ', 'ושלומ'], ['צ"ע'], ["ג'ק"], ['жук'], [LONG], ['né']];
const cues = ['Mr', 'מר', 'ד"ר', "פרופ'"];
const PIECES = [
  ...groups.flat(),
  ...['glorm', 'the', 'Hotel', 'Dr.', 'Mr', 'מר', 'ד״ר', 'פרופ׳', 'שלום', 'שָׁלומ', 'צ״ע', 'צ ״ ע', 'ג ׳ ק'],
  ...['𝐀b', '😀', '7', 'a@b.org', '\u00a0', ' ( ', ...'.,!)("“”-־׳\t\r\x01'],
  ...Array(25).fill(' '),
];
const line = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' })
  .map((pieces) => pieces.join('').replace(/\r+$/, ''));
const agree = (found, expected) => assert.deepEqual(new Map(found), expected);

t.test('watchers that share the parts out find what the plain way does', async (t) => {
  // One has the sieve, and the other the finder that stands in for it.
  const sieves = [new SpanSieve(TABLE_BITS.fewest), new PlainSpanFinder(20)];
  const part = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 5 }),
    lane: fc.nat(1),
    lineEnd: fc.constantFrom('\n', '\r\n', undefined),
  });
  const choices = [fc.array(part), fc.constantFrom(...RULES), fc.integer({ min: 1, max: 3 }), fc.nat(1)];
  const property = fc.property(...choices, (parts, rules, examples, firstLane) => {
    const list = { ...listOfGroups(groups, rules, examples), cues };
    const filledIn = sharedArray(Uint32Array, groups.length);
    const following = { words: groups.flat().length - 1, examples };
    const task = { ...following, filledIn: sharedArray(Uint32Array, following.words), mostListed: Infinity };
    const forms = sieves.map(() => new FormLog(task));
    const watchers = sieves.map((sieve, lane) => new Watcher(list, sieve, { filledIn, forms: forms[lane] }));
    for (const lane of [firstLane, 1 - firstLane]) {
      const watcher = watchers[lane];
      for (const [index, { lines, lineEnd, lane: own }] of parts.entries()) {
        if (own !== lane) continue;
        watcher.part = index;
        if (lineEnd) assert.equal(watcher.readLines(lines.join(lineEnd) + lineEnd, 1), lines.length + 1);
        else lines.forEach((text, at) => (watcher.startDocument(), watcher.read(text, () => at + 1)));
      }
    }
    const linesOf = (some) => some.flatMap(({ lines }) => lines);
    const places = parts.map((_, at) => ({ file: 'a', linesBefore: linesOf(parts.slice(0, at)).length }));
    agree(
      SightingTable.of(
        list,
        watchers.map(({ log }) => log.finish()),
        places,
      ),
      plainSightings(linesOf(parts), { groups, rules, cues, examples, file: 'a' }),
    );

    // Afterwards the words can be grouped in any other way.
    const followed = FollowedWords.of(
      list,
      following,
      forms.map((log) => log.finish()),
      places,
    );
    const others = [['glorp', 'жук', 'ושלומ'], ['Glorp'], [LONG, 'שלומ', 'צ"ע', 'glorps']];
    const expected = plainSightings(linesOf(parts), { groups: others, rules, cues, examples, file: 'a' });
    const seen = (sighting) => sighting && { documents: sighting.documents, examples: sighting.examples };
    assert.deepEqual(
      followed.ofGroups(others),
      others.map(([first]) => seen(expected.get(first))),
    );
    for (const untold of [[['né']], [['the']], [['glorp'], ['glorp']]])
      assert.equal(followed.ofGroups(untold), undefined);
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 300 }));
});

t.test('so does a file with long lines, long spans, terminal codes and too many spans to keep', async (t) => {
  const distinct = (size, mark) =>
    Array.from({ length: size }, (_, at) => `${mark}${at}(glorp)`.slice(0, at % 50 ? -7 : 99));
  const some = fc.sample(line, { seed: 2, numRuns: 300 });
  const lines = [
    ...some,
    distinct(20_000, 'a').join(' '),
    `né ${'x,'.repeat(9000)}glorps,${LONG} Glorp`,
    ...distinct(30_000, 'b'),
    'the \x1b[1mжук\x1b[0m',
    ...some,
  ];
  const file = join(folderWith(t, {}), 'a.txt');
  writeFileSync(file, lines.join('\n'));
  const [rules, examples] = [RULES[2], 1000];
  const { sightings: found } = await gatherSightings(
    { files: [file], restore: (name) => name },
    { ...listOfGroups(groups, rules, examples), cues },
    { inputFormat: 'text' },
  );
  const plain = lines.map((text) => text.replace(/\p{Cc}\[\dm/gu, ''));
  t.doesNotThrow(() => agree(found, plainSightings(plain, { groups, rules, cues, examples, file })));
});

t.test('words are followed only while their documents can be listed', async (t) => {
  const list = listOfGroups(groups, RULES[0], 1);
  function followedIn(mostListed) {
    const following = { words: 3, examples: 1 };
    const forms = new FormLog({ ...following, filledIn: sharedArray(Uint32Array, 3), mostListed });
    new Watcher(list, new SpanSieve(TABLE_BITS.fewest), { forms }).readLines(
      'glorp glorps\nglorp\n'.repeat(2000),
      1,
    );
    return FollowedWords.of(list, following, [forms.finish()], [{ file: 'a', linesBefore: 0 }]);
  }
  t.has(followedIn(10_000).ofGroups([['glorp', 'glorps']]), [{ documents: 4000 }]);
  t.equal(followedIn(5000), undefined);
});

const entries = fc.uniqueArray(
  fc.tuple(
    fc.string({ unit: fc.constantFrom(..."abא😀'"), minLength: 1, maxLength: 4 }),
    fc.integer({ min: 1, max: 300 }),
  ),
  { selector: ([word]) => word, maxLength: 40, size: 'max' },
);

t.test('counts in flat arrays are those of a Map', async (t) => {
  const property = fc.property(entries, entries, fc.integer({ min: 1, max: 40 }), (held, others, most) => {
    const sorted = () =>
      [held.slice(0, 7), held.slice(7)].flatMap((some) => [
        ...batchesOf(
          some.map(([word]) => word),
          some.map(([, count]) => count),
        ),
      ]);
    const plain = new Map(held);
    for (const flat of [
      CountMap.from(plain),
      CountMap.open(structuredClone(CountMap.ofBatches(sorted()).arrays)),
    ]) {
      assert.deepEqual([...flat], held);
      for (const [word] of [...held, ...others])
        assert.deepEqual([flat.get(word), flat.has(word)], [plain.get(word), plain.has(word)]);
    }
    const [first, rest] = splitAt(sorted(), most);
    assert.deepEqual([[...first], [...CountMap.ofBatches(rest)]], [held.slice(0, most), held.slice(most)]);
    const tooRare = held.map(([, count]) => count).sort((a, b) => b - a)[most] ?? 0;
    assert.deepEqual(
      [...commonest({ sorted }, held.length, most)],
      held.filter(([, count]) => count > tooRare),
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 100 }));
});

t.test('tokens are added up under their bare words', async (t) => {
  const bareWord = (token) => token.replace(/^.'(?=.)/u, '');
  const property = fc.property(entries, (tokens) => {
    const sums = new Map();
    for (const [token, count] of tokens) sums.set(bareWord(token), (sums.get(bareWord(token)) ?? 0) + count);
    const { unknown, keyOf } = byBareWord(CountMap.from(new Map(tokens)), bareWord);
    assert.deepEqual(
      [...unknown],
      [...sums].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)),
    );
    tokens.forEach(([token], at) => assert.equal(unknown.words.at(keyOf[at]), bareWord(token)));
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 100 }));
});
