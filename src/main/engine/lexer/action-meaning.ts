/** Chooses, of all the ways through an action, the one that the scanner takes. */
import { END, FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import { type ScanAction, SKIP } from '../runtime/scanner/scanner-tables';
import { excerpt } from '../text/excerpt';
import { type Path, REPORTS } from './action-paths';
import { closerOf, compact, type CToken } from '../c/tokens';
import { FIRST_CHARACTER, type Value } from './return-values';
import type { TerminalIndex } from './terminal-index';

/** Kinds of a `Meaning` besides those of a `ScanAction`. */
export const OWN_CHARACTER = -2;
export const REJECTED = -3;

export interface Meaning extends Omit<ScanAction, 'joins'> {
  /** What any way through it returns. */
  kinds: number[];
  /** Why this may not be what the C does. Stating the token settles only the first list. */
  tokenDoubts: string[];
  otherDoubts: string[];
  /** It reports an error in cases that only the C can tell. */
  mayFail: boolean;
  /** It leaves `yylex`, if only to report an error. */
  returns: boolean;
  readsInput: boolean;
  /** Whether it changes the start condition depends on a test. */
  mayStay: boolean;
  /** It returns what some C code works out, perhaps from a keyword table. */
  isComputed: boolean;
  /** Nothing in the file shows what that code can return. */
  isOpaque: boolean;
  /** A constant that it returns, which is none of the grammar's tokens. */
  foreign?: CToken;
}

export interface RuleShape {
  /** Its pattern is any one character of a wide class, such as `.`. */
  isCatchAll: boolean;
  isEnd: boolean;
  /** It applies only in exclusive start conditions. */
  isInner: boolean;
  /** The terminal whose alias or name is the only text that it matches. */
  spelt?: SymbolId;
}

export function meaningOf(
  paths: Path[],
  code: CToken[],
  shape: RuleShape,
  index: TerminalIndex,
): Meaning {
  const readings = paths.map((path) => ({ path, kind: kindOf(path, code, shape, index) }));
  const rank = ({ path, kind }: (typeof readings)[number]): number => {
    if (kind === UNDEFINED) return 0;
    if (kind === REJECTED) return 1;
    if (kind === END) return shape.isEnd ? 8 : 2;
    if (kind >= FIRST_TERMINAL && !index.terminals[kind].isUsed) return 2.5;
    if (kind === shape.spelt) return 9;
    const level =
      kind === SKIP ? 3 : path.value?.type === 'unknown' && !index.isIdentifier(kind) ? 5 : 7;
    // Never leaving a comment is worse than leaving it early.
    const leaves = shape.isInner && path.moves.length > 0;
    return level + (leaves ? 0.5 : 0) + (index.isIdentifier(kind) ? 0.25 : 0);
  };
  const { path, kind } = readings.reduce((best, each) => (rank(each) >= rank(best) ? each : best));
  const others = readings.filter((each) => each.kind !== UNDEFINED || kind === UNDEFINED);
  const effects = ({ moves, cuts, more }: Path): string => JSON.stringify([moves, cuts, more]);
  const unknown = paths.map(({ value }) => value).find((value) => value?.type === 'unknown');
  const mayStay = kind !== UNDEFINED && others.some((each) => effects(each.path) !== effects(path));

  const tokenDoubts: string[] = [];
  if (unknown && (kind !== UNDEFINED || path.report < REPORTS.probably)) {
    tokenDoubts.push(`it returns ${excerpt(compact(unknown.tokens))}`);
  } else if (others.some((each) => each.kind !== kind)) {
    tokenDoubts.push('what it returns depends on a condition');
  } else if (
    !path.value &&
    kind === UNDEFINED &&
    path.report < REPORTS.error &&
    !shape.isCatchAll
  ) {
    tokenDoubts.push('it seems to report an error');
  }
  const hidden = !path.value && kind === SKIP ? hiddenReturn(code, index) : undefined;
  if (hidden) tokenDoubts.push(hidden.reason);

  return {
    kind: hidden?.id ?? kind,
    kinds: readings.map((each) => each.kind),
    moves: path.moves,
    cuts: path.cuts,
    more: path.more,
    unnests: false,
    tokenDoubts,
    otherDoubts: [...new Set(others.flatMap((each) => each.path.doubts))],
    mayFail: others.length < readings.length,
    returns: path.value !== undefined,
    readsInput: others.some((each) => each.path.readsInput),
    mayStay,
    isComputed: unknown !== undefined || tokenDoubts.length > 0,
    isOpaque: unknown !== undefined,
    foreign:
      path.value?.type === 'foreign' && path.report < REPORTS.probably
        ? path.value.token
        : undefined,
  };
}

function kindOf(
  { value, report }: Path,
  code: CToken[],
  shape: RuleShape,
  index: TerminalIndex,
): number {
  if (value?.type === 'reject') return REJECTED;
  if (report === REPORTS.error || value?.type === 'foreign') return UNDEFINED;
  const kind = !value ? SKIP : kindOfValue(value, code, shape, index);
  if (kind === OWN_CHARACTER || kind >= FIRST_TERMINAL) {
    const isUsable = kind === OWN_CHARACTER || index.terminals[kind].isUsed;
    const isWild = shape.isCatchAll || report === REPORTS.probably;
    const isReported =
      report === REPORTS.probably && (shape.isCatchAll || value?.type === 'unknown');
    return (isWild && !isUsable) || isReported ? UNDEFINED : kind;
  }
  // Echoing the inside of a comment is no complaint.
  const complains =
    shape.isCatchAll && (kind === END || (report === REPORTS.prints && !shape.isInner));
  if (complains || report === REPORTS.probably) return UNDEFINED;
  return kind === SKIP || kind === END ? kind : UNDEFINED;
}

function kindOfValue(value: Value, code: CToken[], shape: RuleShape, index: TerminalIndex): number {
  if (value.type === 'terminal') return value.id;
  if (value.type === 'first-character') return OWN_CHARACTER;
  if (value.type === 'foreign') return UNDEFINED;
  const { tokens } = value;
  const hasCharacter = tokens.some((_, i) =>
    [2, 4].some((length) => FIRST_CHARACTER.test(compact(tokens.slice(i, i + length)))),
  );
  return (
    likeliestTerminal(tokens, index) ??
    shape.spelt ??
    (hasCharacter
      ? OWN_CHARACTER
      : (likeliestTerminal(code, index) ?? (shape.isEnd ? END : UNDEFINED)))
  );
}

/** The token that some code most likely yields: an identifier, else the last that it names. */
function likeliestTerminal(tokens: CToken[], index: TerminalIndex): SymbolId | undefined {
  const ids = tokens.map(({ type, text }) =>
    type === 'character'
      ? index.withNameOrAlias(text)
      : type === 'name'
        ? index.inCName(text)?.id
        : undefined,
  );
  const own = ids.filter((id) => id !== undefined).filter((id) => id >= FIRST_TERMINAL);
  return own.find((id) => index.isIdentifier(id)) ?? own.at(-1);
}

const FLEX_MACROS = /^(BEGIN|ECHO|REJECT|YY_?[A-Z_]+)$/;

/** An action without `return` may still yield a token, by a macro that a header defines. */
function hiddenReturn(
  code: CToken[],
  index: TerminalIndex,
): { reason: string; id?: SymbolId } | undefined {
  for (const [i, { type, text }] of code.entries()) {
    const startsStatement = i === 0 || /^([;{}]|else)$/.test(code[i - 1].text);
    const isUse = /^[(;}]$/.test(code[i + 1]?.text ?? ';');
    if (type !== 'name' || !startsStatement || !isUse || FLEX_MACROS.test(text)) continue;
    if (/^(if|while|for|switch|yy\w+|unput)$/.test(text)) continue;
    const statement = code.slice(i + 1, closerOf(code, i + 1));
    const isMacro = /^[A-Z][A-Z\d_]*$/.test(text);
    const id = likeliestTerminal(
      isMacro ? statement : statement.filter((t) => t.type === 'name'),
      index,
    );
    if (id !== undefined) return { reason: `it hands a token to ${text}`, id };
    if (isMacro) return { reason: `it uses the macro ${text}, which this file does not define` };
  }
  return undefined;
}
