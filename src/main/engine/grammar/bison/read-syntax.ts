import type { ProblemList } from '../problem-list';
import { readDeclaration, readPrologue } from './read-declaration';
import { readRules } from './read-rules';
import type { GrammarSyntax } from './syntax';
import type { WordStream } from './word-stream';

/** Reads a whole grammar file, going on after each error. */
export function readSyntax(words: WordStream): GrammarSyntax {
  const syntax: GrammarSyntax = {
    declarations: [],
    alternatives: [],
    starts: [],
    listed: [],
    types: [],
    destructed: [],
    valueCode: [],
    hasUnion: false,
    declarationsEnd: 0,
    hints: [],
    hasDefaultPrecedence: true,
    mayExpectReduceReduce: false,
    settings: { tokenPrefix: '', code: [], expectedConflicts: {} },
    variables: new Map(),
    precedenceLevels: 0,
  };
  readDeclarations(words, syntax);
  syntax.declarationsEnd = words.current.start;
  const separator = words.accept('%%');
  readRules(words, syntax);
  if (words.at('%%'))
    syntax.settings.code.push({ start: words.current.end, end: words.text.length });
  if (syntax.alternatives.length === 0 && !words.problems.hasErrors) {
    const message = 'the grammar has no rules: they follow a line with %%';
    words.problems.error(separator ?? { start: 0, end: 0 }, 'no-rules', message);
  }
  syntax.settings.isForGrmtools ||= words.scanner.hasRuleTypes || syntax.hints.length > 0;
  if (!syntax.mayExpectReduceReduce && !words.scanner.hasRuleTypes) {
    ignoreExpectRr(syntax, words.problems);
  }
  return syntax;
}

/** As in Bison, `%expect` then allows no reduce/reduce conflict, and alone they are warnings. */
function ignoreExpectRr({ settings, alternatives }: GrammarSyntax, problems: ProblemList): void {
  const owners = [settings, ...alternatives, ...alternatives.flatMap(({ right }) => right)];
  for (const { expectedConflicts: expected } of owners) {
    if (!expected?.reduceReduce) continue;
    const message = '%expect-rr is ignored: as in Bison, it counts only with %glr-parser';
    problems.warning(expected.reduceReduce.range, 'ignored-expect-rr', message);
    delete expected.reduceReduce;
  }
}

function readDeclarations(words: WordStream, syntax: GrammarSyntax): void {
  while (!words.at('%%', 'end')) {
    if (words.at('directive')) {
      readDeclaration(words, syntax);
    } else if (words.at('head') && beginsLine(words.text, words.current.start)) {
      const { start } = words.current;
      const fix = { title: 'Insert %%', edits: [{ start, end: start, insert: '%%\n' }] };
      words.problems.error(words.current, 'syntax', 'missing %% before the first rule', [fix]);
      return;
    } else if (!words.accept(';') && !readPrologue(words, syntax)) {
      words.reportUnexpected('declarations begin with %, and rules come after %%');
      while (!words.at('directive', 'prologue', '%%', 'end')) words.take();
    }
  }
}

function beginsLine(text: string, offset: number): boolean {
  return text.slice(text.lastIndexOf('\n', offset) + 1, offset).trim() === '';
}
