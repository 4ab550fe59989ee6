/** Compiles expressions. Whatever it cannot follow becomes an unknown value. */
import { type CExpression, type CType, tokensOf } from '../../c/syntax';
import type { CToken } from '../../c/tokens';
import type { Expression } from '../../runtime/steering/program';
import { charOf } from '../../runtime/steering/values';
import { compileAssignment, compileStep, converted, wrapped } from './assignments';
import { compileCall } from './calls';
import { folded, type Role, UNKNOWN } from './draft';
import { initialValue } from './initial-values';
import type { Binding, Linker } from './linker';
import { ECHOING, streaming } from './reports';
import { CHARS, INT, LIMITS_OF_C } from './types';
import type { Unit } from './units';

type Node<Type> = CExpression & { type: Type };

const ZERO: Expression = ['number', 0];

const BUILT_IN = new Map<string, Expression>([
  ['yytext', ['scanner', 'text']],
  ['yyleng', ['scanner', 'length']],
  ['YY_START', ['scanner', 'condition']],
  ['YYSTATE', ['scanner', 'condition']],
  ['yy_start_stack_ptr', ['scanner', 'depth']],
  ['REJECT', ['scanner', 'reject']],
  ['ECHO', ECHOING],
  ['yyextra', ['outside']],
  ['this', ['outside']],
  ['true', ['number', 1]],
  ['TRUE', ['number', 1]],
  ['EOF', ['number', -1]],
  ['npos', ['number', -1]],
  ...Object.entries(LIMITS_OF_C).map(([name, value]): [string, Expression] => [
    name,
    ['number', value],
  ]),
  ...['false', 'FALSE', 'NULL', 'nullptr', 'YY_NULL'].map((name): [string, Expression] => [
    name,
    ZERO,
  ]),
]);
/** Flex and Bison keep these up to date, and we do not. */
const UNFOLLOWED = /^(\$.*|yylineno|yycolumn|yylloc|yychar|yyin|yyout|YY_CURRENT_BUFFER\w*|errno)$/;
const CONSTANT_NAME = /^(make_)?[A-Z][A-Z\d_]*$/;

export class ExpressionCompiler {
  readonly scopes: Map<string, Binding>[] = [];
  /** Each action has its own `yylval`, so that only those that read it keep what they write. */
  private readonly semanticValues = new Map<string, Expression>();
  /** The pointers that it gives more room. */
  readonly grown: Expression[] = [];
  isTesting = false;
  /** Only a rule's action has a match to reject. Elsewhere `REJECT` is a name like any other. */
  hasMatch = false;
  private locals = 0;

  constructor(
    readonly linker: Linker,
    readonly unit: Unit,
    private readonly role?: Role,
  ) {}

  newLocal(): Expression {
    return ['local', this.locals++];
  }

  asTest(node: CExpression): Expression {
    this.isTesting = true;
    const test = this.compile(node);
    this.isTesting = false;
    return test;
  }

  asStatement(node: CExpression): Expression {
    return node.type === 'call' ? compileCall(this, node, true) : this.compile(node);
  }

  /** Where a token and a start condition share a name, these two say which is meant. */
  asToken(node: CExpression): Expression {
    const code =
      node.type === 'name' && !this.local(node.token.text)
        ? this.linker.tokenCode(node.token.text)
        : undefined;
    const value: Expression = code === undefined ? this.compile(node) : ['number', code];
    if (node.type === 'character' || node.type === 'number')
      this.linker.symbols.set(value, node.tokens[node.from]);
    return value;
  }

  asCondition(node: CExpression): Expression {
    if (node.type !== 'name') return this.compile(node);
    const { text } = node.token;
    const number = this.linker.condition(text);
    if (number !== undefined) return ['number', number];
    const isMisspelt = /^[A-Z]/.test(text) && !BUILT_IN.has(text) && !this.variable(text);
    return isMisspelt ? this.symbol(node.token) : this.compile(node);
  }

  compile(node: CExpression): Expression {
    switch (node.type) {
      case 'number':
        return ['number', node.value];
      case 'character':
        return ['number', charOf(node.value.codePointAt(0) ?? 0)];
      case 'string':
        return ['string', node.value];
      case 'name':
        return this.name(node);
      case 'member':
        return this.member(node);
      case 'index':
        return ['index', this.compile(node.object), this.compile(node.index)];
      case 'call':
        return compileCall(this, node, false);
      case 'prefix':
        return this.prefix(node);
      case 'postfix':
        return compileStep(this, node);
      case 'binary':
        return this.binary(node);
      case 'assignment':
        return compileAssignment(this, node);
      case 'conditional':
        return ['choose', this.compile(node.test), this.compile(node.yes), this.compile(node.no)];
      case 'cast':
        return this.cast(node);
      case 'sizeof': {
        const type = 'layers' in node.operand ? node.operand : this.typeOf(node.operand);
        const literal =
          'type' in node.operand && node.operand.type === 'string' ? node.operand.value : undefined;
        const size =
          literal === undefined ? this.linker.types.sizeOf(type ?? INT) : literal.length + 1;
        return size === undefined ? UNKNOWN : ['number', size];
      }
      case 'list':
        return [
          'new',
          'record',
          ...node.items
            .slice(0, 2)
            .map(({ value }, at): Expression => ['item', at, this.compile(value)]),
        ];
      default:
        return UNKNOWN;
    }
  }

  typeOf(node: CExpression): CType | undefined {
    const { types } = this.linker;
    switch (node.type) {
      case 'name': {
        const { text } = node.token;
        return this.linker.units.unprefixed(text) === 'yytext'
          ? CHARS
          : (this.variable(text)?.type ?? types.fields.get(text)?.type);
      }
      case 'member':
        return types.fieldOf(this.typeOf(node.object), node.name)?.type;
      case 'index':
        return types.itemOf(this.typeOf(node.object));
      case 'prefix':
        return node.operator === '*' ? types.itemOf(this.typeOf(node.operand)) : undefined;
      case 'postfix':
        return this.typeOf(node.operand);
      case 'cast':
        return node.target;
      case 'call': {
        const { callee } = node;
        const name =
          callee.type === 'name' ? callee.token.text : callee.type === 'member' ? callee.name : '';
        if (name === 'string' || name === 'substr') return { name: 'string', layers: [] };
        return this.linker.callees(name, this.unit)[0]?.definition.result;
      }
      default:
        return undefined;
    }
  }

  /** The number of items of an array or a container. */
  lengthOf(node: CExpression, compiled: Expression): Expression {
    const shape = this.linker.types.shapeOf(this.typeOf(node) ?? INT);
    return typeof shape === 'object' ? ['number', shape.size] : ['method', 'size', compiled];
  }

  /** Where a wrapper finds what is put into a part of `yylval`; undefined for any other place. */
  mirrorOf(place: Expression): Expression | undefined {
    const [field] = [...this.semanticValues].find(([, own]) => own === place) ?? [];
    return field === undefined ? undefined : this.sharedValue(field);
  }

  variable(name: string): Binding | undefined {
    return this.local(name) ?? this.linker.global(name, this.unit);
  }

  private local(name: string): Binding | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  private name({ token, isQualified, qualifier }: Node<'name'>): Expression {
    const { linker } = this;
    const scoped = qualifier && linker.types.enumerator(`${qualifier}::${token.text}`);
    if (typeof scoped === 'number') return ['number', scoped];
    const text = this.variable(token.text) ? token.text : linker.units.unprefixed(token.text);
    // Helpers name a parameter `yyextra` or `yytext`, which are then theirs.
    const local = isQualified ? undefined : this.local(text);
    if (local) return local.place;
    const seesConditions = !isQualified && this.unit === linker.units.lexer;
    const constant =
      (seesConditions ? linker.condition(text) : undefined) ??
      linker.tokenCode(text) ??
      linker.types.enumerator(text);
    if (constant !== undefined) return ['number', constant];
    if (text === 'yylval') return this.semanticValue('');
    // Unless the scanner is reentrant, `yycolumn` is a variable like any other.
    if (UNFOLLOWED.test(text) && !(text === 'yycolumn' && this.variable(text))) return UNKNOWN;
    const builtIn = text === 'REJECT' && !this.hasMatch ? undefined : BUILT_IN.get(text);
    const known = builtIn ?? linker.global(text, this.unit)?.place;
    if (known) return known;
    const field = linker.types.fields.get(text);
    const isConstant =
      !field && !linker.stated.has(text) && (isQualified || CONSTANT_NAME.test(text));
    return isConstant ? this.symbol(token) : ['global', linker.field(text)];
  }

  symbol(token: CToken): Expression {
    const symbol: Expression = ['symbol', token.text];
    this.linker.symbols.set(symbol, token);
    return symbol;
  }

  private member({ object, name }: Node<'member'>): Expression {
    if (object.type === 'name' && this.linker.units.unprefixed(object.token.text) === 'yylval')
      return this.semanticValue(name);
    const flexName = /^yy(text|leng|extra|_start_stack_ptr)(_r)?$/.exec(name);
    if (flexName) return BUILT_IN.get(`yy${flexName[1]}`) ?? UNKNOWN;
    const record = this.compile(object);
    // A field of the null pointer is how C asks for an offset.
    if (record[0] === 'unknown' || record[0] === 'number') return UNKNOWN;
    // An object is not modelled as a whole, so its fields are those of anything outside.
    const isObject =
      object.type === 'name' &&
      record[0] === 'global' &&
      this.linker.types.categoryOf(this.typeOf(object)) === 'object';
    const id = this.linker.field(name);
    return isObject || record[0] === 'outside' ? ['global', id] : ['member', id, record];
  }

  private cast({ target, operand }: Node<'cast'>): Expression {
    const { types } = this.linker;
    const value = initialValue(this, { ...target, isReference: false }, operand);
    // An `int` is otherwise taken not to overflow, but this is how a lexer asks whether a number fits.
    return types.isInt(target) && types.isLong(this.typeOf(operand)) ? wrapped(value, -32) : value;
  }

  private semanticValue(field: string): Expression {
    if (this.role === 'wrapper') return this.sharedValue(field);
    const place = this.semanticValues.get(field) ?? this.newLocal();
    this.semanticValues.set(field, place);
    return place;
  }

  private sharedValue(field: string): Expression {
    return ['global', this.linker.field(`yylval ${field}`.trim())];
  }

  private prefix(node: Node<'prefix' | 'postfix'>): Expression {
    if (node.operator.length > 1) return compileStep(this, node);
    const value = this.compile(node.operand);
    switch (node.operator) {
      case '*':
        return ['index', value, ZERO];
      case '&':
        return value[0] === 'outside' || value[0] === 'unknown' ? value : ['address', value];
      case '!':
        return ['not', value];
      case '-':
        return folded('-', ZERO, value);
      case '~':
        return folded('-', ['number', -1], value);
      default:
        return value;
    }
  }

  private binary(node: Node<'binary'>): Expression {
    const { operator } = node;
    const tokens = operator === '<<' ? tokensOf(node) : [];
    if (tokens.slice(0, 3).some(({ text }) => /^c(out|err|log)$/.test(text)))
      return streaming(node);
    const [left, right] = [this.compile(node.left), this.compile(node.right)];
    if (operator === ',') return ['sequence', left, right];
    if (operator === '&&' || operator === '||') {
      const isOr = operator === '||';
      const isSettled = left[0] === 'number' && !!left[1] === isOr;
      return isSettled ? ['number', +isOr] : [isOr ? 'or' : 'and', left, right];
    }
    return /^([=!<>]=|[<>])$/.test(operator)
      ? folded(operator, this.beside(node.right, left), this.beside(node.left, right))
      : folded(operator, left, right);
  }

  /** C compares an `unsigned` with -1 as with its greatest value. */
  private beside(other: CExpression, value: Expression): Expression {
    const type = value[0] === 'number' && value[1] < 0 ? this.typeOf(other) : undefined;
    return this.linker.types.widthOf(type) === 32
      ? converted(this.linker.types, type, value)
      : value;
  }
}
