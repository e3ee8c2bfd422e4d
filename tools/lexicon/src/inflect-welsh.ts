// The Welsh side of `inflect`.
import type { Cell, Report } from '@lexmill/command-kit/report';
import { inflectWelsh, type WelshForm } from '@lexmill/inflect/welsh';
import { builtInHeadwords } from '@lexmill/speller/node/welsh-lexicon';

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

/** A headword alone stands for its built-in entries, if it has any. */
function withBuiltInEntries(text: string): string[] {
  const entries = builtInHeadwords().flatMap((source) => source.text.split('\n'));
  return text.split(/\r\n?|\n/).map((line) => {
    const word = line.trim().normalize('NFC');
    const starts = [word, word.toLowerCase()].map((spelling) => `${spelling} `);
    const isAlone = /^[^\s#]+$/.test(word);
    return (
      (isAlone && entries.filter((entry) => starts.some((start) => entry.startsWith(start))).join('\n')) || ''
    );
  });
}

/** A row for each form of each entry. */
export function welshReport(sources: readonly { text: string; file?: string }[]): Report {
  const forms = sources.flatMap(({ text, file }) => {
    const builtIn = withBuiltInEntries(text);
    // The file as a whole goes first, so that a fault is reported with its line.
    inflectWelsh(text, file);
    return text.split(/\r\n?|\n/).flatMap((line, index) => inflectWelsh(builtIn[index] || line));
  });
  return {
    title: 'Welsh forms',
    columns: ['form', 'lemma', 'pos', 'description', 'features'].map((name) => ({ name })),
    rows: forms.map((row): Cell[] => [row.form, row.lemma, row.pos, describe(row), row.features]),
  };
}
