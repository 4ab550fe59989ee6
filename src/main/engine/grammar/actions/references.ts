/**
 * Reads the `$…` and `@…` in an action, and resolves them as Bison does. Bison knows nothing of the
 * action's language but its comments and literals, so `a$b` and Java's `@Override` hold references.
 */
import { markFinder } from '../../c/tokens';
import type { Range } from '../../text/range';
import { type Grammar, type GrammarSymbol, isMidRuleAction, type Rule } from '../grammar';

/**
 * `result` is the action's own value: the rule's left part, or a mid-rule action itself. A number
 * is the n of `$n`, which counts mid-rule actions too; from 0 down it lies before the rule.
 */
export type Target = 'result' | number;

/** Its range runs from the `$` or `@` to the end of its key or bracket. A `.field` is no part of it. */
export interface WrittenReference extends Range {
  kind: 'value' | 'location';
  /** `$$`, `$1`, `$name` or `$[name]`; a stray `$` or `@` begins none of these. */
  form: 'result' | 'number' | 'name' | 'bracketed' | 'stray';
  /** What says which part is meant: the second `$`, the number, or the name without its brackets. */
  key: Range;
  /** The tag of `$<tag>1`. */
  type?: string;
}

export interface ActionReference extends WrittenReference {
  /** Absent if it is stray, out of range, unknown or ambiguous. */
  target?: Target;
  /** For a name, the parts of the rule that it could be meant for. */
  candidates: Candidate[];
}

/** A name of a part of a rule. */
export interface PartName {
  name: string;
  /** 0 for the left part. */
  position: number;
  /** Whether it is the symbol's own, and not one in brackets. */
  isSymbol: boolean;
  /** The name in brackets that replaces it. */
  hiddenBy?: string;
  /** A mid-rule action sees neither the left part nor what follows it. */
  isInSight: boolean;
}

export interface Candidate extends PartName {
  /** In `$a.b`, the name ends before the dot. */
  needsBrackets: boolean;
}

/** An action with all that its checks need. */
export interface ReadAction {
  grammar: Grammar;
  text: string;
  rule: Rule;
  range: Range;
  references: ActionReference[];
}

const nextSigil = markFinder('$@');
const REFERENCE =
  /(?:\$(?:<((?:->|[^\n>]){1,500})(?<!-)>)?|@)(\$|-?\d+|[A-Za-z_.][\w.-]*|\[[A-Za-z_.][\w.-]*\])/y;

/** The code of a rule's mid-rule actions and of its final one, in order. */
export function actionsOf({ symbols }: Grammar, { right, rightRanges, action }: Rule): Range[] {
  const inner = rightRanges.filter((_, index) => isMidRuleAction(symbols[right[index]]));
  return action ? [...inner, action] : inner;
}

/** The n by which `$n` means this action of the rule, or 0 for the final one. */
export function positionOf({ rightRanges }: Rule, action: Range): number {
  return rightRanges.findIndex(({ start }) => start === action.start) + 1;
}

/** The position in the rule of the part whose value is meant, if it has one; 0 is the left part. */
export function valuePosition(
  { rule, range }: ReadAction,
  { kind, target }: ActionReference,
): number | undefined {
  if (kind !== 'value' || target === undefined) return undefined;
  if (target === 'result') return positionOf(rule, range);
  return target > 0 ? target : undefined;
}

/** 0 is the left part. */
export function symbolAt({ symbols }: Grammar, rule: Rule, position: number): GrammarSymbol {
  return symbols[position === 0 ? rule.left : rule.right[position - 1]];
}

/** `action` is one of `actionsOf(grammar, rule)`: for a mid-rule action, give the rule that it stands in. */
export function referencesIn(
  grammar: Grammar,
  text: string,
  rule: Rule,
  action: Range,
): ActionReference[] {
  const own = positionOf(rule, action);
  const seen = own > 0 ? own - 1 : rule.right.length;
  let names: PartName[] | undefined;
  return scanReferences(text, action).map((written): ActionReference => {
    const key = text.slice(written.key.start, written.key.end);
    switch (written.form) {
      case 'stray':
        return resolved(written, undefined);
      case 'result':
        return resolved(written, 'result');
      case 'number':
        return resolved(written, +key <= seen && +key > -(2 ** 31) ? +key : undefined);
      default:
        return resolveName(written, key, (names ??= partNames(grammar, text, rule, action)), own);
    }
  });
}

/** Unresolved: a bare name still has all that follows it of dots, dashes and words. */
export function scanReferences(text: string, range: Range): WrittenReference[] {
  const code = text.slice(range.start, range.end);
  const references: WrittenReference[] = [];
  for (let at: number | undefined = 0; (at = nextSigil(code, at)) !== undefined;) {
    REFERENCE.lastIndex = at;
    const [whole = '$', type, key = ''] = REFERENCE.exec(code) ?? [];
    const form = formOf(key);
    const [start, end] = [range.start + at, range.start + at + whole.length];
    const bracket = form === 'bracketed' ? 1 : 0;
    const kind = code[at] === '$' ? 'value' : 'location';
    const keyRange = { start: end - key.length + bracket, end: end - bracket };
    references.push({ start, end, kind, form, key: keyRange, type });
    at += whole.length;
  }
  return references;
}

/** A symbol goes by its name as the rule spells it, so a literal or an alias has none. */
export function partNames(grammar: Grammar, text: string, rule: Rule, action: Range): PartName[] {
  const own = positionOf(rule, action);
  const written = rule.rightRanges.map(({ start, end }) =>
    /[A-Za-z_.]/.test(text[start]) ? text.slice(start, end) : undefined,
  );
  return [grammar.symbols[rule.left].name, ...written].flatMap((name, position): PartName[] => {
    const given = rule.bracketNames?.[position];
    const hiddenBy = given === name ? undefined : given;
    const part = { position, isInSight: own === 0 || (position > 0 && position <= own) };
    return [
      ...(name ? [{ ...part, name, isSymbol: true, hiddenBy }] : []),
      ...(hiddenBy ? [{ ...part, name: hiddenBy, isSymbol: false }] : []),
    ];
  });
}

export function isFit({ isInSight, hiddenBy, needsBrackets }: Candidate): boolean {
  return isInSight && !hiddenBy && !needsBrackets;
}

function formOf(key: string): WrittenReference['form'] {
  if (key === '') return 'stray';
  if (key === '$') return 'result';
  if (key[0] === '[') return 'bracketed';
  return key[0] === '-' || (key[0] >= '0' && key[0] <= '9') ? 'number' : 'name';
}

function resolved(
  { start, end, kind, form, key, type }: WrittenReference,
  target: Target | undefined,
  candidates: Candidate[] = [],
): ActionReference {
  return { start, end, kind, form, key, type, target, candidates };
}

function resolveName(
  written: WrittenReference,
  spelt: string,
  names: readonly PartName[],
  own: number,
): ActionReference {
  const isBare = written.form === 'name';
  const candidates = names
    .filter(({ name }) => spelt.startsWith(name))
    .filter(({ name }) => spelt === name || (isBare && '.-'.includes(spelt[name.length])))
    .map((part) => ({ ...part, needsBrackets: isBare && /[.-]/.test(part.name) }));
  const fit = candidates.filter(isFit);
  const position = fit.length === 1 ? fit[0].position : undefined;
  const reference = resolved(written, position === own ? 'result' : position, candidates);
  if (!isBare) return reference;
  const { start } = written.key;
  const end = start + spelt.search(/(?!^)[.-]|$/);
  return { ...reference, end, key: { start, end } };
}
