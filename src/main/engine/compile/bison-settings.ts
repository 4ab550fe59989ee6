// Keeps `%expect` and `%define lr.type` true, so that Bison and Emend build the same parser.
import { type Grammar, LR_KINDS, type TableKind } from '../grammar/grammar';
import {
  beforeRules,
  GLR_DIRECTIVES,
  headDeclarations,
  type WrittenDeclaration,
  writtenDeclarations,
} from '../grammar/written-declarations';
import { LR_KIND_NAMES } from '../tables/build-automaton';
import { LimitError } from '../text/limit-error';
import type { Problem, QuickFix } from '../text/problem';
import type { TextEdit } from '../text/range';
import type { GrammarTables } from './grammar-tables';

/** The kinds of table that Bison has, as `lr.type` names them. */
export const LR_TYPES: Partial<Record<TableKind, string>> = {
  lalr: 'lalr',
  ielr: 'ielr',
  lr1: 'canonical-lr',
};

const GRMTOOLS = ['%grmtools', '%actiontype'];

/** Absent if it is true already, or if no `%expect` can allow these conflicts. */
export function expectationFix(
  grammar: Grammar,
  text: string,
  found: { shiftReduce: number; reduceReduce: number },
): QuickFix | undefined {
  const allowsBoth = headDeclarations(text).some(({ name }) =>
    [...GLR_DIRECTIVES, ...GRMTOOLS].includes(name),
  );
  if (found.reduceReduce > 0 && !allowsBoth) return undefined;
  const directives = [
    ['shiftReduce', '%expect'],
    ['reduceReduce', '%expect-rr'],
  ] as const;
  const changes = directives.flatMap(([kind, directive]) => {
    const stated = grammar.expectedConflicts[kind];
    if ((stated?.count ?? 0) === found[kind]) return [];
    const line = `${directive} ${found[kind]}`;
    const edit = stated ? { ...stated.range, insert: line } : beforeRules(text, [line]);
    return { line, edit };
  });
  if (changes.length === 0) return undefined;
  const title = `Write ${changes.map(({ line }) => line).join(' and ')}`;
  return { title, edits: changes.map(({ edit }) => edit) };
}

/** Absent if Bison lacks the kind, or builds it already. */
export function tableKindFix(text: string, kind: TableKind): QuickFix | undefined {
  const value = LR_TYPES[kind];
  const declarations = [...writtenDeclarations(text)];

  if (!value || declarations.some(({ name }) => GRMTOOLS.includes(name))) return undefined;
  const line = `%define lr.type ${value}`;
  const stated = declarations.filter(statesTableKind);
  const edits: TextEdit[] = stated
    .flatMap(({ words }) => words.slice(1, 2))
    .filter((word) => word.value !== value)
    .map(({ start, end }) => ({ start, end, insert: value }));
  if (stated.length === 0 && kind !== 'lalr') edits.push(beforeRules(text, [line]));
  return edits.length > 0 ? { title: `Write ${line}`, edits } : undefined;
}

/**
 * The manifest's kind of table is Emend's alone: Bison reads only the grammar. It is only a note
 * while the grammar names no kind, and its LALR parser acts as the stronger ones do.
 */
export function checkTableKind(tables: GrammarTables, text: string, chosen?: TableKind): Problem[] {
  const stated = tables.grammar.tableKind;
  const own = stated ?? 'lalr';
  const kind = LR_KINDS.find((it) => it === chosen && it !== own);
  const fix = kind && tableKindFix(text, kind);
  if (!fix) return [];
  const declarations = headDeclarations(text);
  const { start, end } =
    declarations.find(statesTableKind) ?? declarations[declarations.length - 1];
  const isHarmless = !stated && isLalrEnough(tables);
  const effect = isHarmless ? 'so far both parse alike' : 'its conflicts and its parser may differ';
  const message = `the manifest asks for ${LR_KIND_NAMES[kind]} tables, but Bison builds ${LR_KIND_NAMES[own]} from this grammar; ${effect}`;
  const severity = isHarmless ? 'note' : 'warning';
  return [{ start, end, severity, code: 'tables-disagree', message, fixes: [fix] }];
}

/** IELR splits a state only where merging changes what the parser does. */
function isLalrEnough(tables: GrammarTables): boolean {
  try {
    return tables.automaton('ielr').states.length === tables.automaton('lalr').states.length;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

function statesTableKind({ name, words }: WrittenDeclaration): boolean {
  return name === '%define' && words[0]?.value === 'lr.type';
}
