import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as lsp from 'vscode-languageserver';
import type { LspClient } from '../../scripts/lsp-client';
import { BLOCKS } from '../support/blocks-language';
import { emend, scratch } from '../support/cli';
import { edited, messagesOf, positionOf, SOON, startServer } from '../support/lsp';
import { textAt, tokensIn, uriOf } from '../support/lsp';

const URI = 'untitled:one';
const START = lsp.Range.create(0, 0, 0, 0);

const actionsAt = (client: LspClient, range: lsp.Range, context = {}) =>
  client.ask<lsp.CodeAction[]>('codeAction', URI, {
    range,
    context: { diagnostics: [], ...context },
  });
const applied = (text: string, { edit }: lsp.CodeAction) => edited(text, edit!.changes![URI]);

async function labelsAt(client: LspClient, marked: string) {
  const text = marked.replace('|', '');
  await client.open(URI, text);
  const position = positionOf(text, marked);
  const { items } = await client.ask<lsp.CompletionList>('completion', URI, { position });
  return items.map(({ label }) => label).sort();
}

describe('diagnostics and fixes', () => {
  test.each([
    ['LF', '\n', ''],
    ['CRLF', '\r\n', ''],
    ['CR', '\r', ''],
    ['a byte order mark', '\n', '\uFEFF'],
  ])('are in place after astral characters, with %s', async (_, lineEnd, mark) => {
    const client = await startServer([scratch(BLOCKS)]);
    const lines = ['/*😀*/ pritn "𝒳";', '/* a', '', '😀 */ print "😀" + 1 1;', ''];
    const text = mark + lines.join(lineEnd);
    const found = await client.open(URI, text);
    expect(found.map(({ range }) => textAt(text, range))).toEqual(['pritn', '1']);
    const [fix] = await actionsAt(client, found[0].range);
    expect(fix).toMatchObject({ kind: 'quickfix', isPreferred: true, diagnostics: [found[0]] });
    expect(applied(text, fix)).toBe(text.replace('pritn', 'print'));
    expect(tokensIn(text, await client.ask('semanticTokens/full', URI))).toEqual([
      ...['comment /*😀*/', 'variable pritn', 'string "𝒳"', 'comment /* a', 'comment 😀 */'],
      ...['keyword print', 'string "😀"', 'operator +', 'number 1', 'number 1'],
    ]);
    expect(await client.change(URI, 'print', found[0].range)).toHaveLength(1);
  });

  test('a repair writes the line ends of its text', async () => {
    const client = await startServer([
      scratch({
        'g.y': "%token WORD\n%%\nlines: line | lines line ;\nline: 'a' 'b' '\\n' ;\n",
        'g.l': '%%\n" " ;\n[ab\\n] return yytext[0];\n',
      }),
    ]);
    const text = 'a b\r\na b a b\r\n';
    const [{ range }] = await client.open(URI, text);
    expect(applied(text, (await actionsAt(client, range))[0])).toMatch(/^(a b *\r\n *){3}$/);
  });

  test('are those of emend parse, with its notes as related places', async () => {
    const client = await startServer(['grammars/c']);
    const text = 'int f(void) {\n  return (1 +\n    2;\n}\n';
    const [found] = await client.open(URI, text);
    const parsed = emend(['parse', 'grammars/c', '-', '--format', 'json'], text);
    const [{ message, notes }] = JSON.parse(parsed.stdout).diagnostics;
    expect(found.message).toContain(message);
    expect(found.relatedInformation!.map((it) => it.message)).toEqual([notes[0].message]);
    expect(
      textAt(text, { ...found.relatedInformation![0].location.range, end: found.range.start }),
    ).toMatch(/^\(1/);
  });

  test('a fix is also offered where it edits, before the error', async () => {
    const client = await startServer(['grammars/pascal']);
    const text = 'program p; begin whlie i > 0 do p end.';
    const [{ range }] = await client.open(URI, text);
    expect(textAt(text, range)).toBe('i');
    const cursor = positionOf(text, 'wh|lie');
    const [fix] = await actionsAt(client, { start: cursor, end: cursor });
    expect(applied(text, fix)).toBe(text.replace('whlie', 'while'));
  });

  test('every alternative makes the text valid', async () => {
    const client = await startServer(['grammars/calc', '--strategy', 'search']);
    const text = 'print 1 2;\n';
    const [{ range }] = await client.open(URI, text);
    const actions = await actionsAt(client, range);
    expect(actions.length).toBeGreaterThan(1);
    expect(actions.filter((it) => it.isPreferred)).toEqual([actions[0]]);
    for (const action of actions)
      expect(await client.change(URI, applied(text, action))).toEqual([]);
  });

  test('fix-all does what emend fix does, but on saving only what is sure', async () => {
    const args = ['grammars/calc', '--strategy', 'search'];
    const client = await startServer(args);
    const text = 'pritn 1;\nlet a = 1;\nlet b = 2;\nlet = 3;\nprint a;\n';
    const [{ range }] = await client.open(URI, text);
    const only = ['source.fixAll'];
    const [[asked], [onSave]] = [
      await actionsAt(client, START, { only }),
      await actionsAt(client, START, { only, triggerKind: 2 }),
    ];
    expect(applied(text, asked)).toBe(emend(['fix', ...args, '-'], text).stdout);
    expect(applied(text, onSave)).toBe(text.replace('pritn', 'print'));
    expect((await actionsAt(client, range)).at(-1)).toMatchObject({ edit: asked.edit });
  });

  test('fix-all is not offered where it would do harm', async () => {
    const client = await startServer(['grammars/calc']);
    await client.open(URI, '<<<<<<< ours\nprint 1;\n=======\nprint 2;\n>>>>>>> theirs\n');
    expect(await actionsAt(client, START, { only: ['source'] })).toEqual([]);
  });

  test('a fix names its version, for a client that can refuse a late one', async () => {
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    const client = await startServer(['grammars/calc'], { capabilities });
    await client.open(URI, '');
    const [{ range }] = await client.change(URI, 'pritn 1;');
    expect((await actionsAt(client, range))[0].edit).toMatchObject({
      documentChanges: [{ textDocument: { uri: URI, version: 2 } }],
    });
  });

  test('an error in an included file stands on the include, and points there', async () => {
    const folder = scratch({
      'g.y': "%%\nlist: %empty | list 'a' ';' ;\n",
      'g.l': '%%\n[ \\n] ;\n"#include ".* { read_file(yytext); }\n[a;] return yytext[0];\n',
      'emend.json': JSON.stringify({ includes: ['"#include ".*'] }),
      'part.txt': 'a;\na a;\n',
    });
    const client = await startServer([folder]);
    const uri = uriOf(folder, 'main.txt');
    const [found] = await client.open(uri, 'a;\n#include "part.txt"\na;\n');
    expect(found.range.start.line).toBe(1);
    expect(found.relatedInformation![0].location).toMatchObject({
      uri: uriOf(folder, 'part.txt'),
      range: { start: { line: 1, character: 2 } },
    });
    await client.open(uriOf(folder, 'part.txt'), 'a;\n');
    writeFileSync(join(folder, 'part.txt'), 'a;\n');
    const textDocument = { uri: uriOf(folder, 'part.txt') };
    await client.connection.sendNotification('textDocument/didSave', { textDocument });
    await expect.poll(() => messagesOf(client, uri), SOON).toEqual([]);
  });
});

describe('words and structure', () => {
  test('completion offers the keywords that may come, and the names of the text', async () => {
    const client = await startServer(['grammars/calc']);
    expect(await labelsAt(client, 'let price = 1;\npr|')).toEqual(['print']);
    expect(await labelsAt(client, 'let price = 1; let n = 2;\nprint pr|')).toEqual(['price']);
    expect(await labelsAt(client, 'lte a = 1;\nprint b + |;')).toContain('a');
    expect(await labelsAt(client, 'let a = 1; # pr|')).toEqual([]);
  });

  test('keywords are completed in capitals, where case means nothing', async () => {
    const client = await startServer(['grammars/pascal']);
    expect(await labelsAt(client, 'PROGRAM p; BEG|')).toEqual(['BEGIN']);
  });

  const text = `var size = 1;
// Two lines
// of comment.
fun twice(size) {
  var sum = size + size;
  print sum.size;
}
print twice(size) + pi;
`;

  test('with names, there are symbols, definitions, uses and names in scope', async () => {
    const documentSymbol = { hierarchicalDocumentSymbolSupport: true };
    const client = await startServer([scratch(BLOCKS)], {
      capabilities: { textDocument: { documentSymbol } },
    });
    expect(await client.open(URI, text)).toEqual([]);
    const at = async (method: string, piece: string) =>
      (await client.ask<lsp.Location[]>(method, URI, { position: positionOf(text, piece) })).map(
        ({ range }) => range.start,
      );
    expect(await at('definition', 'size + size')).toEqual([positionOf(text, 'size) {')]);
    expect(await at('definition', 'size) + pi')).toEqual([positionOf(text, 'size = 1')]);
    expect(await at('definition', 'sum.|size')).toEqual([]);
    expect(await at('references', 'size) {')).toHaveLength(3);

    const symbols = await client.ask<lsp.DocumentSymbol[]>('documentSymbol', URI);
    expect(symbols).toMatchObject([
      { name: 'size', kind: lsp.SymbolKind.Variable },
      {
        name: 'twice',
        kind: lsp.SymbolKind.Function,
        children: [{ name: 'size' }, { name: 'sum' }],
      },
    ]);
    expect(textAt(text, symbols[1].range)).toMatch(/^fun [^]*\}$/);
    expect(await client.ask('hover', URI, { position: positionOf(text, 'pi;') })).toMatchObject({
      contents: { value: 'pi: predeclared constant' },
    });
    expect(tokensIn(text, await client.ask('semanticTokens/full', URI))).toContain(
      'function twice',
    );
    expect(await labelsAt(client, `${text}print |`)).toEqual(['pi', 'size', 'twice']);
    expect(await labelsAt(client, text.replace('sum.size', 's|'))).toEqual(['size', 'sum']);
  });

  test('blocks and comments fold, and a selection grows by phrases', async () => {
    const client = await startServer([scratch(BLOCKS)]);
    await client.open(URI, text);
    expect(await client.ask('foldingRange', URI)).toEqual([
      { startLine: 1, endLine: 2, kind: 'comment' },
      { startLine: 3, endLine: 5 },
    ]);
    const positions = [positionOf(text, '+ si|ze;')];
    const [first] = await client.ask<lsp.SelectionRange[]>('selectionRange', URI, { positions });
    const grown: string[] = [];
    for (let step: typeof first | undefined = first; step; step = step.parent)
      grown.push(textAt(text, step.range));
    expect(grown.slice(0, 3)).toEqual(['size', 'size + size', 'var sum = size + size;']);
    expect(grown.at(-1)).toBe(text);
  });

  test('an indented block folds', async () => {
    const client = await startServer(['grammars/script']);
    await client.open(URI, 'def f(x):\n    a = 1\n    return a\n\n# Next.\nprint(f(1))\n');
    expect(await client.ask('foldingRange', URI)).toEqual([{ startLine: 0, endLine: 2 }]);
  });
});

describe('the project on disk', () => {
  function copyOfCalc() {
    const folder = scratch();
    cpSync('grammars/calc', folder, { recursive: true });
    const grammar = join(folder, 'calc.y');
    return { folder, grammar, sound: readFileSync(grammar, 'utf8') };
  }

  test('is reloaded, and the last good one stays while it is broken or gone', async () => {
    const { folder, grammar, sound } = copyOfCalc();
    const client = await startServer([folder]);
    expect(await client.open(URI, 'print 1;;')).toHaveLength(1);

    writeFileSync(grammar, '%%\nprogram: nothing ;\n');
    await expect.poll(() => client.messages, SOON).toHaveLength(1);
    expect(client.messages[0]).toMatch(/calc\.y, line 2: .*nothing.* stays in use/);
    rmSync(grammar);
    expect(await client.change(URI, 'print 2;;')).toHaveLength(1);

    writeFileSync(grammar, sound.replace(/^statement\s*:/m, '$& %empty |'));
    await expect.poll(() => messagesOf(client, URI), SOON).toEqual([]);
    expect(client.messages.slice(1)).toEqual(['Emend: calc.y can be built again.']);
  });

  test('may be broken at the start, and then each file says so', async () => {
    const { folder, grammar, sound } = copyOfCalc();
    writeFileSync(grammar, '%%\nprogram: nothing ;\n');
    const client = await startServer([folder]);
    expect(await client.open(URI, 'print 1;')).toMatchObject([{ code: 'unchecked', severity: 3 }]);
    expect(await client.ask('foldingRange', URI)).toBeNull();
    writeFileSync(grammar, sound);
    await expect.poll(() => messagesOf(client, URI), SOON).toEqual([]);
  });

  test('must exist', () => {
    expect(emend(['lsp', 'no/such/project'])).toMatchObject({ status: 2, stdout: '' });
    expect(emend(['lsp', '--strategy', 'stop']).stderr).toContain('--strategy needs a project');
  });
});
