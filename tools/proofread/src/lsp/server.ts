// Start here. This file is the protocol's wiring; features.ts has the answers.
import { InputError } from '@lexmill/io';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  CodeActionKind,
  createConnection,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  VersionedTextDocumentIdentifier,
  WorkspaceEdit,
} from 'vscode-languageserver/node';
import {
  ADD_WORD,
  APPLY_EDIT,
  asCommand,
  diagnostic,
  hover,
  IGNORE_WORD,
  quickFixes,
  synonyms,
} from './features.js';
import { type Language, type LanguageOptions, openLanguage } from './language.js';
import { Lifecycle, refuse, REFUSED } from './lifecycle.js';
import { OpenFile } from './open-file.js';

/** Keystrokes that arrive together are checked once. */
const SETTLE_MILLISECONDS = 2;

/** The options that an editor may give as `initializationOptions`, for those that cannot pass flags. */
function editorOptions(given: unknown): Partial<LanguageOptions> {
  const types = {
    dictionary: 'string',
    personal: 'string',
    frequencies: 'string',
    cautions: 'boolean',
    languageMarks: 'boolean',
    skipCommand: 'list of strings',
    skipPattern: 'list of strings',
  };
  const entries = Object.entries(types).flatMap(([name, type]) => {
    const value = (given as Record<string, unknown> | undefined)?.[name] ?? undefined;
    if (value === undefined) return [];
    const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
    if ((isList ? 'list of strings' : typeof value) !== type)
      throw new InputError(`initializationOptions.${name} must be a ${type}`);
    return [[name, value]];
  });
  return Object.fromEntries(entries);
}

export function serve(options: LanguageOptions): void {
  const lifecycle = new Lifecycle();
  const connection = createConnection(process.stdin, process.stdout, { messageStrategy: lifecycle });
  const documents = new TextDocuments(TextDocument);
  const files = new Map<string, OpenFile>();
  const timers = new Map<string, NodeJS.Timeout>();
  let language: Language;
  let client: ClientCapabilities | undefined;
  const takesLiterals = (): boolean => !!client?.textDocument?.codeAction?.codeActionLiteralSupport;

  function showError(error: unknown): void {
    const message = `lexmill: ${error instanceof InputError ? error.message : (error as Error).stack}`;
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }

  async function publish(uri: string): Promise<void> {
    const snapshot = await files.get(uri)?.snapshot();
    const version = snapshot?.document.version;
    if (lifecycle.phase !== 'running') return;
    // If the text has moved on, its own check is on the way.
    if (!snapshot || version !== documents.get(uri)?.version) return;
    const diagnostics = snapshot.findings.map((finding) => diagnostic(snapshot, finding));
    await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function schedule(uri: string): void {
    clearTimeout(timers.get(uri));
    timers.set(
      uri,
      setTimeout(() => publish(uri).catch(showError), SETTLE_MILLISECONDS),
    );
  }

  async function applyEdit([edit, document]: unknown[] = []): Promise<ResponseError | null> {
    if (!WorkspaceEdit.is(edit) || !VersionedTextDocumentIdentifier.is(document))
      return new ResponseError(ErrorCodes.InvalidParams, 'Give the arguments of a code action.');
    const failed = (reason: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, reason);
    if (documents.get(document.uri)?.version !== document.version)
      return failed('The text has changed; ask for the correction again.');
    if (!client?.workspace?.applyEdit) return failed('This editor takes no edits; type the correction.');
    const { applied, failureReason } = await connection.workspace.applyEdit(edit);
    return applied ? null : failed(failureReason ?? 'The editor did not apply the edit.');
  }

  connection.onRequest(REFUSED, refuse);
  connection.onInitialize(async ({ initializationOptions, capabilities }) => {
    client = capabilities;
    try {
      language = await openLanguage({ ...options, ...editorOptions(initializationOptions) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return new ResponseError(LSPErrorCodes.RequestFailed, `lexmill: ${error.message}`, { retry: false });
    }
    lifecycle.phase = 'running';
    const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite];
    return {
      serverInfo: { name: 'lexmill', version: LEXMILL_VERSION },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        hoverProvider: true,
        codeActionProvider: takesLiterals() ? { codeActionKinds } : true,
        executeCommandProvider: { commands: [ADD_WORD, IGNORE_WORD, APPLY_EDIT] },
      },
    };
  });

  documents.onDidOpen(({ document }) => {
    files.set(document.uri, new OpenFile(document, language.newFinder(), language.prose));
  });
  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    files.delete(uri);
    timers.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onHover(async ({ textDocument, position }) => {
    const snapshot = await files.get(textDocument.uri)?.snapshot();
    return snapshot ? hover(language, snapshot, position) : null;
  });

  connection.onCodeAction(async ({ textDocument, range, context }) => {
    const snapshot = await files.get(textDocument.uri)?.snapshot();
    if (!snapshot) return [];
    const wants = (kind: string): boolean => context?.only?.some((only) => kind.startsWith(only)) ?? true;
    const actions = [
      ...(wants(CodeActionKind.QuickFix) ? quickFixes(snapshot, range) : []),
      ...(wants(CodeActionKind.RefactorRewrite) ? synonyms(language, snapshot, range.start) : []),
    ];
    return takesLiterals() ? actions : actions.map((action) => asCommand(action, snapshot));
  });

  connection.onExecuteCommand(async ({ command, arguments: given }) => {
    if (command === APPLY_EDIT) return applyEdit(given);
    const word: unknown = given?.[0];
    if (![ADD_WORD, IGNORE_WORD].includes(command) || typeof word !== 'string') {
      return new ResponseError(ErrorCodes.InvalidParams, `Give ${ADD_WORD} or ${IGNORE_WORD}, and a word.`);
    }
    if (command === IGNORE_WORD) language.personal.ignore(word);
    else {
      language.personal.add(word);
      await language.personal.save().catch(showError);
    }
    for (const [uri, file] of files) {
      file.forget();
      schedule(uri);
    }
    return null;
  });

  documents.listen(connection);
  connection.listen();
}
