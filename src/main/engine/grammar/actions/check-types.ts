/** Checks that each value which an action uses has a type, where the grammar has types at all. */
import type { QuickFix } from '../../text/problem';
import type { Range } from '../../text/range';
import type { GrammarSyntax } from '../bison/syntax';
import { type Grammar, type GrammarSymbol, isMidRuleAction, type Rule } from '../grammar';
import type { ProblemList } from '../problem-list';
import { type ActionReference, type ReadAction, symbolAt, valuePosition } from './references';
import { partName, REFUSED, spelling } from './wording';

/** Rules must come in their order: in a grammar that declares no type, the first reference decides. */
export class TypeChecker {
  private readonly types: Set<string>;
  private isTyped: boolean;
  private hasUsedUntyped = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly text: string,
    private readonly syntax: GrammarSyntax,
    hasTags: boolean,
    private readonly problems: ProblemList,
  ) {
    this.types = new Set(grammar.symbols.flatMap(({ type }) => type ?? []));
    this.isTyped = hasTags || syntax.hasUnion || this.types.size > 0;
    for (const { actionTag } of syntax.alternatives) {
      if (!actionTag) continue;
      const { start, end, value } = actionTag;
      const fix = { title: `Remove ${value}`, edits: [{ start, end, insert: '' }] };
      const message = `${value} is ignored: only a mid-rule action can have a type`;
      problems.warning(actionTag, 'typed-final-action', message, [fix]);
    }
  }

  checkRule(rule: Rule, actions: readonly ReadAction[]): void {
    for (const action of actions) {
      for (const reference of action.references) this.checkValue(action, reference, actions);
    }
    if (!rule.action) this.checkDefaultAction(rule);
  }

  private checkValue(
    action: ReadAction,
    reference: ActionReference,
    actions: readonly ReadAction[],
  ): void {
    const { text, problems } = this;
    if (reference.kind !== 'value' || reference.form === 'stray') return;
    if (reference.type) {
      this.isTyped = true;
      if (!this.hasUsedUntyped) return;
      const message = `${spelling(text, reference)} has a type, but earlier values have none${REFUSED}`;
      return problems.warning(reference, 'type-in-untyped-grammar', message);
    }
    if (reference.target === undefined || this.typeOf(action, reference)) return;
    this.hasUsedUntyped ||= !this.isTyped;
    if (!this.isTyped || problems.isFullOf('untyped-value')) return;
    const position = valuePosition(action, reference);
    const symbol = this.symbolOf(action, reference);
    const cause = symbol
      ? `none is declared for ${partName(symbol, position ?? 0)}`
      : 'a value before the rule needs a tag';
    const type = this.likelyType(action, reference, actions);
    const isDeclarable = symbol && !isMidRuleAction(symbol);
    const fixes = type
      ? [isDeclarable ? this.declare(symbol, type) : this.tag(reference, type)]
      : [];
    const message = `${spelling(text, reference)} has no type: ${cause}${REFUSED}`;
    problems.warning(reference, 'untyped-value', message, fixes);
  }

  private checkDefaultAction(rule: Rule): void {
    const { grammar, problems } = this;
    const { name, type } = grammar.symbols[rule.left];
    if (!type) return;
    const { start, end } = rule.range;
    if (rule.right.length === 0) {
      const message = `this empty rule has no action, so it leaves the <${type}> of ${name} unset`;
      // With no `%empty` to mark, it is the `:` or `|` before.
      const range = { start: Math.min(start, end - 1), end };
      return problems.warning(range, 'empty-rule-without-value', message);
    }
    const parts = rule.right.map((symbol) => grammar.symbols[symbol]);
    const [first] = parts;
    if (first.type === type) return;
    const fit = parts.flatMap((part, index) =>
      part.type === type ? [`{ $$ = $${index + 1}; }`] : [],
    );
    const fixes = fit.map((action): QuickFix => {
      return { title: `Add ${action}`, edits: [{ start: end, end, insert: ` ${action}` }] };
    });
    if (parts.length === 1 && !first.type && first.rules.length > 0)
      fixes.push(this.declare(first, type));
    const found = `${partName(first, 1)} has ${first.type ? `<${first.type}>` : 'none'}`;
    const message = `without an action this rule does $$ = $1, but ${name} has the type <${type}> and ${found}`;
    problems.warning(rule.range, 'type-clash', message, fixes.length === 1 ? fixes : []);
  }

  private symbolOf(action: ReadAction, reference: ActionReference): GrammarSymbol | undefined {
    const position = valuePosition(action, reference);
    return position === undefined ? undefined : symbolAt(this.grammar, action.rule, position);
  }

  private typeOf(action: ReadAction, reference: ActionReference): string | undefined {
    return reference.type ?? this.symbolOf(action, reference)?.type;
  }

  /** The tag that the same value has elsewhere in the rule, the other side's in `$$ = $1;`, or the only type. */
  private likelyType(
    action: ReadAction,
    reference: ActionReference,
    actions: readonly ReadAction[],
  ): string | undefined {
    const position = valuePosition(action, reference);
    for (const other of position === undefined ? [] : actions) {
      const tagged = other.references.find(
        (it) => it.type && valuePosition(other, it) === position,
      );
      if (tagged) return tagged.type;
    }
    const other = this.otherSide(action, reference);
    const only = this.types.size === 1 ? [...this.types][0] : undefined;
    return (other && this.typeOf(action, other)) ?? only;
  }

  /** Where a whole statement copies one value to another. */
  private otherSide({ references }: ReadAction, one: ActionReference): ActionReference | undefined {
    const isCopy = (to: Range, from: Range): boolean =>
      this.text.slice(to.end, from.start).trim() === '=' && this.text[from.end] === ';';
    const index = references.indexOf(one);
    if (index > 0 && isCopy(references[index - 1], one)) return references[index - 1];
    const next = references.at(index + 1);
    return next && isCopy(one, next) ? next : undefined;
  }

  private declare({ name }: GrammarSymbol, type: string): QuickFix {
    const start = this.syntax.declarationsEnd;
    const declaration = `%type <${type}> ${name}`;
    const insert = declaration + (this.text.includes('\r\n') ? '\r\n' : '\n');
    return { title: `Declare ${declaration}`, edits: [{ start, end: start, insert }] };
  }

  private tag({ start, end }: ActionReference, type: string): QuickFix {
    const insert = `$<${type}>${this.text.slice(start + 1, end)}`;
    return { title: `Change to ${insert}`, edits: [{ start, end, insert }] };
  }
}
