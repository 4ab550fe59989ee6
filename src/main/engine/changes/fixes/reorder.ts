// Of two rules that could both be reduced, Bison takes the one that comes first. No precedence changes that.
import type { Grammar } from '../../grammar/grammar';
import { RuleRewrite } from '../../grammar/rule-rewrite';
import {
  beforeRules,
  headDeclarations,
  lineEndOf,
  pastRemarks,
  removal,
  startOfRemarks,
} from '../../grammar/written-declarations';
import type { RuleId } from '../../runtime/ids';
import { applyEdits } from '../../text/range';

/** The grammar's text with `rule` before `rival`. */
export function moveBefore(
  grammar: Grammar,
  text: string,
  rule: RuleId,
  rival: RuleId,
): string | undefined {
  const [moved, passed] = [grammar.rules[rule], grammar.rules[rival]];
  if (moved.left === passed.left) {
    const rewrite = new RuleRewrite(grammar, text);
    const { name, drafts } = rewrite.definitionOf(moved.left);
    const [from, to] = [rule, rival].map((it) => grammar.symbols[moved.left].rules.indexOf(it));
    const ordered = drafts.toSpliced(from, 1).toSpliced(to, 0, drafts[from]);
    return applyEdits(text, rewrite.replace(new Map([[moved.left, [{ name, drafts: ordered }]]])));
  }
  // One is a mid-rule action of the other's group.
  if (moved.groupRange.start === passed.groupRange.start) return undefined;
  const isFirst = passed.groupRange.start === grammar.rules[1].groupRange.start;
  const group = {
    start: startOfRemarks(text, moved.groupRange.start),
    end: pastRemarks(text, moved.groupRange.end),
  };
  const start = startOfRemarks(text, passed.groupRange.start);
  const lineEnd = lineEndOf(text);
  const edits = [
    { start, end: start, insert: text.slice(group.start, group.end) + lineEnd + lineEnd },
    removal(text, group),
  ];
  // Without `%start`, the first rule names the start symbol.

  if (isFirst && !headDeclarations(text).some(({ name }) => name === '%start')) {
    const line = `%start ${grammar.symbols[grammar.start].name}`;
    edits.push(beforeRules(text, [line]));
  }
  return applyEdits(text, edits);
}
