/** Reads statements. It accepts any tokens, and a missing `;`, as after a macro that we lack. */
import { DeclarationReader } from './declarations';
import {
  CDefinitions,
  type CExpression,
  type CStatement,
  type CStatementBody,
  type CVariable,
} from './syntax';
import { TokenStream } from './token-stream';
import type { CToken } from './tokens';
import { isFreeName } from './type-names';

/** Flex's macros that stand where a declaration's type or name could. */
const NEVER_DECLARED = /^(BEGIN|ECHO|REJECT|YY_BREAK|yyless|yymore|yyterminate|unput)$/;

export function readStatements(
  tokens: readonly CToken[],
  definitions = new CDefinitions(),
): CStatement[] {
  const stream = new TokenStream(tokens);
  const reader = new StatementReader(stream, new DeclarationReader(stream, definitions));
  const statements: CStatement[] = [];
  while (!stream.isAtEnd) if (!stream.take('}')) statements.push(reader.read());
  return statements;
}

class StatementReader {
  constructor(
    private readonly stream: TokenStream,
    private readonly declarations: DeclarationReader,
  ) {}

  read(): CStatement {
    const { stream } = this;
    const [from, token] = [stream.index, stream.peek()];
    const body = stream.nested(() => this.readBody());
    if (stream.index === from && !stream.at('}')) stream.next();
    return { ...body, token };
  }

  private readBody(): CStatementBody {
    const { stream } = this;
    if (stream.at('{')) return { type: 'block', body: stream.inBrackets(() => this.readBlock()) };
    if (stream.at('}') || stream.take(';')) return { type: 'block', body: [] };
    if (stream.take('if')) return this.readIf();
    if (stream.take('for')) return this.readFor();
    if (stream.take('while'))
      return this.withTest((test) => ({ type: 'loop', test, body: this.read() }));
    if (stream.take('switch'))
      return this.withTest((subject) => ({ type: 'switch', subject, body: this.read() }));
    if (stream.take('try') || stream.take('else')) return this.read();
    if (stream.take('catch')) {
      stream.skipGroup();
      this.read();
      return { type: 'block', body: [] };
    }
    if (stream.at('case') || stream.at('default')) return this.readCase();
    if (isFreeName(stream) && stream.at(':', 1)) {
      stream.index += 2;
      return { type: 'label', name: stream.peek(-2).text };
    }
    const simple = this.readSimple();
    stream.take(';');
    return simple;
  }

  private readBlock(): CStatement[] {
    const body: CStatement[] = [];
    while (!this.stream.isAtEnd && !this.stream.at('}')) body.push(this.read());
    return body;
  }

  private readSimple(): CStatementBody {
    const { stream, declarations } = this;
    if (stream.take('break') || stream.take('YY_BREAK')) return { type: 'break' };
    if (stream.take('continue')) return { type: 'continue' };
    if (stream.take('goto')) return { type: 'goto', name: stream.next().text };
    if (stream.take('return')) return { type: 'return', value: this.readBefore(';') };
    if (stream.take('throw')) return { type: 'throw', value: this.readExpression() };
    if (stream.take('do')) {
      const body = this.read();
      stream.take('while');
      return this.withTest((test) => ({ type: 'loop', test, body, testsLast: true }));
    }
    if (stream.at('BEGIN') && !stream.at('(', 1)) return this.readBareBegin();
    const isMacro = [0, 1].some((ahead) => NEVER_DECLARED.test(stream.peek(ahead).text));
    if (stream.at('using') || (!isMacro && declarations.startsDeclaration())) {
      return { type: 'declaration', variables: declarations.read('block') };
    }
    return { type: 'expression', value: this.readExpression() };
  }

  /** `BEGIN X` is `BEGIN(X)`. */
  private readBareBegin(): CStatementBody {
    const { stream } = this;
    const [from, token] = [stream.index, stream.next()];
    const values = [this.declarations.expressions.readAssignment()];
    const place = { tokens: stream.tokens, from, to: stream.index };
    const callee: CExpression = { ...place, type: 'name', token, isQualified: false };
    return { type: 'expression', value: { ...place, type: 'call', callee, values } };
  }

  private readCase(): CStatementBody {
    const { stream } = this;
    const value = stream.next().text === 'case' ? this.readExpression() : undefined;
    const last = stream.take('...') ? this.readExpression() : undefined;
    stream.take(':');
    return { type: 'case', value, last };
  }

  private readIf(): CStatementBody {
    const { stream } = this;
    stream.take('constexpr');
    return this.withTest((test) => {
      const arms = [{ test, body: this.read() }];
      while (
        stream.at('else') &&
        stream.at('if', 1) &&
        stream.at('(', 2) &&
        !this.declaresInTest()
      ) {
        stream.index += 2;
        arms.push({ test: stream.inBrackets(() => this.readExpression()), body: this.read() });
      }
      return { type: 'if', arms, otherwise: stream.take('else') ? this.read() : undefined };
    });
  }

  private declaresInTest(): boolean {
    const { stream } = this;
    stream.index += 3;
    const declares = this.declarations.startsDeclaration();
    stream.index -= 3;
    return declares;
  }

  /** A test may declare a variable, or follow a statement. */
  private withTest(readRest: (test: CExpression) => CStatementBody): CStatementBody {
    const { stream, declarations } = this;
    const token = stream.peek();
    if (!stream.at('(')) return readRest(this.readExpression());
    const [before, test] = stream.inBrackets((): [CStatementBody | undefined, CExpression] => {
      const from = stream.index;
      const first = declarations.startsDeclaration() ? this.readSimple() : undefined;
      const [declared] = first?.type === 'declaration' ? first.variables : [];
      if (declared?.value && !stream.at(';')) return [first, this.nameOf(declared, from)];
      if (declared?.value && stream.take(';')) return [first, this.readExpression()];
      stream.index = from;
      const value = this.readExpression();
      return stream.take(';')
        ? [{ type: 'expression', value }, this.readExpression()]
        : [undefined, value];
    });
    const rest = readRest(test);
    if (!before) return rest;
    return {
      type: 'block',
      body: [
        { ...before, token },
        { ...rest, token },
      ],
    };
  }

  private nameOf({ token }: CVariable, from: number): CExpression {
    const { tokens, index: to } = this.stream;
    return { type: 'name', token, isQualified: false, tokens, from, to };
  }

  private readFor(): CStatementBody {
    const { stream } = this;
    const token = stream.peek();
    const [first, range, test, step] = stream.inBrackets(() => {
      const start = stream.at(';') ? undefined : this.readSimple();
      if (stream.take(':')) return [start, this.readExpression()] as const;
      stream.take(';');
      const condition = this.readBefore(';');
      stream.take(';');
      return [start, undefined, condition, this.readBefore(')')] as const;
    });
    const body = this.read();
    const [variable] = first?.type === 'declaration' ? first.variables : [];
    if (range)
      return variable
        ? { type: 'each', variable, range, body }
        : { type: 'if', arms: [{ test: range, body }] };
    const loop: CStatement = { type: 'loop', test, step, body, token };
    return { type: 'block', body: first ? [{ ...first, token }, loop] : [loop] };
  }

  private readBefore(ender: string): CExpression | undefined {
    const { stream } = this;
    return stream.isAtEnd || stream.at(ender) || stream.at('}') ? undefined : this.readExpression();
  }

  private readExpression(): CExpression {
    return this.declarations.expressions.read();
  }
}
