import type { IncludeReader } from '../../src/main/engine/runtime/sources/include-reader';
import { ASSIGNMENTS } from './assignments';

const USE = 'use[ ]*\\"[^"\\n]*\\"';

/** The language of assignments, with `use "file"`, line markers and strings. */
export const INCLUDING = {
  grammar: ASSIGNMENTS.grammar,
  lexer: `${ASSIGNMENTS.lexer}${USE} { push_file(yytext); }\n'[^']*' return NUMBER;\n"//".* ;\n`,
  manifest: { includes: [USE], lineMarkers: true },
};

export const includingFiles = (manifest: object = {}) => ({
  'let.y': INCLUDING.grammar,
  'let.l': INCLUDING.lexer,
  'emend.json': JSON.stringify({ ...INCLUDING.manifest, ...manifest }),
});

/** Reads these texts, for a program named `main`. */
export function readerOf(files: Record<string, string>): IncludeReader {
  return {
    program: 'main',
    read: (file) => (Object.hasOwn(files, file) ? { file, text: files[file] } : undefined),
  };
}
