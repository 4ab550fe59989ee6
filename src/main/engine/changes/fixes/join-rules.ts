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
  type Target,
} from '../../grammar/actions/references';
import {
  type Grammar,
  type GrammarSymbol,
  isMidRuleAction,
  type Rule,
} from '../../grammar/grammar';
import { reachableFrom } from '../../grammar/graph';
import { headDeclarations, lineEndOf } from '../../grammar/written-declarations';
import { applyEditsWithin, type Range, type TextEdit } from '../../text/range';
import { isPassing, onlyComputes, setsResultFirst, unbraced } from './action-shapes';
import { extentOf } from './rule-extent';

export const TODO = '/* TODO: ';
const LONGEST_ACTION_LINE = 80;

/** A grammar's text, and how its actions declare a value. */
export interface Source {
  grammar: Grammar;
  text: string;
  /** Each value has its own type, and is no member of a union. */
  hasOwnTypes: boolean;
  isC: boolean;
  isTyped: boolean;
}

export function sourceOf(grammar: Grammar, text: string): Source {
  const declarations = headDeclarations(text);
  const said = (name: string, first?: string): string | undefined =>
    declarations
      .find((it) => it.name === name && (first === undefined || it.words[0]?.value === first))
      ?.words.at(-1)?.value;
  const language = (said('%language') ?? said('%skeleton') ?? 'c').toLowerCase();
  return {
    grammar,
    text,
    hasOwnTypes: ['union', 'variant'].includes(said('%define', 'api.value.type') ?? ''),
    isC: language === 'c' || language.endsWith('.c'),
    isTyped: grammar.symbols.some(({ type }) => type !== undefined),
  };
}

/** The host's alternative, with `inner` for the last use of its left part. `suffix` ends the variable's name. */
export function joinRules(source: Source, host: Rule, inner: Rule, suffix: string): string {
  return new Join(source, host, inner, suffix).alternative();
}

class Join {
  private readonly symbol: GrammarSymbol;
  /** The n of the `$n` that is replaced. */
  private readonly at: number;
  private readonly size: number;
  private readonly code: string;
  private readonly variable: string;
  /** The part whose value the inner rule passes on, if that is all it does; else 0. */
  private readonly passed: number;
  private readonly todos = new Set<string>();
  private usesVariable = false;

  constructor(
    private readonly source: Source,
    private readonly host: Rule,
    private readonly inner: Rule,
    suffix: string,
  ) {
    const { grammar, text } = source;
    const { action } = inner;
    this.symbol = grammar.symbols[inner.left];
    this.at = host.right.lastIndexOf(inner.left) + 1;
    this.size = inner.right.length;
    this.code = action ? text.slice(action.start, action.end) : '';
    this.variable = `${this.symbol.name.replace(/\W/g, '_')}_value${suffix}`;
    const copied = action && isPassing(this.code) && referencesIn(grammar, text, inner, action)[1];
    const part = copied && copied.type === undefined ? Number(copied.target) : 0;
    const isCopy = part > 0 && this.typeOfPart(part) === this.symbol.type;
    this.passed = action ? (isCopy ? part : 0) : Number(this.size > 0);
  }

  alternative(): string {
    const { host, inner, at, size } = this;
    const { grammar, text } = this.source;
    const [outer, nested] = [extentOf(text, host), extentOf(text, inner)];
    const parts = nested.parts.map((part, index) => {
      const actions = actionsOf(grammar, inner).filter((it) => it === inner.rightRanges[index]);
      return applyEditsWithin(
        text,
        part,
        actions.map((it) => ({ ...it, insert: this.inInner(it) })),
      );
    });
    const edits: TextEdit[] = actionsOf(grammar, host)
      .filter((range) => range !== host.action)
      .map((range) => ({ ...range, insert: this.inHost(range) }));
    const use = outer.parts[at - 1];
    if (size > 0) edits.push({ ...use, insert: parts.join(' ') });
    else if (host.right.length === 1)
      // Bison warns of every unmarked empty rule once one has `%empty`.
      edits.push({ ...use, insert: text.includes('%empty') ? '%empty' : '' });
    else edits.push({ ...withBlank(text, use, at === 1), insert: '' });

    if (!outer.precedence && nested.precedence && at === host.right.length) {
      const insert = ` %prec ${text.slice(nested.precedence.start, nested.precedence.end)}`;
      edits.push({ start: host.range.end, end: host.range.end, insert });
    }
    // A mid-rule action that comes to stand last must not become the final one.
    const last = host.right.toSpliced(at - 1, 1, ...inner.right).at(-1);
    const guard = last !== undefined && isMidRuleAction(grammar.symbols[last]) ? '{}' : '';
    const action = this.finalAction() || guard;
    const { end } = outer.range;
    if (host.action) edits.push({ ...host.action, insert: action });
    else if (action) edits.push({ start: end, end, insert: ` ${action}` });
    return applyEditsWithin(text, outer.range, edits);
  }

  private finalAction(): string {
    const { host, inner, at, size, code, todos } = this;
    const { name, type } = this.symbol;
    const own = host.action ? this.inHost(host.action) : '';
    const second = [this.copyToResult(), own].filter(Boolean);
    const isDead = !this.usesVariable && onlyComputes(code) && !/\/[/*]/.test(code);
    const first = inner.action && !this.passed && !isDead ? this.inInner(inner.action) : '';
    if (first && at < host.right.length && !onlyComputes(code))
      todos.add(`the action of ${name} now runs after the rest of this rule is read`);
    if (this.usesVariable && !first) todos.add(`${name} had no value here`);
    if (size !== 1 || !this.passed) this.noteReadersBelow();
    const actions = [first, ...second].filter(Boolean);
    if (!this.usesVariable && todos.size === 0 && actions.length < 2) return actions.join('');

    const declaration = this.usesVariable ? this.declaration() : '';
    // Bison copies the first part's value before any action runs.
    const isCopied = size > 0 && !setsResultFirst(code) && this.typeOfPart(1) === type;
    const copy = this.usesVariable && isCopied ? `${this.member()} = $${at};` : '';
    const notes = [...todos].map((todo) => `${TODO}${todo} */`);
    return this.block([...notes, declaration, copy, ...actions.map(unbraced)].filter(Boolean));
  }

  private block(statements: readonly string[]): string {
    const { text } = this.source;
    const line = `{ ${statements.join(' ')} }`;
    if (line.length <= LONGEST_ACTION_LINE && !/[\r\n]/.test(line)) return line;
    const { start } = this.host.action ?? this.host.range;
    const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
    const margin =
      lineEndOf(text) + (/^[ \t]*/.exec(before)?.[0] ?? '') + (before.trim() ? '  ' : '');
    return `{${statements.map((it) => `${margin}  ${it}`).join('')}${margin}}`;
  }

  /** Bison has given the host the value of its first part, which may now be another. */
  private copyToResult(): string {
    const { grammar, text, isTyped } = this.source;
    const { left, action } = this.host;
    const { type } = grammar.symbols[left];
    const hasValue = isTyped ? type !== undefined : this.usesResult();
    const isStillFirst = this.passed === 1 && this.typeOfPart(1) === type;
    const isReplaced =
      action &&
      (type !== this.symbol.type || setsResultFirst(text.slice(action.start, action.end)));
    const isNeeded = this.at === 1 && hasValue && !isStillFirst && !isReplaced;
    const isSet = this.size > 0 || !!this.inner.action;
    return isNeeded && isSet ? `{ $$ = ${this.value()}; }` : '';
  }

  private usesResult(): boolean {
    const { inner, source } = this;
    const references = inner.action
      ? referencesIn(source.grammar, source.text, inner, inner.action)
      : [];
    return references.some(({ kind, target }) => kind === 'value' && target === 'result');
  }

  /** `$0` and `$-1` read the stack under a rule, which is about to look different. */
  private noteReadersBelow(): void {
    const { grammar, text } = this.source;
    const later = this.host.right.slice(this.at);
    const rulesOf = (symbol: number): Rule[] =>
      grammar.symbols[symbol].rules.map((it) => grammar.rules[it]);
    for (const symbol of reachableFrom(later, (it) =>
      rulesOf(it).flatMap(({ right }) => right.slice(0, 1)),
    )) {
      const readsBelow = (rule: Rule): boolean =>
        actionsOf(grammar, rule).some((action) =>
          referencesIn(grammar, text, rule, action).some(({ target }) => Number(target) <= 0),
        );
      if (isMidRuleAction(grammar.symbols[symbol]) || !rulesOf(symbol).some(readsBelow)) continue;
      this.todos.add(
        `${grammar.symbols[symbol].name} reads values from under its rule, which have moved`,
      );
    }
  }

  private inHost(action: Range): string {
    const { host, at, size } = this;
    return this.rewritten(host, action, (reference, target) => {
      if (target === 'result') return `${headOf(reference)}$`;
      if (target !== at) return this.moved(reference, target < at ? target : target + size - 1);
      if (reference.kind === 'location') return this.location();
      if (!this.passed && positionOf(host, action) > 0)
        this.todos.add(`an earlier action of this rule needs ${this.variable}`);
      return this.value(reference.type);
    });
  }

  private inInner(action: Range): string {
    return this.rewritten(this.inner, action, (reference, target) => {
      if (target !== 'result') return this.moved(reference, this.at - 1 + target);
      if (positionOf(this.inner, action) > 0) return `${headOf(reference)}$`;
      return reference.kind === 'value' ? this.value(reference.type) : this.location();
    });
  }

  private rewritten(
    rule: Rule,
    action: Range,
    replace: (reference: ActionReference, target: Target) => string,
  ): string {
    const { grammar, text } = this.source;
    const edits = referencesIn(grammar, text, rule, action).flatMap((reference) => {
      const { start, end, target } = reference;
      return target === undefined ? [] : { start, end, insert: replace(reference, target) };
    });
    return applyEditsWithin(text, action, edits);
  }

  /** A name stays while it still means one part. */
  private moved(reference: ActionReference, position: number): string {
    const { host, inner } = this;
    const { grammar, text } = this.source;
    const names = [
      ...[host.left, ...host.right, ...inner.right].map((it) => grammar.symbols[it].name),
      ...(host.bracketNames ?? []),
      ...(inner.bracketNames ?? []),
    ];
    const key = text.slice(reference.key.start, reference.key.end);
    const isKept = reference.form !== 'number' && names.filter((it) => it === key).length === 1;
    return isKept ? text.slice(reference.start, reference.end) : `${headOf(reference)}${position}`;
  }

  private value(tag?: string): string {
    const { passed, symbol } = this;
    if (!passed) {
      this.usesVariable = true;
      return this.member(tag);
    }
    const type = tag ?? (this.typeOfPart(passed) === symbol.type ? undefined : symbol.type);
    return `${headOf({ kind: 'value', type })}${this.at - 1 + passed}`;
  }

  private member(tag = this.symbol.type): string {
    return tag === undefined || this.source.hasOwnTypes ? this.variable : `${this.variable}.${tag}`;
  }

  private location(): string {
    const { size, at } = this;
    const part = size > 0 ? 'its first part' : 'what precedes it';
    if (size !== 1) this.todos.add(`the location of ${this.symbol.name} is now that of ${part}`);
    return `@${size > 0 ? at : at - 1}`;
  }

  private declaration(): string {
    const { variable, symbol, source } = this;
    if (source.hasOwnTypes && symbol.type) return `${symbol.type} ${variable};`;
    if (source.isC) return `YYSTYPE ${variable};`;
    this.todos.add(`declare ${variable}`);
    return '';
  }

  private typeOfPart(position: number): string | undefined {
    return this.source.grammar.symbols[this.inner.right[position - 1]].type;
  }
}

/** `$`, `$<tag>` or `@`. */
function headOf({ kind, type }: Pick<ActionReference, 'kind' | 'type'>): string {
  return (kind === 'value' ? '$' : '@') + (type ? `<${type}>` : '');
}

/** A part that goes takes the blanks on one side with it. */
function withBlank(text: string, part: Range, isFirst: boolean): Range {
  let { start, end } = part;
  if (isFirst) while (/[ \t]/.test(text[end] ?? '')) end++;
  else while (/[ \t]/.test(text[start - 1] ?? '')) start--;
  return { start, end };
}
