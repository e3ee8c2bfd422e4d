// The rules of `lint` for a lexicon in Hspell's source format.
import { areSameForms, type HebrewLine, type HebrewSource } from '@lexmill/dictionaries';
import type { Form } from '@lexmill/inflect/hebrew';
import type { InputError } from '@lexmill/io';
import { HEBREW_BITS } from '@lexmill/prefix-grammar';
import type { Speller } from '@lexmill/speller';
import { type IsKnown, lineForInfinitive } from '../propose-hebrew.js';
import type { Finding, Rule } from './rules.js';

type Place = Pick<Finding, 'file' | 'line' | 'text'>;

const placeOf = ({ file, line, text }: HebrewLine): Place => ({ file, line: line!, text });
const named = ({ file, line, text }: HebrewLine, from: HebrewLine): string =>
  `${text} (${file === from.file ? 'line ' : `${file}:`}${line})`;

function complaint(rule: Rule, { reason, place }: InputError): Finding {
  const [message, cure = 'correct the line'] = reason.split(/; (.*)/);
  const isMixed = /^"(?=[^"]*[א-ת])[^"]*[^\P{L}א-תwyYhiOIE].*is not a Hebrew word/u.test(reason);
  return {
    file: place.file!,
    line: place.line!,
    rule: isMixed ? 'mixed-scripts' : rule,
    message,
    cure,
    text: message,
  };
}

/** The same for lines that differ only in the order of their hints. */
const contentOf = ({ entry, forms }: HebrewLine): string =>
  entry
    ? `${entry.word} ${entry.pos} ${[...entry.hints].sort()}`
    : `${forms[0].word} ${forms[0].tags} ${forms[0].needs} ${forms[0].lemma}`;

function* duplicates({ lines }: HebrewSource, isGone: Uint8Array): Generator<Finding> {
  const firsts = new Map<string, HebrewLine>();
  for (const [at, line] of lines.entries()) {
    const first = firsts.get(contentOf(line));
    if (!first) firsts.set(contentOf(line), line);
    else {
      isGone[at] = 1;
      yield {
        ...placeOf(line),
        rule: 'duplicate-entry',
        message: `the same entry as ${named(first, line)}`,
        cure: 'delete this line',
      };
    }
  }
}

/** Later lines are judged first, and one that is found redundant no longer covers others: all may go at once. */
function* redundant(
  source: HebrewSource,
  isGone: Uint8Array,
  rest?: { name: string; speller: Speller },
): Generator<Finding> {
  const { lines, prefixes } = source;
  const kinds = [...new Set(prefixes.prefixes.map(({ provides }) => provides))];
  /** Whether `other` takes every prefix that `form` takes. */
  const includes = (other: Form, form: Form): boolean =>
    other.word === form.word &&
    kinds.every((kind) => !(kind & HEBREW_BITS[form.needs]) || kind & HEBREW_BITS[other.needs]);
  const isInRest = ({ word, needs }: Form): boolean =>
    !!rest &&
    prefixes.prefixes.every(
      ({ text, provides }) =>
        !(provides & HEBREW_BITS[needs]) || rest.speller.check(prefixes.attach(text, word)),
    );
  for (let at = lines.length - 1; at >= 0; at--) {
    const line = lines[at];
    // A ready form's tags are a reason for a line of its own.
    if (isGone[at] || line.forms.length === 0 || (!line.entry && line.forms[0].pos !== 'other')) continue;
    const covers = new Set<string>();
    const isCovered = line.forms.every((form) => {
      const owner = source
        .ownersOf(form.word)
        .find(
          (other) => other !== at && !isGone[other] && lines[other].forms.some((own) => includes(own, form)),
        );
      if (owner === undefined && !isInRest(form)) return false;
      return covers.add(owner === undefined ? rest!.name : named(lines[owner], line));
    });
    if (!isCovered) continue;
    isGone[at] = 1;
    yield {
      ...placeOf(line),
      rule: 'redundant-entry',
      message: `every form of this entry also comes from ${[...covers].slice(0, 3).join(', ')}${covers.size > 3 ? ` and ${covers.size - 3} more` : ''}`,
      cure: 'delete this line, unless analyze should give its readings',
    };
  }
}

function* idleHints(source: HebrewSource): Generator<Finding> {
  for (const line of source.lines) {
    const { entry, forms } = line;
    // One at a time: of two hints that say the same, one is needed.
    const idle = [...(entry?.hints.keys() ?? [])].findLast((hint) => {
      const others = source.formsWithout(entry!, hint);
      return others !== undefined && areSameForms(others, forms);
    });
    if (idle === undefined) continue;
    yield {
      ...placeOf(line),
      rule: 'idle-flag',
      message: `the hint ${idle} changes none of this entry's forms`,
      cure: 'delete the hint, or use the one that was meant',
      subject: idle,
    };
  }
}

export function* infinitivesAsRoots({ lines }: HebrewSource, isKnown: IsKnown): Generator<Finding> {
  for (const line of lines) {
    const meant = line.entry && lineForInfinitive(line.entry, isKnown);
    if (!meant) continue;
    yield {
      ...placeOf(line),
      rule: 'infinitive-as-root',
      message: `${line.stem} is an infinitive, but is conjugated as a root`,
      cure: `write "${meant}", or if it is a root, cut it in three with dashes`,
    };
  }
}

/** `rest` is what the SPEC has besides lexicons. */
export function* lintHebrew(
  source: HebrewSource,
  isOn: (rule: Rule) => boolean,
  rest?: { name: string; speller: Speller },
): Generator<Finding> {
  for (const problem of source.problems) yield complaint('invalid-line', problem);
  for (const warning of source.warnings) yield complaint('malformed', warning);
  const isGone = new Uint8Array(source.size);
  yield* duplicates(source, isGone);
  if (isOn('redundant-entry')) yield* redundant(source, isGone, rest);
  if (isOn('idle-flag')) yield* idleHints(source);
  for (const line of source.lines.filter(({ forms }) => forms.length === 0)) {
    yield {
      ...placeOf(line),
      rule: 'empty-entry',
      message: 'its hints leave this entry no form',
      cure: 'correct the hints, or delete it',
    };
  }
}
