/** As much of C and C++ as decides tokens. What the reader cannot place is `opaque`. */
import type { CToken } from './tokens';

export interface CType {
  /** Its last name: `int`, `string` for `std::string`, a tag or a typedef's name. */
  name: string;
  isUnsigned?: boolean;
  /** From the outside in: `char *names[4]` is an array of pointers. */
  layers: CLayer[];
  isReference?: boolean;
  /** Of a template. */
  arguments?: CType[];
}

export type CLayer = 'pointer' | { size?: CExpression };

/** Every node keeps its tokens, for messages. */
export type CExpression = { tokens: readonly CToken[]; from: number; to: number } & CExpressionBody;

export type CExpressionBody =
  | { type: 'number'; value: number }
  | { type: 'character' | 'string'; value: string }
  | { type: 'name'; token: CToken; isQualified: boolean; qualifier?: string }
  | { type: 'member'; object: CExpression; name: string }
  | { type: 'index'; object: CExpression; index: CExpression }
  | { type: 'call'; callee: CExpression; values: CExpression[] }
  | { type: 'prefix' | 'postfix'; operator: string; operand: CExpression }
  | { type: 'binary'; operator: string; left: CExpression; right: CExpression }
  /** The operator of `+=` is `+`, and that of `=` is empty. */
  | { type: 'assignment'; operator: string; left: CExpression; right: CExpression }
  | { type: 'conditional'; test: CExpression; yes: CExpression; no: CExpression }
  | { type: 'cast'; target: CType; operand: CExpression }
  | { type: 'sizeof'; operand: CExpression | CType }
  | { type: 'list'; items: CListItem[] }
  | { type: 'opaque' };

export interface CListItem {
  /** A field's name, or an index, or the first and the last of a range. */
  designator?: string | CExpression;
  last?: CExpression;
  value: CExpression;
}

export interface CVariable {
  token: CToken;
  type: CType;
  /** What stands after `=`, or in parentheses or braces as a list. */
  value?: CExpression;
  isStatic: boolean;
  isExtern: boolean;
  isConstant: boolean;
}

export type CStatement = { token: CToken } & CStatementBody;

export type CStatementBody =
  | { type: 'block'; body: CStatement[] }
  | { type: 'expression' | 'throw'; value: CExpression }
  | { type: 'declaration'; variables: CVariable[] }
  /** With its `else if`s, of which there may be hundreds. */
  | { type: 'if'; arms: { test: CExpression; body: CStatement }[]; otherwise?: CStatement }
  | { type: 'loop'; test?: CExpression; step?: CExpression; body: CStatement; testsLast?: boolean }
  | { type: 'each'; variable: CVariable; range: CExpression; body: CStatement }
  | { type: 'switch'; subject: CExpression; body: CStatement }
  /** Without a value, `default`. */
  | { type: 'case'; value?: CExpression; last?: CExpression }
  | { type: 'label' | 'goto'; name: string }
  | { type: 'break' | 'continue' }
  | { type: 'return'; value?: CExpression };

export interface CFunction {
  token: CToken;
  /** The class or namespace that qualifies it. */
  owner?: string;
  result: CType;
  parameters: CVariable[];
  /** What a constructor gives to fields, before its body. */
  memberValues: CListItem[];
  /** Parsed only if it is needed. */
  body: readonly CToken[];
  isStatic: boolean;
}

export interface CRecord {
  fields: CVariable[];
  hasMethods: boolean;
}

/** The value is that of the last constant with one, or 0, and so many more. */
export interface CEnumerator {
  base?: CExpression;
  offset: number;
}

/** What a file and its headers define. */
export class CDefinitions {
  readonly variables: CVariable[] = [];
  readonly functions: CFunction[] = [];
  readonly typedefs = new Map<string, CType>();
  readonly records = new Map<string, CRecord>();
  /** What constructors give to the fields of these names. */
  readonly memberValues = new Map<string, CExpression>();
  /** Those of an `enum class` also as `Name::CONSTANT`. */
  readonly enumerators = new Map<string, CEnumerator>();
}

export function tokensOf({ tokens, from, to }: CExpression): readonly CToken[] {
  return tokens.slice(from, to);
}
