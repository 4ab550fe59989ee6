// An example's Flex and Bison parser, with its C library wired in as a user would.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool } from '../suite';
import type { LanguageName } from './inputs';

/** `plain` has no library. The others ask it after a failure. */
export const WIRINGS = ['plain', 'rescanning', 'recording'] as const;

const PROLOGUE = `%top{
#include "emend.h"
#ifdef recording
static size_t start, end;
#define YY_USER_ACTION start = end, end += yyleng;
#define YY_DECL static int scan(void)
#endif
}
`;

/** Prints the processor time of each parse of a file that is already in memory. */
const EPILOGUE = `
#include <time.h>
static emend_recorder recorder;
static char *text;
#ifdef recording
int yylex(void) {
  int kind = scan();
  return emend_record(&recorder, kind, start, end);
}
#endif
void yyerror(const char *message) {}
static void explain(size_t size) {
#ifdef rescanning
  yy_scan_buffer(text, size + 2);
  for (int kind; (kind = yylex()) > 0;) emend_record(&recorder, kind, yytext - text, yytext - text + yyleng);
#endif
#ifndef plain
  emend_print(emend_check_recorded(&recorder, text, size, NULL), "in", EMEND_GNU, stderr);
#endif
  exit(1);
}
int main(int argc, char **argv) {
  text = calloc(1 << 26, 1);
  size_t size = fread(text, 1, (1 << 26) - 2, fopen(argv[1], "rb"));
  for (int runs = atoi(argv[2]); runs > 0; runs--) {
    clock_t begun = clock();
    yy_scan_buffer(text, size + 2);
    if (yyparse() != 0) explain(size);
    yylex_destroy();
#ifdef recording
    emend_forget(&recorder);
    end = 0;
#endif
    printf("%f\\n", 1000.0 * (clock() - begun) / CLOCKS_PER_SEC);
  }
}
`;

/** `folder` holds the example's library, compiled. Each program takes a file and a number of runs. */
export function buildWired(language: LanguageName, folder: string): string[] {
  const source = join(process.cwd(), 'grammars', language, language);
  const [head, rules] = readFileSync(`${source}.l`, 'utf8').split(/^%%$/m);
  writeFileSync(join(folder, 'scan.l'), `${PROLOGUE}${head}%%${rules}%%${EPILOGUE}`);
  writeFileSync(join(folder, 'api.h'), 'int yylex(void);\nvoid yyerror(const char *);\n');
  runTool(folder, 'bison', '-d', '-o', `${language}.tab.c`, `${source}.y`);
  runTool(folder, 'flex', 'scan.l');
  return WIRINGS.map((wiring) => {
    const files = [`${language}.tab.c`, 'lex.yy.c', ...(wiring === 'plain' ? [] : ['emend.o'])];
    // Where the linker happens to put a loop would otherwise outweigh what is measured.
    const flags = ['-O2', '-falign-functions=64', '-include', 'api.h', `-D${wiring}`];
    runTool(folder, 'gcc', ...flags, '-o', wiring, ...files);
    return join(folder, wiring);
  });
}
