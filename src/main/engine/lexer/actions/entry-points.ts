/** Finds the C, besides the rules' actions, that runs when a text is parsed. */
import { type CFunction, type CStatement, tokensOf } from '../../c/syntax';
import type { Grammar } from '../../grammar/grammar';
import { addTo } from '../add-to';
import type { Callee, CompileOptions, Linker } from './linker';

const STEERS = ['BEGIN', 'yy_push_state', 'yy_pop_state', 'yyless', 'unput', 'yy_set_bol'];

/** The `yylex` that the parser calls, if that is not the scanner itself. */
export function findWrapper(linker: Linker, { namePrefix = 'yy' }: Grammar): Callee | undefined {
  const { grammar, scannerName } = linker.units;
  const alias = grammar.macro('yylex');
  const open = alias.findIndex(({ text }) => text === '(');
  const name = alias.at(open < 0 ? -1 : open - 1)?.text ?? `${namePrefix}lex`;
  const calling = namesLeadingTo(linker, [scannerName]);
  return [...linker.callees(name, grammar), ...linker.callees('yylex', grammar)].find(
    ({ definition }) => definition.body.some(({ text }) => calling.has(text)),
  );
}

/** What runs before the first token: a function, and which of its statements. */
export type Preparation = Callee & CompileOptions;

/** The one function that starts the parser, after the one that calls that, and so on. */
export function findDrivers(linker: Linker, { namePrefix = 'yy' }: Grammar): Preparation[] {
  const drivers: Preparation[] = [];
  for (let called = ['yyparse', `${namePrefix}parse`]; ;) {
    const names = called;
    const driver = onlyCaller(linker, (name) => names.includes(name));
    if (!driver || drivers.some(({ definition }) => definition === driver.definition))
      return drivers;
    drivers.unshift(before(names, driver));
    called = [driver.definition.token.text];
  }
}

/** The one function that makes the scanner, unless other code that is compiled calls it. */
export function findMaker(linker: Linker): Preparation | undefined {
  const maker = onlyCaller(linker, (name) => /lex_init(_extra)?$/.test(name));
  return maker && before([], maker);
}

/** Of each class whose fields the C uses, the first constructor, and what that does to those fields. */
export function findConstructors(linker: Linker): Preparation[] {
  const used = new Set(linker.names.map(({ text }) => linker.types.fields.get(text)?.token));
  const found = new Map<string, Preparation>();
  for (const callee of linker.allFunctions()) {
    const { token, owner, body, parameters } = callee.definition;
    if (token.text !== owner || found.has(owner)) continue;
    const fields = linker.types.recordOf({ name: owner, layers: [] })?.fields ?? [];
    const own = new Set(fields.flatMap(({ token }) => (used.has(token) ? token.text : [])));
    if (!body.some(({ text }) => own.has(text))) continue;
    // What it is given differs from one object to the next.
    const isForAll = (statement: CStatement): boolean => {
      const words =
        statement.type === 'expression' ? tokensOf(statement.value).map(({ text }) => text) : [];
      return (
        own.has(words[words[0] === 'this' ? 2 : 0]) &&
        !parameters.some(({ token }) => words.includes(token.text))
      );
    };
    found.set(owner, { ...callee, select: (all) => all.filter(isForAll) });
  }
  return [...found.values()];
}

function onlyCaller(linker: Linker, names: (name: string) => boolean): Callee | undefined {
  const callers = linker
    .allFunctions()
    .filter(({ definition }) => !linker.isCompiled(definition) && calls(definition, names));
  return callers.length === 1
    ? callers[0]
    : callers.find(({ definition }) => definition.token.text === 'main');
}

/** What a function does before it calls one of some others, whatever its arguments. */
function before(names: readonly string[], callee: Callee): Preparation {
  const { body, parameters } = callee.definition;
  const call = body.findIndex(({ text }) => names.includes(text));
  const select = (statements: CStatement[]): CStatement[] => {
    const later = statements.findIndex(({ token }) => body.indexOf(token) > call);
    const earlier =
      call < 0 ? statements : statements.slice(0, (later < 0 ? statements.length : later) - 1);
    return earlier.filter((it) => it.type === 'declaration' || it.type === 'expression');
  };
  return { ...callee, parameters, select };
}

function calls({ body }: CFunction, names: (text: string) => boolean): boolean {
  return body.some(({ text }, at) => names(text) && body[at + 1]?.text === '(');
}

/** The names by which a grammar action could reach the scanner, or some variables. */
export function steeringNames(linker: Linker, variables: readonly string[]): Set<string> {
  return namesLeadingTo(linker, [...STEERS, ...variables]);
}

/** Some names, and those of the functions and macros that lead to them. */
function namesLeadingTo(linker: Linker, names: readonly string[]): Set<string> {
  const users = usersOf(linker);
  const found = new Set(names);
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}

const usersByLinker = new WeakMap<Linker, Map<string, string[]>>();

function usersOf(linker: Linker): Map<string, string[]> {
  const known = usersByLinker.get(linker);
  if (known) return known;
  const users = new Map<string, string[]>();
  const functions = linker
    .allFunctions()
    .map(({ definition }) => [definition.token.text, definition] as const);
  for (const [name, { body }] of [
    ...functions,
    ...linker.units.grammar.preprocessor.table.macros,
  ]) {
    for (const { type, text } of body) if (type === 'name') addTo(users, text, name);
  }
  usersByLinker.set(linker, users);
  return users;
}
