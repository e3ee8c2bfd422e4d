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
import { Lifecycle, refuse, REFUSED } from './lifecycle.js';
import { OpenFile, type Snapshot } from './open-file.js';
import { pathOf, Projects, type ServerOptions, type Setting } from './projects.js';

/** Keystrokes that arrive together are checked once. */
const SETTLE_MILLISECONDS = 2;

/** The options that an editor may give as `initializationOptions`, for those that cannot pass flags. */
function editorOptions(given: unknown): Partial<ServerOptions> {
  const types = {
    dictionary: 'string',
    personal: 'string',
    decisions: 'string',
    project: 'string',
    frequencies: 'string',
    cautions: 'boolean',
    languageMarks: 'boolean',
    skipCommand: 'list of strings',
    skipPattern: 'list of strings',
  };
  const entries = Object.entries(types).flatMap(([name, type]) => {
    const value = (given as Record<string, unknown> | undefined)?.[name] ?? undefined;
    if (value === undefined) return [];
    if (name === 'project' && value === false) return [[name, value]];
    const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
    if ((isList ? 'list of strings' : typeof value) !== type)
      throw new InputError(`initializationOptions.${name} must be a ${type}`);
    return [[name, value]];
  });
  const options = Object.fromEntries(entries);
  return 'dictionary' in options ? { ...options, isDictionaryChosen: true } : options;
}

/** A document that is being checked, and with what. */
interface Checked extends Setting {
  readonly file: OpenFile;
}

export function serve(options: ServerOptions): void {
  const lifecycle = new Lifecycle();
  const connection = createConnection(process.stdin, process.stdout, { messageStrategy: lifecycle });
  const documents = new TextDocuments(TextDocument);
  const files = new Map<string, Checked>();
  const timers = new Map<string, NodeJS.Timeout>();
  const reported = new WeakSet<object>();
  let projects: Projects;
  let client: ClientCapabilities | undefined;
  const takesLiterals = (): boolean => !!client?.textDocument?.codeAction?.codeActionLiteralSupport;

  function showError(error: unknown): void {
    const message = `lexmill: ${error instanceof InputError ? error.message : (error as Error).stack}`;
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }

  /** Undefined for a document that is closed or ignored, or whose project file is bad. That is shown once. */
  async function checked(uri: string): Promise<(Checked & { snapshot: Snapshot }) | undefined> {
    const path = pathOf(uri);
    const opening = projects.settingOf(path);
    const setting = await opening.catch((error) => {
      if (!reported.has(opening)) showError(error);
      reported.add(opening);
    });
    const document = documents.get(uri);
    if (!setting || !document || (path && setting.project?.isIgnored?.(path))) return undefined;
    const { language } = setting;
    const earlier = files.get(uri)?.language;
    if (earlier !== language) {
      files.set(uri, { ...setting, file: new OpenFile(document, language.newFinder(), language.prose) });
      if (earlier) for (const [other, each] of files) if (each.language === earlier) schedule(other);
    }
    const known = files.get(uri)!;
    return { ...known, snapshot: await known.file.snapshot() };
  }

  async function publish(uri: string): Promise<void> {
    const { snapshot } = (await checked(uri)) ?? {};
    const version = snapshot?.document.version;
    if (lifecycle.phase !== 'running' || !documents.get(uri)) return;
    if (!snapshot) return connection.sendDiagnostics({ uri, diagnostics: [] });
    // If the text has moved on, its own check is on the way.
    if (version !== documents.get(uri)?.version) return;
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
  connection.onInitialize(async ({ initializationOptions, capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    try {
      const workspace = pathOf(workspaceFolders?.[0]?.uri ?? rootUri) ?? '.';
      projects = new Projects({ ...options, ...editorOptions(initializationOptions) }, workspace, (message) =>
        connection.console.info(`lexmill: ${message}`),
      );
      await projects.settingOf();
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

  documents.onDidOpen(({ document }) => files.delete(document.uri));
  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    files.delete(uri);
    timers.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onHover(async ({ textDocument, position }) => {
    const found = await checked(textDocument.uri);
    return found ? hover(found.language, found.snapshot, position) : null;
  });

  connection.onCodeAction(async ({ textDocument, range, context }) => {
    const found = await checked(textDocument.uri);
    if (!found) return [];
    const { language, project, snapshot } = found;
    const wants = (kind: string): boolean => context?.only?.some((only) => kind.startsWith(only)) ?? true;
    const actions = [
      ...(wants(CodeActionKind.QuickFix) ? quickFixes(snapshot, range) : []),
      ...(wants(CodeActionKind.RefactorRewrite) ? synonyms(language, snapshot, range.start) : []),
    ];
    // Each project has its own personal dictionary, so a word that is added must say where it stands.
    if (project) for (const { command } of actions) command?.arguments?.push(textDocument.uri);
    return takesLiterals() ? actions : actions.map((action) => asCommand(action, snapshot));
  });

  connection.onExecuteCommand(async ({ command, arguments: given }) => {
    if (command === APPLY_EDIT) return applyEdit(given);
    const [word, uri]: unknown[] = given ?? [];
    if (![ADD_WORD, IGNORE_WORD].includes(command) || typeof word !== 'string') {
      return new ResponseError(ErrorCodes.InvalidParams, `Give ${ADD_WORD} or ${IGNORE_WORD}, and a word.`);
    }
    const { language, project } = await projects.settingOf(typeof uri === 'string' ? pathOf(uri) : undefined);
    if (command === IGNORE_WORD) language.personal.ignore(word);
    else {
      language.personal.add(word);
      try {
        // A pull may have put a link in its place since the project file was read.
        if (project?.personal === language.personal.file) project.confine('personal', project.personal);
        await language.personal.save();
      } catch (error) {
        showError(error);
      }
    }
    for (const [uri, { file }] of files) {
      file.forget();
      schedule(uri);
    }
    return null;
  });

  documents.listen(connection);
  connection.listen();
}
