import { type ChildProcess, spawn } from 'node:child_process';
import { createMessageConnection, type MessageConnection } from 'vscode-languageserver/node';
import type { Diagnostic } from 'vscode-languageserver';

const WITH_LITERALS = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
};

/** The least of an editor, for one file at a time. */
export class LspClient {
  readonly uri = 'file:///letter';
  readonly connection: MessageConnection;
  readonly server: ChildProcess;
  private version = 0;
  private onDiagnostics?: (diagnostics: Diagnostic[]) => void;

  constructor([program, ...args]: readonly string[], cwd?: string) {
    const server = (this.server = spawn(program, args, { cwd, stdio: ['pipe', 'pipe', 'inherit'] }));
    this.connection = createMessageConnection(server.stdout, server.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) =>
      this.onDiagnostics?.(diagnostics),
    );
    this.connection.listen();
  }

  initialize(initializationOptions?: object, capabilities: object = WITH_LITERALS): Promise<unknown> {
    return this.connection.sendRequest('initialize', {
      processId: null,
      capabilities,
      initializationOptions,
    });
  }

  nextDiagnostics(): Promise<Diagnostic[]> {
    return new Promise((resolve) => (this.onDiagnostics = resolve));
  }

  open(languageId: string, text: string): Promise<Diagnostic[]> {
    const textDocument = { uri: this.uri, languageId, version: ++this.version, text };
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
    return this.nextDiagnostics();
  }

  edit(range: object, text: string): Promise<Diagnostic[]> {
    void this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range, text }],
    });
    return this.nextDiagnostics();
  }

  ask(method: string, parameters: object): Promise<unknown> {
    return this.connection.sendRequest(method, { textDocument: { uri: this.uri }, ...parameters });
  }

  close(): void {
    this.connection.dispose();
    this.server.stdin?.end();
  }
}
