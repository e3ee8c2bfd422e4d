import { type Corrector, createCorrector } from '@lexmill/correct';
import { datasetPath } from '@lexmill/datasets';
import { openSpeller } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { checkInText } from '@lexmill/speller';
import { Proofreader } from '../proofreader.js';
import { buildThesaurus, type ThesaurusEntry } from '../thesaurus.js';
import { readRuleFiles } from './rule-files.js';
import { readThesaurusFile } from './thesaurus-file.js';

/** For each language: its morphology, and the language that its writers mix with it. */
const LANGUAGES = { cy: { load: () => import('./welsh.js'), foreign: 'en' } };

export interface ProofOptions {
  /** Default: `cy`, the only one built in. */
  readonly language?: string;
  /** Full-form or headword lists, to add to the built-in lexicon. */
  readonly lexicons?: readonly string[];
  /** Rule files or folders, read after the built-in rules. */
  readonly rules?: readonly string[];
  /** A folder to read in place of the built-in rules. */
  readonly ruleSet?: string;
  /** MyThes or CSV files, to add to the built-in thesaurus. `false` leaves even that unread. */
  readonly thesauri?: readonly string[] | false;
  /** The SPEC of the spelling dictionary. Default: the language's own. */
  readonly dictionary?: string;
  /** `cy` or `en`. Default: `en`. */
  readonly messageLanguage?: string;
}

export async function openProofreader(options: ProofOptions = {}): Promise<Proofreader> {
  const { language = 'cy', lexicons = [], thesauri = [], messageLanguage = 'en' } = options;
  if (!Object.hasOwn(LANGUAGES, language)) {
    throw new InputError(
      `there are no rules for "${language}", only for ${Object.keys(LANGUAGES).join(', ')}`,
    );
  }
  const { load, foreign } = LANGUAGES[language as keyof typeof LANGUAGES];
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
  let corrector: Corrector | undefined;
  return new Proofreader({
    morphology: await (await load()).openMorphology(lexicons),
    rules: rules.flat(),
    spelling: {
      check: (word) => checkInText(speller, word),
      suggest: (word, limit) =>
        (corrector ??= createCorrector(speller, { language, quick: true })).suggest(word, limit),
    },
    isForeign: (word) => foreignSpeller.check(word),
    thesaurus: buildThesaurus(entries.flat()),
    messageLanguage,
  });
}
