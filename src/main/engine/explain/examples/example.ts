import type { Grammar } from '../../grammar/grammar';
import type { RuleId } from '../../runtime/ids';
import { LimitError } from '../../text/limit-error';
import type { Derivation } from './derivation';
import type { Pair, Reading } from './pair-search';
import type { PhraseCosts } from './phrase-costs';
import type { Sentence } from './sentence';
import type { TokenTexts } from './token-texts';

const MARK = '•';
/** Shorter chains of rules such as `a: b` are shown in full. */
const SHORTEST_FOLD = 2;

/** A node of a derivation. Trees are flat lists in preorder, since they can be deep. */
export interface TreeNode {
  depth: number;
  kind: 'nonterminal' | 'terminal' | 'mark';
  /** The symbol as the grammar writes it. */
  label: string;
  rule?: RuleId;
  /** For a leaf, the tokens that it stands for. */
  text?: string;
  /** The node of the conflict's item. */
  isConflict?: boolean;
  /** The symbols left out between its parent and it, each of which derives only the next. */
  via?: string[];
}

export interface ExampleReading {
  /** What the parser does at the mark to read it so, such as `shift "else"`. */
  action: string;
  /** A whole sentence, split at the conflict. The lookahead is the first of `after`. */
  before: string[];
  after: string[];
  /** The names of all its terminals, from which a program can be written. */
  terminals: string[];
  /** How many tokens on each side of the conflict belong to the rule of the action. */
  span: { before: number; after: number };
  /** The part of the derivation in which the readings differ. */
  tree: TreeNode[];
}

export interface Example {
  /**
   * `ambiguous`: one sentence with two derivations. `common-prefix`: two sentences that agree up to
   * the lookahead. `separate`: no input leaves both actions open, so each has its own sentence, or
   * has none at all. `none`: a limit was reached.
   */
  kind: 'ambiguous' | 'common-prefix' | 'separate' | 'none';
  /** What the example shows, in a sentence or two. */
  summary: string;
  readings: ExampleReading[];
  /** Set if the parser would not get to the conflict on this input, because of an earlier choice. */
  caveat?: string;
}

export interface SpelledReading extends Reading {
  spelled: Sentence;
}

export function withinLimits(find: () => Example): Example {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { kind: 'none', summary: `No example: ${error.message}.`, readings: [] };
  }
}

export function haveSameTokens([a, b]: Pair<SpelledReading>): boolean {
  return a.spelled.terminals.join() === b.spelled.terminals.join();
}

export function presentReading(
  { phrase, spelled }: SpelledReading,
  action: string,
  { grammar }: PhraseCosts,
  tokenTexts: TokenTexts,
): ExampleReading {
  const texts = tokenTexts.write(spelled.terminals);
  const split = spelled.markedTerminal;
  // `$end` is shown only where it is the lookahead.
  const after = texts.slice(split, Math.max(split + 1, texts.length - 1));
  const [start, end] = spelled.markedSpan;
  return {
    action,
    before: texts.slice(0, split),
    after,
    terminals: spelled.terminals.map((terminal) => grammar.symbols[terminal].name),
    span: { before: split - start, after: Math.min(end - split, after.length) },
    tree: flatten(grammar, phrase, (node) => texts.slice(...(spelled.spans.get(node) ?? []))),
  };
}

export function flatten(
  { symbols, terminalCount }: Grammar,
  root: Derivation,
  textsOf: (leaf: Derivation) => string[],
): TreeNode[] {
  const tree: TreeNode[] = [];
  const stack: { node?: Derivation; depth: number; via?: string[] }[] = [{ node: root, depth: 0 }];
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const { node, depth, via } = entry;
    if (!node) {
      tree.push({ depth, kind: 'mark', label: MARK });
      continue;
    }
    const { symbol, rule, mark } = node;
    tree.push({
      depth,
      kind: symbol < terminalCount ? 'terminal' : 'nonterminal',
      label: symbols[symbol].name,
      ...(rule !== undefined && { rule }),
      ...(node.children.length === 0 && { text: textsOf(node).join(' ') }),
      ...(mark !== undefined && { isConflict: true }),
      ...(via && { via }),
    });
    const chain = chainBelow(node);
    if (chain.length > SHORTEST_FOLD) {
      const names = chain.slice(0, -1).map((link) => symbols[link.symbol].name);
      stack.push({ node: chain.at(-1), depth: depth + 1, via: names });
      continue;
    }
    const children: (Derivation | undefined)[] = [...node.children];
    if (mark !== undefined) children.splice(mark, 0, undefined);
    for (const child of children.reverse()) stack.push({ node: child, depth: depth + 1 });
  }
  return tree;
}

/** A node's only child, that one's only child, and so on, up to the conflict's item. */
function chainBelow(top: Derivation): Derivation[] {
  const chain: Derivation[] = [];
  for (let node = top; node.children.length === 1 && node.mark === undefined; chain.push(node)) {
    [node] = node.children;
  }
  return chain;
}
