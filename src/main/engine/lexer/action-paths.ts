/** Follows every way through a C action, without running it, and records what each does. */
import { END } from '../runtime/ids';
import type { ScanCut, ScanMove } from '../runtime/scanner/scanner-tables';
import { excerpt } from '../text/excerpt';
import type { CDefinitions } from './c-definitions';
import { type Arm, type Case, parseStatements, type Statement } from './c-statements';
import { argumentsAt, closerOf, compact, type CToken, splitAt } from '../c/tokens';
import {
  areEqual,
  constantOf,
  CURRENT_CONDITION,
  type Knowledge,
  resolved,
  truthOf,
} from './constants';
import { LexerLimitError, LIMITS } from './limits';
import {
  alternativesOf,
  FIRST_CHARACTER,
  integerOf,
  unwrap,
  type Value,
  valueOf,
} from './return-values';
import type { TerminalIndex } from './terminal-index';

/** How surely a path reports an error. */
export const REPORTS = { nothing: 0, prints: 1, probably: 2, error: 3 } as const;

export interface Path {
  moves: ScanMove[];
  cuts: ScanCut[];
  more: boolean;
  report: number;
  /** Absent where scanning goes on. */
  value?: Value | { type: 'reject' };
  isBreaking: boolean;
  /** What it does that we cannot follow. */
  doubts: string[];
  readsInput: boolean;
  /** Variables that hold a token, a character or a start condition. */
  variables: Knowledge['variables'];
}

export interface ActionContext {
  index: TerminalIndex;
  definitions: CDefinitions;
  conditions: ReadonlyMap<string, number>;
  /** Variables in which some action saves the start condition. */
  savedConditions: ReadonlySet<string>;
  /** The start condition in which the action runs, and the match's first character, if known. */
  condition?: number;
  firstCharacter?: number;
  /** The length of the match, if it is fixed. */
  length?: number;
  /** Called with a name that is no start condition. */
  onUnknownCondition(name: CToken): void;
}

const STEPS_PER_ACTION = 40;
const MAX_PATHS = 64;
const MAX_VARIABLES = 16;
const MAX_CALL_DEPTH = 4;
const CHANGES_VARIABLE = /^([-+*/|&]?=|\+\+|--)$/;
const READS_INPUT = /^(yy)?input$/;
const STEERS_SCANNER = /^(BEGIN|yy_(push|pop)_state|yyless|yymore|(yy)?(un|in)put)$/;
const REPORTS_ERROR =
  /(yy|lex|lexer|lexical|syntax|parse|parser|scan|scanner|fatal)_?error|^(error|errx?|fatal|exit|abort|panic|die)$/i;
const SOUNDS_LIKE_ERROR =
  /err(or|$|_)|fatal|fail|illegal|invalid|unexpected|unrecogni|unterminated|unclosed|complain/i;
const PRINTS = /^(ECHO|f?printf|f?puts|f?putc|putchar|fwrite|output|cout|cerr)$|warn/i;

export function pathsThrough(code: CToken[], context: ActionContext): Path[] {
  const start = {
    moves: [],
    cuts: [],
    more: false,
    report: 0,
    isBreaking: false,
    readsInput: false,
    doubts: [],
    variables: [],
  };
  context.definitions.spend(STEPS_PER_ACTION + code.length);
  return new PathFinder(context).run(parseStatements(code), [start]);
}

class PathFinder {
  private readonly calls: string[] = [];

  constructor(private readonly context: ActionContext) {}

  run(statements: Statement[], entering: Path[]): Path[] {
    let paths = entering;
    for (const statement of statements) {
      const going = paths.filter(isGoing);
      if (going.length === 0) break;
      paths = this.distinct([
        ...paths.filter((path) => !isGoing(path)),
        ...this.execute(statement, going),
      ]);
    }
    return paths;
  }

  private execute(statement: Statement, paths: Path[]): Path[] {
    switch (statement.type) {
      case 'break':
        return paths.map((path) => ({ ...path, isBreaking: true }));
      case 'expression':
        return paths.flatMap((path) => this.evaluate(statement.tokens, path, true));
      case 'return':
        return paths.flatMap((path) => this.leave(statement.tokens, path, 0));
      case 'if':
        return this.branch(statement.arms, paths);
      case 'loop': {
        // A later round may see other values. `do … while (0)` has no test here, and no later round.
        const entering = statement.arm.test
          ? paths.map((path) => ({ ...path, variables: [] }))
          : paths;
        return this.branch([statement.arm], entering).map(afterBreak);
      }
      case 'switch':
        return this.select(statement.subject, statement.cases, paths).map(afterBreak);
    }
  }

  private branch(arms: Arm[], entering: Path[]): Path[] {
    const taken: Path[][] = [];
    let paths = entering;
    for (const { test, body } of arms) {
      paths = this.distinct(paths.flatMap((path) => this.evaluate(test ?? [], path, false)));
      const truths = paths.map((path) => !test || truthOf(test, this.knowledge(path)));
      taken.push(
        this.run(
          body,
          paths.filter((_, i) => truths[i] !== false),
        ),
      );
      paths = paths.filter((_, i) => truths[i] !== true);
    }
    return [...taken.flat(), ...paths];
  }

  private select(subject: CToken[], cases: Case[], entering: Path[]): Path[] {
    const paths = this.distinct(entering.flatMap((path) => this.evaluate(subject, path, false)));
    this.context.definitions.spend(paths.length * cases.length);
    const hits = paths.map((path) => {
      const known = this.knowledge(path);
      const value = constantOf(subject, known);
      return cases.map(({ label }) => label !== null && areEqual(value, constantOf(label, known)));
    });
    const unmatched = paths.filter((_, i) => !hits[i].includes(true));
    const left: Path[][] = [];
    let falling: Path[] = [];
    cases.forEach(({ label, body }, n) => {
      const own = label ? paths.filter((_, i) => hits[i][n] !== false) : unmatched;
      const after = this.run(body, this.distinct([...falling, ...own]));
      falling = after.filter(isGoing);
      left.push(after.filter((path) => !isGoing(path)));
    });
    const hasDefault = cases.some(({ label }) => !label);
    return [...left.flat(), ...falling, ...(hasDefault ? [] : unmatched)];
  }

  /** Of too many paths, the last ones stay: the way through that no test diverts is among them. */
  private distinct(paths: Path[]): Path[] {
    if (paths.some(({ moves, cuts }) => moves.length + cuts.length > LIMITS.effects)) {
      throw new LexerLimitError('an action', LIMITS.effects, 'changes to the scanner');
    }
    if (paths.length < 2) return paths;
    const byKey = new Map<string, Path>();
    for (const path of paths) {
      const key = keyOf(path);
      this.context.definitions.spend(1 + key.length / 32);
      byKey.delete(key);
      byKey.set(key, path);
    }
    return [...byKey.values()].slice(-MAX_PATHS);
  }

  private knowledge({ moves, variables }: Path): Knowledge {
    const move = moves.findLast((each) => each !== 'push');
    const condition = !move ? this.context.condition : move === 'pop' ? undefined : move.begin;
    return { ...this.context, condition, variables };
  }

  private leave(expression: CToken[], path: Path, depth: number): Path[] {
    const tokens = unwrap(expression);
    this.context.definitions.spend(expression.length);
    if (depth < MAX_PATHS) {
      const held = resolved(tokens, path);
      const sides = held === tokens ? this.sidesOf(tokens, path) : [held];
      if (sides) return sides.flatMap((side) => this.leave(side, path, depth + 1));
    }

    const value = valueOf(tokens, this.context.index);
    const isCall = tokens[1]?.text === '(' && closerOf(tokens, 1) === tokens.length - 1;
    const called = value.type === 'unknown' && isCall ? this.call(tokens, 0, path) : undefined;
    const paths = called ?? this.evaluate(expression, path, false);
    return paths.map((each) => (each.value ? each : { ...each, value }));
  }

  /** The sides of `test ? a : b` that can be taken. */
  private sidesOf(tokens: CToken[], path: Path): CToken[][] | undefined {
    const sides = alternativesOf(tokens);
    const holds = sides && truthOf(splitAt(tokens, '?')[0], this.knowledge(path));
    return holds === undefined ? sides : sides?.slice(holds ? 0 : 1, holds ? 1 : 2);
  }

  /** Goes through a function of the lexer's file; undefined if there is none to follow. */
  private call(tokens: CToken[], at: number, path: Path): Path[] | undefined {
    const { definitions } = this.context;
    const name = tokens[at].text;
    const callee = definitions.functions.get(name);
    if (!callee || this.calls.includes(name) || this.calls.length >= MAX_CALL_DEPTH)
      return undefined;
    const body = definitions.substitute(callee, argumentsAt(tokens, at + 1));
    this.calls.push(name);
    const paths = this.run(parseStatements(definitions.expand(body, new Set())), [path]);
    this.calls.pop();
    return paths;
  }

  private evaluate(tokens: CToken[], entering: Path, isStatement: boolean): Path[] {
    this.context.definitions.spend(tokens.length);
    let paths = [entering];
    tokens.forEach((token, at) => {
      if (token.type === 'name')
        paths = this.distinct(
          paths.flatMap((path) => this.use(tokens, at, forget(tokens, at, path))),
        );
    });
    return isStatement ? paths.map((path) => this.assign(tokens, path)) : paths;
  }

  private assign(tokens: CToken[], path: Path): Path {
    const { index, savedConditions } = this.context;
    const parts = splitAt(tokens, '=');
    const source = resolved(parts[parts.length - 1], path);
    const names = parts.slice(0, -1).map((target) => target.at(-1)?.text ?? '');
    if (names.length === 0) return path;
    if (CURRENT_CONDITION.test(compact(source))) {
      return savedConditions.has(names[0]) ? { ...path, moves: [...path.moves, 'push'] } : path;
    }
    const isKnown =
      FIRST_CHARACTER.test(compact(source)) ||
      constantOf(source, this.knowledge(path)) !== undefined ||
      source.some(({ text }) => index.inCName(text));
    const added = isKnown ? names.map((name): [string, CToken[]] => [name, source]) : [];
    return { ...path, variables: [...path.variables, ...added].slice(-MAX_VARIABLES) };
  }

  /** The effect of one name in an expression. */
  private use(tokens: CToken[], at: number, path: Path): Path[] {
    const name = tokens[at].text;
    const isCall = tokens[at + 1]?.text === '(';
    const argument = (): CToken[] => {
      this.context.definitions.spend(tokens.length - at);
      return unwrap(
        isCall ? argumentsAt(tokens, at + 1)[0] : splitAt(tokens.slice(at + 1), ',')[0],
      );
    };
    const reports = (report: number): Path[] => [
      { ...path, report: Math.max(path.report, report) },
    ];

    if (name === 'BEGIN') return this.begin(argument(), path);
    if (name === 'REJECT') return [{ ...path, value: { type: 'reject' } }];
    if (name === 'throw')
      return [{ ...path, report: REPORTS.error, value: { type: 'terminal', id: END } }];
    if (name === 'goto') return [doubt(path, 'it jumps with goto')];
    if (/^(ECHO|cout|cerr)$/.test(name) || (isCall && PRINTS.test(name))) {
      this.context.definitions.spend(tokens.length / 8);
      const isAlarming = tokens.some(
        ({ type, text }) => type === 'string' && SOUNDS_LIKE_ERROR.test(text),
      );
      return reports(isAlarming && !/warn/i.test(name) ? REPORTS.probably : REPORTS.prints);
    }
    if (!isCall) return [path];

    if (name === 'yy_push_state')
      return this.begin(argument(), { ...path, moves: [...path.moves, 'push'] });
    if (name === 'yy_pop_state') return [{ ...path, moves: [...path.moves, 'pop'] }];
    if (name === 'yymore') return [{ ...path, more: true }];
    if (name === 'yyterminate') return [{ ...path, value: { type: 'terminal', id: END } }];
    if (name === 'yyless') return [this.giveBack(argument(), path)];
    if (/^(yy)?unput$/.test(name)) return [this.unput(argument(), path)];
    if (READS_INPUT.test(name) && !/^(\.|->)$/.test(tokens[at - 1]?.text))
      return [{ ...path, readsInput: true }];
    if (/^(yy_switch_to_buffer|yypush_buffer_state|yy_scan_\w+|yyrestart)$/.test(name)) {
      return [doubt(path, 'it switches to other input')];
    }
    if (REPORTS_ERROR.test(name)) return reports(REPORTS.error);

    const steers = this.context.definitions.functions
      .get(name)
      ?.body.some(({ text }) => STEERS_SCANNER.test(text));
    const called = steers ? this.call(tokens, at, path) : undefined;
    if (called) return called.map((each) => ({ ...each, value: path.value, isBreaking: false }));
    return SOUNDS_LIKE_ERROR.test(name) ? reports(REPORTS.probably) : [path];
  }

  private begin(target: CToken[], path: Path): Path[] {
    const { conditions, savedConditions } = this.context;
    const text = compact(target);
    if (CURRENT_CONDITION.test(text)) return [path];
    const begin = conditions.get(text === '0' ? 'INITIAL' : compact(resolved(target, path)));
    if (begin !== undefined) return [{ ...path, moves: [...path.moves, { begin }] }];
    if (savedConditions.has(target.at(-1)?.text ?? ''))
      return [{ ...path, moves: [...path.moves, 'pop'] }];
    const sides = target.length < MAX_PATHS && this.sidesOf(target, path);
    if (sides) return sides.flatMap((side) => this.begin(unwrap(side), path));
    if (/^[A-Z]\w*$/.test(text) && target.length === 1) this.context.onUnknownCondition(target[0]);
    const moves = [...path.moves, { begin: 0 }];
    return [doubt({ ...path, moves }, `it enters the start condition ${excerpt(text)}`)];
  }

  private giveBack(count: CToken[], path: Path): Path {
    const text = compact(count);
    const keep = integerOf(text);
    const drop = integerOf(/^(?:yyleng|YYLeng\(\)|strlen\(yytext\))-(.+)$/.exec(text)?.[1] ?? '');
    const cut = keep !== undefined ? { keep } : drop !== undefined ? { drop } : undefined;
    return cut
      ? { ...path, cuts: [...path.cuts, cut] }
      : doubt(path, `it calls yyless(${excerpt(text)})`);
  }

  /** Putting back the last character of the match is `yyless` by another name. */
  private unput(character: CToken[], path: Path): Path {
    const text = compact(character);
    const { length, firstCharacter } = this.context;
    const constant = constantOf(character, this.knowledge(path));
    const isFirst =
      FIRST_CHARACTER.test(text) ||
      (constant?.type === 'character' && constant.value === firstCharacter);
    const isLast =
      /^yytext\[(yyleng|strlen\(yytext\))-1\]$/.test(text) || (length === 1 && isFirst);
    if (isLast && path.cuts.length === 0) return { ...path, cuts: [{ drop: 1 }] };
    return path.readsInput ? path : doubt(path, `it calls unput(${excerpt(text)})`);
  }
}

function isGoing(path: Path): boolean {
  return !path.value && !path.isBreaking;
}

function afterBreak(path: Path): Path {
  return { ...path, isBreaking: false };
}

/** Drops what is known of the variable at an index, if the expression may change it. */
function forget(tokens: CToken[], at: number, path: Path): Path {
  const isChanged =
    CHANGES_VARIABLE.test(tokens[at + 1]?.text) || /^(&|\+\+|--)$/.test(tokens[at - 1]?.text);
  if (!isChanged) return path;
  return { ...path, variables: path.variables.filter(([name]) => name !== tokens[at].text) };
}

function doubt(path: Path, reason: string): Path {
  return path.doubts.includes(reason) ? path : { ...path, doubts: [...path.doubts, reason] };
}

/** Equal for paths that do the same, wherever their code stands. */
function keyOf({ value, variables, ...rest }: Path): string {
  const returned = !value
    ? ''
    : 'tokens' in value
      ? compact(value.tokens)
      : 'token' in value
        ? value.token.text
        : value;
  return JSON.stringify([rest, returned, variables.map(([name, held]) => [name, compact(held)])]);
}
