// The Welsh side of `inflect`.
import { builtInHeadwords } from '@lexmill/dictionaries';
import { inflectWelsh, type WelshForm } from '@lexmill/inflect/welsh';
import { InputError } from '@lexmill/io';
import type { Cell, Report } from '@lexmill/report';

const TENSES: Readonly<Record<string, string>> = {
  'Ind Pres': 'present',
  'Ind Imp': 'imperfect',
  'Ind Past': 'past',
  'Ind Pqp': 'pluperfect',
  'Ind Fut': 'future',
  'Sub Pres': 'present subjunctive',
  'Sub Imp': 'imperfect subjunctive',
  Cnd: 'conditional',
  Imp: 'imperative',
};

const LABELS: Readonly<Record<string, string>> = {
  'VerbForm=Vnoun': 'verb-noun',
  'Style=Coll': 'spoken',
  'Polarity=Pos': 'affirmative',
  'Polarity=Neg': 'negative',
  'Relative=Rel': 'relative',
  'Person=0': 'impersonal',
  'Person=1': '1st person',
  'Person=2': '2nd person',
  'Person=3': '3rd person',
  'Gender=Masc': 'masculine',
  'Gender=Fem': 'feminine',
  'Gender=Fem,Masc': 'masculine or feminine',
  'Number=Sing': 'singular',
  'Number=Plur': 'plural',
  'Degree=Pos': 'positive',
  'Degree=Equ': 'equative',
  'Degree=Cmp': 'comparative',
  'Degree=Sup': 'superlative',
};

function describe({ features }: WelshForm): string {
  const pairs = Object.entries(features).map((pair) => pair.join('='));
  const tense = TENSES[[features.Mood, features.Tense].filter(Boolean).join(' ')];
  const labels = Object.keys(LABELS).flatMap((pair) => (pairs.includes(pair) ? LABELS[pair] : []));
  return [tense, ...labels].filter(Boolean).join(', ');
}

function builtInForms(): Map<string, WelshForm[]> {
  const byLemma = new Map<string, WelshForm[]>();
  for (const row of builtInHeadwords().flatMap(({ text }) => inflectWelsh(text))) {
    if (!byLemma.get(row.lemma)?.push(row)) byLemma.set(row.lemma, [row]);
  }
  return byLemma;
}

/** A row for each form of each entry. A word alone stands for its built-in entries, or else for a verb. */
export function welshReport(sources: readonly { text: string; file?: string }[]): Report {
  let builtIn: Map<string, WelshForm[]> | undefined;
  const formsOf = (line: string): WelshForm[] => {
    const word = line.replace(/#.*/s, '').trim().normalize('NFC');
    if (!/^\S+$/.test(word)) return inflectWelsh(line);
    builtIn ??= builtInForms();
    return builtIn.get(word) ?? builtIn.get(word.toLowerCase()) ?? inflectWelsh(`${word} v`);
  };
  const forms = sources.flatMap(({ text, file }) =>
    text.split(/\r\n?|\n/).flatMap((line, index) => {
      try {
        return formsOf(line);
      } catch (error) {
        if (!(error instanceof InputError) || file === undefined) throw error;
        throw new InputError(error.reason, { file, line: index + 1 });
      }
    }),
  );
  return {
    title: 'Welsh forms',
    columns: ['form', 'lemma', 'pos', 'description', 'features'].map((name) => ({ name })),
    rows: forms.map((row): Cell[] => [row.form, row.lemma, row.pos, describe(row), row.features]),
  };
}
