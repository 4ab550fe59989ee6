import type { Grammar } from '../../../grammar/grammar';
import { parseStatements, type Statement } from '../../../lexer/c-statements';
import { cTokensOf, type CToken } from '../../../c/tokens';
import type { YaccMacro } from '../../../recovery/yacc';
import type { RuleId } from '../../../runtime/ids';
import type { Range } from '../../../text/range';

const MACROS: readonly string[] = ['yyerrok', 'yyclearin', 'YYERROR', 'YYABORT'];
const LEAVES_ACTION: readonly string[] = ['YYERROR', 'YYABORT', 'YYACCEPT', 'goto'];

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
    const tokens = cTokensOf(code, { start: 0, end: code.length });
    const always = surelyRun(parseStatements(tokens));
    const conditional = tokens
      .filter((token) => MACROS.includes(token.text) && !always.includes(token))
      .map(({ text, start, end }) => ({
        text,
        start: action.start + start,
        end: action.start + end,
      }));
    return { rule, always: always.map(({ text }) => text as YaccMacro), conditional };
  });
}

/** The macros that stand as statements, up to where control may leave. */
function surelyRun(statements: readonly Statement[]): CToken[] {
  const macros: CToken[] = [];
  for (const statement of statements) {
    if (statement.type === 'expression') {
      const [first] = statement.tokens;
      if (first && MACROS.includes(first.text)) macros.push(first);
    } else if (statement.type === 'loop' && statement.arm.test === null) {
      macros.push(...surelyRun(statement.arm.body));
    }
    if (mayLeave(statement)) break;
  }
  return macros;
}

function mayLeave(statement: Statement, isBreakCaught = false): boolean {
  const inAny = (parts: readonly { body: Statement[] }[], isCaught: boolean): boolean =>
    parts.some(({ body }) => body.some((inner) => mayLeave(inner, isCaught)));
  switch (statement.type) {
    case 'break':
      return !isBreakCaught;
    case 'if':
      return inAny(statement.arms, isBreakCaught);
    case 'loop':
      return inAny([statement.arm], true);
    case 'switch':
      return inAny(statement.cases, true);
    default:
      return statement.type === 'return' || LEAVES_ACTION.includes(statement.tokens[0]?.text);
  }
}
