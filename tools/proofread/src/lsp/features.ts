// What the editor is shown: each function turns a snapshot into one kind of answer.
import type { Reading } from '@lexmill/speller';
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  type Diagnostic,
  DiagnosticSeverity,
  type Hover,
  type Position,
  type Range,
} from 'vscode-languageserver';
import { doubtAbout, type Finding, inStyleOf } from '../finding.js';
import type { Language } from './language.js';
import type { Snapshot } from './open-file.js';
import { passagesOf } from './passages.js';

export const ADD_WORD = 'lexmill.addToDictionary';
export const IGNORE_WORD = 'lexmill.ignoreWord';
export const APPLY_EDIT = 'lexmill.applyEdit';

/** A selection may hold thousands of findings, and a menu cannot. */
const FINDINGS_IN_MENU = 5;

export function diagnostic(snapshot: Snapshot, finding: Finding): Diagnostic {
  const doubt = doubtAbout(finding);
  const isError = (finding.verdict ?? 'misspelling') === 'misspelling';
  return {
    range: snapshot.range(finding),
    severity:
      finding.rule === 'caution' || finding.style
        ? DiagnosticSeverity.Hint
        : isError
          ? DiagnosticSeverity.Warning
          : DiagnosticSeverity.Information,
    source: 'lexmill',
    code: finding.rule,
    message: `${finding.text.replace(/\s+/g, ' ')}: ${finding.message}${doubt ? `; ${doubt}` : ''}`,
    data: { kind: finding.kind, verdict: finding.verdict, probability: finding.probability },
  };
}

export function quickFixes(snapshot: Snapshot, range: Range): CodeAction[] {
  const { uri } = snapshot.document;
  const findings = snapshot.touching(snapshot.findings, range).slice(0, FINDINGS_IN_MENU);
  return findings.flatMap((finding) => {
    const common = { kind: CodeActionKind.QuickFix, diagnostics: [diagnostic(snapshot, finding)] };
    const fixes = finding.suggestions.map((suggestion, index): CodeAction => {
      const text = inStyleOf(finding.text, suggestion);
      const edit = { changes: { [uri]: [snapshot.replacement(finding, text)] } };
      return {
        ...common,
        title: `Change to "${text}"`,
        isPreferred: index === 0 && (finding.verdict ?? 'misspelling') === 'misspelling',
        edit,
      };
    });
    if (finding.kind !== 'spelling') return fixes;
    const running = (command: string, title: string): CodeAction => ({
      ...common,
      title,
      command: { title, command, arguments: [finding.text] },
    });
    return [
      ...fixes,
      running(ADD_WORD, `Add "${finding.text}" to the dictionary`),
      running(IGNORE_WORD, `Ignore "${finding.text}" for now`),
    ];
  });
}

/** For a client without code action literals, which can only ask the server to make the edit. */
export function asCommand({ title, command, edit }: CodeAction, { document }: Snapshot): Command {
  const { uri, version } = document;
  return command ?? { title, command: APPLY_EDIT, arguments: [edit, { uri, version }] };
}

function wordAt(language: Language, snapshot: Snapshot, position: Position) {
  return snapshot.touching(language.tokens(snapshot.prose.text), { start: position, end: position }).at(-1);
}

export function synonyms(language: Language, snapshot: Snapshot, position: Position): CodeAction[] {
  const word = language.synonyms && wordAt(language, snapshot, position);
  if (!word) return [];
  const passage = passagesOf(snapshot.prose.text).findLast(({ start }) => start <= word.start)!;
  const found = language.synonyms?.(passage.text, word.start - passage.start);
  return (found?.synonyms ?? []).map((text) => {
    const span = { start: passage.start + found!.start, end: passage.start + found!.end };
    const edit = { changes: { [snapshot.document.uri]: [snapshot.replacement(span, text)] } };
    return { title: `Synonym: ${text}`, kind: CodeActionKind.RefactorRewrite, edit };
  });
}

function describe({ prefix, lemma, pos, features, inferred }: Reading): string {
  const details = [pos, ...Object.entries(features).map(([name, value]) => `${name}=${value}`)];
  const line = [prefix ? `${prefix} + ${lemma}` : lemma, details.filter(Boolean).join(', ')];
  return line.filter(Boolean).join(': ') + (inferred ? ' (inferred)' : '');
}

export function hover(language: Language, snapshot: Snapshot, position: Position): Hover | null {
  const word = wordAt(language, snapshot, position);
  const lines = new Set(word ? language.analyze(word.word).map(describe) : []);
  if (!word || lines.size === 0) return null;
  return { range: snapshot.range(word), contents: { kind: 'plaintext', value: [...lines].join('\n') } };
}
