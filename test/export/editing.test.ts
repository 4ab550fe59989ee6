import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emend, scratch } from '../support/cli';
import { exported } from '../support/exported';
import { includingFiles } from '../support/including';

const calc = () => exported('grammars/calc');

test('complete names the terminals, and says what they replace', () => {
  const { complete } = calc();
  expect(complete('let a = 1; pr')).toEqual([{ terminal: 'K_PRINT', text: 'print', start: 11 }]);
  expect(complete('let  = 1;', 4)).toEqual([{ terminal: 'NAME', text: null, start: 4 }]);
});

test('complete asks the caller’s hooks', () => {
  const { complete } = calc();
  const classify = { NAME: (text: string) => (text === 'var' ? 'K_LET' : undefined) };
  expect(complete('var a ', 6, { classify }).map(({ text }) => text)).toEqual(['=']);
  const including = exported(scratch(includingFiles()));
  const found = including.complete('use "a"\n', 8, { include: () => 'let b' });
  expect(found.map(({ text }) => text)).toEqual(['=']);
  expect(including.parse('use "a"\nlet', { include: () => '' }).incomplete).toBe(true);
  expect(including.parse('use "a"\nlet').incomplete).toBe(false);
});

test('incomplete runs no action again, and takes a caller’s tokens', () => {
  const { parse, tokenize } = calc();
  let runs = 0;
  const result = parse('print 1; print (2', { actions: { statement: () => runs++ } });
  const before = runs;
  expect([result.incomplete, runs]).toEqual([true, before]);
  const texts = ['print 1 +', 'print + 1', 'print 1;'];
  expect(texts.map((text) => parse(tokenize(text)).incomplete)).toEqual([true, false, false]);
});

test('what tokenize gives parses as the text does', () => {
  const { parse, tokenize } = calc();
  const text = 'print $ 1; # one\n';
  const tokens = tokenize(text, { comments: true });
  expect(tokens.map(({ type }) => type).join(' ')).toBe("K_PRINT $undefined NUMBER ';' $comment");
  expect(tokenize(text)).toEqual(tokens.slice(0, -1));
  expect(parse(tokens, { text }).diagnostics).toMatchObject([{ offset: 6, endOffset: 7 }]);
  expect(parse(text, { comments: true }).comments).toEqual([{ start: 11, end: 16 }]);
});

test('offsets are those of the file as it is read, here and on the command line', () => {
  const { parse } = calc();
  const text = '\ufeff# 😀\r\nprint 1;\r\npritn 2;\r\n';
  const { diagnostics } = parse(text);
  const [{ offset, endOffset, edits }] = diagnostics;
  expect(text.slice(offset, endOffset)).toBe('pritn');
  expect(text.slice(edits[0].offset, edits[0].endOffset)).toBe(edits[0].delete);
  const file = join(scratch({ 'a.calc': text }), 'a.calc');
  const { stdout } = emend(['parse', 'grammars/calc', file, '--format', 'json']);
  expect(JSON.parse(stdout).diagnostics).toEqual(diagnostics);
});
