/** Reads a lexer for grmtools' lrlex: each line is a pattern in Rust's syntax and a token's name. */
import type { Range } from '../../text/range';
import { firstMatchOf } from '../automata/first-match';
import type { Pattern } from '../automata/pattern';
import { FileReader } from '../file-reader';
import type { FlexFile, FlexRule } from '../flex/flex-file';
import { LexerLimitError, PatternBudget } from '../limits';
import { PatternError } from '../pattern-cursor';
import { type Options, readOptions } from './options';
import { ACTION } from './recognise';
import { parseRegex } from './regex-parser';
import type { RegexScope } from './regex-text';

/** It has no definitions and no C. */
export interface GrmtoolsFile extends FlexFile {
  rules: GrmtoolsRule[];
  isGrmtools: true;
}

export interface GrmtoolsRule extends FlexRule {
  pattern: NonNullable<FlexRule['pattern']>;
  /** The name in its quotes. Without one, its text is skipped. */
  token?: { name: string; range: Range };
  /** From `<+NAME>`, `<-NAME>` or `<NAME>`. */
  change?: { kind: 'push' | 'pop' | 'replace'; condition: number };
}

const CONDITION_NAME = /^[A-Za-z][\w.]*$/;

export class GrmtoolsReader extends FileReader {
  read(): GrmtoolsFile {
    const { file } = this;
    const options = readOptions(this, this.problems);
    file.ignoresCase = options.case_insensitive ||= file.ignoresCase;
    file.hasDefaultRule = false;
    if (this.readDeclarations()) {
      this.orderConditions();
      this.readRules({ options, properties: new Set(), budget: new PatternBudget() });
    }
    return { ...file, rules: file.rules as GrmtoolsRule[], isGrmtools: true };
  }

  /** Returns whether it found the `%%` that ends the section. */
  private readDeclarations(): boolean {
    while (this.skip(/\s*/y) && this.offset < this.text.length && !this.problems.isFull) {
      if (this.take('%%')) return true;
      const kind = this.match(/%([sx])\w*/iy)?.[1];
      if (kind) {
        this.readConditions(kind.toLowerCase() === 'x', CONDITION_NAME);
      } else if (this.sees(/\/\//y)) {
        this.skipToLineEnd();
      } else {
        this.error(this.readLine(), 'before %%, a lexer for grmtools has only %s and %x');
      }
    }
    this.reportMissingRules();
    return false;
  }

  private readRules(scope: RegexScope): void {
    const section = this.from(this.offset - 2);
    this.skip(/[ \t]*/y);
    while (this.skip(/[\r\n]*/y) && this.offset < this.text.length && !this.problems.isFull) {
      if (this.skip(/%%\s*/y)) {
        const rest = this.readLine();
        if (rest.start < rest.end) this.error(rest, 'a lexer for grmtools has no code after %%');
        break;
      }
      const line = this.readLine();
      const text = this.text.slice(line.start, line.end);
      if (text === '' || isComment(text, scope.options)) continue;
      if (/^\s/.test(text)) this.error(line, 'a rule for grmtools must start in column 1');
      else this.readRule(line, scope);
    }
    if (this.file.rules.length === 0 && !this.problems.hasErrors) {
      this.problems.warning(section, 'no-rules', 'the lexer has no rules');
    }
  }

  /** Its range has no blanks at the end. */
  private readLine(): Range {
    const start = this.offset;
    this.skipToLineEnd();
    return { start, end: start + this.text.slice(start, this.offset).trimEnd().length };
  }

  private readRule(range: Range, scope: RegexScope): void {
    const [before, last] = splitRule(this.text.slice(range.start, range.end));
    const action = { start: range.end - last.length, end: range.end };
    if (!before || !ACTION.test(last)) {
      const message = `a rule for grmtools ends in a blank and then "NAME", or ; to skip its text`;
      return this.error(action, message);
    }
    const list = /^<[\w., \t]+>/.exec(before)?.[0] ?? '';
    const conditions = [...list.matchAll(/[\w.]+/g)].flatMap(
      ({ 0: name, index }) => this.useCondition(name, range.start + index) ?? [],
    );
    if (!list && before.startsWith('<')) {
      const message = 'a < here starts a list of start conditions; to match it, write \\<';
      return this.error({ start: range.start, end: range.start + 1 }, message);
    }
    const patternRange = { start: range.start + list.length, end: range.start + before.length };
    const outcome = this.readAction(last, action);
    const head = this.readPattern(patternRange, scope);
    if (!head) return;
    const pattern = { atLineStart: false, head };
    this.addRule({
      range,
      patternRange,
      pattern,
      conditions: [...new Set(conditions)],
      action,
      ...outcome,
    });
  }

  private readAction(text: string, { start, end }: Range): Pick<GrmtoolsRule, 'token' | 'change'> {
    const [, sign, target, double, single] = ACTION.exec(text) ?? [];
    const name = double ?? single;
    const token = name
      ? { name, range: { start: end - 1 - name.length, end: end - 1 } }
      : undefined;
    const condition = target ? this.useCondition(target, start + 1 + sign.length) : undefined;
    if (condition === undefined) return { token };
    const kind = sign === '+' ? 'push' : sign === '-' ? 'pop' : 'replace';
    return { token, change: { kind, condition } };
  }

  private readPattern(range: Range, scope: RegexScope): Pattern | undefined {
    try {
      const { pattern, isExact } = firstMatchOf(parseRegex(this.text, range, scope), scope.budget);
      if (!isExact) {
        const message =
          'what follows a match is not tested here, so this rule also matches where its last $, \\z, \\b or \\B fails';
        this.problems.warning(range, 'unchecked-assertion', message);
      }
      return pattern;
    } catch (error) {
      if (error instanceof PatternError) {
        this.error(error.range, error.message, error.code);
      } else if (error instanceof LexerLimitError) {
        this.error(range, error.message, 'limit');
        // The budget is spent, so each later rule would fail too.
        this.offset = this.text.length;
      } else {
        throw error;
      }
      return undefined;
    }
  }
}

/** The last word of a line is its action, so a pattern may hold blanks. */
function splitRule(line: string): [pattern: string, action: string] {
  const blank = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
  const pattern = line.slice(0, blank + 1).trimEnd();
  let backslashes = 0;
  while (pattern.at(-1 - backslashes) === '\\') backslashes++;
  const endsInBlank = backslashes % 2 === 1 && pattern.length < blank;
  return [line.slice(0, pattern.length + Number(endsInBlank)), line.slice(blank + 1)];
}

/** A build script can allow comments too, so a line that can be nothing else is one. */
function isComment(line: string, options: Options): boolean {
  if (options.allow_wholeline_comments) return line.startsWith('//');
  return /^\/\/(?:\s|$)/.test(line) && !ACTION.test(splitRule(line)[1]);
}
