/** Gives a scanner the parser that steers it, where grammar actions or declared names do. */
import { stackLength } from '../grammar/grammar';
import type { Lexer } from '../lexer/compile-lexer';
import type { MarkedRule } from '../recovery/names/config';
import type { SymbolId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import type { DeclaredNames, NameEffects } from '../runtime/steering/steering';
import { defaultReductions } from '../tables/default-reductions';
import { type NamesOptions, resolveNames, resolveNameTokens } from './names';
import { type StrategyContext, UnfitError } from './strategy-definition';

export function withSteeringParser(
  context: StrategyContext,
  { steeringActions }: Lexer,
  options: NamesOptions | undefined,
): Language {
  const { language, grammar, tables, lrKind } = context;
  const names = options?.tokens && declaredNames(context, options);
  if (!names && !steeringActions) return language;
  const policy = grammar.defaultReduction === 'accepting' ? 'accepting' : 'consistent';
  const parser = {
    tables: tables.lr(lrKind),
    terminalCount: grammar.terminalCount,
    ruleLefts: language.ruleLefts,
    ruleLengths: language.ruleLengths,
    atOnce: defaultReductions(tables.automaton(lrKind), policy).rules,
    actions: steeringActions ?? {},
    ...(names && { names }),
  };
  return {
    ...language,
    scanner: { ...language.scanner, steering: { ...language.scanner.steering, parser } },
  };
}

/** Nothing if the section has errors, which its own check reports. */
function declaredNames(context: StrategyContext, options: NamesOptions): DeclaredNames | undefined {
  try {
    const { terminal, rules, predeclared } = resolveNames(context, options);
    const tokens = resolveNameTokens(context, options, 'tokens');
    const signs = resolveNameTokens(context, options, 'when');
    const tokenOf = (kind: string): SymbolId => tokens.get(kind) ?? terminal;
    const marked = new Map(rules.map((it) => [it.rule, it]));
    const marksAt = (rule: number, dot: number): NameEffects['marks'] =>
      marksBefore(marked.get(rule), dot, tokenOf, signs);

    const byRule = rules.map(({ rule, scopeFrom }): [number, NameEffects] => {
      const length = stackLength(context.grammar.rules[rule]);
      const closes = scopeFrom >= 0 && scopeFrom < length ? { closes: length - 1 - scopeFrom } : {};
      return [rule, { marks: marksAt(rule, length), ...closes }];
    });
    // A name is declared as soon as every rule that may be under way declares it alike.
    const byState = context.tables
      .automaton(context.lrKind)
      .states.flatMap(({ kernel }, state): [number, NameEffects][] => {
        const [first, ...others] = kernel.map(({ rule, dot }) => marksAt(rule, dot));
        const marks = first.filter(({ place, token }) =>
          others.every((it) => it.some((mark) => mark.place === place && mark.token === token)),
        );
        return marks.length > 0 ? [[state, { marks }]] : [];
      });
    return {
      terminal,
      ignoresCase: context.language.ignoresCase,
      predeclared: predeclared.map(({ name, kind }) => [name, tokenOf(kind)]),
      signs: [...new Set(signs.values())],
      byRule: Object.fromEntries(byRule),
      byState: Object.fromEntries(byState),
    };
  } catch (error) {
    if (error instanceof UnfitError) return undefined;
    throw error;
  }
}

function marksBefore(
  rule: MarkedRule | undefined,
  dot: number,
  tokenOf: (kind: string) => SymbolId,
  signs: ReadonlyMap<string, SymbolId>,
): NameEffects['marks'] {
  return (rule?.marks.slice(0, dot) ?? []).flatMap((mark, at) => {
    if (!mark || !rule) return [];
    const place = dot - 1 - at;
    if (mark.role === 'use') return { place };
    const isOutside =
      mark.role === 'declareOutside' || (at < rule.scopeFrom && dot > rule.scopeFrom);
    const sign = signs.get(mark.kinds[0]);
    return {
      place,
      token: tokenOf(mark.kinds[0]),
      ...(isOutside && { isOutside }),
      ...(sign && { sign: { token: sign, from: dot - 1 } }),
    };
  });
}
