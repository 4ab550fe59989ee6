import { readStatements } from '../../../c/statements';
import { type CStatement, tokensOf } from '../../../c/syntax';
import { cTokensOf, type CToken } from '../../../c/tokens';
import type { Grammar } from '../../../grammar/grammar';
import type { YaccMacro } from '../../../recovery/yacc';
import type { RuleId } from '../../../runtime/ids';
import type { Range } from '../../../text/range';

const MACROS: readonly string[] = ['yyerrok', 'yyclearin', 'YYERROR', 'YYABORT'];
const LEAVES_ACTION: readonly string[] = ['YYERROR', 'YYABORT', 'YYACCEPT'];

export interface ActionMacros {
  rule: RuleId;
  /** What the action always does, in order. */
  always: YaccMacro[];
  /** Where it names a macro that runs only if a C condition holds. */
  conditional: (Range & { text: string })[];
}

/** For each rule whose action names one of the macros that steer recovery. */
export function readActionMacros({ rules }: Grammar, text: string): ActionMacros[] {
  return rules.flatMap(({ action }, rule) => {
    if (!action) return [];
    const code = text.slice(action.start, action.end);
    if (!MACROS.some((macro) => code.includes(macro))) return [];
    const tokens = cTokensOf(text, action);
    const always = surelyRun(readStatements(outsideConditionals(tokens)));
    const conditional = tokens
      .filter((token) => isMacro(token) && !always.includes(token))
      .map(({ text, start, end }) => ({ text, start, end }));
    return { rule, always: always.map(({ text }) => text as YaccMacro), conditional };
  });
}

function outsideConditionals(tokens: readonly CToken[]): CToken[] {
  let depth = 0;
  return tokens.filter(({ type, text }) => {
    if (type === 'directive') depth += +/^#\s*if/.test(text) - +/^#\s*endif/.test(text);
    return type !== 'directive' && depth <= 0;
  });
}

/** The macros that stand as statements, up to where control may leave. */
function surelyRun(statements: readonly CStatement[]): CToken[] {
  const macros: CToken[] = [];
  for (const statement of statements) {
    if (statement.type === 'block') macros.push(...surelyRun(statement.body));
    else if (statement.type === 'loop' && statement.testsLast)
      macros.push(...surelyRun([statement.body]));
    else if (statement.type === 'expression' && isMacro(statement.token))
      macros.push(...tokensOf(statement.value).filter(isMacro));
    if (mayLeave(statement)) break;
  }
  return macros;
}

function isMacro({ text }: CToken): boolean {
  return MACROS.includes(text);
}

function mayLeave(statement: CStatement | undefined, isBreakCaught = false): boolean {
  switch (statement?.type) {
    case 'break':
    case 'continue':
      return !isBreakCaught;
    case 'block':
      return statement.body.some((inner) => mayLeave(inner, isBreakCaught));
    case 'if':
      return [...statement.arms.map(({ body }) => body), statement.otherwise].some((inner) =>
        mayLeave(inner, isBreakCaught),
      );
    case 'loop':
    case 'each':
    case 'switch':
      return mayLeave(statement.body, true);
    case 'expression':
      return LEAVES_ACTION.includes(statement.token.text);
    default:
      return /^(return|goto|throw)$/.test(statement?.type ?? '');
  }
}
