import { nearestSpelling } from '../../text/spelling';
import type { Associativity, ExpectedConflicts } from '../grammar';
import { suggestion } from '../problem-list';
import { readDefine } from './read-define';
import type { GrammarSyntax, Hint, SymbolDeclaration } from './syntax';
import { inside, type Word } from './word-scanner';
import type { WordStream } from './word-stream';

type Reader = (words: WordStream, syntax: GrammarSyntax, directive: Word) => void;

/** Old grammars write `_` for `-`. */
export function directiveName(directive: Word): string {
  return directive.value.replaceAll('_', '-');
}

/** Reads the declaration that begins at the current word, a directive. */
export function readDeclaration(words: WordStream, syntax: GrammarSyntax): void {
  const name = directiveName(words.current);
  if (TAKES_RUST_TYPE.has(name)) words.scanner.skipUnbracedLine();
  if (ALLOW_EXPECT_RR.has(name)) syntax.mayExpectReduceReduce = true;
  if (GRMTOOLS_ONLY.has(name)) syntax.settings.isForGrmtools = true;
  if (name === '%union') syntax.hasUnion = true;
  const directive = words.take();
  const read = READERS.get(name);
  if (read) return read(words, syntax, directive);
  reportDirective(words, directive);
  while (!words.at('directive', 'prologue', 'head', '%%', ';', 'end')) words.take();
}

/** Takes a `%{ … %}`, if one stands here. */
export function readPrologue(words: WordStream, { settings }: GrammarSyntax): boolean {
  const word = words.accept('prologue');
  if (word) settings.code.push({ start: word.start + 2, end: word.end - 2 });
  return word !== undefined;
}

export function isDeclaration(directive: Word): boolean {
  return READERS.has(directiveName(directive));
}

/** Reports a directive that is unknown or out of place. */
export function reportDirective({ problems }: WordStream, directive: Word): void {
  const { value } = directive;
  if (RULE_DIRECTIVES.includes(value)) {
    return problems.error(directive, 'syntax', `${value} belongs inside a rule`);
  }
  const nearest = nearestSpelling(value, [...READERS.keys(), ...RULE_DIRECTIVES]);
  const [hint, fixes] = suggestion(directive, nearest);
  problems.error(directive, 'unknown-directive', `unknown directive ${value}${hint}`, fixes);
}

/** Reads the number after `%expect` or `%expect-rr`. */
export function readExpectation(words: WordStream, directive: Word): ExpectedConflicts {
  const number = words.expect(directive, 'a number', 'number');
  if (!number) return {};
  const expectation = { count: Number(number.value), range: words.rangeFrom(directive) };
  return directive.value === '%expect'
    ? { shiftReduce: expectation }
    : { reduceReduce: expectation };
}

/** The symbols and type tags of a list. Its reader may take further words after each. */
function* listAfter(words: WordStream, directive: Word): Generator<Word> {
  if (!words.at('tag', 'name', 'character', 'string')) words.expect(directive, 'a symbol');
  for (let word; (word = words.accept('tag', 'name', 'character', 'string'));) yield word;
}

/** Calls `read` on each symbol of a list, and notes the type that the last tag gives it. */
function eachSymbol(
  words: WordStream,
  { types }: GrammarSyntax,
  directive: Word,
  read: (symbol: Word) => void,
): void {
  let type: string | undefined;
  for (const word of listAfter(words, directive)) {
    if (word.kind === 'tag') {
      type = inside(word);
    } else {
      if (type) types.push({ symbol: word, type });
      read(word);
    }
  }
}

const readTokens: Reader = (words, syntax, directive) =>
  eachSymbol(words, syntax, directive, (symbol) => {
    const code = words.accept('number');
    const alias = symbol.kind === 'string' ? undefined : words.accept('string');
    syntax.declarations.push({ symbol, isTerminal: true, code, alias });
  });

const readNonterminals: Reader = (words, syntax, directive) =>
  eachSymbol(words, syntax, directive, (symbol) =>
    syntax.declarations.push({ symbol, isTerminal: false }),
  );

const readTyped: Reader = (words, syntax, directive) =>
  eachSymbol(words, syntax, directive, (symbol) => syntax.listed.push(symbol));

function precedenceReader(associativity: Associativity): Reader {
  return (words, syntax, directive) => {
    const precedence = { level: ++syntax.precedenceLevels, associativity };
    eachSymbol(words, syntax, directive, (symbol) => {
      const declaration: SymbolDeclaration = { symbol, isTerminal: true, precedence };
      syntax.declarations.push({ ...declaration, code: words.accept('number') });
    });
  };
}

function hintReader(properties: Hint['properties']): Reader {
  return (words, syntax, directive) =>
    eachSymbol(words, syntax, directive, (symbol) => syntax.hints.push({ symbol, properties }));
}

const readLabel: Reader = (words, syntax, directive) => {
  const symbol = words.expect(directive, 'a token', 'name', 'character', 'string');
  const label = symbol && words.expect(directive, 'a quoted text', 'string', 'character');
  if (label) syntax.hints.push({ symbol, properties: { label: label.value } });
};

const readStarts: Reader = (words, syntax, directive) =>
  eachSymbol(words, syntax, directive, (word) => syntax.starts.push(word));

const readDefaultPrecedence: Reader = (_, syntax, directive) => {
  syntax.hasDefaultPrecedence = directiveName(directive) === '%default-prec';
};

const readExpect: Reader = (words, { settings }, directive) => {
  Object.assign(settings.expectedConflicts, readExpectation(words, directive));
};

const readSymbolCode: Reader = (words, syntax, directive) => {
  const code = words.expect(directive, 'braced code', 'code');
  if (code) syntax.valueCode.push(code);
  for (const word of listAfter(words, directive)) {
    if (word.kind !== 'tag') syntax.listed.push(word);
    if (directive.value === '%destructor') syntax.destructed.push(word);
  }
};

const noteGlr: Reader = ({ problems }, _, directive) => {
  const message =
    'parsing here is deterministic: at a conflict it shifts, or reduces by the first rule';
  problems.add('note', directive, 'glr-parser', message);
};

const skipNothing: Reader = () => undefined;

const skipString: Reader = (words, _, directive) => {
  words.accept('=');
  words.expect(directive, 'a string', 'string');
};

const readNamePrefix: Reader = (words, { settings }, directive) => {
  words.accept('=');
  settings.namePrefix = words.expect(directive, 'a string', 'string')?.value;
};

const readCode: Reader = (words, { settings, valueCode }, directive) => {
  words.accept('name');
  const word = words.expect(directive, 'braced code', 'code');
  const range = word && { start: word.start + 1, end: word.end - 1 };
  if (!range) return;
  if (directive.value === '%code') settings.code.push(range);
  else valueCode.push((settings.initialAction = range));
};

const skipOptionalString: Reader = (words) => words.accept('string');

const skipCode: Reader = (words, _, directive) => {
  words.accept('name');
  words.expect(directive, 'braced code', 'code');
};

const skipParameters: Reader = (words) => {
  while (words.accept('code'));
};

const RULE_DIRECTIVES = ['%prec', '%empty', '%dprec', '%merge'];
const TAKES_RUST_TYPE = new Set(['%actiontype', '%parse-param', '%parse-generics']);
const GRMTOOLS_ONLY = new Set(['%grmtools', '%actiontype', '%parse-generics']);
const ALLOW_EXPECT_RR = new Set(['%glr-parser', '%grmtools', '%actiontype']);

const SPELLINGS: [string, Reader][] = [
  ['%token %term %0', readTokens],
  ['%nterm', readNonterminals],
  ['%type', readTyped],
  ['%left %<', precedenceReader('left')],
  ['%right %>', precedenceReader('right')],
  ['%nonassoc %binary %2', precedenceReader('nonassoc')],
  ['%precedence', precedenceReader('precedence')],
  ['%start', readStarts],
  ['%default-prec %no-default-prec', readDefaultPrecedence],
  ['%define', readDefine],
  ['%expect %expect-rr', readExpect],
  ['%destructor %printer', readSymbolCode],
  ['%glr-parser %nondeterministic-parser', noteGlr],
  ['%epp', readLabel],
  ['%avoid-insert', hintReader({ avoidInsert: true })],
  ['%expect-unused', hintReader({ expectUnused: true })],
  ['%code %initial-action', readCode],
  ['%name-prefix', readNamePrefix],
  ['%union %grmtools', skipCode],
  ['%param %lex-param %parse-param %actiontype %parse-generics', skipParameters],
  ['%file-prefix %language %output %require %skeleton', skipString],
  ['%defines %header', skipOptionalString],
  ['%debug %error-verbose %fixed-output-files %locations %no-lines', skipNothing],
  ['%pure-parser %token-table %verbose %yacc', skipNothing],
];
const READERS = new Map(
  SPELLINGS.flatMap(([names, reader]) => names.split(' ').map((name) => [name, reader] as const)),
);
