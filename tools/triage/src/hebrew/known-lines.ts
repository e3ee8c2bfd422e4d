// The lines that a dictionary has already, and the one change of hint by which a line would give more forms.
import { type Dictionary, parseSpec } from '@lexmill/dictionaries';
import { type Entry, type Form, inflect, parseLexicon } from '@lexmill/inflect/hebrew';
import { readText } from '@lexmill/io/node';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inferredLine, isOwnLine } from './inferred-lines.js';

export interface Change {
  readonly from: string;
  readonly to: string;
}

/** What may be added to a line; a verb's may gain a binyan. Any hint that takes forms away may also be dropped. */
const ADDED = {
  noun: ['ים', 'ות', 'יים', 'אות', 'ים,ות', 'ות,אות', 'ים,יים', 'ות,יים'],
  adjective: ['נקבה_ת', 'נקבה_ה,נקבה_ת', 'נקבה_ית', 'נקבה_ה,נקבה_ית'],
};
const RESTRICTION = /^(אין_.*|יחיד|פרטי)$/;
const BINYAN = /^(קל_אפעו?ל|נפ|ה[פות]|פ[יו])$/;
const TRANSITIVE = /^(קל_אפעו?ל|הפ|פי)$/;

/** Whether these forms give all the words of a row. */
export type Fit = (forms: readonly Form[]) => boolean;

export const formsOfLine = (entry: Entry, objectSuffixes = false): Form[] =>
  inflect(entry, { objectSuffixes, verbalNouns: false }).flatMap(({ forms }) => forms);

const spellingsOf = (forms: readonly Form[]): Set<string> => new Set(forms.map(({ word }) => word));
const hintsOf = ({ text }: Entry): string[] =>
  text
    .split(/[\s,]+/)
    .slice(1)
    .filter(Boolean);
const linesOf = ({ word }: Entry, changed: readonly string[][]): Entry[] =>
  parseLexicon(changed.map((hints) => `${word} ${hints.join(',')}`).join('\n')).entries;

function changesOf(known: Entry, guess: Entry): Entry[] {
  const hints = hintsOf(known);
  const eased = hints.flatMap((hint, at) => {
    if (!RESTRICTION.test(hint)) return [];
    const milder =
      hint === 'פרטי' ? ['אין_נטיות', 'אין_כינויים'] : hint === 'אין_נטיות' ? ['אין_כינויים', 'יחיד'] : [];
    return [hints.toSpliced(at, 1), ...milder.map((other) => hints.with(at, other))];
  });
  const offers =
    known.pos === 'verb'
      ? [
          hintsOf(guess)
            .filter((hint) => BINYAN.test(hint))
            .join(','),
        ]
      : ADDED[known.pos];
  const added = offers.map((more) => [...new Set([...hints, ...more.split(',')])]);
  return linesOf(known, [...eased, ...added]);
}

function sourceFiles({ spec }: Dictionary): string[] {
  const paths = parseSpec(spec).flatMap(({ name, isRemoved }) => (isRemoved ? [] : name));
  const isFolder = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return paths
    .flatMap((path) => (isFolder(path) ? readdirSync(path).map((name) => join(path, name)) : path))
    .filter((file) => /\.dat$/i.test(file) && statSync(file, { throwIfNoEntry: false })?.isFile());
}

export class KnownLines {
  private readonly written = new Map<string, Entry[]>();

  constructor(private readonly dictionary: Dictionary) {
    for (const file of sourceFiles(dictionary)) {
      for (const entry of parseLexicon(readText(file)).entries)
        this.written.set(entry.word, [...(this.written.get(entry.word) ?? []), entry]);
    }
  }

  /** The changed lines of a guessed base word that fit, the one that adds fewest forms first. */
  changes(guess: Entry, fits: Fit): Change[] {
    const found = this.linesLike(guess).flatMap((known) => {
      let before: string[] | undefined;
      const grown = changesOf(known, guess).flatMap((entry) => {
        const forms = formsOfLine(entry);
        if (!fits(forms)) return [];
        before ??= [...spellingsOf(formsOfLine(known))];
        const after = spellingsOf(forms);
        const grows = after.size > before.length && before.every((form) => after.has(form));
        return grows ? [{ from: known.text, to: entry.text, added: after.size - before.length }] : [];
      });
      return grown.length > 0 && this.isOwn(known) ? grown : [];
    });
    return found.sort((a, b) => a.added - b.added || a.to.length - b.to.length);
  }

  /** The line of a guessed verb that fits once it takes objects. */
  withObjects(guess: Entry, fits: Fit): Change | undefined {
    for (const known of this.linesLike(guess)) {
      const hints = hintsOf(known);
      const changed = hints.flatMap((hint, at) =>
        TRANSITIVE.test(hint) ? [hints.with(at, `${hint}+`)] : [],
      );
      const entry = linesOf(known, changed).find((each) => fits(formsOfLine(each, true)));
      if (entry) return { from: known.text, to: entry.text };
    }
    return undefined;
  }

  private linesLike(guess: Entry): Entry[] {
    const written = (this.written.get(guess.word) ?? []).filter(({ pos }) => pos === guess.pos);
    const { speller } = this.dictionary;
    const inferred = written.length === 0 && speller && inferredLine(guess, speller);
    return inferred ? [inferred] : written;
  }

  private isOwn(line: Entry): boolean {
    return this.written.get(line.word)?.includes(line) || isOwnLine(line, this.dictionary.speller!);
  }
}
