import { END, FIRST_TERMINAL } from '../../runtime/ids';
import { REFUSED } from '../actions/wording';
import type { ProblemList } from '../problem-list';
import type { SymbolTable } from './symbol-table';
import type { GrammarSyntax } from './syntax';
import { inside } from './word-scanner';

/** Gives the symbols their types and destructors. Run it once every symbol has been mentioned. */
export function declareTypes(
  syntax: GrammarSyntax,
  table: SymbolTable,
  problems: ProblemList,
): void {
  for (const { symbol: word, type } of syntax.types) {
    const { symbol } = table.entryOf(word);
    if (symbol.type !== undefined) {
      const message = `${symbol.name} already has the type <${symbol.type}>${REFUSED}`;
      problems.warning(word, 'duplicate-type', message);
    }
    symbol.type ??= type;
  }

  const tags = new Set<string>();
  for (const word of syntax.destructed) {
    if (word.kind === 'tag') tags.add(inside(word));
    else table.entryOf(word).symbol.hasDestructor = true;
  }
  if (tags.size === 0) return;
  table.entries.forEach(({ symbol }, index) => {
    const { type } = symbol;
    // `<*>` is for any type and `<>` for none, but not on Bison's own tokens.
    const isDeclared = index >= FIRST_TERMINAL || (index === END && !!table.endName);
    if ((type && tags.has(type)) || (isDeclared && tags.has(type ? '*' : ''))) {
      symbol.hasDestructor = true;
    }
  });
}
