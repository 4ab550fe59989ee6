/** Bison makes a constant of each token, and Flex a macro of each start condition, in one C namespace. */
import { bracketStep, type CToken, cTokensOf, nextPlainToken } from '../../c/tokens';
import type { Compilation } from '../../compile/compilation';
import { findSymbol } from '../../grammar/find-symbol';
import type { Grammar } from '../../grammar/grammar';
import { ProblemList } from '../../grammar/problem-list';
import type { FlexFile } from '../../lexer/flex/flex-file';
import { readLexer } from '../../lexer/read-lexer';
import type { Occurrence } from './occurrences';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const C_KEYWORDS = words(`alignas alignof asm auto bool break case char const constexpr continue
  default do double else enum extern false float for goto if inline int long nullptr register restrict
  return short signed sizeof static static_assert struct switch thread_local true typedef typeof
  typeof_unqual union unsigned void volatile while _Alignas _Alignof _Atomic _BitInt _Bool _Complex
  _Generic _Imaginary _Noreturn _Static_assert _Thread_local`);
const CPP_KEYWORDS = words(`and and_eq bitand bitor catch char8_t char16_t char32_t class co_await
  co_return co_yield compl concept const_cast consteval constinit decltype delete dynamic_cast explicit
  export friend mutable namespace new noexcept not not_eq operator or or_eq private protected public
  reinterpret_cast requires static_cast template this throw try typeid typename using virtual wchar_t
  xor xor_eq`);
const FLEX_NAMES = words('BEGIN ECHO REJECT INITIAL FLEX_SCANNER input unput');
/** The likeliest names from the headers that a generated scanner includes. */
const LIBRARY_NAMES =
  words(`NULL EOF FILE BUFSIZ EINTR EDOM ERANGE INT_MAX INT_MIN SIZE_MAX SEEK_SET
  SEEK_CUR SEEK_END EXIT_SUCCESS EXIT_FAILURE errno stdin stdout stderr size_t main abort abs div exit
  free getc malloc printf read realloc remove rename system write`);
const CPP_GRAMMAR = /^\s*%(?:language\s+"c\+\+"|skeleton\s+"[^"]*\.cc")/im;

/** Why the generated C would not compile after a renaming, if it would not. */
export function cNameObstacle(
  { grammar, sources }: Compilation,
  { space, name }: Occurrence,
  newName: string,
): string | undefined {
  const lexer = sources.lexer && readLexer(sources.lexer.text, new ProblemList());
  if (!grammar || grammar.isForGrmtools || (lexer && 'isGrmtools' in lexer)) return undefined;
  const symbol = space === 'symbol' ? findSymbol(grammar, name) : undefined;
  const isToken = symbol !== undefined && symbol < grammar.terminalCount;
  const isMember =
    symbol !== undefined && grammar.hasUnionOfSymbols && grammar.symbols[symbol].type;
  const { text, name: fileName } = sources.grammar;
  const isCpp = /\.y(?:y|pp|xx|\+\+)$/.test(fileName) || CPP_GRAMMAR.test(text);
  const keyword = (word: string): string | undefined => {
    if (C_KEYWORDS.has(word)) return 'a keyword of C';
    return isCpp && CPP_KEYWORDS.has(word) ? 'a keyword of C++' : undefined;
  };

  if (isToken || space === 'condition') {
    const inC = isToken ? grammar.tokenPrefix + newName : newName;
    const owner =
      keyword(inC) ??
      generatedOwner(inC, isToken, grammar, lexer) ??
      (isToken && declares(text, grammar.code, inC)
        ? `declared in the C of ${fileName}`
        : undefined) ??
      (lexer && takes(lexer, inC, isToken)
        ? `taken in the C of ${sources.lexer?.name}`
        : undefined);
    const role = isToken
      ? 'a token’s name becomes a constant'
      : 'a start condition becomes a macro';
    return owner && `${inC} is ${owner}, and ${role} in the generated code.`;
  }
  const owner = isMember ? keyword(newName) : undefined;
  return owner && `${newName} is ${owner}, and api.value.type union makes a field of this name.`;
}

function generatedOwner(
  name: string,
  isToken: boolean,
  { symbols, terminalCount, tokenPrefix, endName }: Grammar,
  lexer: FlexFile | undefined,
): string | undefined {
  if (/^(yy|YY)/.test(name)) return 'a name of the kind that Bison and Flex keep for themselves';
  if (name === 'NULL' || (lexer && LIBRARY_NAMES.has(name))) return 'a name in C’s library';
  if (lexer && FLEX_NAMES.has(name)) return 'one of Flex’s own names';
  if (isToken)
    return lexer?.conditions.some((it) => it.name === name) ? 'a start condition' : undefined;
  const tokens = [endName, ...symbols.slice(0, terminalCount).map((it) => it.name)];
  return tokens.some((token) => token && tokenPrefix + token === name) ? 'a token' : undefined;
}

/** A macro replaces every use of its name, where a constant only clashes with what is as global. */
function takes(
  { text, code, entryCode, rules }: FlexFile,
  name: string,
  isToken: boolean,
): boolean {
  if (isToken) return declares(text, code, name);
  return [...code, ...entryCode, ...rules.map(({ action }) => action)].some((range) =>
    cTokensOf(text, range, nextPlainToken).some((token) => token.text === name),
  );
}

/** Whether a name is defined as a macro, or stands outside all brackets and initialisers. */
function declares(text: string, code: FlexFile['code'], name: string): boolean {
  const isMacro = ({ text: line }: CToken): boolean =>
    /^#\s*define\s+(\w+)/.exec(line)?.[1] === name;
  return code.some((range) => {
    let depth = 0;
    return cTokensOf(text, range).some((token, at, tokens) => {
      depth += bracketStep(token);
      if (token.type === 'directive') return isMacro(token);
      return (
        depth === 0 &&
        token.text === name &&
        !/^(=|::|struct|union|enum)$/.test(tokens[at - 1]?.text)
      );
    });
  });
}
