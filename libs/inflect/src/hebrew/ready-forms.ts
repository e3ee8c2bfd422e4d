// Reads `.hif` files: a form and its tags on each line, and a line of dashes between paradigms.
import { InputError } from '@lexmill/io';
import { nearest } from './hints.js';
import { formIn, KNOWN_TAGS, slotOf } from './slots.js';
import { quoted, sourceLines } from './source-lines.js';
import { spellVowelMarks } from './spelling.js';
import type { Form, Paradigm, SpellingStandard } from './types.js';

const READY_FORM = /^([LB])?([א-ת][א-תOIE'"-]*)$/;

/** Reads forms that are listed, not generated. The lemma of each is the first form after the last dashes. */
export function parseReadyForms(
  text: string,
  { file, standard = '1993' }: { file?: string; standard?: SpellingStandard } = {},
): { paradigms: Paradigm[]; problems: InputError[] } {
  const paradigms: Paradigm[] = [];
  const problems: InputError[] = [];
  let forms: Form[] = [];
  for (const { text: row, line } of sourceLines(text)) {
    if (/^-+$/.test(row)) {
      forms = [];
      continue;
    }
    const [written, ...rest] = row.split(/[\s,]+/);
    const tags = rest.filter(Boolean);
    const match = READY_FORM.exec(written);
    const unknown = tags.find((tag) => !KNOWN_TAGS.includes(tag));
    if (!match) {
      problems.push(new InputError(`${quoted(written)} is not a Hebrew word`, { file, line }));
    } else if (unknown) {
      const fault = `unknown tag ${quoted(unknown)}; the nearest valid tag is ${quoted(nearest(unknown, KNOWN_TAGS))}`;
      problems.push(new InputError(fault, { file, line }));
    } else {
      const word = spellVowelMarks(match[2].replace(/-$/, ''), standard);
      // A hyphen after a word marks it as a construct.
      if (match[2].endsWith('-') && !tags.includes('סמיכות')) tags.push('סמיכות');
      const slot = slotOf(tags.join(','), { mark: match[1] as 'L' | 'B' | undefined });
      if (forms.length === 0) paradigms.push({ lemma: word, pos: slot.pos, forms });
      forms.push(formIn(slot, word, forms[0]?.word ?? word));
    }
  }
  return { paradigms, problems };
}
