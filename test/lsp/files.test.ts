import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as lsp from 'vscode-languageserver';
import { STANDARD_SPEC } from '../../src/main/engine/spec/standard-spec';
import { scratch } from '../support/cli';
import { edited, messagesOf, positionOf, SOON, startServer } from '../support/lsp';
import { textAt, tokensIn, uriOf } from '../support/lsp';

const GRAMMAR = "%token NUM\n%%\nlist: item | list item ;\nitem: NUM ';' ;\n";
const LEXER = 'D [0-9]\n%%\n{D}+ return NUM;\n";" return \';\';\n[[:space:]] ;\n';
const SUMS = "%token NUM\n%%\ne: e '+' e | NUM ;\n";
const ALL = lsp.Range.create(0, 0, 999, 0);

async function project(files: Record<string, string>, capabilities?: lsp.ClientCapabilities) {
  const folder = scratch(files);
  const client = await startServer([], { capabilities });
  const uri = (name: string) => uriOf(folder, name);
  const open = (name: string, text = files[name]) => client.open(uri(name), text);
  const at = <Result>(method: string, name: string, piece: string, more?: object) =>
    client.ask<Result>(method, uri(name), { position: positionOf(files[name], piece), ...more });
  return { folder, client, uri, open, at };
}

test('a grammar’s problem has its fix, whatever the line ends', async () => {
  const text = `\uFEFF/* 😀 */ ${GRAMMAR}`
    .replace('list item', 'list itme')
    .replaceAll('\n', '\r\n');
  const { client, uri, open } = await project({ 'g.y': text });
  const [found] = await open('g.y');
  expect(textAt(text, found.range)).toBe('itme');
  const [fix] = await client.ask<lsp.CodeAction[]>('codeAction', uri('g.y'), {
    range: found.range,
  });
  expect(edited(text, fix.edit!.changes![uri('g.y')])).toBe(text.replace('itme', 'item'));
});

test('a token that no rule returns has a fix in the lexer, which is not open', async () => {
  const grammar = GRAMMAR.replace('NUM\n', 'NUM STOP\n').replace("';' ;", "';' | STOP ;");
  const { client, uri, open } = await project({ 'g.y': grammar, 'g.l': LEXER });
  const [{ range, code }] = await open('g.y');
  expect(code).toBe('token-not-returned');
  const [fix] = await client.ask<lsp.CodeAction[]>('codeAction', uri('g.y'), { range });
  expect(Object.keys(fix.edit!.changes!)).toEqual([uri('g.l')]);
  expect(edited(LEXER, fix.edit!.changes![uri('g.l')])).toContain('\n"stop" return STOP;\n');
});

test('a conflict is marked, and explained with an example', async () => {
  const { client, uri, open, at } = await project({ 'g.y': SUMS });
  const [found] = await open('g.y');
  expect(found.code).toBe('shift-reduce');
  expect(found.relatedInformation!.map(({ message }) => message.split(':')[0]).sort()).toEqual([
    'reduce',
    'shift',
  ]);
  const hover = await at<lsp.Hover>('hover', 'g.y', "'+' e");
  expect((hover.contents as lsp.MarkupContent).value).toMatch(
    /conflict on[^]*To shift.*NUM \+ ⟨ NUM • \+ NUM ⟩/,
  );
  expect(await client.ask('inlayHint', uri('g.y'), { range: ALL })).toMatchObject([
    { label: '◂ 1 conflict' },
  ]);
});

test('a conflict that can be mended has its fix, once', async () => {
  const { client, uri, open } = await project({ 'g.y': GRAMMAR, 'emend.json': '{"tables":"ll1"}' });
  const [{ range }] = await open('g.y');
  const fixes = await client.ask<lsp.CodeAction[]>('codeAction', uri('g.y'), { range });
  expect(new Set(fixes.map(({ title }) => title)).size).toBe(fixes.length);
  const mended = edited(GRAMMAR, fixes[0].edit!.changes![uri('g.y')]);
  expect(await client.change(uri('g.y'), mended)).toEqual([]);
});

test('names lead from file to file, and are renamed in those that are not open', async () => {
  const { client, uri, open, at } = await project({ 'g.y': GRAMMAR, 'g.l': LEXER });
  expect(await open('g.l')).toEqual([]);
  expect(await at('definition', 'g.l', 'NUM')).toMatchObject([
    { uri: uri('g.y'), range: { start: positionOf(GRAMMAR, 'NUM') } },
  ]);
  expect(await at('references', 'g.l', 'NUM')).toHaveLength(3);
  expect(await at('documentHighlight', 'g.l', 'NUM')).toHaveLength(1);
  const { changes } = await at<lsp.WorkspaceEdit>('rename', 'g.l', 'NUM', { newName: 'INT' });
  expect(edited(GRAMMAR, changes![uri('g.y')])).toBe(GRAMMAR.replaceAll('NUM', 'INT'));
  expect(edited(LEXER, changes![uri('g.l')])).toBe(LEXER.replace('NUM', 'INT'));
  await expect(at('rename', 'g.l', 'NUM', { newName: 'item' })).rejects.toThrow('is taken');
  expect(await client.ask('documentSymbol', uri('g.l'))).toContainEqual(
    expect.objectContaining({ name: 'D' }),
  );
});

test('a lexer is checked against the grammar as it is typed, or as it is on disk', async () => {
  const { folder, client, uri, open } = await project({ 'g.y': GRAMMAR, 'g.l': LEXER });
  const ofLexer = () => messagesOf(client, uri('g.l'))!.join();
  await open('g.l');
  await open('g.y');
  await client.change(uri('g.y'), GRAMMAR.replaceAll('NUM', 'INT'));
  await expect.poll(ofLexer, SOON).toContain('NUM');
  const textDocument = { uri: uri('g.y') };
  await client.connection.sendNotification('textDocument/didClose', { textDocument });
  await expect.poll(ofLexer, SOON).toBe('');
  writeFileSync(join(folder, 'g.y'), GRAMMAR.replaceAll('NUM', 'INT'));
  await expect.poll(ofLexer, SOON).toContain('NUM');
});

test('a spec and a catalogue have problems, completion, hovers and colours', async () => {
  const spec = STANDARD_SPEC.replace('Key_Terminals = {}', 'Key_Terminals = {"NUN"}');
  const catalogue = '# Ours.\n[error]\nexample: 1 2\nmesage: no\n\n[mis';
  const { client, uri, open, at } = await project(
    { 'g.y': GRAMMAR, 'g.l': LEXER, 'g.recor': spec, 'g.messages': catalogue },
    {
      textDocument: {
        hover: { contentFormat: ['markdown'] },
        completion: { completionItem: { snippetSupport: true } },
      },
    },
  );
  expect((await open('g.messages')).map(({ message }) => message).join()).toContain('mesage');
  expect((await at<lsp.CompletionList>('completion', 'g.messages', '[mis|')).items).toContainEqual(
    expect.objectContaining({
      insertTextFormat: lsp.InsertTextFormat.Snippet,
      textEdit: expect.objectContaining({ newText: '[mistake]\nexample: $0\nmeant: ' }),
    }),
  );
  expect(tokensIn(catalogue, await client.ask('semanticTokens/full', uri('g.messages')))).toEqual(
    expect.arrayContaining([
      'comment # Ours.',
      'keyword [error]',
      'property example',
      'string 1 2',
    ]),
  );

  expect((await open('g.recor'))[0].message).toContain('until the errors of g.messages');
  await client.change(uri('g.messages'), '');
  await expect.poll(() => messagesOf(client, uri('g.recor'))!.join(), SOON).toContain('NUN');
  const { items } = await at<lsp.CompletionList>('completion', 'g.recor', '{"N|UN');
  expect(items.map(({ label }) => label)).toContain('";"');
  expect(await at('hover', 'g.recor', 'Key_Terminals = {"')).toMatchObject({
    contents: { kind: 'markdown', value: expect.stringContaining('**Key\\_Terminals**') },
  });
});

test('a file that is not saved, or has no project, is served as far as it can be', async () => {
  const { client, open } = await project({ 'g.y': GRAMMAR });
  expect((await open('g.l', LEXER.replace('NUM', 'NUN'))).map((it) => it.message).join()).toContain(
    'NUN',
  );
  expect(await client.open('untitled:a', '%%\ns: t ;\n', 'bison')).toMatchObject([{ severity: 1 }]);
  expect(await client.open('untitled:b', '%%\n[a- return A;\n', 'lex')).toMatchObject([
    { code: 'syntax-only' },
    { severity: 1 },
  ]);
  expect((await open('a.calc', 'print 1;'))[0].message).toContain('emend lsp PROJECT');
});
