/** The rules that a scanner needs for the manifest's `includes` and `lineMarkers`. */
import { UNDEFINED } from '../runtime/ids';
import { plainAction } from '../runtime/scanner/rule-runner';
import { SKIP } from '../runtime/scanner/scanner-tables';
import { SEAM, SEAM_TO_LINE_START, SEAM_WITHIN_LINE } from '../runtime/sources/seam';
import {
  type Automaton,
  buildTables,
  type ConditionPlan,
  type ScanRule,
} from './automata/build-tables';
import { codeOf, complement, contains, setOf, subtract } from './automata/char-set';
import type { LexerSettings } from './lexer-options';
import {
  choice,
  firstCharacters,
  lengthsOf,
  literal,
  oneOf,
  type Pattern,
  repeat,
  sequence,
} from './automata/pattern';

export type SourceSettings = Pick<LexerSettings, 'includes' | 'lineMarkers'>;

/** As `buildTables`. The added rules come last, so the lexer's own win a tie. */
export function buildWithSourceRules(
  own: ScanRule[],
  conditions: ConditionPlan[],
  { includes, lineMarkers }: SourceSettings,
): Automaton {
  const added = (head: Pattern, kind: number, atLineStart = false): ScanRule => ({
    head,
    atLineStart,
    conditions: [...conditions.keys()],
    action: plainAction(kind),
  });
  let rules = lineMarkers ? [...own, added(lineMarker(own), SKIP, true)] : own;
  if (includes?.length) {
    const seams = choice([literal(SEAM_TO_LINE_START), literal(SEAM_WITHIN_LINE)]);
    rules = [...rules.map(stoppingAtSeams), added(seams, SKIP), added(literal(SEAM), UNDEFINED)];
  }
  const automaton = buildTables(rules, conditions);
  return { ...automaton, rules: automaton.rules.slice(0, own.length) };
}

/** It takes the line break too, unless that would beat a rule of the lexer for such lines. */
function lineMarker(own: readonly ScanRule[]): Pattern {
  const run = (characters: string, min: number): Pattern =>
    repeat(oneOf(setOf(characters)), min, Infinity);
  const optional = (...items: Pattern[]): Pattern => repeat(sequence(items), 0, 1);
  const [blanks, number] = [run(' \t', 1), run('0123456789', 1)];
  const inName = choice([
    oneOf(complement(setOf('"\\\n'))),
    sequence([literal('\\'), oneOf(complement(setOf('\n')))]),
  ]);
  const name = sequence([literal('"'), repeat(inName, 0, Infinity), literal('"')]);
  const file = sequence([blanks, name, run(' \t0123456789', 0)]);
  const marker = sequence([
    literal('#'),
    run(' \t', 0),
    choice([
      sequence([literal('line'), blanks, number, optional(file), run(' \t', 0)]),
      sequence([number, file]),
    ]),
  ]);
  const hasRival = own.some(
    ({ head, conditions }) =>
      conditions.includes(0) &&
      contains(firstCharacters(head), codeOf('#')) &&
      lengthsOf(head)[1] === Infinity,
  );
  return hasRival ? marker : sequence([marker, optional(optional(literal('\r')), literal('\n'))]);
}

/** An included text comes between an include and its trailing context, so the seam stands for that. */
function stoppingAtSeams(rule: ScanRule): ScanRule {
  const tail = rule.tail && withoutSeam(rule.tail);
  return {
    ...rule,
    head: withoutSeam(rule.head),
    tail: tail && rule.action.includes ? choice([tail, literal(SEAM)]) : tail,
  };
}

const seamless = new WeakMap<Pattern, Pattern>();

/** Parts that were shared stay shared. */
function withoutSeam(pattern: Pattern): Pattern {
  const known = seamless.get(pattern);
  if (known) return known;
  const result = { ...pattern };
  if ('set' in result) result.set = subtract(result.set, setOf(SEAM));
  else if ('items' in result) result.items = result.items.map(withoutSeam);
  else if ('item' in result) result.item = withoutSeam(result.item);
  if ('states' in result) {
    result.states = result.states.map(({ accepts, edges }) => ({
      accepts,
      edges: edges.map(({ set, target }) => ({ set: subtract(set, setOf(SEAM)), target })),
    }));
  }
  seamless.set(pattern, result);
  return result;
}
