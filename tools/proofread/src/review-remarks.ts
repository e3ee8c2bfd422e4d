// Tells the writer what was skipped in a file, and doubts a file that is in another language.
import type { ProseDocument } from '@lexmill/documents';
import { remarkLines } from '@lexmill/documents/internal';
import type { Finding } from './finding.js';
import type { ReviewOptions } from './review-options.js';

/** With more of its words unknown, a text is taken to be in the language that it is marked as. */
const MOST_UNKNOWN = 0.25;

export class FileRemarks {
  private readonly skipped = new Map<string, number>();
  private readonly warnings = new Set<string>();

  constructor(
    private readonly file: string,
    private readonly options: ReviewOptions,
  ) {}

  /** Takes note of a section. Gives the test of whether a finding in it may be corrected. */
  add(section: ProseDocument, findings: readonly Finding[]): (finding: Finding) => boolean {
    const { skipped = [], warnings = [], otherLanguage, wordsInOtherLanguage = 0 } = section.remarks ?? {};
    for (const [reason, words] of skipped) this.skipped.set(reason, (this.skipped.get(reason) ?? 0) + words);
    for (const warning of warnings) this.warnings.add(warning);
    const isInOther = ({ start }: Finding): boolean => !!section.isInOtherLanguage?.(start);
    const unknown = otherLanguage ? findings.filter(isInOther).length : 0;
    // Templates and keyboards leave wrong marks, so the words have the last say.
    const isMarkRight = unknown > wordsInOtherLanguage * MOST_UNKNOWN;
    if (unknown > 0) {
      const outcome =
        isMarkRight && this.options.fix
          ? 'that text was checked but not corrected; choose its dictionary with -d, or give --no-language-marks'
          : 'it was checked all the same';
      this.warnings.add(`is marked as ${otherLanguage}, which is not the dictionary's language; ${outcome}`);
    }
    return (finding) =>
      (section.isCorrectable?.(finding.start, finding.end) ?? true) && !(isMarkRight && isInOther(finding));
  }

  say(): void {
    const { file, options, skipped, warnings } = this;
    for (const line of remarkLines({ skipped, warnings: [] })) options.onNote?.(`${file}: ${line}`);
    for (const warning of warnings) options.onWarning?.(`${file}: ${warning}`);
  }
}
