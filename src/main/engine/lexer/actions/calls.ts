/** Compiles calls: of Flex's functions, of C's, of the project's own, and into other code. */
import { readDefinitions } from '../../c/declarations';
import { CDefinitions, type CExpression, tokensOf } from '../../c/syntax';
import { cTokensOf } from '../../c/tokens';
import type { Expression, ScannerOperation } from '../../runtime/steering/program';
import { BUILD_FLAG } from './build-flags';
import { UNKNOWN } from './draft';
import type { ExpressionCompiler } from './expression-compiler';
import { construction, initialValue } from './initial-values';
import { algorithmCall, asList, libraryCall, methodCall } from './library-calls';
import type { Callee } from './linker';
import { likelyReport, plainReport } from './reports';

type Call = CExpression & { type: 'call' };

/** Each with how many of its arguments count; a reentrant scanner passes one more. */
const OF_FLEX: [RegExp, ScannerOperation, number][] = [
  [/^BEGIN$/, 'begin', 1],
  [/^yy_push_state$/, 'push', 1],
  [/^yy_pop_state$/, 'pop', 0],
  [/^yy_top_state$/, 'top', 0],
  [/^yyless$/, 'keep', 1],
  [/^yymore$/, 'more', 0],
  [/^(yy)?unput$/, 'unput', 1],
  [/^(yy)?input$/, 'input', 0],
  [/^yy_set_bol$/, 'setLineStart', 1],
  [/^(YY_AT_BOL|yyatbol)$/, 'atLineStart', 0],
  [/^(YYText|\w+get_text)$/, 'text', 0],
  [/^(YYLeng|\w+get_leng)$/, 'length', 0],
  [/^(yy_switch_to_buffer|yypush_buffer_state|yy_scan_\w+|yyrestart)$/, 'switch', 0],
];

/** In tokens. A longer one is taken for other code. */
const LONGEST_FUNCTION = 30_000;
const CONVERSION =
  /^(symbol_type|token_type|token_kind_type|yytokentype|move|likely|unlikely|__builtin_expect)$/;
const WRITES_FIRST = /s[n]?printf|cpy|cat$|lower|upper|fgets/i;
const STEERS = /^(BEGIN|yy_(push|pop)_state|yyless|yymore|(yy)?(un|in)put)$/;

export function compileCall(
  compiler: ExpressionCompiler,
  node: Call,
  isStatement: boolean,
): Expression {
  const { linker } = compiler;
  const { callee, values } = node;
  const name =
    callee.type === 'name' ? callee.token.text : callee.type === 'member' ? callee.name : '';
  if (linker.stated.has(`${name}()`)) return ['global', linker.field(`${name}()`)];
  if (name === BUILD_FLAG && values[0]?.type === 'name') {
    const flag = linker.field(values[0].token.text);
    linker.buildFlags.add(flag);
    return ['global', flag];
  }
  const own = definitionOf(compiler, node, name);
  const isPlain = callee.type === 'name' && !callee.isQualified;
  if (name === linker.units.scannerName && !(isPlain && own)) return ['scanner', 'scan'];
  if (/get_extra$/.test(name)) return ['outside'];

  const builtIn =
    flexCall(compiler, node, name) ??
    (callee.type === 'member'
      ? methodCall(compiler, node, callee)
      : conversion(compiler, node, name, own));
  if (builtIn) return builtIn;
  const afterArguments = (...last: Expression[]): Expression => [
    'sequence',
    ...values.map((value) => compiler.compile(value)),
    ...last,
  ];
  const steers = own?.definition.body.some(({ text }) => STEERS.test(text));
  // `stream.fail()` and `if (has_error(x))` only ask.
  const asks = !isStatement && (own || callee.type === 'member' || compiler.isTesting);
  const report = plainReport(name, node) ?? (asks || steers ? undefined : likelyReport(name, node));
  if (report) return report[1] === 'abort' ? report : afterArguments(report, UNKNOWN);
  if (name === 'bsearch' && values.length === 5) return tableSearch(compiler, values);
  const library =
    callee.type === 'name'
      ? (libraryCall(compiler, node, name) ??
        (own ? undefined : algorithmCall(compiler, node, name)))
      : undefined;
  if (library) return library;
  return own ? ownCall(compiler, values, own) : opaqueCall(compiler, node, name);
}

function flexCall(
  compiler: ExpressionCompiler,
  { callee, values }: Call,
  name: string,
): Expression | undefined {
  const [, operation, count = 0] = OF_FLEX.find(([names]) => names.test(name)) ?? [];
  if (!operation || (callee.type === 'member' && !/^(yy|YY)|get_/.test(name))) return undefined;
  const entersCondition = operation === 'begin' || operation === 'push';
  const given = values
    .slice(0, count)
    .map((it) => (entersCondition ? compiler.asCondition(it) : compiler.compile(it)));
  const [first] = given;
  if (operation === 'keep' && first?.[0] === 'binary' && first[1] === '-' && isLength(first[2])) {
    return ['scanner', 'drop', first[3]];
  }
  return ['scanner', operation, ...given];
}

function isLength(node: Expression): boolean {
  return /^\["scanner","length"\]$|"strlen",\["scanner","text"\]\]$/.test(JSON.stringify(node));
}

/** Calls that make a token, or only change the type of a value. */
function conversion(
  compiler: ExpressionCompiler,
  node: Call,
  name: string,
  own: Callee | undefined,
): Expression | undefined {
  const { callee, values } = node;
  const { linker } = compiler;
  if (CONVERSION.test(name) && values[0]) return compiler.asToken(values[0]);
  if (name === 'make_pair') return compiler.compile(asList(node));
  const made = callee.type === 'name' ? construction(compiler, name, values) : undefined;
  if (made) return made;
  if (!name.startsWith('make_') || callee.type !== 'name') return undefined;
  const code = linker.tokenCode(name);
  if (code === undefined && (own || !/^make_[A-Z][A-Z\d_]*$/.test(name))) return undefined;
  const token: Expression = code === undefined ? compiler.symbol(callee.token) : ['number', code];
  return ['sequence', ...values.map((value) => compiler.compile(value)), token];
}

/** `bsearch` finds what a search from the start would. */
function tableSearch(compiler: ExpressionCompiler, values: readonly CExpression[]): Expression {
  const compare = tokensOf(values[4]).at(-1);
  const definitions = new CDefinitions();
  const text = `void *search(void *key, void *items, int count) {
    for (int i = 0; i < count; i++) if (${compare?.text}(key, &items[i]) == 0) return &items[i];
    return 0;
  }`;
  readDefinitions(
    cTokensOf(text).map((token) => ({ ...token, file: compare?.file, start: compare?.start ?? 0 })),
    definitions,
  );
  const [definition] = definitions.functions;
  return definition ? ownCall(compiler, values, { definition, unit: compiler.unit }) : UNKNOWN;
}

function definitionOf(
  compiler: ExpressionCompiler,
  { callee, values }: Call,
  name: string,
): Callee | undefined {
  const { linker, unit } = compiler;
  const type = callee.type === 'member' ? compiler.typeOf(callee.object) : undefined;
  const owner = type && linker.types.recordOf(type) && linker.types.resolve(type).name;
  const fitting = linker.callees(name, unit).filter(({ definition }) => {
    const { parameters } = definition;
    const isReached =
      callee.type !== 'member' ||
      (definition.owner !== undefined && (owner ?? definition.owner) === definition.owner);
    return (
      isReached &&
      definition.body.length < LONGEST_FUNCTION &&
      values.length <= parameters.length &&
      parameters.slice(values.length).every(({ value }) => value)
    );
  });
  // Overloads differ in types that we may not know.
  const places = new Set(fitting.map(({ definition }) => definition.token));
  return places.size === 1 ? fitting[0] : undefined;
}

function ownCall(
  compiler: ExpressionCompiler,
  values: readonly CExpression[],
  callee: Callee,
): Expression {
  const { types } = compiler.linker;
  const given = callee.definition.parameters.map(({ type, value }, at): Expression => {
    const node = values[at] ?? value;
    const category = types.categoryOf(type);
    if (category === 'array') return compiler.compile(node);
    if (!type.isReference) return initialValue(compiler, type, node);
    const isConverted =
      category === 'string' && types.categoryOf(compiler.typeOf(node)) !== 'string';
    return [
      'address',
      isConverted ? ['library', 'string', compiler.compile(node)] : compiler.compile(node),
    ];
  });
  return ['call', compiler.linker.routineOf(callee), ...given];
}

function opaqueCall(
  compiler: ExpressionCompiler,
  { callee, values }: Call,
  name: string,
): Expression {
  const { linker } = compiler;
  const given = values.map((value) => compiler.compile(value));
  const isContext = (value: Expression): boolean =>
    value[0] === 'outside' || (value[0] === 'global' && !linker.names[value[1]].variable);
  // With nothing of the text to go by, it asks for an option or for the driver's own data.
  const object = callee.type === 'member' ? compiler.compile(callee.object) : undefined;
  if (
    name &&
    given.every(isContext) &&
    (!object || object[0] === 'global' || object[0] === 'outside')
  ) {
    return ['global', linker.field(`${name}()`)];
  }
  const result: Expression = ['unknown'];
  linker.opaqueCalls.add(result);
  const effects = given.map((value, at): Expression =>
    value[0] === 'address' || (at === 0 && WRITES_FIRST.test(name))
      ? ['library', 'forget', value]
      : value,
  );
  return ['sequence', ...effects, result];
}
