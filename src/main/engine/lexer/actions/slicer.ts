/**
 * Keeps only the C on which the token, the start condition and the length of the match depend: a
 * backward slice, after Weiser (1984), by keys and not by paths.
 *
 * Reports of errors are kept where they lie on the way, but no test is kept for their sake alone. So
 * `if (too_big) yyerror(…); return NUMBER;` is a plain rule. Only where every way is an error does a
 * test of the match stay, to choose the message: correct text never comes there.
 */
import { type Expression, REPORTS } from '../../runtime/steering/program';
import { sliceControl } from './control-slice';
import {
  type Draft,
  type DraftInstruction,
  nodesOf,
  operandsOf,
  UNKNOWN,
  walk,
  withOperands,
} from './draft';
import { type Flows, isLocalKey, type Key, keyOf, localKey, resultKey } from './flows';
import { withoutMessages } from './reports';

const STEERS = /^(begin|push|pop|keep|drop|more|input|unput|setLineStart|reject|scan)$/;

export interface Slice {
  instructions: DraftInstruction[];
  /** It steers the scanner, or changes what outlives it. */
  hasEffects: boolean;
  /** A test that was dropped decides whether it reports an error. */
  mayFail: boolean;
}

export class Slicer {
  readonly relevant = new Set<Key>();
  readonly slices: Slice[];
  private readonly written = new Map<Expression, Key[]>();
  private routine = 0;

  constructor(
    drafts: readonly Draft[],
    private readonly flows: Flows,
  ) {
    this.slices = drafts.map(() => ({ instructions: [], hasEffects: false, mayFail: false }));
    for (const { id, role } of drafts) {
      if (role === 'action' || role === 'wrapper') this.relevant.add(resultKey(id));
    }
    const progress = (): number =>
      this.relevant.size + this.slices.filter((it) => it.hasEffects).length;
    for (let before = -1; before < progress();) {
      before = progress();
      for (const draft of drafts) this.slices[draft.id] = this.slice(draft);
    }
  }

  private slice({ id, role, instructions }: Draft): Slice {
    this.routine = id;
    const hasResult = this.relevant.has(resultKey(id));
    // Only an action's own `throw` or `exit` tells its token; elsewhere the test is not worth keeping.
    const isKept = instructions.map(
      ({ op, value }) =>
        (op === 'return' && hasResult) ||
        this.matters(value) ||
        (role === 'action' && value[1] === 'abort'),
    );
    const reports = instructions.map(({ value }) => levelOf(value));
    const first = sliceControl(instructions, isKept, reports);
    const settles = (at: number): boolean =>
      reports[at] ? reports[at] >= REPORTS.probably : readsOnlyMatch(instructions[at]);
    const { kept, isNeeded, dropsReport, disputed } =
      first.disputed.size > 0 && [...first.disputed].every(settles)
        ? sliceControl(
            instructions,
            isKept.map((is, at) => is || (reports[at] > 0 && first.disputed.has(at))),
            reports,
          )
        : first;
    const sliced = kept.map(({ at, next, otherwise }): DraftInstruction => {
      const instruction = instructions[at];
      const { op, place, value, source } = instruction;
      const isUsed = op === 'branch' ? isNeeded[at] : op === 'return' && hasResult;
      const pruned = this.prune(disputed.has(at) ? withoutMessages(value) : value, isUsed);
      if (instruction.op === 'branch' && isUsed)
        return { ...instruction, value: pruned, next, otherwise };
      return { op: isUsed ? 'return' : 'do', place, value: pruned, next, source };
    });
    const hasEffects = instructions.some(({ value }) => this.matters(value, true));
    return { instructions: sliced, hasEffects, mayFail: dropsReport };
  }

  private matters(node: Expression, isToCaller = false): boolean {
    return (
      this.mattersItself(node, isToCaller) ||
      operandsOf(node).some((it) => this.matters(it, isToCaller))
    );
  }

  private mattersItself(node: Expression, isToCaller = false): boolean {
    if (node[0] === 'call') return this.slices[node[1]].hasEffects;
    if (node[0] === 'scanner' && STEERS.test(node[1])) return true;
    if (!/^(assign|step|method|library|scanner)$/.test(node[0])) return false;
    const keys = this.written.get(node) ?? this.flows.writtenBy(node, this.routine);
    this.written.set(node, keys);
    return keys.some(
      (key) => this.relevant.has(key) && !(isToCaller && isLocalKey(key, this.routine)),
    );
  }

  /** What is left of an expression. All that it then reads is relevant. */
  private prune(node: Expression, isUsed: boolean): Expression {
    const matters = this.mattersItself(node);
    const operands = operandsOf(node);
    if (node[0] === 'scanner' && (node[1] === 'report' || node[1] === 'abort')) return node;
    if (node[0] === 'assign' && !matters && !(node[1] && isUsed)) {
      return sequenceOf([this.prune(node[2], false), this.prune(node[3], isUsed)], isUsed);
    }
    if (node[0] === 'sequence') {
      return sequenceOf(
        operands.map((part, at) => this.prune(part, isUsed && at === operands.length - 1)),
        isUsed,
      );
    }
    const isConditional = /^(and|or|choose)$/.test(node[0]);
    if (
      !isUsed &&
      !matters &&
      !(isConditional && operands.slice(1).some((it) => this.matters(it)))
    ) {
      return sequenceOf(
        (isConditional ? operands.slice(0, 1) : operands).map((it) => this.prune(it, false)),
        false,
      );
    }
    const key = keyOf(node, this.routine);
    if (key && isUsed) this.relevant.add(key);
    return withOperands(node, (operand, at) => {
      if (node[0] === 'call') return this.prune(operand, this.relevant.has(localKey(node[1], at)));
      return this.prune(operand, isUsed || !isConditional || at === 0);
    });
  }
}

function readsOnlyMatch(instruction: DraftInstruction): boolean {
  return nodesOf([instruction]).every(([op, name]) =>
    op === 'scanner'
      ? name === 'text' || name === 'length'
      : /^(number|string|index|binary|not|and|or|library)$/.test(op),
  );
}

function sequenceOf(parts: Expression[], keepsLast: boolean): Expression {
  const kept = parts.filter(
    (part, at) => part[0] !== 'unknown' || (keepsLast && at === parts.length - 1),
  );
  return kept.length > 1 ? ['sequence', ...kept] : (kept[0] ?? UNKNOWN);
}

/** How surely an expression reports an error. */
export function levelOf(value: Expression): number {
  let level: number = REPORTS.nothing;
  walk(value, (node) => {
    if (node[0] !== 'scanner') return;
    if (node[1] === 'abort') level = REPORTS.error;
    if (node[1] === 'report' && node[2][0] === 'number') level = Math.max(level, node[2][1]);
  });
  return level;
}
