import { readAtt } from '@lexmill/automaton';
import { Hunspell } from '@lexmill/hunspell';
import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import t from 'tap';
import { compress } from '../src/compress.js';
import { packExtension } from '../src/extension.js';
import { nearMisses, seeded } from './near-misses.js';
import { wordLists } from './word-lists.js';

const text = (bytes) => new TextDecoder().decode(bytes);
const bytes = (content) => new TextEncoder().encode(content);
const cross = (...parts) =>
  parts.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)));
const att = (...lines) => readAtt(lines.map((line) => line.replaceAll(' ', '\t')).join('\n'));
const verdicts = (files, words) => {
  const checker = Hunspell.from(files);
  return words
    .split(' ')
    .filter((word) => checker.check(word))
    .join(' ');
};
const random = seeded(1);
const invented = (count, length) =>
  Array.from({ length: count }, () =>
    Array.from({ length }, () => 'aeioulmnrs'[Math.floor(random() * 10)]).join(''),
  );

function isExact(words, options) {
  const checker = Hunspell.from(compress(words, options));
  // Hunspell lowers "/Ab" to "/ab" by itself, unless an entry with NEEDAFFIX can stop it.
  const lowered = new Set(
    words.filter((word) => options?.myspell || word.endsWith('\\')).map((word) => word.toLowerCase()),
  );
  const misses = nearMisses(words, 200, seeded(2)).filter((word) => !lowered.has(word));
  return words.every((word) => checker.check(word)) && !misses.some((word) => checker.check(word));
}

t.test('any list comes back exactly, for Hunspell and for MySpell', async (t) => {
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(wordLists, (words) => isExact(words)),
      { seed: 1, numRuns: 40 },
    ),
  );
  const flat = fc.property(wordLists, (words) => isExact(words, { myspell: true }));
  t.doesNotThrow(() => fc.assert(flat, { seed: 2, numRuns: 25 }));
});

t.test('the order of a list and its repeats do not matter', async (t) => {
  const words = cross(invented(30, 5), ['', 's', 'ed', 'ing']);
  t.strictSame(compress([...words.toReversed(), ...words]), compress(words));
});

t.test('chains of suffixes take two levels, and mutations become prefixes that strip', async (t) => {
  const chains = cross(invented(60, 6), invented(30, 5), invented(30, 5));
  const { rules, entries } = compress(chains);
  t.ok(entries <= 60 && rules < 120, `${entries} entries and ${rules} rules`);
  const mutated = compress(cross(['c', 'g', 'ch', 'ngh'], invented(300, 7), ['', 'au']));
  t.match(text(mutated.aff), /^PFX \S+ [cg] ngh \.$/m);
  t.ok(mutated.entries <= 300);
});

t.test('a hidden capitalised copy of a stem hides no word', async (t) => {
  const endings = ['den', 'dat', 'dos', 'dum', 'dil'];
  t.ok(
    isExact([
      ...cross(['AB', 'CD', 'EF', 'GH', 'IJ'], endings),
      ...cross(['A', 'K', 'L', 'M', 'N', 'O'], ['bden', 'bxx']),
    ]),
  );
});

t.test('a word that no file can hold is an error that names it', async (t) => {
  t.throws(
    () => compress(['fine', 'a po:noun'], { file: 'x.txt' }),
    /x\.txt: Hunspell cannot hold "a po:noun"/,
  );
  t.throws(() => compress(['x'.repeat(300)]), /too long/);
  t.throws(() => compress(['a ß:b']), /a field/);
  t.throws(() => compress([]), /has no words/);
});

t.test('a Hunspell dictionary keeps its verdicts and its special flags', async (t) => {
  const aff = `SET UTF-8\nKEEPCASE k\nFORBIDDENWORD f\nCIRCUMFIX c\nNOSUGGEST n\nCOMPOUNDMIN 1
COMPOUNDRULE 1\nCOMPOUNDRULE d*t\nREP 1\nREP f ph\nPFX G Y 1\nPFX G 0 ge/c .
SFX S Y 3\nSFX S y ies [^e]y\nSFX S 0 s [^y]\nSFX S 0 t/cG .`;
  const source = Hunspell.from({ aff, dic: '8\ntry/S\nkey/S\nsag/S\nsags/f\nkm/k\ndamn/nS\n1/d\n4th/t' });
  const files = compress(source);
  const tried = 'try tries trys keies sag sags sagt gesagt gesag km Km damns 114th 4th4th try-key';
  t.equal(verdicts(files, tried), 'try tries sag gesagt km damns 114th try-key');
  t.match(text(files.aff), /^REP f ph$[^]*^NOSUGGEST/m);
  const compounding = Hunspell.from({ aff: 'COMPOUNDFLAG c', dic: '1\nfoo/c' });
  t.throws(() => compress(compounding), /--drop-compounds/);
  t.match(compress(compounding, { dropCompounds: true }).leftOut, [{ kind: 'compounds' }]);
});

t.test('a cyclic morphology is bounded, and says what it left out', async (t) => {
  const transducer = att('0 1 etxe etxe', '1 2 <n> @0@', '2 2 <gen> ren', '2 2 <loc> ko', '2');
  const files = compress(transducer);
  t.equal(verdicts(files, 'etxe etxerenkoren etxere etxerenk'), 'etxe etxerenkoren');
  const [example] = files.leftOut[0].examples;
  t.ok(transducer.analyze(example).length > 0 && !verdicts(files, example), example);
  t.match(compress(transducer, { maxSuffixes: 1 }), { words: 3, leftOut: [{ examples: ['etxekoko'] }] });
  const long = `etxe${'koren'.repeat(12)}`;
  const small = compress(transducer, { maxBytes: 1500, attested: [long, 'etxex'] });
  t.ok(small.aff.length + small.dic.length <= 1500);
  t.equal(verdicts(small, `${long} etxex`), long);
  t.throws(() => compress(transducer, { myspell: true }), /needs --corpus/);
  t.equal(
    verdicts(compress(transducer, { myspell: true, attested: [long] }), `etxe ${long}`),
    `etxe ${long}`,
  );
});

t.test('numbers of any length take the suffixes of their last digit', async (t) => {
  const digits = [...'0123456789'].flatMap((digit) =>
    [0, 1, 2].map((from) => `${from} ${1 + (digit % 2)} ${digit}`),
  );
  const files = compress(att(...digits, '1 3 da', '2 3 de', '3'));
  t.equal(verdicts(files, '2da 2de 1984da 12345678901de 12345678901da'), '2da 1984da 12345678901de');
});

t.test('any small automaton converts to some of its words, or gives an InputError', async (t) => {
  const symbol = fc.constantFrom('a', 'b', 'a', 'b', 'C', '0', '/', '@0@', '@_SPACE_@', '😀');
  const arcs = fc.array(fc.tuple(fc.nat(3), fc.nat(3), symbol), { minLength: 3, maxLength: 8 });
  let converted = 0;
  const sound = fc.property(arcs, (list) => {
    const transducer = att(...list.map((arc) => arc.join(' ')), '3', '2');
    try {
      const words = [...Hunspell.from(compress(transducer, { maxBytes: 3000 })).words()];
      converted++;
      return words.slice(0, 50).every((word) => transducer.analyze(word).length > 0);
    } catch (error) {
      return error instanceof InputError && /has no word/.test(error.message);
    }
  });
  t.doesNotThrow(() => fc.assert(sound, { seed: 3, numRuns: 30 }));
  t.ok(converted > 10);
});

t.test('MySpell files have one level, real words for stems and an 8-bit encoding', async (t) => {
  const words = cross(invented(40, 5), ['ña', 'ñas', 'ño', 'ños']);
  const { aff, dic } = compress(words, { myspell: true });
  const latin1 = (content) => Buffer.from(content).toString('latin1');
  t.match(latin1(aff), /^SET ISO8859-1$/m);
  t.notMatch(latin1(aff), /^(AF|FLAG|NEEDAFFIX|SFX .*\/)/m);
  const stems = latin1(dic).trim().split('\n').slice(1);
  t.ok(stems.length <= 40 && stems.every((line) => words.includes(line.split('/')[0])));
});

t.test('words are fitted to an existing affix file', async (t) => {
  const rules = 'PFX U Y 1\nPFX U 0 un .\nSFX S Y 1\nSFX S 0 s .\nSFX D Y 2\nSFX D 0 ed [^e]\nSFX D 0 d e\n';
  const words = 'lock locks locked unlock unlocks unlocked tie ties untie odd'.split(' ');
  const fitted = compress(words, { affixes: bytes(rules) });
  t.equal(text(fitted.aff), rules);
  t.match(text(fitted.dic), /^4\nlock\/DSU\nodd\ntie(\/S\nuntie|\/U\nties)\n$/);
  const aliased = compress(words, { affixes: bytes(`AF 1\nAF S\n${rules}`) });
  t.match(text(aliased.aff), /^AF \d\nAF S\nAF DSU\n/);
  t.equal(verdicts(aliased, 'unlocked untie unties tied'), 'unlocked untie');
});

t.test('extensions hold the files, and names stay text', async (t) => {
  const files = compress(['cath']);
  const oxt = unzipSync(packExtension(files, { format: 'oxt', locale: 'cy', name: 'A <b> & c' }));
  t.strictSame(oxt['dictionaries/cy.dic'], files.dic);
  t.match(strFromU8(oxt['dictionaries.xcu']), '<value>cy cy-GB</value>');
  t.match(strFromU8(oxt['description.xml']), 'A &#60;b&#62; &#38; c');
  const xpi = unzipSync(packExtension(files, { format: 'xpi', locale: 'cy_GB', name: 'x' }));
  t.strictSame(JSON.parse(strFromU8(xpi['manifest.json'])).dictionaries, {
    'cy-GB': 'dictionaries/cy-GB.dic',
  });
  t.throws(() => packExtension(files, { format: 'xpi', locale: '../x', name: 'x' }), InputError);
});
