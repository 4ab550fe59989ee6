import type { CaseSource } from '../../../src/main/engine/compile/sources';
import { replayCase } from '../../../src/main/engine/bench/cases/replay';
import { editSpec } from '../../../src/main/engine/spec/edit-spec';
import { readItems } from '../../../src/main/engine/spec/gallery';
import { STANDARD_SPEC } from '../../../src/main/engine/spec/standard-spec';
import { ASSIGNMENTS } from '../../support/assignments';
import { compileTexts } from '../../support/project';

export const assignments = compileTexts(ASSIGNMENTS);

export const replay = (source: Omit<CaseSource, 'name'>, strategy: 'models' | 'stop' = 'models') =>
  replayCase(assignments.parser(strategy), { name: 'case.txt', ...source });

/** One assignment a line, with line breaks as tokens. */
export const LINES = {
  grammar: `%token NAME NUM NL
%%
lines: %empty | lines NL | lines NAME '=' value NL ;
value: NUM | NAME | '(' value ')' ;
`,
  lexer: `%%
[a-z]+ return NAME;
[0-9]+ return NUM;
\\n return NL;
" "+ ;
. return yytext[0];
`,
};

/** The standard spec, with these before the parser's other models. */
export const specWith = (...models: string[]) =>
  editSpec(
    STANDARD_SPEC,
    models.map((model, index) => ({
      kind: 'add-model',
      list: 'parser',
      index,
      items: readItems(model)!,
    })),
  );
