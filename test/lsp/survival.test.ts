import { once } from 'node:events';
import { expect, test } from 'vitest';
import * as lsp from 'vscode-languageserver';
import { BLOCKS } from '../support/blocks-language';
import { scratch } from '../support/cli';
import { startServer } from '../support/lsp';

const URI = 'untitled:one';
const { InvalidParams, MethodNotFound } = lsp.ErrorCodes;

test('a bad request gets an error, and the next is answered', async () => {
  const client = await startServer(['grammars/calc']);
  await client.open(URI, 'print 1;');
  const position = { line: 0, character: 0 };
  for (const [method, uri, params, code] of [
    ['completion', URI, {}, InvalidParams],
    ['completion', URI, { position: { line: -1, character: 'x' } }, InvalidParams],
    ['completion', 'untitled:never-opened', { position }, InvalidParams],
    ['codeAction', URI, { range: 3 }, InvalidParams],
    ['selectionRange', URI, { positions: [null] }, InvalidParams],
    ['formatting', URI, {}, MethodNotFound],
  ] as const) {
    await expect(client.ask(method, uri, params)).rejects.toMatchObject({ code });
  }
  client.process.stdin.write('Content-Length: 5\r\n\r\n{nope');
  for (const method of ['didOpen', 'didChange', 'didSave', 'didClose']) {
    await client.connection.sendNotification(`textDocument/${method}`, {});
  }
  expect(await client.open('untitled:two', 7 as never)).toMatchObject([{ code: 'unchecked' }]);
  const far = { line: 99, character: 99 };
  expect(await client.ask('completion', URI, { position: far })).toHaveProperty('items.length', 2);
  expect(await client.change(URI, 'print;')).toHaveLength(1);
});

test('a huge document gets a notice, and is checked again once it is smaller', async () => {
  const client = await startServer(['grammars/calc']);
  const [notice] = await client.open(URI, 'print 1;\n'.repeat(1_200_000));
  expect(notice.message).toMatch(/not checked.*10 million characters/);
  expect(await client.ask('semanticTokens/full', URI)).toBeNull();
  expect(await client.change(URI, 'print 1;')).toEqual([]);
});

test('running out of memory is an error of that one request', async () => {
  const client = await startServer(['grammars/calc'], { env: { EMEND_ENGINE_MEMORY_MB: '48' } });
  await client.open(URI, 'print 1;\n'.repeat(1_000_000));
  await expect(client.ask('semanticTokens/full', URI)).rejects.toThrow(/memory limit of 48 MB/);
  expect(await client.change(URI, 'print;')).toHaveLength(1);
});

test('a text of errors stops at a limit, and deep nesting overflows nothing', async () => {
  const client = await startServer([scratch(BLOCKS)], {
    capabilities: { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } },
  });
  const found = await client.open(URI, 'print 1;\npritn 1;\n'.repeat(1000));
  expect(found.at(-1)!.message).toMatch(/limit of 200 diagnostics/);

  const depth = 20_000;
  await client.change(URI, 'fun f(x) {\n'.repeat(depth) + '}\n'.repeat(depth));
  const positions = [{ line: depth - 1, character: 4 }];
  expect(await client.ask('selectionRange', URI, { positions })).toHaveLength(1);
  expect(await client.ask('documentSymbol', URI)).toHaveLength(1);
  expect(await client.ask('foldingRange', URI)).toHaveLength(depth - 1);
});

test('newer edits supersede older parses, and what was asked of a whole older text', async () => {
  const client = await startServer(['grammars/calc']);
  await client.open(URI, '');
  void client.change(URI, 'print 1;\n'.repeat(200_000));
  const tokens = client.ask('semanticTokens/full', URI).catch((error: unknown) => error);
  for (let key = 0; key < 20; key++) void client.change(URI, ' ', lsp.Range.create(0, 0, 0, 0));
  const last = client.change(URI, 'print;');
  expect(await last).toHaveLength(1);
  expect(await tokens).toMatchObject({ code: lsp.LSPErrorCodes.ContentModified });
  expect(client.published.map(({ version }) => version)).not.toContain(3);
});

test.each([
  ['is told to exit', 0],
  ['loses its client', 1],
])('it ends when it %s', async (_, status) => {
  const client = await startServer(['grammars/calc']);
  await client.open(URI, 'print 1;');
  const exit = once(client.process, 'exit');
  if (status === 0) {
    await client.connection.sendRequest('shutdown');
    await client.connection.sendNotification('exit');
  } else client.process.stdin.end();
  expect((await exit)[0]).toBe(status);
});
