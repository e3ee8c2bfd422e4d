import { type Correction, type Corrector, createCorrector } from '@lexmill/correct';
import { datasetPath } from '@lexmill/datasets';
import { openDictionary, openSpeller } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { checkInText, partsOf, soleHunspell } from '@lexmill/speller';
import { recogniserOf, rulesFor } from '@lexmill/survey';
import type { NameJudge } from '../language.js';
import type { Statement } from '../notation/syntax-tree.js';
import { MOST_SUGGESTIONS, Proofreader } from '../proofreader.js';
import { buildThesaurus, type ThesaurusEntry } from '../thesaurus.js';
import { readRuleFiles } from './rule-files.js';
import { readThesaurusFile } from './thesaurus-file.js';

/**
 * For each language: its morphology; the language that its writers mix with it; and how a word starts if it may
 * be both a mutation and a word of its own, as noeth is. The dictionary lists soft mutations as entries too.
 */
const LANGUAGES = {
  cy: { load: () => import('./welsh.js'), foreign: 'en', lookAlike: /^(?:[mn](?![gh])|h|chw)/ },
};

const MOST_REMEMBERED = 50_000;

export interface ProofOptions {
  /** Default: `cy`, the only one built in. */
  readonly language?: string;
  /** Full-form or headword lists, to add to the built-in lexicon. */
  readonly lexicons?: readonly string[];
  /** Rule files or folders, read after the built-in rules. */
  readonly rules?: readonly string[];
  /** A folder to read in place of the built-in rules. */
  readonly ruleSet?: string;
  /** Names of rules, or of families of rules, to switch off. */
  readonly disable?: readonly string[];
  /** Whether to give advice on style. Default: yes. */
  readonly style?: boolean;
  /** Whether to report misspellings. Default: yes. */
  readonly spelling?: boolean;
  /** Also report the unknown words that seem to be names. Default: no. */
  readonly names?: boolean;
  /** @internal Leaves the judge of names unopened, for a caller of `proofWhenReady` or `tag` alone. */
  readonly opensLazily?: boolean;
  /** MyThes or CSV files, to add to the built-in thesaurus. `false` leaves even that unread. */
  readonly thesauri?: readonly string[] | false;
  /** The SPEC of the spelling dictionary. Default: the language's own. */
  readonly dictionary?: string;
  /** `cy` or `en`. Default: `en`. */
  readonly messageLanguage?: string;
}

/** The statements, and after them one that disables what the options switch off. */
function switchedOff(statements: Statement[], { disable = [], style = true }: ProofOptions): Statement[] {
  const isStyle = new Map<string, boolean>();
  for (const statement of statements) {
    if (statement.type === 'rule' && statement.family) isStyle.set(statement.family, false);
    if (statement.type === 'choice') isStyle.set(statement.name, false);
    if (statement.type === 'rule' && statement.choices.length === 0)
      isStyle.set(statement.name, !!statement.isStyle);
  }
  const rules = disable.filter((name) => name !== 'spelling');
  const unknown = rules.find((name) => !isStyle.has(name));
  if (unknown !== undefined)
    throw new InputError(`there is no rule "${unknown}" to disable; "lexmill rules --list" names them`);
  const advice = style ? [] : [...isStyle.keys()].filter((name) => isStyle.get(name));
  return [...statements, { type: 'list', name: 'disable', items: [...rules, ...advice], place: {} }];
}

/** The verdict on a word and its suggestions need the same search, which is the slowest part of proofing. */
function rememberingCorrector(open: () => Corrector): Pick<Corrector, 'correct'> {
  const remembered = new Map<string, Correction[]>();
  let corrector: Corrector | undefined;
  return {
    correct(word, limit) {
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      if (!remembered.has(word)) remembered.set(word, (corrector ??= open()).correct(word, MOST_SUGGESTIONS));
      return remembered.get(word)!.slice(0, limit);
    },
  };
}

export async function openProofreader(options: ProofOptions = {}): Promise<Proofreader> {
  const { language = 'cy', lexicons = [], thesauri = [], messageLanguage = 'en' } = options;
  if (!Object.hasOwn(LANGUAGES, language)) {
    throw new InputError(
      `there are no rules for "${language}", only for ${Object.keys(LANGUAGES).join(', ')}`,
    );
  }
  const { load, foreign, lookAlike } = LANGUAGES[language as keyof typeof LANGUAGES];
  const rules = [];
  for (const path of [options.ruleSet ?? datasetPath(`${language}/rules`), ...(options.rules ?? [])]) {
    rules.push(await readRuleFiles(path));
  }
  const entries: ThesaurusEntry[][] = [];
  for (const file of thesauri ? [datasetPath(`${language}/thesaurus.csv`), ...thesauri] : []) {
    entries.push(await readThesaurusFile(file));
  }
  const dictionary = await openDictionary(options.dictionary ?? language);
  const { speller, spec } = dictionary;
  if (!speller)
    throw new InputError(`"${spec}" is another program, and proofing needs a dictionary's own files`);
  const foreignSpeller = await openSpeller(foreign);
  const hunspells = partsOf(speller).flatMap((part) => soleHunspell(part) ?? []);
  const check = (word: string): boolean => checkInText(speller, word);
  const corrector = rememberingCorrector(() => createCorrector(speller, { language, quick: true }));
  let recognises: ((word: string) => boolean) | undefined;
  let judge: NameJudge['judge'] | undefined;
  const names: NameJudge = {
    async open() {
      judge ??= await (await import('./judge-names.js')).openNameJudge(dictionary, corrector, check);
    },
    judge: (text, words) => judge!(text, words),
  };
  if (!options.opensLazily) await names.open();
  return new Proofreader({
    morphology: await (await load()).openMorphology(lexicons),
    rules: switchedOff(rules.flat(), options),
    spelling: {
      check,
      isRemoved: dictionary.removes && ((word) => dictionary.removes!(word) && !check(word)),
      excuses: (word) => (recognises ??= recogniserOf(speller, rulesFor([dictionary])))(word),
      isHeadword: (word) =>
        lookAlike.test(word) &&
        hunspells.some((dictionary) => dictionary.analyze(word).some(({ lemma }) => lemma === word)),
      suggest: (word, limit) => corrector.correct(word, limit).map((correction) => correction.word),
    },
    names,
    reportsNames: options.names,
    checksSpelling: options.spelling !== false && !options.disable?.includes('spelling'),
    isForeign: (word) => foreignSpeller.check(word),
    thesaurus: buildThesaurus(entries.flat()),
    messageLanguage,
  });
}
