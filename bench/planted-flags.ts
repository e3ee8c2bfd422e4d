// Does `usage` find a wrong flag? `node --import tsx bench/planted-flags.ts [SEED] [NAME...]` gives a flag that
// makes a new word to 100 of a dictionary's 1,000 most used entries, and counts them among the first 200 suspects.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { hunspellBaseOf } from '../libs/dictionaries/src/index.js';
import { filesAt } from '../libs/dictionaries/src/open-supplement.js';
import { SourceDictionary } from '../libs/hunspell/src/internal.js';
import { BIN, printTable, referencePath, scratchPath } from './measure.js';

const CORPORA = {
  en: 'en/text',
  es_ES: 'es/essays.txt.gz',
  cy: 'cy/sentences.txt',
  he: 'he/corpus/wikipedia.txt',
  de_DE: 'edited/de.conllu.gz',
  pl_PL: 'edited/pl.conllu.gz',
};
const [PLANTED, FREQUENT, SUSPECTS] = [100, 1000, 200];
let seed = Number(process.argv[2] ?? 1);
const below = (limit: number): number => (seed = (seed * 48271) % 0x7fffffff) % limit;

function usage(spec: string, corpus: string, ...flags: string[]): { line: number; flag: string }[] {
  const args = [BIN, 'usage', '-d', spec, corpus, '--format', 'json', '--quiet', ...flags];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }),
  );
}

const rows = Object.entries(CORPORA)
  .filter(([name]) => process.argv.length <= 3 || process.argv.includes(name))
  .map(([name, path]) => {
    const [base, corpus, planted] = [
      hunspellBaseOf(name)!,
      referencePath(path),
      scratchPath(`planted-${name}`),
    ];
    const files = filesAt(base);
    const dictionary = new SourceDictionary(files, name);
    const { entries, affixFile, parsed } = dictionary;
    const flags = [...new Set(entries.flagSets)].flatMap((set) => affixFile.flags.sets[set]);
    const classes = [...new Set(flags)].filter((flag) => dictionary.rulesOf(flag).length > 0);
    const frequent = usage(name, corpus, '--top', String(FREQUENT)).map(({ line }) =>
      entries.lines.indexOf(line),
    );
    const offers = frequent.flatMap((entry) =>
      Array.from({ length: 8 }, () => classes[below(classes.length)])
        .filter((flag) => !dictionary.flagsOf(entry).includes(flag))
        .map((flag) => {
          const [text, spelt] = [dictionary.entryText(entry), dictionary.flagName(flag)];
          const joint = !text.includes('/') ? '/' : affixFile.settings.flagType === 'num' ? ',' : '';
          return { line: entries.lines[entry], flag: spelt, text: text + joint + spelt, order: below(1e6) };
        }),
    );
    const trial = new SourceDictionary(
      { aff: files.aff, dic: `1\n${offers.map(({ text }) => text).join('\n')}` },
      name,
    );
    const chosen = new Map<number, (typeof offers)[number]>();
    for (const [at, offer] of [...offers.entries()].sort(([, a], [, b]) => a.order - b.order)) {
      if (chosen.size === PLANTED) break;
      const makesNewWord = [...trial.formsOf(at)].some(({ word }) => !dictionary.checker.check(word));
      if (makesNewWord && !chosen.has(offer.line)) chosen.set(offer.line, offer);
    }
    const lines = parsed.source.dic.map((line, at) => chosen.get(at + 1)?.text ?? line);
    copyFileSync(`${base}.aff`, `${planted}.aff`);
    writeFileSync(
      `${planted}.dic`,
      Buffer.from(lines.flatMap((line) => [...parsed.source.encoding.bytesOf(line), 10])),
    );
    const suspects = usage(planted, corpus, '--by', 'suspect', '--top', String(SUSPECTS));
    return [
      name,
      path,
      chosen.size,
      suspects.filter(({ line, flag }) => chosen.get(line)?.flag === flag).length,
    ];
  });
printTable(['Dictionary', 'Corpus', 'Planted', `Among the first ${SUSPECTS} suspects`], rows);
