/** The manifest's filters between the lexer and the parser, with their tokens looked up. */
import { END, FIRST_TERMINAL, type SymbolId } from '../runtime/ids';
import { SKIP } from '../runtime/scanner/scanner-tables';
import { type Steering, TEXT_START } from '../runtime/steering/steering';
import { BRACKET_PAIRS } from '../text/brackets';
import { excerpt } from '../text/excerpt';
import type { Severity } from '../text/problem';
import { nearestSpelling } from '../text/spelling';
import type { LexerSettings } from './lexer-options';
import type { TerminalIndex } from './terminal-index';

/** Something wrong with the value at a path of the manifest. */
export interface ManifestFault {
  path: (string | number)[];
  severity: Severity;
  code: string;
  message: string;
}

export type Filters = Pick<Steering, 'firstToken' | 'rewrites' | 'indentation'>;

export function statedFilters(
  { firstToken, rewrite, indentation }: LexerSettings,
  index: TerminalIndex,
  textOf: (id: SymbolId) => string | null,
  faults: ManifestFault[],
): Filters {
  const one = (
    name: string,
    path: ManifestFault['path'],
    special: Record<string, number> = {},
  ): number => {
    const id = index.withNameOrAlias(name);
    if (id !== undefined && id >= FIRST_TERMINAL) return id;
    if (Object.hasOwn(special, name)) return special[name];
    const nearest = nearestSpelling(name, index.names());
    const message = `the grammar has no token ${excerpt(name)}${nearest ? `; did you mean ${nearest}?` : ''}`;
    faults.push({ path, severity: 'error', code: 'manifest-tokens', message });
    return END;
  };
  const many = (
    names: string | string[],
    path: ManifestFault['path'],
    special?: Record<string, number>,
  ): number[] =>
    Array.isArray(names)
      ? names.map((name, at) => one(name, [...path, at], special))
      : [one(names, path, special)];
  const brackets = (side: number): SymbolId[] =>
    indentation?.brackets?.map((pair, at) =>
      one(pair[side], ['indentation', 'brackets', at, side]),
    ) ??
    [...index.terminals.keys()].filter((id) =>
      BRACKET_PAIRS.some((pair) => pair[side] === textOf(id)),
    );

  const filters: Filters = {};
  if (firstToken !== undefined) filters.firstToken = one(firstToken, ['firstToken']);
  if (rewrite?.length) {
    filters.rewrites = rewrite.map(({ token, after, before, to }, at) => ({
      tokens: many(token, ['rewrite', at, 'token']),
      ...(after && { after: many(after, ['rewrite', at, 'after'], { $start: TEXT_START }) }),
      ...(before && { before: many(before, ['rewrite', at, 'before'], { $end: END }) }),
      to: one(to, ['rewrite', at, 'to'], { skip: SKIP }),
    }));
  }
  if (indentation) {
    const { indent, dedent, newline } = indentation;
    filters.indentation = {
      indent: one(indent, ['indentation', 'indent']),
      dedent: one(dedent, ['indentation', 'dedent']),
      ...(newline && { newline: one(newline, ['indentation', 'newline']) }),
      openers: brackets(0),
      closers: brackets(1),
    };
  }
  return filters;
}

/** The tokens that filters make. */
export function tokensMadeBy({ firstToken, rewrites = [], indentation }: Filters): SymbolId[] {
  const { indent, dedent, newline } = indentation ?? {};
  return [firstToken, indent, dedent, newline, ...rewrites.map(({ to }) => to)].flatMap((id) =>
    id !== undefined && id >= FIRST_TERMINAL ? id : [],
  );
}
