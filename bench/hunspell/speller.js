// speller.js NAME MODE AFF DIC: loads a dictionary in one JavaScript speller, and checks or corrects the
// lines of standard input. Like the libhunspell driver, it ends with "seconds LOADING WORKING".
import { readFileSync } from 'node:fs';

const [name, mode, affFile, dicFile] = process.argv.slice(2);
const words = readFileSync(0, 'utf8').split('\n').slice(0, -1);
const files = () => ({ aff: readFileSync(affFile), dic: readFileSync(dicFile) });

const SPELLERS = {
  async lexmill() {
    const { openSpeller } = await import('../../dist/speller-node.js');
    return (await openSpeller(dicFile)).dictionary;
  },
  async nspell() {
    const speller = (await import('nspell')).default(files());
    return { check: (word) => speller.correct(word), suggest: (word) => speller.suggest(word) };
  },
  async 'Typo.js'() {
    const { default: Typo } = await import('typo-js');
    const { aff, dic } = files();
    return new Typo('dictionary', aff.toString(), dic.toString());
  },
  async 'hunspell-asm'() {
    const factory = await (await import('hunspell-asm')).loadModule();
    const { aff, dic } = files();
    const speller = factory.create(factory.mountBuffer(aff, 'x.aff'), factory.mountBuffer(dic, 'x.dic'));
    return { check: (word) => speller.spell(word), suggest: (word) => speller.suggest(word) };
  },
};

const start = performance.now();
const speller = await SPELLERS[name]();
const loaded = performance.now();
const answers = words.map((word) => speller[mode](word));
console.error(`seconds ${(loaded - start) / 1000} ${(performance.now() - loaded) / 1000}`);
console.log(answers.map((answer) => (mode === 'check' ? Number(answer) : answer.join('\t'))).join('\n'));
