/** Bison's checks of a grammar's actions. They are all warnings, since none changes what is parsed. */
import type { Mention } from '../bison/symbol-table';
import type { GrammarSyntax } from '../bison/syntax';
import { type Grammar, isMidRuleAction } from '../grammar';
import type { ProblemList } from '../problem-list';
import { checkReference, reportStray } from './check-references';
import { TypeChecker } from './check-types';
import { checkValuesUsed } from './check-values';
import { actionsOf, isFit, referencesIn, scanReferences } from './references';

/** Each name is compared with each part, so a rule costs its parts times its characters. */
const STEPS = { rule: 2_000_000, grammar: 50_000_000 };

/** Run before reduction, as useless rules are checked too. Returns where actions name a symbol. */
export function checkActions(
  grammar: Grammar,
  text: string,
  syntax: GrammarSyntax,
  problems: ProblemList,
): Mention[] {
  // Its actions are Rust, with `$lexer` and `$span`, and no `$name`.
  if (grammar.isForGrmtools) return [];
  const inDeclarations = syntax.valueCode.flatMap((code) => scanReferences(text, code));
  for (const reference of inDeclarations) {
    if (reference.form !== 'result')
      reportStray(reference, text, problems, 'only $$ and @$ exist here');
  }
  const hasTags = inDeclarations.some(({ form, type }) => form === 'result' && type);
  const types = new TypeChecker(grammar, text, syntax, hasTags, problems);
  const mentions: Mention[] = [];
  let stepsLeft = STEPS.grammar;
  for (const rule of grammar.rules.slice(1)) {
    if (isMidRuleAction(grammar.symbols[rule.left])) continue;
    const steps = rule.right.length * ((rule.action ?? rule.range).end - rule.range.start);
    if (steps > Math.min(STEPS.rule, stepsLeft)) {
      const message = 'this rule is too long for its actions to be checked, or renamed in';
      if (actionsOf(grammar, rule).length > 0)
        problems.add('note', rule.rightRanges[0], 'unchecked-actions', message);
      continue;
    }
    stepsLeft -= steps;
    const actions = actionsOf(grammar, rule).map((range) => {
      return { grammar, text, rule, range, references: referencesIn(grammar, text, rule, range) };
    });
    for (const action of actions) {
      for (const reference of action.references) {
        checkReference(action, reference, problems);
        const meant = reference.candidates.filter(isFit);
        if (meant.length === 0 || !meant.every(({ isSymbol }) => isSymbol)) continue;
        mentions.push({ name: meant[0].name, range: reference.key, role: 'use' });
      }
    }
    types.checkRule(rule, actions);
    checkValuesUsed(grammar, rule, actions, problems);
  }
  return mentions;
}
