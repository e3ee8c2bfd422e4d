// Scores triage's rows against the tags and lemmas of treebanks. docs/triage.md has the method and the figures.
// Usage, after a build: node --import tsx bench/triage-treebanks.ts [--tuning] [--faults] [LANGUAGE...]
//   --tuning  the first half of each treebank, from which the verdict learns names, in place of the second
//   --faults  list the rows that are wrong
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printTable } from './measure.js';
import { inScratchFolder, printCalibration, shareOf, type TrialRow, triageRows } from './triage-trial.js';
import { referenceText } from './verdict/reference-texts.js';

const DICTIONARIES = { he: 'he', ar: 'ar', ko: 'ko_KR', de: 'de_DE', tr: 'tr_TR', pl: 'pl_PL', ru: 'ru_RU' };
/** A token's base word is that of its first part which is none of these. */
const CLITICS = ['ADP', 'DET', 'CCONJ', 'SCONJ', 'PRON', 'PART', 'AUX', 'PUNCT'];

interface Gold {
  readonly isName: boolean;
  readonly lemma: string;
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { tuning: { type: 'boolean' }, faults: { type: 'boolean' } },
});

/** Without Arabic's vowels, and with one kind of each mark. */
const plain = (word: string): string =>
  word
    .toLowerCase()
    .replace(/[\u064b-\u0652]/g, '')
    .replace(/[׳’]/g, "'")
    .replace(/[״”]/g, '"');

function halfOf(name: string): string[] {
  const blocks = referenceText(name).split(/\n\n/);
  return blocks.filter((_, at) => at < blocks.length / 2 === (flags.tuning ?? false));
}

/** The tokens of a sentence, as they stand between spaces and punctuation. */
function goldOf(block: string, language: string): [token: string, gold: Gold][] {
  const rows = block
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([id, , , tag]) => tag && /^\d+(-\d+)?$/.test(id));
  const tokens: [string, Gold][] = [];
  for (let at = 0; at < rows.length;) {
    const [first, last] = rows[at][0].split('-').map(Number);
    const parts = last ? rows.slice(at + 1, at + 2 + last - first) : [rows[at]];
    // The Arabic treebank has no ranges: a clitic is a token with no space after it.
    while (
      language === 'ar' &&
      parts.at(-1)![9].includes('SpaceAfter=No') &&
      [parts.at(-1)![1], rows[at + parts.length]?.[1] ?? ''].every((form) => /^\p{L}/u.test(form))
    )
      parts.push(rows[at + parts.length]);
    const [, form, lemma, tag] = parts.find((part) => !CLITICS.includes(part[3])) ?? parts[0];
    const isAsWritten = lemma === '_' || (language === 'ar' && tag === 'PROPN');
    const token = last ? rows[at][1] : parts.map((part) => part[1]).join('');
    tokens.push([plain(token), { isName: tag === 'PROPN', lemma: plain(isAsWritten ? form : lemma) }]);
    at += parts.length + (last ? 1 : 0);
  }
  return tokens;
}

const judged: { row: TrialRow; isRight: boolean }[] = [];
const table = (positionals.length > 0 ? positionals : Object.keys(DICTIONARIES)).map((language) => {
  const blocks = [
    `edited/${language}.conllu.gz`,
    ...(language === 'he' ? ['he/corpus/treebank.conllu'] : []),
  ].flatMap(halfOf);
  const golds = new Map(blocks.flatMap((block) => goldOf(block, language)));
  const all = inScratchFolder((folder) => {
    const corpus = join(folder, 'corpus.txt');
    writeFileSync(corpus, blocks.map((block) => /^# text = (.*)/m.exec(block)?.[1] ?? '').join('\n'));
    return triageRows(corpus, DICTIONARIES[language as keyof typeof DICTIONARIES], folder);
  });
  const rows = all
    .filter(({ kind }) => ['name', 'new word', 'missing form'].includes(kind))
    .flatMap((row) =>
      golds.has(plain(row.forms[0])) ? { ...row, gold: golds.get(plain(row.forms[0]))! } : [],
    );
  type Scored = TrialRow & { gold: Gold };
  const saysName = ({ kind, lemma }: Scored): boolean =>
    kind === 'name' || (kind === 'missing form' && language !== 'de' && /^\p{Lu}/u.test(lemma));
  const hasKind = (row: Scored): boolean => saysName(row) === row.gold.isName;
  const hasBase = ({ lemma, gold }: Scored): boolean => plain(lemma) === gold.lemma;
  const isCut = ({ lemma, gold }: Scored): boolean =>
    plain(lemma) !== gold.lemma && gold.lemma.includes(plain(lemma));
  const [names, words] = [true, false].map((isName) => rows.filter(({ gold }) => gold.isName === isName));
  for (const row of rows) if (row.kind === 'name') judged.push({ row, isRight: hasBase(row) });
  for (const row of flags.faults ? rows.filter((each) => !hasKind(each) || !hasBase(each)) : [])
    console.log(
      [
        language,
        row.forms.join(' '),
        row.kind,
        row.lemma,
        row.gold.isName ? 'name' : 'word',
        row.gold.lemma,
      ].join('\t'),
    );
  return [
    language,
    names.length,
    words.length,
    shareOf(names, hasKind),
    shareOf(words, hasKind),
    shareOf(names, hasBase),
    shareOf(names, isCut),
    shareOf(words, hasBase),
    all.filter(({ kind }) => kind === 'misspelling').length,
  ];
});
printTable(
  [
    'Language',
    'Names',
    'Words',
    'Names called names',
    'Words called words',
    'Name right',
    'Name cut short',
    'Base word right',
    'Other rows called misspellings',
  ],
  table,
);
console.log('The base words of the rows that were called names:\n');
printCalibration(judged);
