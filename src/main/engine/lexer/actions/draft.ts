/** A program while it is being compiled. */
import type { CExpression } from '../../c/syntax';
import type { CToken } from '../../c/tokens';
import type { Expression, Instruction } from '../../runtime/steering/program';
import { operate } from '../../text/arithmetic';

export type DraftInstruction = Instruction & { source?: CExpression };

/** What the scanner calls is an `action`, or `setUp` if only once; the rest are functions. */
export type Role = 'action' | 'wrapper' | 'reduction' | 'setUp' | 'function';

export interface Draft {
  id: number;
  role: Role;
  instructions: DraftInstruction[];
  /** Its C, with macros expanded. */
  tokens: readonly CToken[];
}

export const UNKNOWN: Expression = ['unknown'];

export function folded(operator: string, left: Expression, right: Expression): Expression {
  const value =
    left[0] === 'number' && right[0] === 'number'
      ? operate(operator, left[1], right[1])
      : undefined;
  return value === undefined ? ['binary', operator, left, right] : ['number', value + 0];
}

export function operandsOf(node: Expression): Expression[] {
  return (node as unknown[]).filter((part): part is Expression => Array.isArray(part));
}

export function withOperands(
  node: Expression,
  map: (operand: Expression, at: number) => Expression,
): Expression {
  let at = 0;
  return (node as unknown[]).map((part) =>
    Array.isArray(part) ? map(part as Expression, at++) : part,
  ) as Expression;
}

/** Calls `visit` on a node and on all below it. */
export function walk(node: Expression, visit: (node: Expression) => void): void {
  visit(node);
  for (const part of node) if (Array.isArray(part)) walk(part as Expression, visit);
}

export function nodesOf(instructions: readonly Instruction[]): Expression[] {
  const nodes: Expression[] = [];
  for (const { value } of instructions) walk(value, (node) => nodes.push(node));
  return nodes;
}

export function successorsOf(instruction: Instruction): number[] {
  return instruction.op === 'branch'
    ? [instruction.next, instruction.otherwise]
    : [instruction.next];
}

/** Some routines, and all that they call. */
export function reachedFrom(
  roots: Iterable<number>,
  codeOf: (id: number) => readonly Instruction[],
): Set<number> {
  const reached = new Set(roots);
  for (const id of reached) {
    for (const node of nodesOf(codeOf(id))) if (node[0] === 'call') reached.add(node[1]);
  }
  return reached;
}
