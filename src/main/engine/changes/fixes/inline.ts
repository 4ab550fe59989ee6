// Writes a nonterminal's rules out where it is used, which lets the parser choose between them later.
import { formatRule } from '../../grammar/format';
import { type Grammar, isMidRuleAction, type Rule } from '../../grammar/grammar';
import { readGrammar } from '../../grammar/read-grammar';
import { startsOf } from '../../grammar/start-symbols';
import {
  indentAt,
  lineEndOf,
  removal,
  writtenDeclarations,
} from '../../grammar/written-declarations';
import { readWrittenRules, type WrittenRules } from '../../grammar/written-rules';
import type { SymbolId } from '../../runtime/ids';
import { count } from '../../text/count';
import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { joinRules, sourceOf, TODO } from './join-rules';
import { extentOf } from './rule-extent';

/** Nobody would want to read more. */
const MOST_RULES = 300;
const LISTS_SYMBOLS = ['%type', '%nterm', '%destructor', '%printer', '%expect-unused'];

/** Why a nonterminal cannot be inlined. */
export function inlineObstacle(grammar: Grammar, symbol: SymbolId): string | undefined {
  const { symbols, rules, terminalCount } = grammar;
  const { name, rules: own } = symbols[symbol];
  if (symbol <= terminalCount || isMidRuleAction(symbols[symbol]))
    return `${name} is not a nonterminal with rules of its own`;
  if (startsOf(grammar).includes(symbol)) return `${name} is a start symbol`;
  const recursive = own.find((rule) => rules[rule].right.includes(symbol));
  if (recursive !== undefined) return `${name} uses itself, in ${formatRule(grammar, recursive)}`;
  const made = rules
    .map(({ right }) => right.filter((it) => it === symbol).length)
    .reduce((sum, uses) => sum + (uses && own.length ** uses), 0);
  if (made <= MOST_RULES) return undefined;
  return `inlining ${name} would make more than ${count(MOST_RULES, 'rule')}`;
}

/** The grammar's new text, and how many places in its actions are marked as needing work. */
export function inline(
  original: string,
  name: string,
): { text: string; marks: number } | undefined {
  // Each round replaces the last use in each rule. The nonterminal's own rules go with the last round.
  for (let text = original, round = 1; ; round++) {
    const { grammar } = readGrammar(text);
    const symbol = grammar?.symbols.findIndex((it) => it.name === name) ?? -1;
    if (!grammar || symbol < 0) return undefined;
    const hosts = grammar.rules.filter(({ right }) => right.includes(symbol));
    const source = sourceOf(grammar, text);
    const suffix = round > 1 ? String(round) : '';
    const isLast = hosts.every(({ right }) => right.indexOf(symbol) === right.lastIndexOf(symbol));
    const written = readWrittenRules(grammar, text, symbol);
    const edits = hosts.map((host, index): TextEdit => {
      const { range } = extentOf(text, host);
      const alternatives = grammar.symbols[symbol].rules.map((rule, at) => {
        const comments = isLast && index === 0 ? (written.drafts[at].comments ?? []) : [];
        const joined = joinRules(source, host, grammar.rules[rule], suffix);
        return [joined, ...comments.map((it) => asBlock(it.text))].filter(Boolean).join(' ');
      });
      return { ...range, insert: alternatives.join(separatorAt(text, host, range, alternatives)) };
    });
    if (!isLast) {
      text = applyEdits(text, edits);
      continue;
    }
    // A rule that derives nothing is not rewritten, and may still need it.
    const without = applyEdits(text, [...edits, ...removals(text, written)]);
    text = readGrammar(without).grammar ? without : applyEdits(text, edits);
    const marksIn = (it: string): number => it.split(TODO).length;
    return { text, marks: marksIn(text) - marksIn(original) };
  }
}

/** Each alternative gets a line if the group has several, or if they have actions, with its bar under the others. */
function separatorAt(
  text: string,
  { groupRange }: Rule,
  range: Range,
  alternatives: string[],
): string {
  const group = text.slice(groupRange.start, groupRange.end);
  if (!/[\r\n]/.test(group) && !alternatives.some((it) => it.includes('{'))) return ' | ';
  const before = text.slice(groupRange.start, range.start);
  const [, margin, gap] = /[\r\n]([ \t]*)[:|]([ \t]*)$/.exec(before) ??
    /[\r\n]([ \t]*)\|([ \t]*)/.exec(group) ?? ['', indentAt(text, range.start)?.slice(2) ?? '  '];
  return `${lineEndOf(text)}${margin}|${gap || ' '}`;
}

/** More may follow it on its line. */
function asBlock(comment: string): string {
  return comment.startsWith('//')
    ? `/* ${comment.slice(2).trim().replaceAll('*/', '* /')} */`
    : comment;
}

/** Of its rules and its declarations. Comments that no alternative took along stay where they stood. */
function removals(text: string, { name, comments, useless, ranges }: WrittenRules): TextEdit[] {
  const remarks = [...comments, ...useless.flatMap((it) => it.comments ?? [])];
  const lineEnd = lineEndOf(text);
  const edits = ranges.map((range, at): TextEdit => {
    if (at > 0 || remarks.length === 0) return withBlankLine(text, removal(text, range));
    const isLineLeft = !/^[ \t]*(?:[\r\n]|$)/.test(text.slice(range.end, range.end + 200));
    const insert = remarks.map((it) => it.text).join(lineEnd) + (isLineLeft ? lineEnd : '');
    return { ...range, insert };
  });
  for (const declaration of writtenDeclarations(text)) {
    const { words, directive, semicolon = [] } = declaration;
    const at = words.findIndex(({ kind, value }) => kind === 'name' && value === name);
    if (at < 0 || !LISTS_SYMBOLS.includes(declaration.name)) continue;
    // A tag that no name follows is a fault, except where it stands for all symbols of its type.
    const isTagIdle =
      words[0].kind !== 'code' &&
      words[at - 1]?.kind === 'tag' &&
      (words[at + 1]?.kind ?? 'tag') === 'tag';
    const gone = words.slice(at - Number(isTagIdle), at + 1);
    const isLast = words.every((word) => gone.includes(word) || word.kind === 'code');
    const cut = isLast ? [directive, words, semicolon].flat() : gone;
    const gaps = cut.slice(1).map(({ start }, index) => text.slice(cut[index].end, start));
    const range = { start: cut[0].start, end: cut[cut.length - 1].end };
    const kept = gaps.filter((gap) => gap.trim()).join('');
    const blank = /[ \t]*$/.exec(text.slice(directive.start, range.start))?.[0] ?? '';
    if (kept) edits.push({ ...range, insert: kept });
    else if (isLast || indentAt(text, range.start) !== undefined) edits.push(removal(text, range));
    else edits.push({ start: range.start - blank.length, end: range.end, insert: '' });
  }
  return edits;
}

/** Two empty lines would be left where one parted the groups. */
function withBlankLine(text: string, edit: TextEdit): TextEdit {
  const lineEnd = lineEndOf(text);
  const isBetween =
    text.endsWith(lineEnd + lineEnd, edit.start) && text.startsWith(lineEnd, edit.end);
  return isBetween ? { ...edit, end: edit.end + lineEnd.length } : edit;
}
