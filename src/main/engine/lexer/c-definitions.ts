import { argumentsAt, closerOf, type CToken, cTokensOf, splitAt } from '../c/tokens';
import type { FlexFile } from './flex/flex-file';
import { LexerLimitError, LIMITS } from './limits';

export interface CDefinition {
  /** Absent for a macro without parentheses. */
  parameters?: string[];
  body: CToken[];
}

/** Flex's own macros keep their meaning, whatever the file makes of them. */
const BUILT_IN =
  /^(BEGIN|ECHO|REJECT|EOF|YY_?[A-Z_]+|yy(text|leng|lval|less|more|error)|unput|input)$/;

/** The macros and functions that a lexer's file defines. */
export class CDefinitions {
  readonly macros = new Map<string, CDefinition>();
  readonly functions = new Map<string, CDefinition>();
  /** Macros with several definitions, of which the last is read. */
  readonly redefined = new Set<string>();
  /** All the code outside the rules. */
  readonly tokens: CToken[];
  private spent = 0;

  constructor({ text, code, entryCode }: FlexFile) {
    this.tokens = [...code, ...entryCode].flatMap((range) => cTokensOf(text, range));
    for (const token of this.tokens) if (token.type === 'directive') this.addMacro(text, token);
    this.addFunctions();
  }

  /** Replaces macros by their bodies, and adds their names to `used`. */
  expand(tokens: readonly CToken[], used: Set<string>, active: string[] = [], depth = 0): CToken[] {
    if (depth > LIMITS.nesting)
      throw new LexerLimitError('a macro', LIMITS.nesting, 'levels of nesting');
    this.spend(tokens.length);
    const parts: CToken[][] = [];
    for (let i = 0; i < tokens.length; i++) {
      const { text } = tokens[i];
      const macro =
        BUILT_IN.test(text) || active.includes(text) ? undefined : this.macros.get(text);
      if (!macro || (macro.parameters && tokens[i + 1]?.text !== '(')) {
        parts.push([tokens[i]]);
        continue;
      }
      const values = macro.parameters ? argumentsAt(tokens, i + 1) : [];
      if (macro.parameters) i = closerOf(tokens, i + 1);
      used.add(text);
      const expanded = values.map((value) => this.expand(value, used, active, depth + 1));
      parts.push(this.expand(this.substitute(macro, expanded), used, [...active, text], depth + 1));
    }
    return parts.flat();
  }

  /** A body with values in place of its parameters. */
  substitute({ parameters = [], body }: CDefinition, values: CToken[][]): CToken[] {
    const result: CToken[] = [];
    body.forEach((token, i) => {
      if (token.text === '##') return;
      const value = values[parameters.indexOf(token.text)] ?? [token];
      this.spend(value.length + 1);
      const left = body[i - 1]?.text === '##' && value.length > 0 ? result.pop() : undefined;
      if (left) this.spend(left.text.length + value[0].text.length);
      value.forEach((part, n) => {
        result.push(left && n === 0 ? { ...left, text: left.text + part.text } : part);
      });
    });
    return result;
  }

  /** Counts work on actions against the limit. */
  spend(tokens: number): void {
    if ((this.spent += tokens) <= LIMITS.actionSteps) return;
    throw new LexerLimitError('reading the actions', LIMITS.actionSteps, 'steps');
  }

  private addMacro(text: string, { start, end }: CToken): void {
    const [directive, name, ...rest] = cTokensOf(text, { start: start + 1, end });
    if (directive?.text !== 'define' || name?.type !== 'name') return;
    if (this.macros.has(name.text)) this.redefined.add(name.text);
    const hasParameters = rest[0]?.text === '(' && rest[0].start === name.end;
    const parameters = hasParameters ? argumentsAt(rest, 0).map(lastName) : undefined;
    this.macros.set(name.text, {
      parameters,
      body: rest.slice(hasParameters ? closerOf(rest, 0) + 1 : 0),
    });
  }

  private addFunctions(): void {
    const { tokens } = this;
    for (let i = 1; i < tokens.length; i++) {
      if (tokens[i].text !== '(') continue;
      const close = closerOf(tokens, i);
      const isFunction = tokens[close + 1]?.text === '{';
      const end = isFunction ? closerOf(tokens, close + 1) : close;
      if (isFunction) {
        const parameters = splitAt(tokens.slice(i + 1, close), ',').map(lastName);
        this.functions.set(tokens[i - 1].text, { parameters, body: tokens.slice(close + 2, end) });
      }
      i = end;
    }
  }
}

function lastName(declaration: CToken[]): string {
  return splitAt(declaration, '=')[0].findLast((token) => token.type === 'name')?.text ?? '';
}
