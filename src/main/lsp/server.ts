/** The protocol's side of a language server: documents, their versions, and what is still wanted. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { TOKEN_CLASSES } from '../engine/editor/token-classes';
import { type Backend, type ClientTraits, type Host, type OpenDocument, Unserved } from './backend';
import { REQUESTS } from './requests';
import { type Standing, Superseded } from './thread';

const MOST_CHARACTERS = 10_000_000;
const MESSAGE_TYPES = {
  error: lsp.MessageType.Error,
  warning: lsp.MessageType.Warning,
  note: lsp.MessageType.Info,
} as const;

/** Serves on standard input and output, until the client says to exit or goes away. */
export function serve(createBackend: (host: Host) => Backend): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  connection.onInitialize(({ capabilities }) => {
    const server = new Server(connection, capabilities ?? {}, createBackend);
    return { capabilities: server.capabilities, serverInfo: { name: 'emend', version } };
  });
  connection.listen();
}

class Server implements Host {
  private readonly open = new lsp.TextDocuments(TextDocument);
  /** By document: how often its diagnostics have been asked for. Only the latest are published. */
  private readonly checks = new Map<string, number>();
  private checkCount = 0;
  private readonly client: ClientTraits;
  private readonly backend: Backend;

  constructor(
    private readonly connection: lsp.Connection,
    private readonly offered: lsp.ClientCapabilities,
    createBackend: (host: Host) => Backend,
  ) {
    const { completion, hover, documentSymbol } = offered.textDocument ?? {};
    this.client = {
      snippets: !!completion?.completionItem?.snippetSupport,
      markdown: !!hover?.contentFormat?.includes('markdown'),
      versionedEdits: !!offered.workspace?.workspaceEdit?.documentChanges,
      nestedSymbols: !!documentSymbol?.hierarchicalDocumentSymbolSupport,
    };
    const backend = (this.backend = createBackend(this));
    this.open.onDidOpen(({ document }) => backend.notice('opened', snapshotOf(document)));
    this.open.onDidSave(({ document }) => backend.notice('saved', snapshotOf(document)));
    this.open.onDidChangeContent(({ document }) => {
      void this.check(document);
      backend.notice('changed', snapshotOf(document));
    });
    this.open.onDidClose(({ document }) => {
      this.checks.delete(document.uri);
      void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
      backend.notice('closed', snapshotOf(document));
    });
    this.open.listen(connection);
    for (const method of Object.keys(REQUESTS)) {
      connection.onRequest(
        new lsp.RequestType<Record<string, unknown>, unknown, void>(`textDocument/${method}`),
        (params, token) => this.answer(method, params ?? {}, token),
      );
    }
  }

  get capabilities(): lsp.ServerCapabilities {
    return {
      positionEncoding: lsp.PositionEncodingKind.UTF16,
      textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: {} },
      completionProvider: { triggerCharacters: this.backend.completionTriggers },
      hoverProvider: true,
      definitionProvider: true,
      referencesProvider: true,
      documentHighlightProvider: true,
      documentSymbolProvider: true,
      semanticTokensProvider: {
        legend: { tokenTypes: [...TOKEN_CLASSES], tokenModifiers: [] },
        full: true,
        range: true,
      },
      ...this.backend.capabilities,
    };
  }

  documents(): OpenDocument[] {
    return this.open.all().map(snapshotOf);
  }

  recheck(uris: readonly string[] = this.open.keys()): void {
    const documents = uris.flatMap((uri) => this.open.get(uri) ?? []);
    if (documents.length === 0) return;
    for (const document of documents) void this.check(document);
    const { semanticTokens, inlayHint, foldingRange } = this.offered.workspace ?? {};
    for (const [feature, support] of Object.entries({ semanticTokens, inlayHint, foldingRange })) {
      if (!support?.refreshSupport) continue;
      this.connection.sendRequest(`workspace/${feature}/refresh`).catch(() => undefined);
    }
  }

  tell(severity: keyof typeof MESSAGE_TYPES, message: string): void {
    void this.connection.sendNotification(lsp.ShowMessageNotification.type, {
      type: MESSAGE_TYPES[severity],
      message: `Emend: ${message}`,
    });
  }

  private async check(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const check = ++this.checkCount;
    this.checks.set(uri, check);
    const isWanted = (): boolean => this.checks.get(uri) === check;
    const standing = { isWanted, isOutdated: (): boolean => false };
    const found = await this.ask('diagnostics', {}, document, standing).catch(unchecked);
    if (!isWanted()) return;
    await this.connection.sendDiagnostics({ uri, version, diagnostics: found as lsp.Diagnostic[] });
  }

  private async answer(
    method: string,
    params: Record<string, unknown>,
    token: lsp.CancellationToken,
  ): Promise<unknown> {
    const { check, isSuperseded } = REQUESTS[method];
    const { textDocument: named } = params;
    const document = lsp.TextDocumentIdentifier.is(named) ? this.open.get(named.uri) : undefined;
    const fault = document ? check(params) : '"textDocument" must name a document that is open';
    if (fault || !document) return new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `${fault}`);
    const { version } = document;
    const isOutdated = (): boolean => this.open.get(document.uri)?.version !== version;
    const isWanted = (): boolean =>
      !token.isCancellationRequested && !(isSuperseded && isOutdated());
    try {
      return (await this.ask(method, params, document, { isWanted, isOutdated })) ?? null;
    } catch (error) {
      const { RequestFailed, RequestCancelled, ContentModified } = lsp.LSPErrorCodes;
      if (error instanceof Unserved) return null;
      if (!(error instanceof Superseded))
        return new lsp.ResponseError(RequestFailed, (error as Error).message);
      return token.isCancellationRequested
        ? new lsp.ResponseError(RequestCancelled, 'the request was cancelled')
        : new lsp.ResponseError(ContentModified, 'the document has changed');
    }
  }

  private async ask(
    method: string,
    params: unknown,
    open: TextDocument,
    standing: Standing,
  ): Promise<unknown> {
    const document = snapshotOf(open);
    if (typeof document.text !== 'string') throw new Unserved('the editor sent no text for it');
    if (document.text.length > MOST_CHARACTERS) {
      throw new Unserved(`it is past the limit of ${MOST_CHARACTERS / 1e6} million characters`);
    }
    return this.backend.ask({ method, params, document, client: this.client }, standing);
  }
}

function snapshotOf(document: TextDocument): OpenDocument {
  const { uri, languageId, version } = document;
  return { uri, languageId, version, text: document.getText() };
}

/** A file without squiggles would pass for correct. */
function unchecked(error: Error): lsp.Diagnostic[] {
  const notice = {
    range: lsp.Range.create(0, 0, 0, 0),
    severity: lsp.DiagnosticSeverity.Information,
    code: 'unchecked',
    source: 'emend',
    message: `this file is not checked: ${error.message}`,
  };
  return [notice];
}
