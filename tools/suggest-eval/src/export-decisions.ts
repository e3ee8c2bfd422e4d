// Decisions as a table, and their corrections in the forms that other programs take.
import type { Report } from '@lexmill/report';
import type { Correction, Decisions } from '@lexmill/survey/decisions';

interface Export {
  /** Says why the format cannot hold a correction, if it cannot. */
  fault(correction: Correction): string | undefined;
  lines(corrections: readonly Correction[]): string[];
}

export const EXPORTS: Readonly<Record<string, Export>> = {
  pairs: {
    fault: ({ wrong, right }) => (/->|[,;|]/.test(wrong + right) ? 'a list would cut it in two' : undefined),
    lines: (corrections) => corrections.map(({ wrong, right }) => `${wrong}->${right}\n`),
  },
  rep: {
    fault: ({ wrong, right }) => (/[_^$]/.test(wrong + right) ? 'REP gives _, ^ and $ a meaning' : undefined),
    // Anchored, since a decision is about a whole word. Hunspell refuses a table of no lines.
    lines: (corrections) =>
      corrections.length === 0
        ? []
        : [
            `REP ${corrections.length}\n`,
            ...corrections.map(({ wrong, right }) => `REP ^${wrong}$ ${right.replaceAll(' ', '_')}\n`),
          ],
  },
};

export function decisionsReport({ standing }: Decisions): Report {
  return {
    title: 'Decisions',
    columns: ['decision', 'lemma', 'text', 'forms', 'author', 'date', 'note'].map((name) => ({ name })),
    rows: standing.map(({ verdict, lemma, text, forms, author, date, note }) => [
      verdict,
      lemma,
      text,
      forms,
      author,
      date,
      note,
    ]),
  };
}
