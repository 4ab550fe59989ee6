import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Parser } from '../../../src/main/engine/runtime/standalone/api';
import { CLI } from '../suite';

/** The two strategies that a project gets by default. */
export const RECOVERING = ['models', 'search'];

/** Returns the path of the exported module. */
export function exportExample(language: string, strategy: string, folder: string): string {
  const out = join(folder, `${language}-${strategy}`);
  const flags = ['--strategy', strategy, '--out', out];
  execFileSync(process.execPath, [CLI, 'export', join('grammars', language), ...flags]);
  return join(out, 'parser.mjs');
}

/** Each `copy` is a module of its own. */
export async function loadExport(path: string, copy = 0): Promise<Parser> {
  return (await import(`${pathToFileURL(path).href}?${copy}`)) as Parser;
}
