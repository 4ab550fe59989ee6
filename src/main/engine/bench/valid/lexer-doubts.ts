// What is doubtful in how a project's lexer was read. All that is taken from `engine/lexer` is here.
import type { Compilation } from '../../compile/compilation';
import type { SymbolId } from '../../runtime/ids';
import type { Problem } from '../../text/problem';
import type { Range } from '../../text/range';

export interface LexerRule {
  /** Its key in the manifest's `tokens`. */
  name: string;
  pattern: string;
  range: Range;
  action: string;
  /** Why its reading may be wrong, if it may: Emend guessed it, or the manifest states it. */
  doubt?: 'guessed' | 'stated';
  /** For a doubtful rule, the terminals that its action names. */
  mentions: SymbolId[];
}

export interface LexerDoubts {
  rules: LexerRule[];
  /** Terminals that the grammar uses and no rule returns. */
  unreturned: SymbolId[];
  conditions: { name: string; isEntered: boolean }[];
  /** Options that the lexer tests and nothing sets. */
  variables: string[];
}

/** It reads the lexer's own warnings, so muting them changes nothing. Throws `BuildError`. */
export function lexerDoubts(compilation: Compilation): LexerDoubts {
  const { grammar, sources } = compilation.context;
  const reading = compilation.stages.lexer.reading();
  if (!reading || !sources.lexer)
    return { rules: [], unreturned: [], conditions: [], variables: [] };
  const { text } = sources.lexer;
  const { outline, problems, grammarProblems, mentions } = reading;
  const terminals = grammar.symbols.slice(0, grammar.terminalCount);
  const ids = new Map(terminals.map(({ name }, id) => [name, id]));
  const isUncertain = warnedOf(problems, 'uncertain-action');
  const isUnentered = warnedOf(problems, 'unused-condition');
  const isUnreturned = warnedOf(grammarProblems, 'token-not-returned');

  const rules = outline.rules.map(({ name, range, pattern, action }): LexerRule => {
    const isStated = Object.hasOwn(compilation.manifest?.tokens ?? {}, name);
    const doubt = isStated ? 'stated' : isUncertain(action) ? 'guessed' : undefined;
    const inAction = doubt ? mentions.filter(({ range }) => holds(action, range)) : [];
    return {
      name,
      pattern: text.slice(pattern.start, pattern.end),
      range: { start: range.start, end: pattern.end },
      action: text.slice(action.start, action.end),
      doubt,
      mentions: inAction.flatMap(({ name }) => ids.get(name) ?? []),
    };
  });
  return {
    rules,
    unreturned: terminals.flatMap(({ range }, id) => (isUnreturned(range) ? [id] : [])),
    conditions: outline.conditions.map(({ name, range }) => ({
      name,
      isEntered: !isUnentered(range),
    })),
    variables: outline.variables,
  };
}

function warnedOf(problems: readonly Problem[], code: string): (range: Range) => boolean {
  const warnings = problems.filter((problem) => problem.code === code);
  return (range) => warnings.some((warning) => holds(range, warning));
}

function holds(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.start < outer.end;
}
