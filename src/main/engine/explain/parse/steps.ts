// A finished parse, retold move by move. The tree's postfix order is the order of a bottom-up
// parser's shifts and reductions, and its prefix order that of a top-down parser's predictions and
// matches. So this works for every strategy, and shows the parse as it stands after repair: moves
// that a repair took back are not in it.
import type { Compilation } from '../../compile/compilation';
import type { StrategyName } from '../../compile/strategy-names';
import { formatRule } from '../../grammar/format';
import type { Grammar } from '../../grammar/grammar';
import {
  ERROR_NODE,
  type FlatTree,
  INSERTED_NODE,
  type NodeId,
  RULE_NODE,
  SKIPPED_NODE,
  TOKEN_NODE,
} from '../../runtime/flat-tree';
import { type StateId, UNDEFINED } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { actionOf, type LrTables } from '../../runtime/lr-tables';
import type { Report } from '../../runtime/report';
import { withOrigin } from '../../runtime/sources/origin';
import { TRACE_STACK_DEPTH, type TraceStackEntry } from '../../runtime/trace';
import { quote } from '../../runtime/wording';
import type { Range } from '../../text/range';
import { namedEntry } from '../token-names';
import { nameOfLeaf, nodeLabel } from './outline';

export type StepKind =
  | 'start'
  | 'shift'
  | 'reduce'
  | 'predict'
  | 'match'
  | 'error'
  | 'insert'
  | 'skip'
  | 'recover'
  | 'accept'
  | 'halt';

export interface Step extends Range {
  kind: StepKind;
  text: string;
  /** The top of the stack after the step, bottom first. */
  stack: TraceStackEntry[];
  stackHidden: number;
}

interface SteppedParse {
  grammar: Grammar;
  language: Language;
  text: string;
  tree: FlatTree;
  reports: readonly Report[];
  isTopDown: boolean;
  /** For the states of an LR parser. */
  tables?: LrTables;
}

/** Stacks share their lower entries, so each move keeps its own at no cost. */
interface Entry {
  node: NodeId;
  below?: Entry;
  depth: number;
  state?: StateId;
}

interface Move {
  kind: StepKind;
  /** A report's index for an error, else a node. */
  subject: number;
  top?: Entry;
}

export function stepsOf(compilation: Compilation, text: string, strategy?: StrategyName): Steps {
  const { grammar, language, tables, lrKind } = compilation.context;
  const { parser, definition } = compilation.prepare(strategy);
  const { tree, reports } = parser.parse(text, { tree: true });
  return new Steps({
    ...{ grammar, language, text, reports, tree: tree as FlatTree },
    isTopDown: definition.driver === 'll',
    tables: definition.driver ? undefined : tables.lr(lrKind),
  });
}

export class Steps {
  /** The step at which each report is made. */
  readonly errors: number[] = [];
  private readonly moves: Move[] = [];
  private top?: Entry;

  constructor(private readonly parse: SteppedParse) {
    const { tree } = parse;
    if (parse.isTopDown) this.descend();
    else this.ascend();
    this.reportBefore(tree.count);
    this.record(tree.kind(tree.root) === RULE_NODE ? 'accept' : 'halt', tree.root);
  }

  get count(): number {
    return this.moves.length;
  }

  page(from: number, count: number): Step[] {
    return this.moves.slice(from, from + count).map((move) => {
      const stack: TraceStackEntry[] = [];
      let entry = move.top;
      for (; entry && stack.length < TRACE_STACK_DEPTH; entry = entry.below) {
        const label = this.labelOf(entry.node);
        stack.unshift(namedEntry(this.parse.language, { label, state: entry.state }));
      }
      const described = { kind: move.kind, text: this.describe(move), ...this.rangeOf(move) };
      return { ...described, stack, stackHidden: entry?.depth ?? 0 };
    });
  }

  private ascend(): void {
    const { tree } = this.parse;
    this.record('start', tree.root);
    this.reportBefore(0);
    for (let node = 0; node < tree.count; node++) {
      const kind = tree.kind(node);
      if (kind === ERROR_NODE && node === tree.root) return;
      while (this.top && this.top.node >= tree.first(node)) this.top = this.top.below;
      if (this.isSymbol(node)) this.push(node);
      this.record((['shift', 'insert', 'skip', 'reduce', 'recover'] as const)[kind], node);
      if (kind <= INSERTED_NODE) this.reportBefore(node + 1);
    }
  }

  private descend(): void {
    const { tree } = this.parse;
    const pending = [tree.root];
    this.push(tree.root);
    this.record('start', tree.root);
    this.reportBefore(0);
    for (let node; (node = pending.pop()) !== undefined;) {
      if (this.top?.node === node) this.top = this.top.below;
      for (const child of tree.children(node).reverse()) {
        pending.push(child);
        if (this.isSymbol(child)) this.push(child);
      }
      const kind = tree.kind(node);
      if (kind === ERROR_NODE && node === tree.root) continue;
      this.record((['match', 'insert', 'skip', 'predict', 'recover'] as const)[kind], node);
      if (kind <= INSERTED_NODE) this.reportBefore(node + 1);
    }
  }

  /** Skipped text, and popped phrases that stand for nothing, have no place on the stack. */
  private isSymbol(node: NodeId): boolean {
    const { tree } = this.parse;
    const kind = tree.kind(node);
    return kind !== SKIPPED_NODE && !(kind === ERROR_NODE && tree.id(node) === UNDEFINED);
  }

  private push(node: NodeId): void {
    const { tree, tables, language } = this.parse;
    const below = this.top;
    const from = below ? below.state : 0;
    const symbol =
      tree.kind(node) === RULE_NODE ? language.ruleLefts[tree.id(node)] : tree.id(node);
    const target = tables && from !== undefined ? actionOf(tables, from, symbol) : 0;
    this.top = {
      node,
      below,
      depth: (below?.depth ?? 0) + 1,
      state: target > 0 ? target : undefined,
    };
  }

  private record(kind: StepKind, subject: number): void {
    this.moves.push({ kind, subject, top: this.top });
  }

  /** Makes the reports that bear on the text up to the next token that is parsed, from `node` on. */
  private reportBefore(node: NodeId): void {
    const { tree, reports } = this.parse;
    let leaf = node;
    while (leaf < tree.count && tree.kind(leaf) > INSERTED_NODE) leaf++;
    const reach =
      leaf < tree.count ? tree.end(leaf) - Number(tree.kind(leaf) === TOKEN_NODE) : Infinity;
    for (let index = this.errors.length; index < reports.length; index++) {
      const { start, edits } = reports[index];
      if (Math.min(start, edits[0]?.start ?? start) > reach) return;
      this.errors.push(this.moves.length);
      this.record('error', index);
    }
  }

  private rangeOf({ kind, subject }: Move): Range {
    const { tree, reports } = this.parse;
    if (kind === 'start') return { start: 0, end: 0 };
    if (kind === 'error') return { start: reports[subject].start, end: reports[subject].end };
    const end = tree.end(subject);
    return { start: kind === 'halt' || kind === 'accept' ? end : tree.start(subject), end };
  }

  private describe({ kind, subject }: Move): string {
    const { tree, text, grammar, language, reports } = this.parse;
    switch (kind) {
      case 'start':
      case 'accept':
      case 'halt':
        return '';
      case 'error':
        return withOrigin(reports[subject].message, reports[subject].origin);
      case 'reduce':
      case 'predict':
        return formatRule(grammar, tree.id(subject));
      case 'recover':
        return this.isSymbol(subject) ? `with ${this.labelOf(subject)}` : 'by popping';
      default: {
        const name = nameOfLeaf(language, text, tree, subject);
        if (name) return `<${name}>`;
        return quote(tree.texts.get(subject) ?? text.slice(tree.start(subject), tree.end(subject)));
      }
    }
  }

  private labelOf(node: NodeId): string {
    return nodeLabel(this.parse.language, this.parse.tree, node);
  }
}
