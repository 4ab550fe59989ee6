/** C's preprocessor, on the project's own headers. Any other header is taken to be empty. */
import { constantOf } from './constants';
import { ExpressionReader } from './expressions';
import { C_LIMITS, CLimitError } from './limits';
import { type Macro, macroOf, MacroTable } from './macros';
import { TokenStream } from './token-stream';
import { type CFile, type CToken, cTokensOf, nextPlainToken } from './tokens';

export interface PreprocessorOptions {
  headers: readonly CFile[];
  /** Definitions that hold whatever the files say, as `-D` with a guard would. */
  fixed: ReadonlyMap<string, string>;
  /** Whether a definition is passed over, because we know better what the name means. */
  ignores(name: string, macro: Macro): boolean;
}

interface Section {
  isOn: boolean;
  /** No later branch is taken. */
  isSettled: boolean;
}

const headerTokens = new WeakMap<CFile, CToken[]>();

/** One translation unit, given piece by piece in the order in which a compiler would see it. */
export class Preprocessor {
  readonly table = new MacroTable();
  /** The names that decided an `#if`. */
  readonly tested = new Set<string>();
  private readonly undefined = new Set<string>();
  private readonly included = new Set<CFile>();
  private sections: Section[] = [];
  private depth = 0;

  constructor(private readonly options: PreprocessorOptions) {}

  define(name: string, text: string): void {
    this.table.macros.set(name, { body: cTokensOf(text) });
  }

  /** Whether the files say if it is defined. */
  isKnown(name: string): boolean {
    return this.table.macros.has(name) || this.undefined.has(name);
  }

  /** A piece of a file, such as an action, whose conditionals end with it. */
  run(tokens: readonly CToken[], into: CToken[] = []): CToken[] {
    const outer = this.sections;
    this.sections = [];
    let plain: CToken[] = [];
    for (const token of tokens) {
      if (token.type === 'directive') {
        this.table.expand(plain, into);
        plain = [];
        this.obey(token, into);
      } else if (this.isOn) {
        plain.push(token);
      }
    }
    this.sections = outer;
    return this.table.expand(plain, into);
  }

  private get isOn(): boolean {
    return this.sections.at(-1)?.isOn ?? true;
  }

  private obey(directive: CToken, into: CToken[]): void {
    const { file, text, start, end } = directive;
    const range = file ? { start: start + 1, end } : { start: 1, end: text.length };
    const [keyword, ...rest] = cTokensOf(file ?? text, range, nextPlainToken);
    const word = keyword?.text ?? '';
    const section = this.sections.at(-1);
    if (/^if(n?def)?$/.test(word)) {
      const isOn = this.isOn && this.holds(word, rest);
      this.sections.push({ isOn, isSettled: isOn || !this.isOn });
    } else if (/^el(se|if(n?def)?)$/.test(word) && section) {
      section.isOn = !section.isSettled && (word === 'else' || this.holds(word, rest));
      section.isSettled ||= section.isOn;
    } else if (word === 'endif') {
      this.sections.pop();
    } else if (this.isOn && rest.length > 0) {
      if (word === 'define') this.add(rest[0], macroOf(rest[0], rest.slice(1)));
      else if (word === 'undef') this.remove(rest[0].text);
      else if (word === 'include') this.include(directive, into);
    }
  }

  private remove(name: string): void {
    this.table.macros.delete(name);
    this.undefined.add(name);
  }

  private add({ text: name }: CToken, macro: Macro): void {
    const fixed = macro.parameters ? undefined : this.options.fixed.get(name);
    if (this.options.fixed.has(`${name}()`)) return;
    if (fixed !== undefined) this.tested.add(name);
    if (fixed !== undefined) this.define(name, fixed);
    else if (!this.options.ignores(name, macro)) this.table.macros.set(name, macro);
  }

  private holds(word: string, tokens: readonly CToken[]): boolean {
    const { fixed } = this.options;
    const isDefined = (name = ''): boolean => {
      this.tested.add(name);
      return fixed.has(name) ? fixed.get(name) !== '0' : this.table.macros.has(name);
    };
    if (word.endsWith('def')) return isDefined(tokens[0]?.text) !== word.endsWith('ndef');
    const resolved: CToken[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const isWrapped = tokens[at + 1]?.text === '(';
      if (tokens[at].text === 'defined') {
        const text = `${+isDefined(tokens[at + (isWrapped ? 2 : 1)]?.text)}`;
        resolved.push({ ...tokens[at], type: 'number', text });
        at += isWrapped ? 3 : 1;
      } else {
        resolved.push(tokens[at]);
      }
    }
    const test = new ExpressionReader(new TokenStream(this.table.expand(resolved)), () => false);
    return !!constantOf(test.read(), (node) => {
      if (node.type !== 'name') return 0;
      this.tested.add(node.token.text);
      return Number(fixed.get(node.token.text) ?? node.token.text === 'true') || 0;
    });
  }

  private include(directive: CToken, into: CToken[]): void {
    const path = /["<](?:\.\.?\/)*([^">]+)/.exec(directive.text)?.[1];
    const fitting = this.options.headers.filter(
      ({ name }) => `/${name}`.endsWith(`/${path}`) || `/${path}`.endsWith(`/${name}`),
    );
    const beside = `${directive.file?.name.replace(/[^/]*$/, '')}${path}`;
    const header = fitting.find(({ name }) => name === beside) ?? fitting[0];
    // A table may be included again with other macros, but not a header that guards itself.
    if (!header || (this.included.has(header) && /#\s*(pragma\s+once|include)/.test(header.text)))
      return;
    if (++this.depth > C_LIMITS.nesting) {
      throw new CLimitError('#include', C_LIMITS.nesting, 'levels of nesting', directive);
    }
    this.included.add(header);
    const tokens = headerTokens.get(header) ?? cTokensOf(header);
    headerTokens.set(header, tokens);
    this.run(tokens, into);
    this.depth--;
  }
}
