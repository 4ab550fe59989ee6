/**
 * Runs the case files of the grammar and lexer readers. A case is a line `=== title` and parts that
 * each begin with `--- name`:
 *
 * - `grammar`, `lexer`, `manifest`: the files. `tokens` stands for a grammar that uses those tokens.
 * - `problems`: all of them, as `severity code marked text`, then perhaps ` ~ part of the message`.
 * - `rules`: all but rule 0. `counts`: the table kind, rules, states and both kinds of conflict.
 * - `scan`: lines of `"text" => TOKEN TOKEN(its text)`.
 * - `texts`, `samples`: lines of `TOKEN "text"`, with a terminal's fixed text or its sample.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatRule } from '../../src/main/engine/grammar/format';
import type { Language } from '../../src/main/engine/runtime/language';
import { scanText } from '../../src/main/engine/runtime/scanner/scanner';
import { compileTexts } from './project';

const FILES = ['grammar', 'lexer', 'manifest', 'tokens'];
/** Most lexers here have no rule for white space, so this note counts only where a case lists it. */
const BLANKS = 'unmatched-blanks';
const CHECKS = ['problems', 'rules', 'counts', 'scan', 'texts', 'samples'];

function sections(text: string, heading: RegExp) {
  const [, ...pieces] = text.split(heading);
  return pieces.flatMap((piece, i) => (i % 2 ? [[pieces[i - 1], piece]] : []));
}

const linesOf = (text = '') => text.split('\n').filter(Boolean);

export function grammarUsing(tokens: string) {
  const names = tokens.trim().split(/\s+/);
  return `%token ${names.join(' ')}\n%%\ns: ${names.join(' | ')};\n`;
}

export function tokensOf({ scanner, terminals }: Language, text: string) {
  const { count, kinds, starts, ends } = scanText(scanner, text);
  return Array.from({ length: count }, (_, i) => ({
    name: terminals[kinds[i]].name,
    text: text.slice(starts[i], ends[i]),
  }));
}

function checkScan(language: Language, line: string) {
  const [input, expected] = line.split(/ => ?/);
  const wanted = expected.match(/[\w$]+\(.*?\)(?= |$)|\S+/g) ?? [];
  const found = tokensOf(language, JSON.parse(input)).map(({ name, text }, i) =>
    /^[\w$]+\(/.test(wanted[i]) ? `${name}(${text.replaceAll('\n', '\\n')})` : name,
  );
  expect(found, input).toEqual(wanted);
}

function runCase(parts: Record<string, string>) {
  const names = Object.keys(parts);
  expect([...FILES, ...CHECKS]).toEqual(expect.arrayContaining(names));
  expect(
    names.some((name) => CHECKS.includes(name)),
    'the case checks something',
  ).toBe(true);

  const texts = { grammar: parts.grammar ?? grammarUsing(parts.tokens), lexer: parts.lexer };
  const manifest = parts.manifest && JSON.parse(parts.manifest);
  const { problems, sources, grammar, language, tables, lrKind } = compileTexts({
    ...texts,
    manifest,
  });

  const expected = linesOf(parts.problems);
  const asksBlanks = parts.problems?.includes(BLANKS);
  const shown = problems.filter(({ code }) => asksBlanks || code !== BLANKS);
  const found = shown.map(({ file, severity, code, start, end, message }, i) => {
    const mark =
      `${severity} ${code} ${sources[file]!.text.slice(start, end).split('\n')[0]}`.trim();
    const [wanted, fragment] = expected[i]?.split(' ~ ') ?? [];
    if (mark === wanted && !fragment) return mark;
    return `${mark} ~ ${message.includes(fragment) ? fragment : message}`;
  });
  expect(found).toEqual(expected);

  if (parts.rules) {
    const rules = grammar!.rules.map((_, rule) => formatRule(grammar!, rule));
    expect(rules.slice(1)).toEqual(linesOf(parts.rules));
  }
  if (parts.counts) {
    const { states, shiftReduceCount, reduceReduceCount } = tables!.automaton(lrKind);
    const counts = [
      lrKind,
      grammar!.rules.length,
      states.length,
      shiftReduceCount,
      reduceReduceCount,
    ];
    expect(counts.join(' ')).toBe(parts.counts.trim());
  }
  for (const line of linesOf(parts.scan)) checkScan(language!, line);
  for (const field of ['text', 'sample'] as const) {
    for (const line of linesOf(parts[`${field}s`])) {
      const terminal = language!.terminals.find(({ name }) => line.startsWith(`${name} `))!;
      expect(`${terminal.name} ${JSON.stringify(terminal[field])}`).toBe(line);
    }
  }
}

/** Per file in a folder, its cases' titles and parts. */
export function readCases(folder: string) {
  return readdirSync(folder).map((file) => ({
    file,
    cases: sections(readFileSync(join(folder, file), 'utf8'), /^=== (.*)\n/m).map(
      ([title, body]) => ({
        title,
        parts: Object.fromEntries(sections(body, /^--- (\w+)\s/m)) as Record<string, string>,
      }),
    ),
  }));
}

export function describeCases(folder: string) {
  for (const { file, cases } of readCases(folder)) {
    describe(file, () => {
      for (const { title, parts } of cases) test(title, () => runCase(parts));
    });
  }
}
