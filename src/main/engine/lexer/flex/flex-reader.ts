import { type ProblemList, suggestion } from '../../grammar/problem-list';
import { excerpt } from '../../text/excerpt';
import type { Severity } from '../../text/problem';
import type { Range } from '../../text/range';
import { nearestSpelling } from '../../text/spelling';
import { nextCToken } from '../../c/tokens';
import { DeclarationsReader } from './declarations-reader';
import type { FlexFile, FlexRule } from './flex-file';
import type { LexerSettings } from '../lexer-options';
import { LexerLimitError, LIMITS } from '../limits';
import type { RulePattern } from '../automata/pattern';
import { parsePattern, type PatternScope } from './pattern-parser';
import { PatternError } from './pattern-text';

/** Looking for the end of an unclosed action reads the whole file, so we do it only so often. */
const MAX_UNCLOSED_ACTIONS = 3;

/** Reads a Flex file, going on after each error. Rules with errors are left out. */
export function readFlex(
  text: string,
  problems: ProblemList,
  { startCondition, ignoreCase = false }: LexerSettings = {},
): FlexFile {
  if (text.length > LIMITS.fileLength) {
    throw new LexerLimitError('the lexer', LIMITS.fileLength, 'characters');
  }
  const reader = new FlexReader(text, problems);
  reader.file.ignoresCase = ignoreCase;
  return reader.read(startCondition);
}

class FlexReader extends DeclarationsReader {
  /** The open `<A,B>{` scopes, each with its enclosing ones' conditions too. */
  private readonly scopes: { range: Range; conditions: number[] }[] = [];
  /** Rules whose action is `|`, and the last such bar. */
  private sharing: FlexRule[] = [];
  private bar?: Range;
  private unclosedActions = 0;
  private patternSize = 0;

  read(startCondition?: string): FlexFile {
    const nul = this.text.indexOf('\0');
    if (nul >= 0) {
      this.error({ start: nul, end: nul + 1 }, 'this is binary data, not a Flex file');
    } else if (this.readDeclarations()) {
      if (startCondition !== undefined) this.startIn(startCondition);
      const { text, definitions, ignoresCase, compatibilities } = this.file;
      const scope: PatternScope = {
        text,
        definitions,
        ignoresCase,
        repeatsWholeSeries: compatibilities.size > 0,
        pastesDefinitions: compatibilities.has('lex-compat'),
        expansions: new Map(),
        pastedLength: 0,
      };
      this.readRules(scope);
      for (const { uses, pattern } of definitions.values()) {
        // Flex does not look at a definition that is not used.
        const isPointless =
          this.problems.hasErrors || this.problems.isFullOf('undefined-definition');
        if (uses.size === 0 && !isPointless) {
          this.readPatternAt(scope, pattern.start, 'warning');
        }
      }
    }
    return this.file;
  }

  private startIn(name: string): void {
    const { conditions } = this.file;
    const names = conditions.map((condition) => condition.name);
    if (names.includes(name)) {
      conditions.unshift(...conditions.splice(names.indexOf(name), 1));
      return;
    }
    const range = { start: 0, end: 0 };
    const [hint] = suggestion(range, nearestSpelling(name, names));
    const message = `the manifest names the start condition ${excerpt(name)}, which is not declared${hint}`;
    this.error(range, message, 'undefined-condition');
  }

  private readRules(scope: PatternScope): void {
    const section = this.from(this.text.lastIndexOf('%%', this.offset));
    let hasRules = false;
    while (this.match(/[\r\n]*/y) && this.offset < this.text.length) {
      if (this.problems.isFull || this.unclosedActions >= MAX_UNCLOSED_ACTIONS) return;
      if (this.take('%%')) {
        this.file.code.push({ start: this.offset, end: this.text.length });
        break;
      }
      const code = hasRules ? [] : this.file.entryCode;
      if (this.match(/[ \t\f]*%\{/y)) {
        code.push(this.readCodeBlock());
      } else if (this.sees(hasRules ? /[ \t\f]*(?:\/[*/]|[\r\n]|$)/y : /[ \t\f]|\/[*/]/y)) {
        code.push(this.readCodeLine());
      } else {
        hasRules = true;
        this.match(/[ \t\f]*/y);
        if (this.scopes.length > 0 && this.take('}')) this.scopes.pop();
        else this.readRule(scope);
      }
    }
    for (const { range } of this.scopes) this.error(range, 'this scope has no closing }');
    if (this.bar) this.error(this.bar, 'no rule follows whose action this | could share');
    if (!hasRules && !this.problems.hasErrors) {
      const message = 'the lexer has no rules; the first one must start in column 1';
      this.problems.warning(section, 'no-rules', message);
    }
  }

  private readRule(scope: PatternScope): void {
    const start = this.offset;
    const named = this.readConditionList();
    const conditions = [...new Set([...(this.scopes.at(-1)?.conditions ?? []), ...(named ?? [])])];
    if (named && this.match(/\s*\{(?![\w-]+\})/y)) {
      this.scopes.push({ range: this.from(start), conditions });
      return;
    }

    const patternStart = this.offset;
    const pattern = this.take('<<EOF>>') ? null : this.readPattern(scope);
    const patternRange = this.from(patternStart);
    this.match(/[ \t]*/y);
    const isShared = this.sees(/\|[ \t]*(?:\/[*/]|[\r\n]|$)/y);
    const action = isShared ? this.from(this.offset++) : this.readAction();
    const end = action.end > action.start ? action.end : patternRange.end;

    if (pattern !== undefined) {
      const rule = { range: { start, end }, patternRange, pattern, conditions, action };
      if (this.file.rules.push(rule) > LIMITS.rules) {
        throw new LexerLimitError('the lexer', LIMITS.rules, 'rules');
      }
      this.sharing.push(rule);
    }
    this.bar = isShared ? action : undefined;
    if (isShared) return;
    for (const rule of this.sharing) rule.action = action;
    this.sharing = [];
  }

  private readConditionList(): number[] | undefined {
    const start = this.offset;
    if (!this.sees(/<(?!<EOF>>)/y)) return undefined;
    const { conditions } = this.file;
    const list = this.match(/<(?:[\w*\-, \t]|(?<=,)\r?\n)+>/y)?.[0];
    if (!list) {
      this.offset++;
      this.error(
        this.from(start),
        'a < here starts a list of start conditions; to match it, quote it',
      );
      this.offset--;
      return undefined;
    }
    const found = new Set<number>();
    for (const { 0: name, index } of list.matchAll(/[\w-]+|\*/g)) {
      if (this.problems.isFull) break;
      const range = { start: start + index, end: start + index + name.length };
      const condition = conditions.findIndex((declared) => declared.name === name);
      if (name === '*') {
        conditions.forEach((_, each) => found.add(each));
      } else if (condition >= 0) {
        found.add(condition);
        conditions[condition].uses.set(range.start, range);
      } else {
        const names = conditions.map((declared) => declared.name);
        const [hint, fixes] = suggestion(range, nearestSpelling(name, names));
        const message = `the start condition ${name} is not declared${hint}`;
        this.problems.error(range, 'undefined-condition', message, fixes);
      }
    }
    return [...found];
  }

  private readPattern(scope: PatternScope): RulePattern | undefined {
    const pattern = this.readPatternAt(scope, this.offset, 'error');
    if (!pattern) {
      this.match(/(?:\\.|"[^"\r\n]{0,200}"|\[[^\]\r\n]{0,200}\]|\S){0,2000}\S*/y);
      return undefined;
    }
    this.offset = pattern.end;
    this.patternSize += pattern.head.size + (pattern.tail?.size ?? 0);
    if (this.patternSize > LIMITS.nfaStates) {
      throw new LexerLimitError('written out, the lexer', LIMITS.nfaStates, 'pattern parts');
    }
    return pattern;
  }

  private readPatternAt(
    scope: PatternScope,
    offset: number,
    severity: Severity,
  ): ReturnType<typeof parsePattern> | undefined {
    try {
      return parsePattern(scope, offset);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const [hint, fixes] = suggestion(error.range, error.correction);
      this.problems.add(severity, error.range, error.code, error.message + hint, fixes);
      return undefined;
    }
  }

  /** An action ends with the first line on which its braces balance. */
  private readAction(): Range {
    if (this.take('%{')) return this.readCodeBlock();
    const start = this.offset;
    const open: Range[] = [];
    let end = start;
    for (let token; (token = nextCToken(this));) {
      if (token.type === 'newline' && (open.length === 0 || this.sees(/%%/y))) break;
      if (token.text === '{') open.push(token);
      if (token.text === '}' && !open.pop()) {
        if (this.scopes.length === 0) this.error(token, 'this } closes nothing');
        else this.offset = token.start;
        break;
      }
      end = token.end;
    }
    if (open.length === 0) return { start, end };
    this.error(open[0], 'this { has no closing }');
    this.unclosedActions++;
    this.offset = start;
    this.match(/[^]*?(?=[\r\n][^\s}]|$)/y);
    return this.from(start);
  }
}
