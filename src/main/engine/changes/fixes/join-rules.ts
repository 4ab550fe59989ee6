/**
 * Puts one rule in the place of a symbol of another, the host, and joins their actions.
 *
 * References are renumbered. The inner action runs first, with a variable for its value, unless that
 * value is just one of its parts'. What cannot be carried over gets a comment that says so.
 */
import {
  type ActionReference,
  actionsOf,
  positionOf,
  referencesIn,
} from '../../grammar/actions/references';
import { type Word, WordScanner } from '../../grammar/bison/word-scanner';
import type { Grammar, Rule } from '../../grammar/grammar';
import { ProblemList } from '../../grammar/problem-list';
import { headDeclarations } from '../../grammar/written-declarations';
import type { SymbolId } from '../../runtime/ids';
import { applyEdits, type Range, type TextEdit } from '../../text/range';

/** An action that only passes a part's value on. */
const PASSING = /^\{\s*\$(?:<[^>]*>)?\$\s*=\s*\$(?:<[^>]*>)?[\w.[\]-]+\s*;?\s*\}$/;
/** One that only computes its value, and so may as well run later. */
const COMPUTING = /^\{\s*(?:\$(?:<[^>]*>)?\$\s*=(?:[^;=(]|==)*;?\s*)?\}$/;

/** How the grammar's C declares a value. */
interface Dialect {
  /** Each value has its own type, and is no member of a union. */
  hasOwnTypes: boolean;
  isC: boolean;
  isTyped: boolean;
}

export class RuleJoiner {
  static readonly MARK = '/* TODO: ';
  private readonly dialect: Dialect;

  /** `round` tells apart the variables for several uses in one rule. */
  constructor(
    private readonly grammar: Grammar,
    private readonly text: string,
    private readonly symbol: SymbolId,
    private readonly round: number,
  ) {
    const declarations = headDeclarations(text);
    const said = (name: string, first?: string): string | undefined =>
      declarations
        .find((it) => it.name === name && (first === undefined || it.words[0]?.value === first))
        ?.words.at(-1)?.value;
    const language = (said('%language') ?? said('%skeleton') ?? 'c').toLowerCase();
    const hasOwnTypes = ['union', 'variant'].includes(said('%define', 'api.value.type') ?? '');
    const isTyped = grammar.symbols.some(({ type }) => type !== undefined);
    this.dialect = { hasOwnTypes, isTyped, isC: language === 'c' || language.endsWith('.c') };
  }

  /** The alternatives that replace a host, whose first use of the symbol is written out. */
  expand(host: Rule): { range: Range; alternatives: string[] } {
    const { grammar, symbol } = this;
    const { range } = this.extentOf(host);
    const inner = grammar.symbols[symbol].rules.map((rule) => grammar.rules[rule]);
    const lead = range.start === range.end ? ' ' : '';
    return { range, alternatives: inner.map((rule) => lead + this.joined(host, rule)) };
  }

  private joined(host: Rule, inner: Rule): string {
    const { grammar, text, symbol } = this;
    const { name, type } = grammar.symbols[symbol];
    const at = host.right.indexOf(symbol) + 1;
    const size = inner.right.length;
    const variable = `${name.replace(/\W/g, '_')}_value${this.round > 1 ? this.round : ''}`;
    const todos = new Set<string>();
    const names = [host.left, ...host.right, ...inner.right].map((it) => grammar.symbols[it].name);
    const given = [...(host.bracketNames ?? []), ...(inner.bracketNames?.slice(1) ?? [])];
    const isUnique = (key: string): boolean =>
      [...names, ...given].filter((it) => it === key).length === 1;

    /** A name stays while it still means one part. */
    const moved = (reference: ActionReference, position: number): string => {
      const { form, kind, key, start, end } = reference;
      const isNamed = form === 'name' || form === 'bracketed';
      if (isNamed && isUnique(text.slice(key.start, key.end))) return text.slice(start, end);
      return `${kind === 'value' ? '$' : '@'}${reference.type ? `<${reference.type}>` : ''}${position}`;
    };
    const own = (reference: ActionReference): string => {
      const sigil = reference.kind === 'value' ? '$' : '@';
      return `${sigil}${reference.type ? `<${reference.type}>` : ''}$`;
    };
    const member = (tag = type): string =>
      tag === undefined || this.dialect.hasOwnTypes ? variable : `${variable}.${tag}`;
    const location = (): string => {
      if (size !== 1)
        todos.add(
          `the location of ${name} is now that of ${size > 0 ? 'its first part' : 'what precedes it'}`,
        );
      return `@${size > 0 ? at : at - 1}`;
    };
    const rewritten = (
      rule: Rule,
      action: Range,
      replace: (reference: ActionReference, target: 'result' | number) => string,
    ): string => {
      const edits = referencesIn(grammar, text, rule, action).flatMap((reference) => {
        const { start, end, target } = reference;
        return target === undefined ? [] : { start, end, insert: replace(reference, target) };
      });
      return edited(text, action, edits);
    };

    // The part whose value the inner rule passes on, if that is all it does.
    const code = inner.action && text.slice(inner.action.start, inner.action.end);
    const passed = !inner.action
      ? Number(size > 0)
      : PASSING.test(code ?? '')
        ? Number(referencesIn(grammar, text, inner, inner.action)[1]?.target) || 0
        : 0;
    const partType = passed > 0 ? grammar.symbols[inner.right[passed - 1]].type : undefined;
    const isPassing = passed > 0 && (!inner.action || partType === type);
    let usesVariable = false;
    const value = (tag?: string): string => {
      const wanted = tag ?? (partType === type ? undefined : type);
      if (isPassing) return `$${wanted ? `<${wanted}>` : ''}${at - 1 + passed}`;
      usesVariable = true;
      return member(tag);
    };
    const inHost = (action: Range): string =>
      rewritten(host, action, (reference, target) => {
        if (target === 'result') return own(reference);
        if (target !== at) return moved(reference, target < at ? target : target + size - 1);
        if (reference.kind === 'location') return location();
        if (!isPassing && positionOf(host, action) > 0)
          todos.add(`an action inside this rule needs ${variable}, which is computed only here`);
        return value(reference.type);
      });
    const inInner = (action: Range): string =>
      rewritten(inner, action, (reference, target) => {
        if (target !== 'result') return moved(reference, at - 1 + target);
        if (positionOf(inner, action) > 0) return own(reference);
        return reference.kind === 'value' ? value(reference.type) : location();
      });

    const [outer, nested] = [this.extentOf(host), this.extentOf(inner)];
    const parts = nested.parts.map((part, index) => {
      const range = inner.rightRanges[index];
      const isAction = actionsOf(grammar, inner).includes(range);
      return edited(text, part, isAction ? [{ ...range, insert: inInner(range) }] : []);
    });
    const edits: TextEdit[] = actionsOf(grammar, host)
      .filter((range) => range !== host.action)
      .map((range) => ({ ...range, insert: inHost(range) }));
    const isEmpty = size === 0 && host.right.length === 1;
    const use = outer.parts[at - 1];
    const blank = size === 0 && !isEmpty ? blankBeside(text, use, at === 1) : use;
    edits.push({ ...blank, insert: isEmpty ? '%empty' : parts.join(' ') });

    const hostType = grammar.symbols[host.left].type;
    // Without an action, the host has passed its first part on, which may now be another.
    const needsDefault =
      !host.action &&
      at === 1 &&
      (hostType !== undefined || (!this.dialect.isTyped && !!inner.action)) &&
      !(isPassing && passed === 1 && partType === hostType) &&
      (size > 0 || !!inner.action);
    let action = host.action ? inHost(host.action) : needsDefault ? `{ $$ = ${value()}; }` : '';
    const first = inner.action && !isPassing ? inInner(inner.action) : '';
    const isLast = at === host.right.length;
    if (first && !isLast && !COMPUTING.test(code ?? ''))
      todos.add(`the action of ${name} now runs after the rest of this rule is read`);
    if (usesVariable && !first) todos.add(`${name} had no value here`);
    const declaration = usesVariable ? this.declaration(variable, type, todos) : '';
    const notes = [...todos].map((todo) => `${RuleJoiner.MARK}${todo} */`);
    // Bison copies the first part's value before any action runs.
    const start =
      usesVariable && size > 0 && !/\$(?:<[^>]*>)?\$\s*=[^=]/.test(code ?? '') && partType === type
        ? `${member()} = $${at};`
        : '';
    const pieces = [...notes, declaration, start, first, action].filter(Boolean);
    if (pieces.length > 1 || (pieces.length === 1 && pieces[0] !== action && pieces[0] !== first))
      action = `{ ${pieces.map(unbraced).join(' ')} }`;
    else action ||= first;

    const { end } = outer.range;
    if (!outer.precedence && nested.precedence && isLast)
      edits.push({ start: host.range.end, end: host.range.end, insert: ` ${nested.precedence}` });
    if (host.action) edits.push({ ...host.action, insert: action });
    else if (action) edits.push({ start: end, end, insert: ` ${action}` });
    return edited(text, outer.range, edits);
  }

  private declaration(variable: string, type: string | undefined, todos: Set<string>): string {
    const { hasOwnTypes, isC } = this.dialect;
    if (hasOwnTypes && type) return `${type} ${variable};`;
    if (isC) return `YYSTYPE ${variable};`;
    todos.add(`declare ${variable}`);
    return '';
  }

  /** A whole alternative; each part with its tag and its name in brackets; its `%prec`. */
  private extentOf(rule: Rule): { range: Range; parts: Range[]; precedence?: string } {
    const { text } = this;
    const { start } = rule.range;
    const from = rule.right.length > 0 ? startOfTag(text, start) : start;
    const scanner = new WordScanner(text.slice(from, rule.groupRange.end), new ProblemList());
    const words: Word[] = [];
    for (let word = scanner.next(); !['|', ';', 'end'].includes(word.kind); word = scanner.next())
      words.push({ ...word, start: from + word.start, end: from + word.end });
    const parts = rule.rightRanges.map((range) => {
      const index = words.findIndex((word) => word.start === range.start);
      const [before, after] = [words[index - 1], words[index + 1]];
      return {
        start: before?.kind === 'tag' ? before.start : range.start,
        end: after?.kind === 'reference' ? after.end : range.end,
      };
    });
    const mark = words.findIndex(({ value }) => value === '%prec');
    const named = mark < 0 ? undefined : words[mark + 1];
    return {
      range: { start: from, end: words.at(-1)?.end ?? from },
      parts,
      precedence: named && `%prec ${text.slice(named.start, named.end)}`,
    };
  }
}

function edited(text: string, { start, end }: Range, edits: readonly TextEdit[]): string {
  const local = edits.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  return applyEdits(text.slice(start, end), local);
}

/** Braces stay around code that may declare something, or that ends in a line comment. */
function unbraced(piece: string): string {
  const [, statement] = /^\{\s*((?:\$|\w+_value\d*\b)[^;{}\r\n/]*;)\s*\}$/.exec(piece) ?? [];
  return statement ?? piece;
}

function blankBeside(text: string, { start, end }: Range, isFirst: boolean): Range {
  const after = /^[ \t]*/.exec(text.slice(end, end + 80))?.[0] ?? '';
  const before = /[ \t]*$/.exec(text.slice(Math.max(0, start - 80), start))?.[0] ?? '';
  return isFirst ? { start, end: end + after.length } : { start: start - before.length, end };
}

/** A rule may begin with a mid-rule action that has a type. */
function startOfTag(text: string, start: number): number {
  const tag =
    text[start] === '{' && /<[^<>|:;]*>\s*$/.exec(text.slice(Math.max(0, start - 200), start));
  return start - (tag ? tag[0].length : 0);
}
