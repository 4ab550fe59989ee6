import { excerpt } from '../../text/excerpt';
import type { Range } from '../../text/range';
import { nextCToken } from '../../c/tokens';
import { FileReader } from '../file-reader';
import { LexerLimitError, LIMITS } from '../limits';

const CONDITION_NAME = /^[A-Za-z_][\w-]*$/;

/** Reads the first section of a Flex file. */
export class DeclarationsReader extends FileReader {
  /** Returns whether it found the `%%` that ends the section. */
  protected readDeclarations(): boolean {
    while (this.match(/[\r\n]*/y) && this.offset < this.text.length && !this.problems.isFull) {
      const start = this.offset;
      if (this.take('%%')) {
        this.skipToLineEnd();
        return true;
      }
      if (this.match(/[ \t]*%\{/y)) this.file.code.push(this.readCodeBlock());
      else if (this.match(/%top[ \t]*\{/y)) this.readTopBlock(start);
      else if (this.sees(/[ \t\f#]|\/[*/]/y)) this.file.code.push(this.readCodeLine());
      else if (this.sees(/%/y)) this.readDirective();
      else this.readDefinition();
    }
    this.reportMissingRules();
    return false;
  }

  /** What follows `%{`, up to a `%}` that is in no comment or string, and the rest of that line. */
  protected readCodeBlock(): Range {
    const start = this.offset;
    for (let token; (token = nextCToken(this));) {
      const isCloser = token.text === '%' && this.take('}');
      if (!isCloser) continue;
      this.readCodeLine();
      return { start, end: token.start };
    }
    this.error({ start: start - 2, end: start }, 'this %{ has no closing %}');
    return this.from(start);
  }

  /** To the end of the line, or of the line on which a comment ends. */
  protected readCodeLine(): Range {
    const start = this.offset;
    if (this.match(/[ \t]*\/\*/y) && !this.skipPast('*/')) {
      const opener = this.text.indexOf('/*', start);
      this.error({ start: opener, end: opener + 2 }, 'this comment has no closing */');
    }
    for (let token; (token = nextCToken(this)) && token.type !== 'newline';);
    return this.from(start);
  }

  private readTopBlock(start: number): void {
    const inside = this.offset;
    let depth = 1;
    for (let token; depth > 0 && (token = nextCToken(this));) {
      depth += token.text === '{' ? 1 : token.text === '}' ? -1 : 0;
    }
    if (depth > 0) this.error({ start, end: inside }, 'this %top{ has no closing }');
    this.file.code.push({ start: inside, end: Math.max(inside, this.offset - 1) });
  }

  private readDirective(): void {
    const start = this.offset;
    const name = this.match(/%[\w-]*/y)?.[0] ?? '';
    if (/^%options?$/i.test(name)) this.readOptions();
    else if (/^%[sx]/i.test(name)) this.readConditions(/^%x/i.test(name), CONDITION_NAME);
    else if (!/^%(array|pointer|[aceknopr]\d*)$/i.test(name)) {
      this.error(this.from(start), `Flex has no directive ${excerpt(name)}`);
    }
    this.readCodeLine();
  }

  /** Most options shape only the generated C. */
  private readOptions(): void {
    for (
      let option;
      (option = this.match(/[ \t]*([\w+-]+)(?:[ \t]*=[ \t]*("[^"\r\n]*"|\S*))?/y));
    ) {
      const isOn = !option[1].startsWith('no');
      const name = option[1].slice(isOn ? 0 : 2);
      if (/^case(less|-insensitive)$/.test(name)) this.file.ignoresCase = isOn;
      if (/^case(ful|-sensitive)$/.test(name)) this.file.ignoresCase = !isOn;
      if (name === 'default') this.file.hasDefaultRule = isOn;
      if (name === 'prefix' && option[2]) this.file.prefix = option[2].replaceAll('"', '');
      if (/^(lex|posix)-compat$/.test(name))
        this.file.compatibilities[isOn ? 'add' : 'delete'](name);
    }
  }

  private readDefinition(): void {
    const start = this.offset;
    const name = this.match(/[A-Za-z_][\w-]*/y)?.[0];
    const range = this.from(start);
    const patternStart = this.offset + (this.match(/[ \t]*/y)?.[0].length ?? 0);
    this.skipToLineEnd();
    const length = this.text.slice(patternStart, this.offset).trimEnd().length;
    if (!name) {
      this.error(this.from(start), 'expected a definition or a directive; rules come after %%');
    } else if (length === 0) {
      this.error(range, `the definition of ${name} has no pattern`);
    } else if (this.file.definitions.has(name)) {
      this.error(range, `${name} is already defined`, 'duplicate-definition');
    } else if (this.file.definitions.size >= LIMITS.definitions) {
      throw new LexerLimitError('the lexer', LIMITS.definitions, 'definitions');
    } else {
      const pattern = { start: patternStart, end: patternStart + length };
      this.file.definitions.set(name, { name, range, pattern, uses: new Map() });
    }
  }
}
