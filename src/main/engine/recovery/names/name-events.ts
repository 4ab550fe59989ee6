import {
  ERROR_NODE,
  type FlatTree,
  type NodeId,
  RULE_NODE,
  SKIPPED_NODE,
} from '../../runtime/flat-tree';
import { type RuleId, UNDEFINED } from '../../runtime/ids';
import type { ParseRun } from '../../runtime/parse-run';
import { scanFragment } from '../../runtime/scanner/scanner';
import type { Range } from '../../text/range';
import type { MarkedRule, NameMark, NamesConfig } from './config';

/** Of a name in text that recovery skipped or left without a rule. */
export const UNKNOWN = 'unknown';
type Mark = NameMark | typeof UNKNOWN;

export interface Occurrence extends Range {
  name: string;
  mark: Mark;
  /** The rule that marks it. */
  phrase?: NodeId;
}

/** A node opens the scope of its rule. */
export type NameEvent = NodeId | 'close' | Occurrence;

interface Visit {
  node: NodeId;
  /** The innermost mark above it. */
  mark?: Mark;
  phrase?: NodeId;
}

type Step = Visit | NodeId | 'close';

/** The names and the scopes of a parse, in the order of its text. */
export function* nameEvents(
  { text, language }: Pick<ParseRun, 'text' | 'language'>,
  tree: FlatTree,
  terminal: NamesConfig['terminal'],
  rules: ReadonlyMap<RuleId, MarkedRule>,
): Generator<NameEvent> {
  const pending: Step[] = [];
  // Until the parse is sealed its tree is a forest, with more than one root if it did not end well.
  for (let root = tree.root; root >= 0; root = tree.first(root) - 1) {
    pending.push({ node: root, mark: tree.isLeaf(root) ? UNKNOWN : undefined });
  }
  for (let visit; (visit = pending.pop()) !== undefined;) {
    if (typeof visit !== 'object') {
      yield visit;
      continue;
    }
    const { node, mark, phrase } = visit;
    const kind = tree.kind(node);
    if (kind === SKIPPED_NODE) {
      const offset = tree.start(node);
      const { kinds, starts, ends, count } = scanFragment(
        language.scanner,
        text.slice(offset, tree.end(node)),
      );
      for (let token = 0; token < count; token++) {
        const [start, end] = [offset + starts[token], offset + ends[token]];
        if (kinds[token] === terminal)
          yield { name: text.slice(start, end), mark: UNKNOWN, start, end };
      }
    } else if (!tree.isLeaf(node)) {
      const marked = kind === RULE_NODE ? rules.get(tree.id(node)) : undefined;
      for (const next of visitsOf(tree, visit, marked).reverse()) pending.push(next);
    } else if (mark && tree.id(node) === terminal) {
      const [start, end] = [tree.start(node), tree.end(node)];
      const name = tree.texts.has(node) ? tree.texts.get(node) : text.slice(start, end);
      if (name) yield { name, mark, phrase, start, end };
    }
  }
}

function visitsOf(tree: FlatTree, parent: Visit, marked?: MarkedRule): Step[] {
  const inherited = tree.kind(parent.node) === ERROR_NODE ? UNKNOWN : parent.mark;
  const visits: Step[] = [];
  let place = 0;
  for (const node of tree.children(parent.node)) {
    if (!standsForSymbol(tree, node)) {
      visits.push({ node });
      continue;
    }
    if (place === marked?.scopeFrom) visits.push(parent.node);
    const mark = marked?.marks[place];
    visits.push({ node, mark: mark ?? inherited, phrase: mark ? parent.node : parent.phrase });
    place++;
  }
  if (visits.includes(parent.node)) visits.push('close');
  return visits;
}

function standsForSymbol(tree: FlatTree, node: NodeId): boolean {
  const kind = tree.kind(node);
  return kind !== SKIPPED_NODE && !(kind === ERROR_NODE && tree.id(node) === UNDEFINED);
}
