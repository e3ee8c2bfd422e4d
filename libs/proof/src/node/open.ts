import { type Corrector, createCorrector } from '@lexmill/correct';
import { datasetPath } from '@lexmill/datasets';
import { openSpeller } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { checkInText, partsOf, soleHunspell } from '@lexmill/speller';
import type { Statement } from '../notation/syntax-tree.js';
import { Proofreader } from '../proofreader.js';
import { buildThesaurus, type ThesaurusEntry } from '../thesaurus.js';
import { readRuleFiles } from './rule-files.js';
import { readThesaurusFile } from './thesaurus-file.js';

/**
 * For each language: its morphology, the language that its writers mix with it, and the mutation whose forms
 * its dictionary often lists as entries, so that such an entry says nothing.
 */
const LANGUAGES = { cy: { load: () => import('./welsh.js'), foreign: 'en', listedMutation: 'SM' } };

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
  const unknown = disable.find((name) => !isStyle.has(name));
  if (unknown !== undefined)
    throw new InputError(`there is no rule "${unknown}" to disable; "lexmill rules --list" names them`);
  const advice = style ? [] : [...isStyle.keys()].filter((name) => isStyle.get(name));
  return [...statements, { type: 'list', name: 'disable', items: [...disable, ...advice], place: {} }];
}

export async function openProofreader(options: ProofOptions = {}): Promise<Proofreader> {
  const { language = 'cy', lexicons = [], thesauri = [], messageLanguage = 'en' } = options;
  if (!Object.hasOwn(LANGUAGES, language)) {
    throw new InputError(
      `there are no rules for "${language}", only for ${Object.keys(LANGUAGES).join(', ')}`,
    );
  }
  const { load, foreign, listedMutation } = LANGUAGES[language as keyof typeof LANGUAGES];
  const rules = [];
  for (const path of [options.ruleSet ?? datasetPath(`${language}/rules`), ...(options.rules ?? [])]) {
    rules.push(await readRuleFiles(path));
  }
  const entries: ThesaurusEntry[][] = [];
  for (const file of thesauri ? [datasetPath(`${language}/thesaurus.csv`), ...thesauri] : []) {
    entries.push(await readThesaurusFile(file));
  }
  const speller = await openSpeller(options.dictionary ?? language);
  const foreignSpeller = await openSpeller(foreign);
  const hunspells = partsOf(speller).flatMap((part) => soleHunspell(part) ?? []);
  let corrector: Corrector | undefined;
  return new Proofreader({
    morphology: await (await load()).openMorphology(lexicons),
    rules: switchedOff(rules.flat(), options),
    spelling: {
      check: (word) => checkInText(speller, word),
      isHeadword: (word, readings) =>
        readings.every(({ mutation }) => mutation !== listedMutation) &&
        hunspells.some((dictionary) => dictionary.analyze(word).some(({ lemma }) => lemma === word)),
      suggest: (word, limit) =>
        (corrector ??= createCorrector(speller, { language, quick: true })).suggest(word, limit),
    },
    isForeign: (word) => foreignSpeller.check(word),
    thesaurus: buildThesaurus(entries.flat()),
    messageLanguage,
  });
}
