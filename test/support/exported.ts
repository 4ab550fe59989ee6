import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { expect } from 'vitest';
import type { Parser } from '../../src/main/engine/runtime/standalone/api';
import { emend, scratch } from './cli';

/** Runs `emend export`, and loads the parser with no way to import anything. */
export function exported(project: string, ...flags: string[]) {
  const folder = scratch();
  expect(emend(['export', project, '--out', folder, ...flags])).toMatchObject({ status: 0 });
  const source = readFileSync(join(folder, 'parser.mjs'), 'utf8');
  const script = `(() => { 'use strict';\n${source.replace(/^export const/m, 'const')} return { parse, complete, tokenize, toLsp }; })()`;
  return { ...(runInThisContext(script) as Parser), folder, source, script };
}
