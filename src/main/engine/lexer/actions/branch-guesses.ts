/** Chooses for each branch the side to take if its test cannot be known: the one with the best end. */
import { END, FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import { type Expression, type Instruction, REPORTS } from '../../runtime/steering/program';
import { nodesOf, successorsOf } from './draft';
import { originsOf } from './flows';
import type { Linker } from './linker';
import { levelOf } from './slicer';

/** What is known of the rules that share an action. */
export interface RuleShape {
  /** Its pattern is any one character of a wide class, such as `.`. */
  isCatchAll?: boolean;
  isEnd?: boolean;
  /** It applies only in exclusive start conditions. */
  isInner?: boolean;
  /** The terminal whose alias or name is the only text that it matches. */
  spelt?: SymbolId;
}

/** Valid text is assumed, so errors come last. */
const RANKS = {
  error: 0,
  reject: 1,
  end: 2,
  unused: 2.5,
  skip: 3,
  computed: 5,
  token: 7,
  endAtEnd: 8,
  spelt: 9,
};
/** Never leaving a comment is worse than leaving it early. */
const LEAVING = 0.5;
const IDENTIFIER = 0.25;
const PASSES = 4;
const STANDS_FOR_ERROR = /(^|_)(err|error|invalid|illegal|unknown|bad)(_|$)/i;

/** Sets each branch's guess, and returns those whose other side only reports an error. */
export function guessBranches(
  instructions: readonly Instruction[],
  shape: RuleShape,
  { index, buildFlags }: Pick<Linker, 'index' | 'buildFlags'>,
  /** Its C names the token of identifiers, so that is what a computed token most likely is. */
  mayBeIdentifier: boolean,
): Instruction[] {
  const rankOfToken = (value: Expression): number | undefined => {
    const [origin] = originsOf(value);
    if (origin?.[0] === 'symbol') return RANKS.error;
    if (origin?.[0] !== 'number' || value[0] === 'binary') return undefined;
    const id = origin[1] < 0 ? END : index.withCode(origin[1]);
    if (id === END) return shape.isEnd ? RANKS.endAtEnd : RANKS.end;
    if (id === undefined || id < FIRST_TERMINAL) return RANKS.error;
    const { isUsed, name } = index.terminals[id];
    if (!isUsed || STANDS_FOR_ERROR.test(name)) return RANKS.unused;
    return id === shape.spelt
      ? RANKS.spelt
      : RANKS.token + (index.isIdentifier(id) ? IDENTIFIER : 0);
  };
  const computed = mayBeIdentifier ? RANKS.token + IDENTIFIER : RANKS.computed;
  const ranks: number[] = [...instructions.map(() => RANKS.error), RANKS.skip];
  const rankOf = (instruction: Instruction): number => {
    const { op, value } = instruction;
    if (levelOf(value) >= REPORTS.probably) return RANKS.error;
    if (op === 'return') return rankOfToken(value) ?? computed;
    const operations = nodesOf([instruction]).filter(([kind]) => kind === 'scanner');
    if (operations.some(([, name]) => name === 'reject')) return RANKS.reject;
    const later = Math.max(...successorsOf(instruction).map((at) => ranks[at]));
    const assigned = value[0] === 'assign' && later === computed ? rankOfToken(value) : undefined;
    const leaves = shape.isInner && later > RANKS.error && operations.some(goesBack);
    return assigned && assigned >= RANKS.token ? assigned : later + (leaves ? LEAVING : 0);
  };
  if (!instructions.some(({ op }) => op === 'branch')) return [];
  for (let pass = 0; pass < PASSES; pass++) {
    for (let at = instructions.length - 1; at >= 0; at--) ranks[at] = rankOf(instructions[at]);
  }
  return instructions.filter((branch, at) => {
    if (branch.op !== 'branch') return false;
    const [yes, no] = [ranks[branch.next], ranks[branch.otherwise]];
    const [loopsIfYes, loopsIfNo] = successorsOf(branch).map(
      (next) => yes === no && leadsTo(instructions, next, at),
    );
    // Of equals: the way out of a loop, or else the way that a flag takes when it is off.
    const tie = loopsIfYes === loopsIfNo ? isNegated(branch.value) : loopsIfNo;
    const isCheck = Math.min(yes, no) === RANKS.error;
    // A macro is not defined, unless the rule is an error without it.
    const isOff =
      !isCheck && nodesOf([branch]).some((node) => node[0] === 'global' && buildFlags.has(node[1]));
    branch.guess = isOff
      ? isNegated(branch.value)
      : !branch.isLoop && (yes === no ? tie : yes > no);
    return isCheck;
  });
}

/** To the initial start condition, or to one that was saved. */
function goesBack([, name, target]: Expression): boolean {
  const isOther = Array.isArray(target) && target[0] === 'number' && target[1] !== 0;
  return name === 'pop' || (name === 'begin' && !isOther);
}

function isNegated(test: Expression): boolean {
  return test[0] === 'not' && !isNegated(test[1]);
}

function leadsTo(instructions: readonly Instruction[], from: number, goal: number): boolean {
  const reached = new Set([from]);
  for (const at of reached) {
    if (at === goal) return true;
    if (at < instructions.length)
      for (const next of successorsOf(instructions[at])) reached.add(next);
  }
  return false;
}
