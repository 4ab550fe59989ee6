/** What text a token is likely to stand for, going by its alias and its name. */
import type { SymbolId } from '../../runtime/ids';
import type { TerminalIndex } from '../terminal-index';

export interface Guess {
  /** The token's one text, or with `pattern` an example of its many. */
  text: string;
  /** In the syntax that Flex and grmtools share. */
  pattern?: string;
  /** The text is made from the token's name, so its case is the lexer's choice. */
  isFromName?: boolean;
}

const CLASSES: [RegExp, Guess][] = [
  [/^(id|ident|identifier|name)$/, { text: 'z', pattern: '[A-Za-z_][A-Za-z0-9_]*' }],
  [/^(num|number|int|integer)$/, { text: '7', pattern: '[0-9]+' }],
  [/^(float|real)$/, { text: '7.5', pattern: '[0-9]+\\.[0-9]+' }],
  [/^(str|string)$/, { text: '"zq"', pattern: '\\"[^"\\n]*\\"' }],
];
const CLASS_SUFFIX = /[ _]?(lit|literal|const|constant)$/;
/** These are as often the names of types. */
const ALSO_KEYWORDS = /^(int|integer|float|real|string)$/;

const MARKS = new Map(
  `plus + minus - star * times * mul * slash / div / divide / percent % caret ^ tilde ~ bang ! amp & pipe |
  comma , semi ; semicolon ; colon : dot . question ? assign = equals = eq == ne != neq != lt < gt > le <= ge >=
  arrow -> lparen ( rparen ) lbrace { rbrace } lbracket [ rbracket ]`
    .match(/\S+ \S+/g)
    ?.map((pair) => pair.split(' ') as [string, string]),
)
  .set('newline', '\n')
  .set('eol', '\n');

/** The likeliest first. An alias such as `"end of line"` describes a token, and is not its text. */
export function guessPatterns(index: TerminalIndex, id: SymbolId, isForGrmtools: boolean): Guess[] {
  const { name, alias } = index.terminals[id];
  // A grammar for grmtools has its tokens' names in quotes.
  const isName = alias === undefined || (isForGrmtools && /^[A-Z]\w+$/.test(alias));
  const isLiteral = !isName && /^['"]/.test(name);
  if (isLiteral) return [{ text: alias }];
  const word = isName || /\S\s+\S/.test(alias) ? index.bareNameOf(id).replace(/['"]/g, '') : alias;
  const generic = CLASSES.find(([names]) => names.test(word.replace(CLASS_SUFFIX, '')))?.[1];
  if (word === alias && !generic) return [{ text: alias }];
  const keyword = { text: word, isFromName: word !== alias };
  if (generic) return ALSO_KEYWORDS.test(word) ? [generic, keyword] : [generic];
  const mark = MARKS.get(word);
  if (!mark) return [keyword];
  return word === 'div' ? [{ text: mark }, keyword] : [{ text: mark }];
}
