// An example's own files, built by Flex, Bison and gcc -O2 with their default tables.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runTool } from '../suite';
import type { LanguageName } from './inputs';

/** Prints the processor time of each parse of a file that is already in memory. */
const DRIVER = `#include <stdio.h>
#include <stdlib.h>
#include <time.h>
int yyparse(void);
void *yy_scan_buffer(char *, size_t);
int yylex_destroy(void);
void yyerror(const char *message) { fprintf(stderr, "%s\\n", message); exit(1); }
int main(int argc, char **argv) {
  char *text = calloc(1 << 26, 1);
  size_t size = fread(text, 1, (1 << 26) - 2, fopen(argv[1], "rb"));
  for (int runs = atoi(argv[2]); runs > 0; runs--) {
    clock_t start = clock();
    yy_scan_buffer(text, size + 2);
    yyparse();
    yylex_destroy();
    printf("%f\\n", 1000.0 * (clock() - start) / CLOCKS_PER_SEC);
  }
}
`;

/** Returns the program's path. It takes a file and a number of runs. */
export function buildNative(language: LanguageName, folder: string): string {
  const source = resolve('grammars', language, language);
  writeFileSync(join(folder, 'driver.c'), DRIVER);
  writeFileSync(join(folder, 'api.h'), 'int yylex(void);\nvoid yyerror(const char *);\n');
  runTool(folder, 'bison', '-d', '-o', `${language}.tab.c`, `${source}.y`);
  runTool(folder, 'flex', '-o', `${language}.lex.c`, `${source}.l`);
  const files = [`${language}.tab.c`, `${language}.lex.c`, 'driver.c'];
  runTool(folder, 'gcc', '-O2', '-include', 'api.h', '-o', `${language}-native`, ...files);
  return join(folder, `${language}-native`);
}
