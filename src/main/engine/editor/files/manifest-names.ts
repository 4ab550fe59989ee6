/** The names from a project that a string of its manifest may hold. */
import * as z from 'zod';
import type { Compilation } from '../../compile/compilation';
import { parseDespiteFaults } from '../../compile/manifest';
import { formatItem } from '../../grammar/format';
import { isMidRuleAction } from '../../grammar/grammar';
import { FIRST_TERMINAL } from '../../runtime/ids';
import { excerpt } from '../../text/excerpt';
import type { Completion } from '../service';
import type { Referent } from './json-names';
import { flexOutlineOf } from './lexer-reading';

const kindsByItem = z.record(z.string(), z.string()).catch({});
const declarations = z.object({
  names: z.object({ declare: kindsByItem, declareOutside: kindsByItem }),
});

export function namesFor(compilation: Compilation, referent: Referent): Completion[] {
  const word = (label: string, detail: string): Completion => ({
    label,
    detail,
    kind: 'directive',
  });
  switch (referent) {
    case 'token':
    case 'symbol':
      return tokensOf(compilation);
    case 'token or outcome':
      return [word('skip', 'no token at all'), ...tokensOf(compilation)];
    case 'token before':
      return [word('$start', 'the start of the text'), ...tokensOf(compilation)];
    case 'token after':
      return [word('$end', 'the end of the text'), ...tokensOf(compilation)];
    case 'item':
      return itemsOf(compilation);
    case 'scope':
      return nonterminalsOf(compilation);
    case 'kind':
      return kindsIn(compilation.sources.manifest?.text ?? '');
    case 'lexer rule':
      return lexerRulesOf(compilation);
    case 'condition':
      return ['INITIAL', ...flexOutlineOf(compilation).conditions.map(({ name }) => name)].map(
        (label) => ({ label, kind: 'condition' }),
      );
    case 'variable':
      return flexOutlineOf(compilation).variables.map((label) => ({ label, kind: 'pattern' }));
    case 'problem code':
      return mutableCodesOf(compilation);
    case 'C value':
      return [];
  }
}

export function nonterminalsOf({ grammar }: Compilation): Completion[] {
  return (grammar?.symbols.slice(grammar.terminalCount + 1) ?? [])
    .filter((symbol) => !isMidRuleAction(symbol))
    .map(({ name }) => ({ label: name, kind: 'nonterminal' }));
}

/** Each rule as the manifest names it, with its action. */
export function lexerRulesOf(compilation: Compilation): Completion[] {
  const text = compilation.sources.lexer?.text ?? '';
  return flexOutlineOf(compilation).rules.map(({ name, action }) => ({
    label: name,
    kind: 'rule',
    detail: excerpt(text.slice(action.start, action.end)),
  }));
}

/** From the grammar, since a half-typed token in the manifest keeps the lexer from being built. */
function tokensOf({ grammar }: Compilation): Completion[] {
  return (grammar?.symbols.slice(FIRST_TERMINAL, grammar.terminalCount) ?? []).map(
    ({ name, alias }) =>
      /^["']/.test(name)
        ? { label: alias ?? name, kind: 'token' }
        : { label: name, kind: 'token', detail: alias },
  );
}

/** Those whose dot stands before a symbol. */
function itemsOf({ grammar }: Compilation): Completion[] {
  if (!grammar) return [];
  return grammar.rules.flatMap(({ right }, rule) =>
    right.flatMap((symbol, dot) =>
      rule === 0 || isMidRuleAction(grammar.symbols[symbol])
        ? []
        : { label: formatItem(grammar, { rule, dot }), kind: 'rule' as const },
    ),
  );
}

function kindsIn(manifest: string): Completion[] {
  const value = parseDespiteFaults(manifest);
  const { declare, declareOutside } = declarations.safeParse(value).data?.names ?? {};
  const kinds = new Set(Object.values({ ...declare, ...declareOutside }));
  return [...kinds].filter(Boolean).map((label) => ({ label, kind: 'entry' }));
}

function mutableCodesOf({ problems }: Compilation): Completion[] {
  const mutable = problems.filter(({ severity }) => severity !== 'error');
  const examples = new Map(mutable.map(({ code, message }) => [code, message]));
  return Array.from(examples, ([label, detail]) => ({ label, detail, kind: 'entry' }));
}
