import t from 'tap';
import { Hunspell } from '@lexmill/hunspell';
import { compress } from '../src/compress.js';
import { prove, readBack } from '../src/proof.js';
import { Source } from '../src/source.js';

const bytes = (text) => new TextEncoder().encode(text);
const accepted = (checker, words) =>
  words
    .split(' ')
    .filter((word) => checker.check(word))
    .join(' ');

t.test('the proof refuses files that lose a word or add one', async (t) => {
  const proving =
    (dic, aff = 'SFX S Y 1\nSFX S 0 s .\n') =>
    () => {
      const source = new Source([{ words: ['hen', 'hens', 'elk'] }], {});
      prove(source, readBack(source.sets, { aff: bytes(aff), dic: bytes(dic) }), source.words, true);
    };
  t.doesNotThrow(proving('2\nhen/S\nelk\n'));
  t.throws(proving('2\nhen\nelk\n'), /would lose "hens"/);
  t.throws(proving('2\nhen/S\nelk/S\n'), /would add "elks"/);
  t.throws(proving('3\nhen\nhens\nelk/W\n', 'WARN W\nFORBIDWARN\n'), /would lose "elk"/);
});

t.test('Hebrew gets its tables, and real marks, from a list and from Hunspell files', async (t) => {
  const words = ['צה"ל', "ג'ירפה", 'שלום', 'מים', 'ביוב'];
  const fromList = compress(words);
  t.match(new TextDecoder().decode(fromList.aff), /\nREP ו וו\n[^]*\nMAP םמ\n/);
  const source = Hunspell.from({ aff: 'SET UTF-8\n', dic: `5\n${words.join('\n')}\n` });
  for (const files of [fromList, compress(source)]) {
    t.equal(accepted(Hunspell.from(files), 'צה״ל ג׳ירפה צה"ל צה׳ל'), 'צה״ל ג׳ירפה צה"ל');
    t.match(new TextDecoder().decode(files.aff), /\nWORDCHARS \S*״/);
  }
});

t.test('every spelling with capitals keeps its verdict, or is named', async (t) => {
  const aff = "SET UTF-8\nKEEPCASE k\nSFX S Y 1\nSFX S 0 s .\nPFX L Y 1\nPFX L 0 l' .\n";
  const source = Hunspell.from({ aff, dic: '7\nmol/k\nmol/S\nrad/S\nrad/k\nMcAdam/LS\nUNO/L\niPad/k\n' });
  const probes = "mol Mol MOL Mols rad Rad RAD MCADAM MCADAMS L'MCADAM Mcadam L'UNO IPAD";
  const files = compress(source);
  t.equal(accepted(Hunspell.from(files), probes), accepted(source, probes));
  t.match(files.letterCase, { differing: 0, isComplete: true });
  const { letterCase } = compress(source, { myspell: true });
  t.ok(
    letterCase.differing > 0 &&
      letterCase.examples.some(({ word, isAccepted }) => word === 'IPAD' && isAccepted),
  );
});
