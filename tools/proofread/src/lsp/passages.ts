// Grammar is costly, and an edit changes one sentence. So a text is proofread in passages, which are
// remembered by their content.
import type { Finding } from '../finding.js';

const PARAGRAPH_OR_LINE_END = /\n[ \t\r]*\n|[.!?]["'’”)]?[ \t\r]*\n/g;
/** A dot inside a line may end an abbreviation, so lines are cut only when they are this long. */
const LONG_PASSAGE = 2000;
const SENTENCE_END = /(?:[!?]|\p{Ll}{4}\.)["'’”)]?\s+(?=\p{Lu})/gu;

export interface Passage {
  readonly start: number;
  readonly text: string;
}

function cut({ start, text }: Passage, end: RegExp): Passage[] {
  const bounds = [0, ...Array.from(text.matchAll(end), (match) => match.index + match[0].length)];
  return bounds.map((from, index) => ({ start: start + from, text: text.slice(from, bounds[index + 1]) }));
}

export function passagesOf(text: string): Passage[] {
  return cut({ start: 0, text }, PARAGRAPH_OR_LINE_END).flatMap((passage) =>
    passage.text.length > LONG_PASSAGE ? cut(passage, SENTENCE_END) : passage,
  );
}

/** `proof` for successive versions of one text. */
export function byPassage(proof: (passage: string) => readonly Finding[]): (text: string) => Finding[] {
  let known = new Map<string, readonly Finding[]>();
  return (whole) => {
    const earlier = known;
    known = new Map();
    return passagesOf(whole).flatMap(({ start, text }) => {
      const findings = earlier.get(text) ?? proof(text);
      known.set(text, findings);
      return findings.map((finding) => moved(finding, start));
    });
  };
}

/** Leaves the suggestions unread. */
function moved(finding: Finding, shift: number): Finding {
  const { start, end, text, rule, kind, message, style } = finding;
  return {
    start: start + shift,
    end: end + shift,
    text,
    rule,
    kind,
    message,
    style,
    get suggestions() {
      return finding.suggestions;
    },
    get sure() {
      return finding.sure;
    },
  };
}
