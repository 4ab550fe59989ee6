// Builds a project's C library under the sanitizers, and holds it equal to the JavaScript runtime.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { gnu } from '../../src/main/cli/formats/gnu';
import type { ParsedFile } from '../../src/main/cli/formats/parsed-file';
import { pretty } from '../../src/main/cli/formats/pretty';
import { toJson } from '../../src/main/cli/terminal';
import { Random } from '../../src/main/engine/bench/generating/random';
import type { Compilation } from '../../src/main/engine/compile/compilation';
import { toDiagnostics } from '../../src/main/engine/runtime/diagnostic';
import { END } from '../../src/main/engine/runtime/ids';
import { TokenList } from '../../src/main/engine/runtime/token-list';
import { exportLibrary } from '../../src/main/export/c/export-library';
import { type Case, encodeCases, scanCase } from '../../scripts/c-library/cases';

export const STRICT = ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror'];
export const SANITIZED = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** Runs a program that must succeed and say nothing on standard error. */
export function quietly(cwd: string, [program, ...args]: string[], input?: Buffer | string) {
  const run = spawnSync(program, args, { cwd, input, encoding: 'utf8', maxBuffer: 1 << 30 });
  expect({ status: run.status, stderr: run.stderr }, program).toEqual({ status: 0, stderr: '' });
  return run.stdout;
}

export function writeLibrary(folder: string, compilation: Compilation, prefix?: string) {
  for (const { name, text } of exportLibrary(compilation, prefix))
    writeFileSync(join(folder, name), text);
}

/** Each allocation is a block of its own, unless it is `pooled` as in a user's build. */
export function twins(parent: string, compilation: Compilation, { pooled = false } = {}) {
  const folder = mkdtempSync(join(parent, 'library'));
  writeLibrary(folder, compilation);
  const flags = [...STRICT, ...SANITIZED, ...(pooled ? ['-O1'] : ['-DEMEND_BLOCK_SIZE=0'])];
  quietly(folder, [
    'gcc',
    ...flags,
    '-I.',
    resolve('scripts/c-library/driver.c'),
    'emend.c',
    '-o',
    'driver',
  ]);
  const { grammar, language } = compilation.context;
  const { definition, config } = compilation.prepare();
  const parser = compilation.parserOf(definition.create(config, language));

  function inJavaScript({ text, tokens }: Case) {
    const input = new TokenList();
    for (const token of [...tokens, [END, text.length, text.length] as const]) input.push(...token);
    const { reports, tokens: listed } = parser.parse(text, { input, tokens: true });
    const diagnostics = toDiagnostics(language, text, reports);
    const file = { name: 'in', text, reports, diagnostics, language } as ParsedFile;
    const printed = (lines: Iterable<string>) => [...lines].map((line) => `${line}\n`).join('');
    const json = `${toJson({ file: 'in', diagnostics, tokens: listed })}\n`;
    // The command line never sees a byte order mark, so its format does not leave one out.
    return {
      diagnostics,
      json,
      gnu: printed(gnu(file)),
      pretty: printed(pretty(file)).replaceAll('\ufeff', ''),
    };
  }

  /** Returns the diagnostics of each case. */
  function compare(all: readonly (Case | string)[], mode: 'plain' | 'starve' = 'plain') {
    const cases = all.map((it) =>
      typeof it === 'string' ? scanCase(language, it.toWellFormed()) : it,
    );
    const outputs = quietly(folder, ['./driver', mode], encodeCases(grammar, cases)).split('\0');
    return cases.map((it, index) => {
      const [pretty, gnu, json] = outputs.slice(3 * index);
      const { diagnostics, ...wanted } = inJavaScript(it);
      const label = JSON.stringify(it.text.slice(0, 2000));
      if (json !== wanted.json) expect(JSON.parse(json), label).toEqual(JSON.parse(wanted.json));
      expect({ json, gnu, pretty }, label).toEqual(wanted);
      return diagnostics;
    });
  }

  return { folder, compare };
}

const NOISE = [
  '?',
  '"',
  '`',
  '\n',
  '\t',
  '  ',
  'é',
  '字',
  '😀',
  '\0',
  '\u202e',
  '2',
  '.',
  '&&',
  'fi',
  'else if',
  'begn',
];

/** Programs with up to `most` slips of tokens, letters and lines each. */
export function mutants(
  { context: { language } }: Compilation,
  programs: readonly string[],
  count: number,
  seed: number,
  most = 4,
) {
  const random = new Random(seed);
  const samples = language.terminals.flatMap(({ sample }) => sample ?? []);
  const slip = (text: string) => {
    const { tokens } = scanCase(language, text);
    if (tokens.length === 0) return random.pick(samples) ?? '';
    const at = random.below(tokens.length);
    const [, start, end] = tokens[at];
    const [, nextStart, nextEnd] = tokens[Math.min(at + 1, tokens.length - 1)];
    const later = tokens[Math.min(at + random.below(8), tokens.length - 1)][2];
    const own = [...text.slice(start, end)];
    const put = (insert: string, to = end) => text.slice(0, start) + insert + text.slice(to);
    const other = random.pick(random.below(3) ? samples : NOISE);
    return random.pick([
      () => put(''),
      () => put('', later),
      () => put(other),
      () => put(`${other}${random.pick(['', ' '])}`, start),
      () => put(own.join('') + random.pick(['', ' ']), start),
      () =>
        put(
          own
            .toSpliced(
              random.below(own.length + 1),
              random.below(2),
              ...random.pick(['', ' ', 'e']),
            )
            .join(''),
        ),
      () => put(own.join(''), Math.max(end, nextStart)),
      () => put(`${text.slice(nextStart, nextEnd)} ${own.join('')}`, nextEnd),
      () => (random.below(4) ? put('\n', start) : text.slice(0, end)),
    ])();
  };
  return Array.from({ length: count }, () => {
    let text = random.pick(programs);
    for (let left = 1 + random.below(most); left > 0; left--) text = slip(text);
    return random.below(10)
      ? text
      : `\ufeff${text}`.slice(random.below(2)).replaceAll('\n', '\r\n');
  });
}
