import { tokenize } from '@lexmill/corpus';
import type { Proofreader } from '@lexmill/proof/node';
import { rulesFor } from '@lexmill/survey';
import { openWithDecisions } from '@lexmill/survey/decisions';
import { obeying } from './decided-findings.js';
import type { Finding } from './finding.js';

const MOST_SUGGESTIONS = 5;

/** A grammar checker whose spelling obeys the decisions. `open` gives one for a SPEC. */
export async function decidedProofreader(
  spec: string,
  decisions: string,
  open: (spec: string) => Promise<Proofreader>,
): Promise<Proofreader> {
  const { dictionary, decided } = await openWithDecisions(spec, { decisions });
  const reader = await open(dictionary.spec);
  const rules = rulesFor([dictionary]);
  const obeyed = (text: string, findings: readonly Finding[]): Finding[] =>
    obeying(text, tokenize(text, rules), findings, { decided: decided!, limit: MOST_SUGGESTIONS });
  return Object.create(reader, {
    proof: { value: (text: string) => obeyed(text, reader.proof(text)) },
    proofWhenReady: { value: async (text: string) => obeyed(text, await reader.proofWhenReady(text)) },
  });
}
