import type { CaseSource } from '../../compile/sources';
import type { Language } from '../../runtime/language';
import type { ParseResult, Parser } from '../../runtime/parser';
import { isSyntaxError } from '../../runtime/report';
import { applyEdits } from '../../text/range';
import { distanceBetween, scanWords, tokenise, type Tokens, tokensOf } from './compare-tokens';
import { editsOnlyBlankLines, isLineBreak } from './line-breaks';
import { isIntended } from './match';

export const GRADES = ['exact', 'clean', 'poor'] as const;
export type Grade = (typeof GRADES)[number];

/** The intended program of a case, ready to grade repairs against. */
export interface Intention extends Tokens {
  /** The case's own program, and its tokens. */
  program: string;
  written: Tokens;
  /** The runs of adjacent token edits between the case's program and this one. */
  errors: number;
}

const prepared = new WeakMap<Language, WeakMap<CaseSource, [intended: string, Intention]>>();

/** Worked out once for each language and case object. Absent if there is no intended program. */
export function intentionOf(language: Language, source: CaseSource): Intention | undefined {
  const { program, intended } = source;
  if (intended === undefined) return undefined;
  let byCase = prepared.get(language);
  if (!byCase) prepared.set(language, (byCase = new WeakMap()));
  const [text, known] = byCase.get(source) ?? [];
  if (known?.program === program && text === intended) return known;
  const [written, tokens] = [tokenise(language, program), tokenise(language, intended)];
  const intention = { ...tokens, program, written, errors: distanceBetween(written, tokens).runs };
  byCase.set(source, [intended, intention]);
  return intention;
}

/**
 * A result has two merits: the intended program, and no more diagnostics than errors. It is exact
 * with both, and clean with one. `result` must come from a parse with the `tokens` option.
 */
export function gradeResult(language: Language, intention: Intention, result: ParseResult): Grade {
  const { program, errors } = intention;
  // Blank lines are not among the errors, so mending them is not among the diagnostics.
  const said = result.reports.filter(({ edits }) => !editsOnlyBlankLines(program, edits));
  if (errors === 0) return said.length === 0 ? 'exact' : 'poor';
  const isQuiet = said.filter(isSyntaxError).length <= errors;
  if (givesIntended(language, intention, result)) return isQuiet ? 'exact' : 'clean';
  return isQuiet && said.length > 0 && !givesUp(language, program, result) ? 'clean' : 'poor';
}

/** The quickest way to a grade, for tuners. */
export function gradeCase(parser: Parser, source: CaseSource): Grade | undefined {
  const { language } = parser;
  const intention = intentionOf(language, source);
  if (!intention) return undefined;
  const result = parser.parse(source.program, { tokens: true, caseName: source.name });
  return gradeResult(language, intention, result);
}

/** A parser that skips a stray token takes the intended ones, but the text is not mended. */
export function givesIntended(
  language: Language,
  intention: Intention,
  result: ParseResult,
): boolean {
  const { reports, tokens = [], terminals = [] } = result;
  if (reports.some((report) => isSyntaxError(report) && !report.repaired)) return false;
  return isIntended(intention.written, tokensOf(language, terminals, tokens), intention);
}

/** To stop, or to skip all the rest, draws no needless diagnostic only because it reads no more. */
function givesUp(language: Language, program: string, result: ParseResult): boolean {
  const { reports, tokens = [], terminals = [] } = result;
  if (reports.some(({ method }) => method === 'halt')) return true;
  const first = reports.findIndex((report) => isSyntaxError(report) && !report.repaired);
  if (first < 0) return false;
  const edits = reports.slice(0, first).flatMap((report) => report.edits);
  const repaired = applyEdits(program, edits);
  const offset = reports[first].start + repaired.length - program.length;
  const before = scanWords(language, repaired).filter(
    ({ terminal, text, end }) => end <= offset && !isLineBreak(language, terminal, text),
  );
  const taken = terminals.filter((terminal, at) => !isLineBreak(language, terminal, tokens[at]));
  return taken.length <= before.length;
}
