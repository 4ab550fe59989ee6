import type { CaseSource } from '../../compile/sources';
import { FIRST_TERMINAL } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import type { ParseResult, Parser } from '../../runtime/parser';
import { MARGIN_METHOD } from '../../runtime/textless/margin-errors';
import { comparable, distanceBetween, isGeneric, tokenise, type Tokens } from './compare-tokens';

export const GRADES = ['exact', 'clean', 'poor'] as const;
export type Grade = (typeof GRADES)[number];

/** The intended program of a case, ready to grade repairs against. */
export interface Intention extends Tokens {
  /** The runs of adjacent token edits between the case's program and this one. */
  errors: number;
}

interface Prepared extends Pick<CaseSource, 'program' | 'intended'> {
  intention: Intention;
}

const prepared = new WeakMap<Language, WeakMap<CaseSource, Prepared>>();

/** Worked out once for each language and case object. Absent if there is no intended program. */
export function intentionOf(language: Language, source: CaseSource): Intention | undefined {
  const { program, intended } = source;
  if (intended === undefined) return undefined;
  let byCase = prepared.get(language);
  if (!byCase) prepared.set(language, (byCase = new WeakMap()));
  const known = byCase.get(source);
  if (known?.program === program && known.intended === intended) return known.intention;
  const tokens = tokenise(language, intended);
  const intention = {
    ...tokens,
    errors: distanceBetween(tokenise(language, program), tokens).runs,
  };
  byCase.set(source, { program, intended, intention });
  return intention;
}

/** `result` must come from a parse with the `tokens` option. */
export function gradeResult(language: Language, intention: Intention, result: ParseResult): Grade {
  const reported = result.reports.length;
  if (intention.errors === 0) return reported === 0 ? 'exact' : 'poor';
  if (isIntended(language, intention, result)) return 'exact';
  return reported >= 1 && reported <= intention.errors ? 'clean' : 'poor';
}

/** The quickest way to a grade, for tuners. */
export function gradeCase(parser: Parser, source: CaseSource): Grade | undefined {
  const { language } = parser;
  const intention = intentionOf(language, source);
  if (!intention) return undefined;
  const result = parser.parse(source.program, { tokens: true, caseName: source.name });
  return gradeResult(language, intention, result);
}

function isIntended(language: Language, intention: Intention, result: ParseResult): boolean {
  const { tokens = [], terminals = [] } = result;
  if (tokens.length !== intention.terminals.length) return false;
  // The parse goes on as if a margin were right, but the text is not mended.
  if (result.reports.some(({ method }) => method === MARGIN_METHOD)) return false;
  return intention.terminals.every((terminal, index) => {
    const text = tokens[index];
    if (text === null) return terminal >= FIRST_TERMINAL && isGeneric(language, terminal);
    if (terminals[index] !== terminal) return false;
    const wanted = intention.texts[index];
    return text === wanted || comparable(language, terminal, text) === wanted;
  });
}
