/** Compiles expressions. Whatever it cannot follow becomes an unknown value. */
import { type CExpression, type CType, tokensOf } from '../../c/syntax';
import { compact, type CToken } from '../../c/tokens';
import type { Expression } from '../../runtime/steering/program';
import { charOf } from '../../runtime/steering/values';
import { operate } from '../../text/arithmetic';
import { compileCall } from './calls';
import { UNKNOWN } from './draft';
import { initialValue } from './initial-values';
import type { Binding, Linker } from './linker';
import { printing } from './reports';
import { CHARS, INT } from './types';
import type { Unit } from './units';

type Node<Type> = CExpression & { type: Type };

const ZERO: Expression = ['number', 0];

const BUILT_IN = new Map<string, Expression>([
  ['yytext', ['scanner', 'text']],
  ['yyleng', ['scanner', 'length']],
  ['YY_START', ['scanner', 'condition']],
  ['YYSTATE', ['scanner', 'condition']],
  ['REJECT', ['scanner', 'reject']],
  ['ECHO', printing([])],
  ['yyextra', ['outside']],
  ['this', ['outside']],
  ['true', ['number', 1]],
  ['TRUE', ['number', 1]],
  ['EOF', ['number', -1]],
  ['npos', ['number', -1]],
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
  /** Each routine has its own `yylval`, so that only those that read it keep what they write. */
  private readonly semanticValues = new Map<string, Expression>();
  isTesting = false;
  private locals = 0;

  constructor(
    readonly linker: Linker,
    readonly unit: Unit,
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
      case 'postfix': {
        const [by, place] = [node.operator === '++' ? 1 : -1, this.compile(node.operand)];
        return isLength(place)
          ? folded('-', changed('+', place, ['number', by]), ['number', by])
          : ['step', by, place];
      }
      case 'binary':
        return this.binary(node);
      case 'assignment':
        return this.assignment(node);
      case 'conditional':
        return ['choose', this.compile(node.test), this.compile(node.yes), this.compile(node.no)];
      case 'cast':
        return initialValue(this, { ...node.target, isReference: false }, node.operand);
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

  /** A value as a variable of some type holds it. */
  converted(type: CType | undefined, value: Expression): Expression {
    const category = this.linker.types.categoryOf(type);
    if (category === 'bool')
      return value[0] === 'number' ? ['number', +!!value[1]] : ['not', ['not', value]];
    const isSmall = value[0] === 'number' && value[1] >= 0 && value[1] < 128;
    return /^(char|byte|unsigned|string)$/.test(category) && !isSmall
      ? ['library', category, value]
      : value;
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

  variable(name: string): Binding | undefined {
    return this.local(name) ?? this.linker.global(name, this.unit);
  }

  private local(name: string): Binding | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  private name({ token, isQualified }: Node<'name'>): Expression {
    const { linker } = this;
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
    if (UNFOLLOWED.test(text)) return UNKNOWN;
    const known = BUILT_IN.get(text) ?? linker.global(text, this.unit)?.place;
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
    const flexName = /^yy(text|leng|extra)(_r)?$/.exec(name);
    if (flexName) return BUILT_IN.get(`yy${flexName[1]}`) ?? UNKNOWN;
    const record = this.compile(object);
    if (record[0] === 'unknown') return UNKNOWN;
    // An object is not modelled as a whole, so its fields are those of anything outside.
    const isObject =
      object.type === 'name' &&
      record[0] === 'global' &&
      this.linker.types.categoryOf(this.typeOf(object)) === 'object';
    const id = this.linker.field(name);
    return isObject || record[0] === 'outside' ? ['global', id] : ['member', id, record];
  }

  private semanticValue(field: string): Expression {
    const place = this.semanticValues.get(field) ?? this.newLocal();
    this.semanticValues.set(field, place);
    return place;
  }

  private prefix({ operator, operand }: Node<'prefix' | 'postfix'>): Expression {
    const value = this.compile(operand);
    switch (operator) {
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
      case '+':
        return value;
      default:
        return changed(operator[0], value, ['number', 1]);
    }
  }

  private binary(node: Node<'binary'>): Expression {
    const { operator } = node;
    const tokens = operator === '<<' ? tokensOf(node) : [];
    if (tokens.slice(0, 3).some(({ text }) => /^c(out|err|log)$/.test(text)))
      return printing(tokens);
    const [left, right] = [this.compile(node.left), this.compile(node.right)];
    if (operator === ',') return ['sequence', left, right];
    if (operator === '&&' || operator === '||') {
      const isOr = operator === '||';
      const isSettled = left[0] === 'number' && !!left[1] === isOr;
      return isSettled ? ['number', +isOr] : [isOr ? 'or' : 'and', left, right];
    }
    return folded(operator, left, right);
  }

  private assignment({ operator, left, right }: Node<'assignment'>): Expression {
    const place = this.compile(left);
    const type = this.typeOf(left);
    // Memory here has no size, so making more room for something changes nothing.
    const [first] =
      right.type === 'call' && /realloc/.test(compact(tokensOf(right.callee))) ? right.values : [];
    if (first && compact(tokensOf(first)) === compact(tokensOf(left))) return place;
    if (operator || isLength(place)) return changed(operator, place, this.compile(right));
    const value = type
      ? initialValue(this, { ...type, isReference: false }, right)
      : this.compile(right);
    const isPointer =
      (left.type === 'name' && this.variable(left.token.text)?.isPointer) ||
      this.linker.types.categoryOf(type) === 'pointer';
    const isKept =
      isPointer && place[0] !== 'local' && (right.type === 'call' || right.type === 'opaque');
    // What the manifest states holds until the C is known to change it.
    const name =
      place[0] === 'global' || place[0] === 'member' ? this.linker.names[place[1]].text : '';
    if (this.linker.stated.has(name))
      return ['assign', '', place, ['library', 'known', value, place]];
    return ['assign', '', place, isKept ? ['library', 'something', value] : value];
  }
}

function isLength([op, name]: Expression): boolean {
  return op === 'scanner' && name === 'length';
}

function changed(operator: string, place: Expression, value: Expression): Expression {
  if (!isLength(place)) return ['assign', operator, place, value];
  return ['scanner', 'setLength', operator ? ['binary', operator, place, value] : value];
}

function folded(operator: string, left: Expression, right: Expression): Expression {
  const value =
    left[0] === 'number' && right[0] === 'number'
      ? operate(operator, left[1], right[1])
      : undefined;
  return value === undefined ? ['binary', operator, left, right] : ['number', value + 0];
}
