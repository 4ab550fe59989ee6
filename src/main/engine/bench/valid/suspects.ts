// What in the project's files is likely to blame for the error in a valid program.
import type { SymbolId } from '../../runtime/ids';
import type { Range } from '../../text/range';
import { type Evidence, matchOf } from './evidence';
import { isVariant, misreadings } from './misreadings';
import type { RuleMatch } from './rule-tracer';
import type { Rereading } from './scene';

/** Its range is the rule's pattern, or the token's declaration. */
export type Suspect = Range &
  (
    | {
        code: 'uncertain-action' | 'manifest-tokens';
        file: 'lexer';
        rule: string;
        matched: string;
        /** A token that would fit for the matched text. */
        token?: string;
      }
    | { code: 'token-not-returned'; file: 'grammar'; token: string; place: TokenPlace }
  );

/** Where the token would fit. */
export type TokenPlace = 'first' | 'next' | { insteadOf: string };

/** At most one token and one rule. */
export function suspectsOf(evidence: Evidence): Suspect[] {
  const { scene, doubts, matches } = evidence;
  const [opener] = scene.openers(doubts.unreturned);
  if (opener !== undefined && scene.offender === 0)
    return [tokenSuspect(evidence, opener, 'first')];

  const found = misreadings(evidence).filter(({ as }) => as !== undefined);
  const missing = found.find(({ as }) => as !== undefined && doubts.unreturned.includes(as));
  const likeliest = found.at(0);
  const misreader = likeliest && matchOf(evidence, scene.tokens[likeliest.index]);
  if (misreader && likeliest !== missing && isTelling(evidence, likeliest, missing)) {
    return [ruleSuspect(evidence, misreader, likeliest.as)];
  }

  const misread = (missing ? [missing] : found).map(({ index }) => scene.tokens[index]);
  const token = missing?.as ?? doubts.unreturned.find((terminal) => scene.fits(terminal));
  const match =
    misread.map((each) => matchOf(evidence, each)).find(Boolean) ??
    matches.find(({ rule }) => token !== undefined && rule.mentions.includes(token)) ??
    matches.at(0);
  const place: TokenPlace = missing ? { insteadOf: misread[0].text } : 'next';
  return [
    ...(token === undefined ? [] : [tokenSuspect(evidence, token, place)]),
    ...(match ? [ruleSuspect(evidence, match)] : []),
  ];
}

/** Whether a misreading says more than a missing token that also happens to fit. */
function isTelling(evidence: Evidence, misreading: Rereading, missing?: Rereading): boolean {
  const { tokens, language } = evidence.scene;
  const { index, as } = misreading;
  if (as === undefined) return false;
  if (isVariant(language.terminals[as], language.terminals[tokens[index].kind])) return true;
  const isNamedByAction = (each: Rereading): boolean =>
    !!matchOf(evidence, tokens[each.index])?.rule.mentions.some((terminal) => terminal === each.as);
  return isNamedByAction(misreading) && !(missing && isNamedByAction(missing));
}

function tokenSuspect({ compilation }: Evidence, terminal: SymbolId, place: TokenPlace): Suspect {
  const { name, range } = compilation.context.grammar.symbols[terminal];
  const { start, end } = range;
  return { code: 'token-not-returned', file: 'grammar', start, end, token: name, place };
}

function ruleSuspect(
  { scene }: Evidence,
  { rule, start, end }: RuleMatch,
  fitting?: SymbolId,
): Suspect {
  const matched = scene.rejection.program.text.slice(start, end);
  const token = fitting === undefined ? undefined : scene.language.terminals[fitting].name;
  const code = rule.doubt === 'stated' ? 'manifest-tokens' : 'uncertain-action';
  return { code, file: 'lexer', ...rule.range, rule: rule.name, matched, token };
}
