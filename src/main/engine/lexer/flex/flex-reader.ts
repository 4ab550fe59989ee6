import { suggestion } from '../../grammar/problem-list';
import type { Severity } from '../../text/problem';
import type { Range } from '../../text/range';
import { nextCToken } from '../../c/tokens';
import { DeclarationsReader } from './declarations-reader';
import type { FlexFile, FlexRule } from './flex-file';
import { ACTION as GRMTOOLS_ACTION } from '../grmtools/recognise';
import type { RulePattern } from '../automata/pattern';
import { parsePattern, type PatternScope } from './pattern-parser';
import { PatternError } from '../pattern-cursor';

/** Looking for the end of an unclosed action reads the whole file, so we do it only so often. */
const MAX_UNCLOSED_ACTIONS = 3;

export class FlexReader extends DeclarationsReader {
  /** The open `<A,B>{` scopes, each with its enclosing ones' conditions too. */
  private readonly scopes: { range: Range; conditions: number[] }[] = [];
  /** Rules whose action is `|`, and the last such bar. */
  private sharing: FlexRule[] = [];
  private bar?: Range;
  private unclosedActions = 0;

  read(): FlexFile {
    const nul = this.text.indexOf('\0');
    if (nul >= 0) {
      this.error({ start: nul, end: nul + 1 }, 'this is binary data, not a Flex file');
    } else if (this.readDeclarations()) {
      this.orderConditions();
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
    this.refuseTokenName(action);

    if (pattern !== undefined) {
      const rule = { range: { start, end }, patternRange, pattern, conditions, action };
      this.addRule(rule);
      this.sharing.push(rule);
    }
    this.bar = isShared ? action : undefined;
    if (isShared) return;
    for (const rule of this.sharing) rule.action = action;
    this.sharing = [];
  }

  /** As C it would do nothing, and so skip the text. */
  private refuseTokenName(action: Range): void {
    const text = this.text.slice(action.start, action.end);
    if (text === ';' || !GRMTOOLS_ACTION.test(text)) return;
    const message =
      'this is an action for grmtools, but the file is read as Flex, whose actions are C; if it is for grmtools, begin it with %grmtools{}';
    this.error(action, message);
  }

  private readConditionList(): number[] | undefined {
    const start = this.offset;
    if (!this.sees(/<(?!<EOF>>)/y)) return undefined;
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
      const named =
        name === '*' ? this.file.conditions.keys() : [this.useCondition(name, start + index)];
      for (const condition of named) if (condition !== undefined) found.add(condition);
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
