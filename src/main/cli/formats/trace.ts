import type { Candidate, Trace, Verdict } from '../../engine/runtime/trace';
import { colors, visibleLine } from '../terminal';
import { asName } from './tokens';

const VERDICT_COLORS: Record<Verdict, (text: string) => string> = {
  chosen: colors.green,
  outranked: colors.cyan,
  penalised: colors.yellow,
  rejected: colors.dim,
  step: colors.dim,
};

/** The text of the window's "why" pane. */
export function* traceLines({ stack, stackHidden, window, attempts }: Trace): Generator<string> {
  const entries = stack.map(
    ({ label, isName, state }) => shown(label, isName) + (state === undefined ? '' : ` [${state}]`),
  );
  const tokens = window.map(({ number, text, isName }) => `${number}: ${shown(text, isName)}`);
  if (stackHidden > 0) entries.unshift(`(${stackHidden} more)`);
  yield `  stack:  ${entries.join('  ') || '(empty)'}`;
  yield `  tokens: ${tokens.join('   ')}`;
  for (const { title, detail, candidates } of attempts) {
    yield `  ${colors.bold(visibleLine(title))}${detail ? `  ${colors.dim(visibleLine(detail))}` : ''}`;
    yield* candidates.map(candidateLine);
  }
}

function shown(text: string, isName = false): string {
  return isName ? asName(text) : visibleLine(text);
}

function candidateLine({ verdict, text, reason, score = [] }: Candidate): string {
  const parts = score.map(({ part, value }) => `${part} ${Number(value.toFixed(2))}`).join(', ');
  const line = text + (reason && `: ${reason}`) + (parts && ` (${parts})`);
  return `    ${VERDICT_COLORS[verdict](verdict.padEnd(9))}  ${visibleLine(line)}`;
}
