// An editor's side of the protocol, for the tests and the benchmark of the language server.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import * as lsp from 'vscode-languageserver/node';

export class LspClient {
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: lsp.ProtocolConnection;
  /** All that the server has sent, in order. */
  readonly published: lsp.PublishDiagnosticsParams[] = [];
  readonly messages: string[] = [];
  private readonly versions = new Map<string, number>();
  private readonly listeners = new Set<() => void>();

  /** `args` are Node's. */
  constructor(args: readonly string[], env?: NodeJS.ProcessEnv) {
    this.process = spawn(process.execPath, args, { env: { ...process.env, ...env } });
    this.connection = lsp.createProtocolConnection(this.process.stdout, this.process.stdin);
    const keep = <Item>(list: Item[], item: Item): void => {
      list.push(item);
      for (const listener of this.listeners) listener();
    };
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) =>
      keep(this.published, params),
    );
    this.connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) =>
      keep(this.messages, message),
    );
    this.connection.listen();
  }

  async start(capabilities: lsp.ClientCapabilities = {}): Promise<lsp.InitializeResult> {
    const params = { processId: null, rootUri: null, capabilities };
    const result = await this.connection.sendRequest(lsp.InitializeRequest.type, params);
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return result;
  }

  stop(): void {
    this.connection.dispose();
    this.process.kill();
  }

  open(uri: string, text: string, languageId = 'any'): Promise<lsp.Diagnostic[]> {
    this.versions.set(uri, 1);
    const textDocument = { uri, languageId, version: 1, text };
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
    return this.nextDiagnostics(uri, 1);
  }

  /** Without a range, it replaces the whole text. A superseded change gets no diagnostics. */
  change(uri: string, text: string, range?: lsp.Range): Promise<lsp.Diagnostic[]> {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    const params = { textDocument: { uri, version }, contentChanges: [{ text, range }] };
    void this.connection.sendNotification('textDocument/didChange', params);
    return this.nextDiagnostics(uri, version);
  }

  ask<Result>(method: string, uri: string, params?: object): Promise<Result> {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      ...params,
    });
  }

  private nextDiagnostics(uri: string, version: number): Promise<lsp.Diagnostic[]> {
    return new Promise((resolve) => {
      const listener = (): void => {
        const last = this.published.at(-1);
        if (last?.uri !== uri || last.version !== version) return;
        this.listeners.delete(listener);
        resolve(last.diagnostics);
      };
      this.listeners.add(listener);
    });
  }
}
