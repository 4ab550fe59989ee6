import { extname } from 'node:path';
import type { Compilation } from '../../engine/compile/compilation';
import { stem } from '../../project/file-kinds';

/** Files of any language are saved under these. */
const COMMON_EXTENSIONS = ['.txt', '.in', '.input', '.out', '.test'];

export interface Identity {
  id: string;
  name: string;
  description: string;
  extensions: string[];
  publisher: string;
  version: string;
}

/** The manifest's word, or else what the project suggests. `programs` are the names of its cases. */
export function identityOf({ manifest, sources }: Compilation, programs: string[]): Identity {
  const given = manifest?.editor ?? {};
  const name = given.name ?? stem(sources.grammar.name);
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const id = given.id ?? words?.join('-').slice(0, 64) ?? 'language';
  const found = [...programs, ...(manifest?.valid ?? []).flatMap(withoutBraces)]
    .map((path) => extname(path))
    .filter((it) => /^\.[\p{L}_][\p{L}\p{N}_+-]*$/u.test(it) && !COMMON_EXTENSIONS.includes(it));
  return {
    id,
    name,
    description: `Syntax errors with quick fixes, completion and colours for ${name}.`,
    extensions: given.extensions ?? (found.length > 0 ? [...new Set(found)].sort() : [`.${id}`]),
    publisher: given.publisher ?? 'local',
    version: given.version ?? '0.0.1',
  };
}

/** `*.{c,h}` stands for two globs. An exclusion stands for none. */
function withoutBraces(glob: string): string[] {
  if (glob.startsWith('!')) return [];
  const [, head, choices] = /^(.*)\{([^{}]*)\}$/.exec(glob) ?? [];
  return choices?.split(',').map((choice) => head + choice) ?? [glob];
}
