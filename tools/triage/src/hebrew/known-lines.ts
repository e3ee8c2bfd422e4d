// The lines that a dictionary has already, and the one change of hint by which a line would give more forms.
import { type Dictionary, parseSpec } from '@lexmill/dictionaries';
import { type Entry, inflect, parseLexicon } from '@lexmill/inflect/hebrew';
import { readText } from '@lexmill/io/node';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Change {
  readonly from: string;
  readonly to: string;
}

/** What may be added to a line. Any hint that takes forms away may also be dropped. */
const ADDED = {
  noun: ['ים', 'ות', 'יים', 'אות', 'ים,ות', 'ות,אות', 'ים,יים', 'ות,יים'],
  adjective: ['נקבה_ת', 'נקבה_ה,נקבה_ת', 'נקבה_ית', 'נקבה_ה,נקבה_ית'],
  verb: ['נפ', 'הפ', 'הו', 'פי', 'פו', 'הת', 'קל_אפעול', 'קל_אפעל'],
};
const RESTRICTION = /^(אין_.*|יחיד|פרטי)$/;
const TRANSITIVE = /^(קל_אפעו?ל|הפ|פי)$/;
/** Tried for a dictionary that has forms and no lines. The largest that it holds whole is taken for its own. */
const USUAL_HINTS = {
  noun: ['ע', 'ע,ות', 'ע,ים', 'ע,אין_כינויים', 'ע,יחיד', 'ע,יחיד,אין_כינויים', 'ע,אין_נטיות'],
  adjective: ['ת', 'ת,נקבה_ת', 'ת,נקבה_ית'],
};

const entriesIn = (lines: readonly string[]): Entry[] => parseLexicon(lines.join('\n')).entries;

export function formsOfLine(entry: Entry): Set<string> {
  return new Set(
    inflect(entry, { verbalNouns: false }).flatMap(({ forms }) => forms.map(({ word }) => word)),
  );
}

function changesOf({ word, pos, text }: Entry): string[] {
  const hints = text
    .split(/[\s,]+/)
    .slice(1)
    .filter(Boolean);
  const changed = hints.flatMap((hint, at) => {
    if (TRANSITIVE.test(hint)) return [hints.with(at, `${hint}+`)];
    if (!RESTRICTION.test(hint)) return [];
    const milder =
      hint === 'פרטי' ? ['אין_נטיות', 'אין_כינויים'] : hint === 'אין_נטיות' ? ['אין_כינויים', 'יחיד'] : [];
    return [hints.toSpliced(at, 1), ...milder.map((other) => hints.with(at, other))];
  });
  const added = ADDED[pos].map((more) => [...new Set([...hints, ...more.split(',')])]);
  return [...changed, ...added].map((each) => `${word} ${each.join(',')}`);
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

  /** The changed lines of these base words that `fits` accepts, the one that adds fewest forms first. */
  changes(guessed: readonly Entry[], fits: (line: string) => boolean): Change[] {
    const lines = new Map(
      guessed.flatMap((guess) => this.linesLike(guess)).map((known) => [known.text, known]),
    );
    const found = [...lines.values()].flatMap((known) => {
      const fitting = entriesIn(changesOf(known)).filter(({ text }) => fits(text));
      const before = fitting.length > 0 ? [...formsOfLine(known)] : [];
      const grown = fitting.flatMap((entry) => {
        const after = formsOfLine(entry);
        const grows = after.size > before.length && before.every((form) => after.has(form));
        return grows ? [{ from: known.text, to: entry.text, added: after.size - before.length }] : [];
      });
      return grown.length > 0 && this.isOwnLine(known) ? grown : [];
    });
    return found.sort((a, b) => a.added - b.added || a.to.length - b.to.length);
  }

  private linesLike(guess: Entry): Entry[] {
    const { word, pos } = guess;
    const written = (this.written.get(word) ?? []).filter((entry) => entry.pos === pos);
    const { speller } = this.dictionary;
    if (written.length > 0 || pos === 'verb' || !speller?.check(word)) return written;
    const whole = entriesIn(USUAL_HINTS[pos].map((hints) => `${word} ${hints}`)).find((entry) =>
      [...formsOfLine(entry)].every((form) => speller.check(form)),
    );
    return whole ? [whole] : [];
  }

  /** The same forms may be another word's. Inferring readings is slow, so this is asked last. */
  private isOwnLine(line: Entry): boolean {
    const { word, pos } = line;
    if (this.written.get(word)?.includes(line)) return true;
    const { speller } = this.dictionary;
    const readings =
      speller?.analyze?.(word).filter(({ inferred, lemma }) => inferred && lemma === word) ?? [];
    // A noun that has a single form is too little to infer a paradigm from, and is read as `other`.
    const isLoneNoun =
      pos === 'noun' && readings.some((each) => each.pos === 'other') && speller!.check(`ה${word}`);
    return isLoneNoun || readings.some((each) => each.pos === pos);
  }
}
