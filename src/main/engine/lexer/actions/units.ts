/** Preprocesses a project's C as its build would: the lexer, the grammar, and each named file. */
import { readDefinitions } from '../../c/declarations';
import type { Macro } from '../../c/macros';
import { Preprocessor } from '../../c/preprocessor';
import { CDefinitions } from '../../c/syntax';
import { type CFile, type CToken, cTokensOf } from '../../c/tokens';
import type { Grammar } from '../../grammar/grammar';
import type { Range } from '../../text/range';
import type { FlexFile, FlexRule } from '../flex/flex-file';
import type { TerminalIndex } from '../terminal-index';
import { withBuildFlags } from './build-flags';

/** The texts that hold a project's C. */
export interface CSources {
  lexer: CFile;
  grammar: CFile;
  /** The C files that the manifest names, and the headers that are included. */
  named: readonly CFile[];
  headers: readonly CFile[];
}

/** Flex's own names keep their meaning, whatever a file makes of them. */
const BUILT_IN =
  /^(BEGIN|ECHO|REJECT|EOF|NULL|true|false|bool|YY_START|YYSTATE|yy(text|leng|lval|less|more|error|extra|lineno|wrap)|unput|input|assert)$/;
const FLEX_VERSION = { MAJOR: 2, MINOR: 6, SUBMINOR: 4 };
const HEADER = /\.(h|hh|hpp|hxx|def|inc)$/;

const NOWHERE = { start: 0, end: 0 };
/** Flex's own `<<EOF>>` rule. It has an action only where the file redefines what that uses. */
export const DEFAULT_END: FlexRule = {
  range: NOWHERE,
  patternRange: NOWHERE,
  action: NOWHERE,
  pattern: null,
  conditions: [],
};

export class Unit {
  readonly definitions = new CDefinitions();
  /** All its code outside rules, expanded. */
  readonly tokens: CToken[] = [];

  constructor(
    readonly file: CFile,
    readonly preprocessor: Preprocessor,
  ) {}

  /** Ranges are read as one text, since an `#if` may span them. */
  expand(ranges: readonly Range[], file = this.file): CToken[] {
    return this.preprocessor.run(ranges.flatMap((range) => cTokensOf(file, range)));
  }

  define(ranges: readonly Range[], file = this.file): void {
    const tokens = this.expand(ranges, file);
    readDefinitions(tokens, this.definitions);
    for (const token of tokens) this.tokens.push(token);
  }

  /** What a macro stands for; nothing if there is none. */
  macro(name: string): CToken[] {
    const { table } = this.preprocessor;
    return table.macros.has(name) ? table.expand(cTokensOf(name)) : [];
  }
}

export class Units {
  readonly lexer: Unit;
  readonly grammar: Unit;
  readonly all: Unit[];
  readonly entry: CToken[];
  readonly actions = new Map<Range, CToken[]>();
  readonly userAction: CToken[];
  readonly userBreak: CToken[];
  readonly userInit: CToken[];
  /** What C calls the function that Flex makes. */
  readonly scannerName: string;
  /** What may stand for `yy`. */
  private readonly prefixes: Set<string>;

  constructor(
    file: FlexFile,
    grammar: Grammar,
    sources: CSources,
    index: TerminalIndex,
    fixed: ReadonlyMap<string, string>,
  ) {
    const headers = [...sources.named, ...sources.headers];
    const isCpp = [sources.lexer, sources.grammar].some(({ text }) => /\w::\w/.test(text));
    const ignores = (name: string, { body }: Macro): boolean =>
      BUILT_IN.test(name) || (body[0]?.type === 'number' && index.inCName(name) !== undefined);
    const open = (source: CFile, ...macros: string[]): Unit => {
      const unit = new Unit(source, new Preprocessor({ headers, fixed, ignores }));
      for (const name of ['__STDC__', ...macros]) unit.preprocessor.define(name, '1');
      if (isCpp) unit.preprocessor.define('__cplusplus', '201703');
      for (const header of sources.named) {
        if (HEADER.test(header.name)) unit.define([whole(header)], header);
      }
      return unit;
    };

    const lexer = (this.lexer = open(sources.lexer, 'FLEX_SCANNER'));
    for (const [name, value] of Object.entries(FLEX_VERSION))
      lexer.preprocessor.define(`YY_FLEX_${name}_VERSION`, `${value}`);
    const isEarly = ({ start }: Range): boolean => start < (file.rules[0]?.range.start ?? Infinity);
    lexer.define(file.code.filter(isEarly));
    this.entry = lexer.expand(file.entryCode);
    this.userAction = lexer.macro('YY_USER_ACTION');
    this.userBreak = lexer.macro('YY_BREAK');
    this.userInit = lexer.macro('YY_USER_INIT');
    const declared = lexer.macro('YY_DECL');
    const name = declared[declared.findIndex(({ text }) => text === '(') - 1]?.text ?? 'yylex';
    this.scannerName =
      name === 'yylex' && !declared.some(({ text }) => text === '::') ? `${file.prefix}lex` : name;
    const isSettled = (macro: string): boolean =>
      fixed.has(macro) || lexer.preprocessor.isKnown(macro);
    for (const { action } of file.rules) {
      if (this.actions.has(action)) continue;
      const tokens = withBuildFlags(cTokensOf(lexer.file, action), isSettled);
      this.actions.set(action, lexer.preprocessor.run(tokens));
    }
    const { table } = lexer.preprocessor;
    const ending = table.expand(
      cTokensOf(table.macros.has('yyterminate') ? 'yyterminate();' : 'return YY_NULL;'),
    );
    if (ending[1]?.text !== 'YY_NULL') this.actions.set(DEFAULT_END.action, ending);
    lexer.define(file.code.filter((range) => !isEarly(range)));

    this.grammar = open(sources.grammar, 'YYBISON');
    this.grammar.define(grammar.code);
    this.all = [lexer, this.grammar];
    for (const source of sources.named.filter(({ name }) => !HEADER.test(name))) {
      const unit = open(source);
      unit.define([whole(source)]);
      this.all.push(unit);
    }
    this.prefixes = new Set([file.prefix, grammar.namePrefix ?? 'yy', ...prefixesIn(sources)]);
  }

  /** `calctext` is `yytext`, where the build gives Flex that prefix. */
  unprefixed(name: string): string {
    const [, prefix, rest] = /^(\w+)(text|leng|lval|lineno)$/.exec(name) ?? [];
    return this.prefixes.has(prefix) ? `yy${rest}` : name;
  }
}

/** A prefix that only the build names shows in several of the names that it makes. */
function prefixesIn({ lexer, grammar }: CSources): string[] {
  const names = new Set(`${lexer.text} ${grammar.text}`.match(/\w+/g));
  const endings = ['text', 'leng', 'lval', 'lineno', 'lex', 'parse', 'wrap', 'error'];
  const prefixes = [...names].flatMap((name) => /^(\w+)(?:text|leng)$/.exec(name)?.[1] ?? []);
  return prefixes.filter(
    (prefix) => endings.filter((ending) => names.has(prefix + ending)).length > 1,
  );
}

function whole({ text }: CFile): Range {
  return { start: 0, end: text.length };
}
