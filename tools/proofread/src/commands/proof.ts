import { addDecisionsOption, addExamples, wholeNumber } from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import type { Proofreader } from '@lexmill/proof/node';
import { writeReport } from '@lexmill/report';
import { Command, Option } from 'commander';
import { contextOf } from '../finding-context.js';
import { addLanguageOption, addProofOptions, openFromFlags, type ProofFlags } from '../proof-options.js';
import { addReviewOptions, type ReviewOptions } from '../review-options.js';
import { proseOptions } from '../skip-options.js';

interface Options extends ProofFlags, ReviewOptions {
  readonly dictionary?: string;
  readonly decisions?: string;
  readonly spelling: boolean;
  readonly summary?: boolean;
  readonly top: number;
  readonly against?: string;
}

/** They tell ISO-8859-14 from the other code pages. */
const WELSH_LETTERS = { alphabet: 'abcdefghijlmnoprstuwyâêîôûŵŷáéíóúàèìòùäëïöü', languages: ['cy'] };

export function command(): Command {
  const proof = new Command('proof').description('find errors of mutation, grammar and spelling in Welsh');
  addProofOptions(addLanguageOption(proof))
    .option('-d, --dictionary <spec>', 'the spelling dictionary, such as cy+names.txt (default: cy)')
    .option('--no-spelling', 'report mutation and grammar only')
    .addOption(
      new Option('--summary', 'rank rules and errors by frequency').conflicts(['fix', 'inPlace', 'diff']),
    )
    .option('--top <count>', 'with --summary: how many errors to list', wholeNumber, 50)
    .addOption(
      new Option(
        '--against <rules>',
        'list the findings that differ from those of "built-in" or of a rule folder',
      )
        .conflicts(['fix', 'inPlace', 'diff'])
        .implies({ summary: true }),
    );
  return addExamples(
    addDecisionsOption(addReviewOptions(proof)),
    'lexmill proof -l cy llythyr.docx',
    'lexmill proof -l cy --lexicon lecsicon_cc0.txt erthygl.md --fix -o cywir.md',
    'lexmill proof -l cy --no-style --disable mae-nhw,question-mark sgwrs.txt',
    'lexmill proof -l cy --summary corpws/',
    'lexmill proof -l cy --summary --rules ours.rules --against built-in corpws/',
  ).action(run);
}

async function open(flags: ProofFlags, options: Options): Promise<Proofreader> {
  const { spelling, summary, decisions } = options;
  const openFor = (dictionary?: string): Promise<Proofreader> =>
    openFromFlags(flags, { dictionary, spelling, thesauri: false, opensLazily: !summary });
  if (decisions === undefined || !spelling) return openFor(options.dictionary);
  const { decidedProofreader } = await import('../decided-proofreader.js');
  return decidedProofreader(options.dictionary ?? flags.language ?? 'cy', decisions, openFor);
}

async function run(inputs: string[], flags: Options): Promise<void> {
  const options = { ...flags, prose: proseOptions(flags, [flags.language ?? 'cy']), hints: WELSH_LETTERS };
  if (options.summary && options.format === 'text')
    throw new InputError('--summary is a table; use --format table');
  const reader = await open(options, options);
  if (!options.summary) {
    const { review } = await import('../review.js');
    return review(inputs, { ...options, withContext: true, withStyle: true }, async (text) =>
      (await reader.proofWhenReady(text)).map((finding) =>
        Object.assign(finding, { context: contextOf(text, finding) }),
      ),
    );
  }
  const { differenceReport, summaryReport } = await import('../proof-summary.js');
  if (options.against === undefined)
    return writeReport(await summaryReport(inputs, options, reader), options);
  const ruleSet = options.against === 'built-in' ? undefined : options.against;
  const baseline = await open({ ...options, rules: [], disable: [], ruleSet }, options);
  await writeReport(await differenceReport(inputs, options, baseline, reader), options);
}
