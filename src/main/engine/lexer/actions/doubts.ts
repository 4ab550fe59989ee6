/** Says where a routine depends on what cannot be known. */
import { tokensOf } from '../../c/syntax';
import { compact, type CToken } from '../../c/tokens';
import { type Expression, REPORTS } from '../../runtime/steering/program';
import { excerpt } from '../../text/excerpt';
import type { SlicedProgram } from './sliced-program';
import { type DraftInstruction, nodesOf } from './draft';
import { levelOf } from './slicer';

export interface Doubts {
  /** Why the token may not be the C's, and why the rest may not. Stating a token settles the first. */
  ofToken: string[];
  others: string[];
  /** The `return` expressions that cannot be worked out. */
  computed: (readonly CToken[])[];
  /** It reports an error in cases that only the C can tell. */
  mayFail: boolean;
  /** The variables that other code sets, on which it depends. */
  options: string[];
}

const UNFOLLOWED: Record<string, string> = {
  begin: 'it enters a start condition that other code chooses',
  push: 'it enters a start condition that other code chooses',
  keep: 'it calls yyless with a length that other code chooses',
  drop: 'it calls yyless with a length that other code chooses',
  unput: 'it calls unput with a character that other code chooses',
};

export function doubtsAbout(sliced: SlicedProgram, root: number): Doubts {
  const { routines, unknowns, linker, checks } = sliced;
  const doubts: Doubts = {
    ofToken: [],
    others: [],
    computed: [],
    mayFail: !!routines.get(root)?.mayFail,
    options: [],
  };
  const tokensIn = ({ source }: DraftInstruction): readonly CToken[] =>
    source ? tokensOf(source) : [];
  const returning = new Set([root]);
  for (const id of sliced.reachedFrom([root])) {
    const { instructions = [], isQuery } = routines.get(id) ?? {};
    const isUnknown = (node: Expression): boolean => {
      if (!unknowns.mayBeUnknown(node, id)) return false;
      doubts.options.push(...unknowns.optionsIn(node, id).map((name) => linker.names[name].text));
      return true;
    };
    for (const instruction of isQuery ? [] : instructions) {
      const { op, value } = instruction;
      if (levelOf(value) >= REPORTS.probably) continue;
      const text = (): string => excerpt(compact(tokensIn(instruction)));
      if (op === 'return' && returning.has(id) && value[0] === 'call') {
        returning.add(value[1]);
      } else if (op === 'return' && returning.has(id) && isUnknown(value)) {
        doubts.ofToken.push(`it returns ${text()}`);
        doubts.computed.push(tokensIn(instruction));
      } else if (op === 'branch' && checks.has(instruction)) {
        doubts.mayFail ||= unknowns.mayBeUnknown(value, id);
      } else if (op === 'branch' && isUnknown(value)) {
        const decidesToken = returning.has(id) && instructions.some((it) => it.op === 'return');
        (decidesToken ? doubts.ofToken : doubts.others).push(`it tests ${text()}`);
      }
      for (const node of nodesOf([instruction])) {
        if (node[0] === 'scanner' && node[1] in UNFOLLOWED && node[2] && isUnknown(node[2]))
          doubts.others.push(UNFOLLOWED[node[1]]);
      }
    }
  }
  const written = nodesOf(linker.drafts[root].instructions);
  if (written.some(([op, name]) => op === 'scanner' && name === 'switch'))
    doubts.others.push('it switches to other input');
  return doubts;
}
