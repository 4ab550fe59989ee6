import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import type * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LspClient } from '../../scripts/lsp-client';
import { TOKEN_CLASSES } from '../../src/main/engine/editor/token-classes';
import { CLI } from './cli';

export interface ServerOptions {
  capabilities?: lsp.ClientCapabilities;
  env?: NodeJS.ProcessEnv;
}

/** A server that Node runs with these arguments. It must print nothing of its own. */
export async function startNode(args: string[], { capabilities, env }: ServerOptions = {}) {
  const client = new LspClient(args, env);
  let printed = '';
  client.process.stderr.on('data', (chunk) => (printed += chunk));
  onTestFinished(() => {
    client.stop();
    expect(printed).toBe('');
  });
  await client.start(capabilities);
  return client;
}

export const startServer = (args: string[], options?: ServerOptions) =>
  startNode([CLI, 'lsp', ...args, '--stdio'], options);

export const uriOf = (...path: string[]) => pathToFileURL(join(...path)).href;

const documentOf = (text: string) => TextDocument.create('', '', 0, text);

/** Where a piece of a text begins, or where its `|` stands. */
export function positionOf(text: string, piece: string) {
  const start = text.indexOf(piece.replace('|', ''));
  expect(start, piece).not.toBe(-1);
  return documentOf(text).positionAt(start + Math.max(0, piece.indexOf('|')));
}

export const textAt = (text: string, range: lsp.Range) => documentOf(text).getText(range);

export const edited = (text: string, edits: lsp.TextEdit[]) =>
  TextDocument.applyEdits(documentOf(text), edits);

/** Each as `class text`. */
export function tokensIn(text: string, { data }: lsp.SemanticTokens) {
  const lines = text.split(/\r\n?|\n/);
  const tokens: string[] = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    line += data[at];
    column = data[at + 1] + (data[at] === 0 ? column : 0);
    const written = lines[line].slice(column, column + data[at + 2]);
    expect(written).toHaveLength(data[at + 2]);
    tokens.push(`${TOKEN_CLASSES[data[at + 3]]} ${written}`);
  }
  return tokens;
}

/** The latest diagnostics of a document, as their messages. */
export const messagesOf = (client: LspClient, uri: string) =>
  client.published.findLast((it) => it.uri === uri)?.diagnostics.map(({ message }) => message);

export const SOON = { timeout: 30_000 };
