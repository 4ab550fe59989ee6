/** Macro expansion, with `#`, `##` and variable arguments. */
import { C_LIMITS, CLimitError } from './limits';
import { closerOf, compact, type CToken, cTokensOf } from './tokens';

export interface Macro {
  /** Absent for a macro without parentheses. The last may be `__VA_ARGS__`. */
  parameters?: string[];
  isVariadic?: boolean;
  body: readonly CToken[];
}

/** From the tokens after `#define` and the name. */
export function macroOf(name: CToken, rest: readonly CToken[]): Macro {
  if (rest[0]?.text !== '(' || rest[0].start !== name.end) return { body: rest };
  const close = closerOf(rest, 0);
  const parameters = argumentsIn(rest.slice(1, close)).map(([first]) =>
    first?.text === '...' ? '__VA_ARGS__' : (first?.text ?? ''),
  );
  return { parameters, isVariadic: rest[close - 1]?.text === '...', body: rest.slice(close + 1) };
}

export class MacroTable {
  readonly macros = new Map<string, Macro>();
  private spent = 0;

  expand(tokens: readonly CToken[], into: CToken[] = [], active: string[] = []): CToken[] {
    for (let at = 0; at < tokens.length; at++) {
      let token: CToken | undefined = tokens[at];
      // What a macro expands to may end in the name of another, whose arguments follow here.
      for (let isFirst = true; token; isFirst = false) {
        const macro = token.type === 'name' ? this.macros.get(token.text) : undefined;
        const isCall: boolean = macro?.parameters !== undefined && tokens[at + 1]?.text === '(';
        if (!macro || active.includes(token.text) || !(isCall || (isFirst && !macro.parameters))) {
          into.push(token);
          break;
        }
        const close = isCall ? closerOf(tokens, at + 1) : at;
        const body = this.substitute(token, macro, tokens.slice(at + 2, close), active);
        const length = into.length;
        this.expand(body, into, [...active, token.text]);
        at = close;
        token = into.length > length && into.at(-1)?.text !== token.text ? into.pop() : undefined;
      }
    }
    return into;
  }

  private substitute(
    name: CToken,
    { parameters = [], isVariadic, body }: Macro,
    given: readonly CToken[],
    active: string[],
  ): CToken[] {
    if (active.length >= C_LIMITS.nesting) {
      throw new CLimitError('a macro', C_LIMITS.nesting, 'levels of nesting', name);
    }
    const values = argumentsIn(given, isVariadic ? parameters.length : Infinity);
    const expanded: CToken[][] = [];
    const result: CToken[] = [];
    let isLeftEmpty = false;
    body.forEach((token, at) => {
      const place = token.type === 'name' ? parameters.indexOf(token.text) : -1;
      const quotes = token.text === '#' && parameters.includes(body[at + 1]?.text);
      if (token.text === '##' || quotes) return;
      const written = place < 0 ? [token] : (values[place] ?? []);
      const joinsLeft = body[at - 1]?.text === '##';
      let value = written;
      if (place >= 0 && body[at - 1]?.text === '#') {
        value = [{ ...token, type: 'string', text: JSON.stringify(compact(written)) }];
      } else if (place >= 0 && !joinsLeft && body[at + 1]?.text !== '##') {
        value = expanded[place] ??= this.expand(written, [], [...active, '']);
      }
      this.spend(name, value.length + 1);
      const left = joinsLeft && !isLeftEmpty ? result.pop() : undefined;
      // `, ## __VA_ARGS__` drops the comma before nothing.
      const parts = !left
        ? value
        : left.text === ','
          ? value.length > 0
            ? [left, ...value]
            : []
          : this.pasted(left, value);
      for (const part of parts) result.push(part);
      isLeftEmpty = parts.length === 0;
    });
    return result;
  }

  private pasted(left: CToken, [first, ...rest]: readonly CToken[]): CToken[] {
    const text = left.text + (first?.text ?? '');
    this.spend(left, text.length / 8);
    return [{ ...left, type: cTokensOf(text)[0]?.type ?? left.type, text }, ...rest];
  }

  private spend(token: CToken, tokens: number): void {
    if ((this.spent += tokens) <= C_LIMITS.expandedTokens) return;
    throw new CLimitError('expanding the macros', C_LIMITS.expandedTokens, 'tokens', token);
  }
}

/** Only parentheses shield a comma. The last of `most` takes all that is left. */
function argumentsIn(tokens: readonly CToken[], most = Infinity): CToken[][] {
  const parts: CToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += +(token.text === '(') - +(token.text === ')');
    if (depth === 0 && token.text === ',' && parts.length < most) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}
