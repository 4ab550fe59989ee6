// From the routines that the manifest keys by item or by sample input to entries of today's table.
import * as z from 'zod';
import { reductionOn, type Routine, ROUTINE_ACTIONS } from '../../../recovery/phrase/routines';
import { END, FIRST_TERMINAL, type StateId, type SymbolId } from '../../../runtime/ids';
import { actionOf, cellOf } from '../../../runtime/lr-tables';
import { INITIAL_STACK, NO_STACK, type Stack, StackForest } from '../../../runtime/lr/stack-forest';
import { scanFragment } from '../../../runtime/scanner/scanner';
import { quote } from '../../../runtime/wording';
import { closureOf } from '../../../tables/closure';
import { defaultReductions } from '../../../tables/default-reductions';
import { resolveItem, resolveTerminal } from '../../option-fields';
import { type StrategyContext, UnfitError } from '../../strategy-definition';

const MAX_COUNT = 100;
export const END_NAME = '$end';

export const routineSchema = z
  .looseObject({
    name: z.string().min(1).optional().describe('What reports call this routine.'),
    item: z.string().optional().describe('Where: in the states that have this item.'),
    after: z
      .string()
      .optional()
      .describe('Where a parse of this text comes to; without this or item, in every state.'),
    on: z.array(z.string()).optional().describe('On these tokens; without it, on all.'),
    action: z.enum(ROUTINE_ACTIONS).describe('What it does.'),
    tokens: z.array(z.string()).max(MAX_COUNT).optional().describe('The tokens to put in.'),
    count: z.int().min(1).max(MAX_COUNT).optional().describe('How many to delete or pop.'),
    message: z.string().min(1).optional().describe('What it says.'),
  })
  .refine(({ item, after }) => item === undefined || after === undefined, {
    message: 'give "item" or "after", not both',
  })
  .refine(({ action, tokens }) => ['delete', 'pop'].includes(action) || tokens?.length, {
    message: 'it needs the tokens to put in',
  });

export type RoutineOptions = z.infer<typeof routineSchema>;
type Path = (string | number)[];

/** The same for every kind of table and whatever `%define lr.default-reduction` says. */
export function defaultRulesOf({ tables, lrKind }: StrategyContext): Int32Array {
  return defaultReductions(tables.automaton(lrKind), 'most').rules;
}

/** An entry that several routines claim goes to the first. */
export function resolveRoutines(
  context: StrategyContext,
  routines: readonly RoutineOptions[],
): Routine[] {
  const tables = context.tables.lr(context.lrKind);
  const taken = new Set<number>();
  return routines.map((routine, index) => {
    const path = ['routines', index];
    const { name = `e${index + 1}`, action, count = 1, message } = routine;
    const terminals = (routine.tokens ?? []).map((token, at) =>
      resolveInsertable(context, token, [...path, 'tokens', at]),
    );
    const statesOn = statesOf(context, routine, path);
    const entries = terminalsOf(context, routine, path)
      .flatMap((terminal) =>
        statesOn(terminal)
          .filter((state) => actionOf(tables, state, terminal) === 0)
          .map((state) => cellOf(tables, state, terminal)),
      )
      .filter((entry) => !taken.has(entry));
    for (const entry of entries) taken.add(entry);
    return { name, action, terminals, count, ...(message && { message }), entries };
  });
}

function resolveInsertable(context: StrategyContext, name: string, path: Path): SymbolId {
  const terminal = resolveTerminal(context, name, path);
  if (context.language.terminals[terminal].sample !== null) return terminal;
  throw new UnfitError(`"${name}" cannot be inserted, as the lexer never returns it`, path);
}

function terminalsOf(context: StrategyContext, { on }: RoutineOptions, path: Path): SymbolId[] {
  if (!on) return [END, ...[...context.language.terminals.keys()].slice(FIRST_TERMINAL)];
  return on.map((name, at) =>
    name === END_NAME ? END : resolveTerminal(context, name, [...path, 'on', at]),
  );
}

function statesOf(
  context: StrategyContext,
  { item, after }: RoutineOptions,
  path: Path,
): (terminal: SymbolId) => StateId[] {
  if (after !== undefined) return statesAfter(context, after, [...path, 'after']);
  const { states } = context.tables.automaton(context.lrKind);
  const wanted = item === undefined ? undefined : resolveItem(context, item, [...path, 'item']);
  const matching = [...states.keys()].filter((state) => {
    const { kernel, accessingSymbol } = states[state];
    if (state > 0 && accessingSymbol === END) return false;
    if (!wanted) return true;
    const items = wanted.dot === 0 ? closureOf(context.grammar, kernel) : kernel;
    return items.some(({ rule, dot }) => rule === wanted.rule && dot === wanted.dot);
  });
  return () => matching;
}

/** The state in which a token fails after the sample, with every reduction made. */
function statesAfter(
  context: StrategyContext,
  sample: string,
  path: Path,
): (terminal: SymbolId) => StateId[] {
  const tables = context.tables.lr(context.lrKind);
  const stacks = new StackForest(tables, context.language);
  const { kinds, starts, ends, count } = scanFragment(context.language.scanner, sample);
  let top = INITIAL_STACK;
  for (let token = 0; token < count; token++) {
    top = stacks.advance(top, kinds[token]);
    if (top !== NO_STACK) continue;
    const text = quote(sample.slice(starts[token], ends[token]));
    throw new UnfitError(`"after" must be how a valid text begins, but ${text} does not fit`, path);
  }
  const defaultRules = defaultRulesOf(context);
  const lastState = (terminal: SymbolId): StateId => {
    for (let stack: Stack = top; ;) {
      const rule = reductionOn(tables, defaultRules, stacks.state(stack), terminal);
      if (rule === undefined) return stacks.state(stack);
      stack = stacks.reduce(stack, rule);
    }
  };
  return (terminal) => (stacks.canAdvance(top, terminal) ? [] : [lastState(terminal)]);
}
