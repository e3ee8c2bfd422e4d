// The accuracy figures of docs/welsh.md, for the conformance test and the benchmark alike.
import { conjugate, demutate, FAMILIES, fitsFamily } from '@lexmill/inflect/welsh';
import type { Proofreader, Reading } from '@lexmill/proof';
import { applyFindings } from '@lexmill/proof/internal';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

interface Token {
  start: number;
  end: number;
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  mutation?: string;
  gender?: string;
}

interface TreebankSentence {
  text: string;
  tokens: Token[];
}

const referencePath = (name: string): string => join(process.env.LEXMILL_REFERENCE_DATA ?? '', name);

export const BANGOR_LEXICON = referencePath('cy/lexicon.tsv.gz');

const linesOf = (name: string) =>
  readFileSync(referencePath(name), 'utf8').replace('\ufeff', '').split(/\r?\n/);

/** Sentences with their tokens' offsets. The parts of a contraction such as roedd have none, and are left out. */
export function readTreebank(part: 'train' | 'dev') {
  const sentences: TreebankSentence[] = [];
  let [at, skipUntil] = [0, 0];
  for (const line of linesOf(`cy/treebank-${part}.conllu`)) {
    if (line.startsWith('# text = ')) {
      sentences.push({ text: line.slice('# text = '.length), tokens: [] });
      [at, skipUntil] = [0, 0];
    }
    const [id, form, lemma, upos, xpos, features] = line.split('\t');
    if (!/^\d+(-\d+)?$/.test(id) || Number(id) <= skipUntil) continue;
    const { text, tokens } = sentences.at(-1)!;
    const start = text.indexOf(form, at);
    if (start < 0) continue;
    at = start + form.length;
    if (id.includes('-')) skipUntil = Number(id.split('-')[1]);
    else
      tokens.push({
        start,
        end: at,
        form,
        lemma,
        upos,
        xpos,
        mutation: /Mutation=(..)/.exec(features)?.[1],
        gender: /Gender=(\w+)/.exec(features)?.[1],
      });
  }
  return sentences;
}

/** Counted from 1, odd lines are for tuning, and even ones for the figures. */
export function readCleanSentences(part: 'tuning' | 'held out') {
  return linesOf('cy/sentences.txt').filter(
    (line, index) => line && index % 2 === (part === 'tuning' ? 0 : 1),
  );
}

/** Undoes each soft, nasal and aspirate mutation in turn. The treebank also marks h-prothesis AM; that is left out. */
export function withMutationsUndone({ text, tokens }: TreebankSentence) {
  return tokens.flatMap(({ start, end, form, lemma, mutation }) => {
    const origins = demutate(form).filter((origin) => origin.mutation === mutation);
    const origin =
      origins.find(({ radical }) => radical[0].toLowerCase() === lemma[0].toLowerCase()) ?? origins[0];
    return origin
      ? { mutation, wrong: text.slice(0, start) + origin.radical + text.slice(end), start, form }
      : [];
  });
}

/** A mutation is restored when the first suggestion gives back the sentence. */
export function undoMutations(reader: Proofreader, sentences: TreebankSentence[]) {
  return sentences.flatMap((sentence) =>
    withMutationsUndone(sentence).map((trial) => {
      const { wrong, start } = trial;
      const findings = reader.proof(wrong).filter((finding) => finding.start <= start && finding.end > start);
      return { ...trial, findings, restored: applyFindings(wrong, findings) === sentence.text };
    }),
  );
}

/** Mutation and grammar findings in text that is taken to be right. */
export function falseAlarms(reader: Proofreader, lines: string[]) {
  const text = lines.join('\n\n');
  const findings = reader.proof(text).filter(({ kind }) => kind !== 'spelling');
  const words = text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length;
  return { text, findings, words, perThousand: (1000 * findings.length) / words };
}

/** Each finding in the held-out sentences, with the number of its line in the file. */
export function heldOutFindings(reader: Proofreader) {
  const lines = linesOf('cy/sentences.txt').map((line, index) => (index % 2 === 1 ? line : ''));
  const text = lines.join('\n\n');
  let [line, offset] = [0, 0];
  return reader.proof(text).map((finding) => {
    while (offset + lines[line].length < finding.start) offset += lines[line++].length + 2;
    return { finding, line: line + 1, column: finding.start - offset + 1, sentence: lines[line] };
  });
}

/** The model's labels, by line and column. */
export function readLabels() {
  const rows = readFileSync(new URL('welsh-labels.tsv', import.meta.url), 'utf8')
    .split('\n')
    .filter((row) => /^\d/.test(row))
    .map((row) => row.split('\t'));
  return new Map(rows.map(([line, column, , label]) => [`${line} ${column}`, label]));
}

export function bangorForms() {
  return new Set(
    gunzipSync(readFileSync(BANGOR_LEXICON))
      .toString()
      .match(/^[^\t\n]+/gm),
  );
}

function goldClass({ upos, xpos }: Token) {
  if (xpos === 'verbnoun') return 'verb-noun';
  if (xpos === 'ord') return 'NUM';
  if (xpos === 'impf') return 'PART';
  if (xpos === 'ante' || xpos === 'post') return 'ADP';
  return { AUX: 'VERB', CCONJ: 'CONJ', SCONJ: 'CONJ' }[upos] ?? upos;
}

const classOf = ({ pos, features }: Reading) => (features.VerbForm ? 'verb-noun' : pos);

/** Whether a reading is of the token's class, and for a possessive also of its gender. */
export function isGoldReading(reading: Reading, token: Token) {
  const { Poss, Gender } = reading.features;
  return classOf(reading) === goldClass(token) && (!Poss || Gender === token.gender);
}

/** The tagger has decided when all the readings it leaves are of one class. */
export function tagTreebank(reader: Proofreader, sentences: TreebankSentence[]) {
  return sentences.flatMap(({ text, tokens }) => {
    const tagged = new Map(reader.tag(text).map((word) => [`${word.start} ${word.end}`, word]));
    return tokens
      .filter(({ form }) => /^['’]?\p{L}/u.test(form))
      .map((token) => {
        const { readings = [], isListed = false } = tagged.get(`${token.start} ${token.end}`) ?? {};
        const classes = [...new Set(readings.map(classOf))];
        const decided = classes.length === 1 && classes[0] !== 'X';
        const gold = goldClass(token);
        return { ...token, text, classes, gold, isListed, decided, right: decided && classes[0] === gold };
      });
  });
}

/** Whether the first suggestions turn each of the constructed errors into one of its corrections. */
export function correctErrors(reader: Proofreader) {
  return linesOf('cy/errors.tsv')
    .filter(Boolean)
    .map((line) => {
      const [wrong, corrections, category] = line.split('\t');
      const corrected = applyFindings(wrong, reader.proof(wrong));
      return { category, corrected: corrections.split(/\s*\|\s*/).includes(corrected) };
    });
}

/** Shares of the distinct unmutated verb forms of Bangor's lexicon that come from headword and family alone. */
export function conjugateLexicon() {
  const verbs = new Map<string, Set<string>>();
  for (const line of gunzipSync(readFileSync(BANGOR_LEXICON)).toString().split('\n')) {
    if (!line.includes('\tVERB\t') || line.includes('Mutation=')) continue;
    const [form, lemma] = line.split('\t');
    verbs.set(lemma, (verbs.get(lemma) ?? new Set()).add(form));
  }
  const totals = { forms: 0, guessed: 0, given: 0, generated: 0 };
  for (const [verb, forms] of verbs) {
    const scoreOf = (family?: string) => {
      const made = new Set(conjugate(verb, { family }).map(([form]) => form));
      return { found: [...forms].filter((form) => made.has(form)).length, made: made.size };
    };
    // The lexicon names no families, so each verb is given the one that fits it best.
    const guessed = scoreOf(undefined);
    let best = guessed;
    for (const family of Object.keys(FAMILIES)) {
      const score = best.found < forms.size && fitsFamily(verb, family) ? scoreOf(family) : best;
      if (score.found > best.found) best = score;
    }
    totals.forms += forms.size;
    totals.guessed += guessed.found;
    totals.given += best.found;
    totals.generated += best.made;
  }
  const { forms, guessed, given, generated } = totals;
  return {
    verbs: verbs.size,
    forms,
    guessed: guessed / forms,
    given: given / forms,
    attested: given / generated,
  };
}

export const shareOf = <Item>(items: Item[], passes: (item: Item) => boolean) =>
  items.filter(passes).length / items.length;
