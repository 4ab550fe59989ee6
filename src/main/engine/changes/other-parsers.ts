// It is always Emend's LR parsers that are compared. They stand for LL(1), precedence and GLR parsers
// only where all accept just what the grammar derives, or where the grammar has not really changed.
import type { Compilation } from '../compile/compilation';
import { GLR_DIRECTIVES, writtenDeclarations } from '../grammar/written-declarations';
import type { Both } from './side';

const GLR_CHOICES = ['%dprec', '%merge'];

/** Why "same" may not hold of the parsers that the project really uses. */
export function otherParsersObstacle(versions: Both<Compilation>): string | undefined {
  const branches = versions.some(
    (it) => automatonConflicts(it) > 0 && glrDirectives(it).length > 0,
  );
  if (!branches && versions.every(hasExactTables)) return undefined;
  if (outlineOf(versions[0]) === outlineOf(versions[1])) return undefined;
  return branches
    ? 'a GLR parser follows every action of a conflict, and only the first ones were compared'
    : 'the project uses other tables than the LR ones, which act the same';
}

function automatonConflicts({ context, lrKind }: Compilation): number {
  return context.tables.automaton(lrKind).conflicts.length;
}

/** With their arguments. None unless the parser is GLR. */
function glrDirectives({ sources: { grammar } }: Compilation): string[] {
  if (!/%(?:glr|nondeterministic)/.test(grammar.text)) return [];
  const all = [...writtenDeclarations(grammar.text)];
  if (!all.some(({ name }) => GLR_DIRECTIVES.includes(name))) return [];
  return all.flatMap(({ name, words }) => {
    if (GLR_CHOICES.includes(name)) return `${name} ${words[0]?.value}`;
    return GLR_DIRECTIVES.includes(name) ? name : [];
  });
}

function hasExactTables({ tableKind, lrKind, summary, context }: Compilation): boolean {
  if (tableKind === lrKind) return true;
  const { conflicts, resolutions } = context.tables.automaton(lrKind);
  const choices = conflicts.length + resolutions.length + (summary?.conflicts.cells ?? 0);
  return tableKind !== 'operator' && choices === 0;
}

/** All that tables are made from, without the names of nonterminals. */
function outlineOf(compilation: Compilation): string {
  const { rules, symbols, terminalCount } = compilation.context.grammar;
  return JSON.stringify([
    compilation.tableKind,
    glrDirectives(compilation),
    rules.map(({ left, right, precedenceSymbol }) => [left, right, precedenceSymbol]),
    symbols.slice(0, terminalCount).map((it) => [it.name, it.precedence, it.associativity]),
  ]);
}
