// A correction changes what the next word needs. So each one is tried, and the sentence checked again.
import type { Objection } from './checker.js';
import { applyFindings, ruleFinding } from './findings.js';
import type { Finding } from './language.js';
import type { Sentence } from './sentences.js';

/** `further` are findings in `corrected`, where the suggestion starts at `from`. */
function absorb(finding: Finding, further: readonly Finding[], corrected: string, from: number): Finding {
  const [suggestion] = finding.suggestions;
  const seam = from + suggestion.length;
  const stop = Math.max(seam, further.at(-1)!.end);
  const text = finding.text + corrected.slice(seam, stop);
  const whole = applyFindings(corrected.slice(0, stop), further).slice(from);
  const message = finding.message.replace(`“${suggestion}”`, () => `“${whole}”`);
  return whole === text
    ? finding
    : { ...finding, end: finding.end + stop - seam, text, message, suggestions: [whole] };
}

/** Drops the objections that a correction makes moot, and joins to it the sure corrections that it calls for. */
export function settle(
  objections: readonly Objection[],
  sentence: Sentence,
  recheck: (corrected: string) => Finding[],
  messageLanguage?: string,
): Finding[] {
  const { text, starts, ends } = sentence;
  const findings: Finding[] = [];
  for (let at = 0; at < objections.length; at++) {
    const finding = ruleFinding(objections[at], sentence, messageLanguage);
    if (finding.kind !== 'grammar' || finding.suggestions.length !== 1) {
      findings.push(finding);
      continue;
    }
    const before = text.slice(starts[0], finding.start);
    const corrected = before + finding.suggestions[0] + text.slice(finding.end, ends.at(-1));
    const seam = before.length + finding.suggestions[0].length;
    const shift = seam - finding.end;
    const again = recheck(corrected);

    const next = objections.at(at + 1);
    const dependsOnIt = next?.rule.kind === 'mutation' && next.bounds[0] <= objections[at].last;
    const persists = ({ start, suggestions }: Finding): boolean =>
      start === starts[next!.first] + shift && suggestions[0] === next!.suggestions[0];
    if (dependsOnIt && !again.some(persists)) at++;

    const limit = starts[objections.at(at + 1)?.first ?? starts.length - 1] + shift;
    const further = again.filter(
      ({ start, end, sure }) => sure && start >= before.length && start <= seam + 1 && end <= limit,
    );
    findings.push(further.length > 0 ? absorb(finding, further, corrected, before.length) : finding);
  }
  return findings;
}
