/** The entry of an exported extension. VS Code's own Node runs the server. */
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const { name, displayName } = context.extension.packageJSON as Record<string, string>;
  const server = { module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio };
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ scheme, language: name }));
  client = new LanguageClient(name, displayName, server, { documentSelector });
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
