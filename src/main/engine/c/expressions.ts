/** Reads expressions by precedence climbing. It accepts any tokens. */
import type { CExpression, CExpressionBody, CListItem, CType } from './syntax';
import type { TokenStream } from './token-stream';
import { integerOf, literalValue } from './tokens';
import {
  allocates,
  BASIC_TYPES,
  isFreeName,
  isTypeWord,
  pastTemplate,
  pastTypeName,
  readTypeName,
} from './type-names';

const LEVELS = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap(
    (operators, level) => operators.split(' ').map((it): [string, number] => [it, level + 1]),
  ),
);
const SPELT_OUT = new Map(Object.entries({ and: '&&', or: '||', not: '!' }));
const ASSIGNMENT = /^(?:[-+*/%^|&]|<<|>>)?=$/;
const PREFIX = /^(?:[-+*&!~]|\+\+|--)$/;

export class ExpressionReader {
  constructor(
    private readonly stream: TokenStream,
    private readonly isKnownType: (name: string) => boolean,
  ) {}

  read(): CExpression {
    const { stream } = this;
    const from = stream.index;
    let left = this.readAssignment();
    for (let depth = 1; stream.take(','); depth++) {
      stream.checkDepth(depth);
      left = this.node(from, { type: 'binary', operator: ',', left, right: this.readAssignment() });
    }
    return left;
  }

  readAssignment(): CExpression {
    const { stream } = this;
    const from = stream.index;
    return stream.nested(() => {
      const left = this.readBinary(1);
      if (stream.take('?')) {
        const yes = stream.at(':') ? left : this.read();
        stream.take(':');
        return this.node(from, { type: 'conditional', test: left, yes, no: this.readAssignment() });
      }
      if (!ASSIGNMENT.test(stream.peek().text)) return left;
      const operator = stream.next().text.slice(0, -1);
      return this.node(from, { type: 'assignment', operator, left, right: this.readAssignment() });
    });
  }

  /** What stands in the parentheses or braces that open here. */
  readList(): CExpression {
    const { stream } = this;
    const from = stream.index;
    const items: CListItem[] = [];
    stream.inBrackets(() => {
      while (!stream.isAtEnd && !stream.at(')') && !stream.at('}')) {
        items.push({ ...this.readDesignator(), value: this.readAssignment() });
        // A type may be a macro's argument.
        while (!stream.isAtEnd && !/^[,)}]$/.test(stream.peek().text)) stream.skipGroup();
        if (!stream.take(',')) break;
      }
    });
    return this.node(from, { type: 'list', items });
  }

  private readDesignator(): Omit<CListItem, 'value'> {
    const { stream } = this;
    const from = stream.index;
    let found: Omit<CListItem, 'value'> | undefined;
    if (stream.take('.')) found = { designator: stream.next().text };
    else if (stream.at('[')) {
      found = stream.inBrackets(() => ({
        designator: this.read(),
        last: stream.take('...') ? this.read() : undefined,
      }));
    }
    if (found && stream.take('=')) return found;
    stream.index = from;
    return {};
  }

  private readBinary(lowest: number): CExpression {
    const { stream } = this;
    const from = stream.index;
    let left = this.readUnary();
    for (let depth = 1; ; depth++) {
      const operator = this.operator();
      const level = LEVELS.get(operator) ?? 0;
      if (level < lowest) return left;
      stream.checkDepth(depth / 4);
      stream.next();
      left = this.node(from, { type: 'binary', operator, left, right: this.readBinary(level + 1) });
    }
  }

  private operator(): string {
    const { text } = this.stream.peek();
    return SPELT_OUT.get(text) ?? text;
  }

  private readUnary(): CExpression {
    const { stream } = this;
    const from = stream.index;
    const operand = (): CExpression => stream.nested(() => this.readUnary());
    const operator = this.operator();
    if (PREFIX.test(operator)) {
      stream.next();
      return this.node(from, { type: 'prefix', operator, operand: operand() });
    }
    if (stream.take('sizeof')) {
      const isType = stream.at('(') && this.namesType(1);
      return this.node(from, { type: 'sizeof', operand: isType ? this.readType() : operand() });
    }
    if (allocates(stream)) {
      stream.next();
      if (stream.at('[')) stream.skipGroup();
      operand();
      return this.node(from, { type: 'opaque' });
    }
    if (!this.startsCast()) return this.readPostfix(from, this.readPrimary());
    return this.node(from, { type: 'cast', target: this.readType(), operand: operand() });
  }

  private readType(): CType {
    return this.stream.inBrackets(() => readTypeName(this.stream));
  }

  /** Whether what stands between here and a `)` can only be a type. */
  private namesType(ahead: number): boolean {
    const { stream } = this;
    const { text } = stream.peek(ahead);
    if (isTypeWord(text)) return !stream.at('(', ahead + 1);
    const end = pastTypeName(stream, ahead);
    if (end === 0) return false;
    let close = end;
    while (/^([*&]|const)$/.test(stream.peek(close).text)) close++;
    const last = stream.peek(end - 1).text;
    return stream.at(')', close) && (close > end || /_t$/.test(last) || this.isKnownType(last));
  }

  private startsCast(): boolean {
    const { stream } = this;
    if (!stream.at('(')) return false;
    if (this.namesType(1)) return true;
    const close = pastTypeName(stream, 1);
    if (close === 0 || !stream.at(')', close)) return false;
    const { type, text } = stream.peek(close + 1);
    return type === 'symbol'
      ? /^[(~!]$/.test(text)
      : type !== 'name' || isFreeName(stream, close + 1);
  }

  private readPostfix(from: number, primary: CExpression): CExpression {
    const { stream } = this;
    let object = primary;
    for (let depth = 1; ; depth++) {
      stream.checkDepth(depth);
      const { text } = stream.peek();
      const constructs = text === '{' && object.type === 'name' && this.constructs(object);
      if (text === '(' || constructs) {
        const list = this.readList();
        const values = list.type === 'list' ? list.items.map(({ value }) => value) : [];
        object = this.node(from, { type: 'call', callee: object, values });
      } else if (text === '[') {
        const index = stream.inBrackets(() => this.read());
        object = this.node(from, { type: 'index', object, index });
      } else if (stream.take('.') || stream.take('->')) {
        object = this.node(from, { type: 'member', object, name: this.readName().token.text });
      } else if (stream.take('++') || stream.take('--')) {
        object = this.node(from, { type: 'postfix', operator: text, operand: object });
      } else {
        return object;
      }
    }
  }

  /** Before a brace, any other name is a macro that we do not know. */
  private constructs({ token, isQualified }: CExpression & { type: 'name' }): boolean {
    return isQualified || token.text === 'string' || this.isKnownType(token.text);
  }

  private readPrimary(): CExpression {
    const { stream } = this;
    const from = stream.index;
    const token = stream.peek();
    if (token.type === 'string') {
      let value = '';
      while (stream.peek().type === 'string') value += literalValue(stream.next());
      return this.node(from, { type: 'string', value });
    }
    if (token.type === 'character') {
      return this.node(from, { type: 'character', value: literalValue(stream.next()) });
    }
    if (token.type === 'number') {
      const value = integerOf(stream.next().text);
      return this.node(from, value === undefined ? { type: 'opaque' } : { type: 'number', value });
    }
    if (token.text === '{') return this.readList();
    if (token.text === '(' && !stream.at('{', 1)) return stream.inBrackets(() => this.read());
    if (/_cast$/.test(token.text) && pastTemplate(stream, 1)) return this.readConversion(2);
    if (BASIC_TYPES.has(token.text) && stream.at('(', 1)) return this.readConversion(0);
    if (isFreeName(stream, +stream.at('::'))) return this.node(from, this.readName());

    if (token.text === '[') {
      // A lambda.
      while (!stream.isAtEnd && !/^[{;]$/.test(stream.peek().text)) stream.skipGroup();
    }
    if (token.text === '@') stream.index += 2;
    else if (stream.at('(') || stream.at('{')) stream.skipGroup();
    return this.node(from, { type: 'opaque' });
  }

  private readConversion(skipped: number): CExpression {
    const { stream } = this;
    const from = stream.index;
    const end = from + (skipped ? (pastTemplate(stream, 1) ?? 0) : 1);
    stream.index += skipped;
    const target = readTypeName(stream);
    stream.index = end;
    const operand = stream.at('(') ? stream.inBrackets(() => this.read()) : this.readUnary();
    return this.node(from, { type: 'cast', target, operand });
  }

  /** Only the last part of a qualified name counts. */
  private readName(): CExpressionBody & { type: 'name' } {
    const { stream } = this;
    let qualifier: string | undefined;
    for (let isQualified = stream.take('::'); ; isQualified = true) {
      const token = stream.next();
      // `$<tag>1` is a semantic value.
      const end = pastTemplate(stream, 0);
      if (end && token.text === '$') stream.index += end + 1;
      else if (end && /^([({]|::)$/.test(stream.peek(end).text)) stream.index += end;
      if (!stream.take('::')) return { type: 'name', token, isQualified, qualifier };
      qualifier = token.text;
    }
  }

  private node(from: number, body: CExpressionBody): CExpression {
    return Object.assign(body, { tokens: this.stream.tokens, from, to: this.stream.index });
  }
}
