// The manifest's section `names`: which rules declare, use and scope names.
import * as z from 'zod';
import type { MarkedRule, NameRole, NamesConfig } from '../recovery/names/config';
import type { RuleId, SymbolId } from '../runtime/ids';
import { resolveItem, resolveNonterminal, resolveTerminal } from './option-fields';
import { type StrategyContext, UnfitError } from './strategy-definition';

const kind = z.string().min(1);

/** Each key is an item, whose dot stands before the symbol that holds the names. */
export const namesSchema = z.looseObject({
  token: z.string().describe('The token that is a name.'),
  declare: z
    .record(z.string(), kind)
    .optional()
    .describe('Items whose dot stands before a name, and the kind that they declare it as.'),
  declareOutside: z
    .record(z.string(), kind)
    .optional()
    .describe('As declare, but in the scope around the current one.'),
  use: z
    .record(z.string(), z.union([kind, z.array(kind).min(1)]))
    .optional()
    .describe('Items whose dot stands before a name, and the kinds that they allow.'),
  scopes: z
    .array(z.string())
    .optional()
    .describe('Nonterminals, or items: a scope from the dot to the end of the rule.'),
  predeclared: z
    .record(kind, z.array(z.string()))
    .optional()
    .describe('By kind: the names that need no declaration.'),
  tokens: z
    .record(kind, z.string())
    .optional()
    .describe('By kind: the token that a name is, once it is declared as that kind.'),
  when: z
    .record(kind, z.string())
    .optional()
    .describe('By kind: a token, such as typedef, without which a rule declares a plain name.'),
  check: z
    .boolean()
    .optional()
    .describe('Whether to report undeclared names: by default, unless there are tokens.'),
});

export type NamesOptions = z.infer<typeof namesSchema>;

const ROLES: readonly NameRole[] = ['declare', 'declareOutside', 'use'];

/** Throws `UnfitError`. */
export function resolveNames(context: StrategyContext, options: NamesOptions): NamesConfig {
  const { grammar } = context;
  const terminal = resolveTerminal(context, options.token, ['token']);
  const rules = new Map<RuleId, MarkedRule>();
  const marked = (rule: RuleId): MarkedRule => {
    const marks = grammar.rules[rule].right.map(() => null);
    const known = rules.get(rule) ?? { rule, marks, scopeFrom: -1 };
    rules.set(rule, known);
    return known;
  };

  for (const role of ROLES) {
    for (const [item, kinds] of Object.entries(options[role] ?? {})) {
      const { rule, dot } = resolveItem(context, item, [role, item]);
      const fault = faultOfMark(context, terminal, grammar.rules[rule].right[dot]);
      if (fault) throw new UnfitError(fault, [role, item]);
      if (marked(rule).marks[dot]) throw new UnfitError('this place is marked twice', [role, item]);
      marked(rule).marks[dot] = { role, kinds: [kinds].flat() };
    }
  }
  options.scopes?.forEach((scope, index) => {
    const path = ['scopes', index];
    const items = scope.includes(':')
      ? [resolveItem(context, scope, path)]
      : grammar.symbols[resolveNonterminal(context, scope, path)].rules.map((rule) => ({
          rule,
          dot: 0,
        }));
    for (const { rule, dot } of items) marked(rule).scopeFrom = dot;
  });
  const predeclared = Object.entries(options.predeclared ?? {}).flatMap(([kind, names]) =>
    names.map((name) => ({ name, kind })),
  );
  for (const field of ['tokens', 'when'] as const) resolveNameTokens(context, options, field);
  return { terminal, rules: [...rules.values()], predeclared };
}

/** A field that has a token for each kind. Throws `UnfitError`. */
export function resolveNameTokens(
  context: StrategyContext,
  options: NamesOptions,
  field: 'tokens' | 'when',
): Map<string, SymbolId> {
  return new Map(
    Object.entries(options[field] ?? {}).map(([kind, name]) => [
      kind,
      resolveTerminal(context, name, [field, kind]),
    ]),
  );
}

function faultOfMark(
  { grammar }: StrategyContext,
  terminal: SymbolId,
  symbol: SymbolId | undefined,
): string | undefined {
  if (symbol === terminal || (symbol ?? 0) >= grammar.terminalCount) return undefined;
  return `the dot must stand before ${grammar.symbols[terminal].name}, or a nonterminal that holds it`;
}
