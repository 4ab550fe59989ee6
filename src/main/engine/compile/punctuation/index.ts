// Recognises a language's brackets and delimiters from the shape of its rules, for all who need them.
import type { Grammar } from '../../grammar/grammar';
import { terminalOf } from '../../recovery/search/moves/words';
import { type SymbolId, UNDEFINED } from '../../runtime/ids';
import { isKeyword, type Language } from '../../runtime/language';
import { BRACKET_PAIRS } from '../../text/brackets';
import { findBrackets, findMargins } from './brackets';
import {
  chooseTerminator,
  findSeparators,
  findStatementDelimiters,
  terminatorByShape,
} from './delimiters';
import { endings } from './lists';

export interface Punctuation {
  /** From each opening bracket to its closer. Words count: `begin` and `case` may share `end`. */
  brackets: Map<SymbolId, SymbolId>;
  /** They stand between the items of lists. */
  separators: SymbolId[];
  /** What ends statements or declarations: the semicolon, or what a language has in its place. */
  terminator?: SymbolId;
  /** The brackets of an indented block, such as INDENT and DEDENT. */
  margins: SymbolId[];
}

export function findPunctuation(grammar: Grammar, language: Language): Punctuation {
  const { terminals } = language;
  const textOf = (symbol: SymbolId): string | null => terminals[symbol]?.text ?? null;
  const fixed = (text: string): SymbolId | undefined =>
    [...terminals.keys()].find((it) => textOf(it) === text);
  const mayDelimit = (symbol: SymbolId): boolean =>
    textOf(symbol) !== null &&
    !isKeyword(terminals[symbol]) &&
    !BRACKET_PAIRS.some((pair) => pair.includes(textOf(symbol) ?? ''));

  const separators = findSeparators(grammar, mayDelimit, textOf);
  const indentation = language.scanner.steering?.indentation;
  const terminator = chooseTerminator(
    grammar,
    fixed(';'),
    indentation?.newline ?? fixed('\n') ?? looseLineBreak(language),
    terminatorByShape(grammar, (it) => mayDelimit(it) && grammar.symbols[it].precedence === 0),
  );
  const mayBeMargin = (symbol: SymbolId): boolean =>
    mayDelimit(symbol) || !!terminals[symbol]?.isVirtual;
  const margins = indentation
    ? [indentation.indent, indentation.dedent]
    : findMargins(grammar, terminator, mayBeMargin);
  const isBracket = (symbol: SymbolId): boolean =>
    textOf(symbol) !== null && ![terminator, ...separators, ...margins].includes(symbol);
  const brackets = findBrackets(grammar, isBracket, textOf);
  if (margins.length > 0) brackets.set(margins[0], margins[1]);
  return { brackets, separators, terminator, margins };
}

/** One whose rule takes blank lines or a comment too, and so has no fixed text. */
function looseLineBreak(language: Language): SymbolId | undefined {
  const terminal = terminalOf(language, '\n');
  return terminal === UNDEFINED || terminal === terminalOf(language, 'x') ? undefined : terminal;
}

/** The brackets whose closer ends a phrase, as `end` does and `then` does not. */
export function enclosingBrackets(
  grammar: Grammar,
  { terminals }: Language,
  { brackets }: Punctuation,
): Map<SymbolId, SymbolId> {
  return new Map(
    [...brackets].filter(
      ([, closer]) =>
        endings(grammar, closer) > 0 ||
        BRACKET_PAIRS.some((pair) => pair[1] === terminals[closer].text),
    ),
  );
}

/** What parts, ends or closes a list of statements. Fixed terminals, if any of them are. */
export function statementDelimiters(grammar: Grammar, language: Language): SymbolId[] {
  const all = findStatementDelimiters(grammar, findPunctuation(grammar, language).terminator);
  const fixed = all.filter((terminal) => language.terminals[terminal].text !== null);
  return fixed.length > 0 ? fixed : all;
}
