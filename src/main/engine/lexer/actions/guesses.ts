/** Words the warnings about C that cannot be followed. */
import { END, UNDEFINED } from '../../runtime/ids';
import { SKIP } from '../../runtime/scanner/scanner-tables';
import { OWN_CHARACTER, REJECTED } from '../../runtime/steering/program';
import type { Fault } from '../../runtime/steering/values';
import { listOf } from '../../runtime/wording';
import { count } from '../../text/count';
import type { Severity } from '../../text/problem';
import type { StatedRule } from '../stated-rules';
import type { TerminalIndex } from '../terminal-index';
import type { Doubts } from './doubts';
import type { Keywords } from './keywords';
import type { RuleReading } from './rule-readings';

const OUTCOMES = new Map([
  [SKIP, 'skipping the text'],
  [END, 'ending the input'],
  [UNDEFINED, 'a lexical error'],
  [OWN_CHARACTER, 'returning its first character'],
  [REJECTED, 'rejecting the match'],
]);
const MOST_NAMED = 3;

export interface Doubt {
  severity: Severity;
  message: string;
}

/** Says how a rule depends on other code, if it does, and how it is read all the same. */
export function doubtAboutRule(
  { doubts, shape }: RuleReading,
  kind: number,
  keywords: Keywords,
  stated: StatedRule,
  index: TerminalIndex,
): Doubt | undefined {
  const isStated =
    stated.kind !== undefined || (stated.keywords !== undefined && kind !== UNDEFINED);
  const settleable = isStated || stated.extent ? [] : doubts.ofToken;
  const reasons = [...settleable, ...(stated.extent ? [] : doubts.others)];
  const outcome = [
    OUTCOMES.get(kind) ?? `returning ${index.terminals[kind].name}`,
    keywords.words.length > 0 && `, except for ${count(keywords.words.length, 'keyword')}`,
    keywords.areGuessed &&
      ` guessed from the names of tokens, such as ${keywords.words.at(-1)?.[0]}`,
  ]
    .filter(Boolean)
    .join('');
  if (reasons.length > 0) {
    const advice =
      adviceOn(doubts) ||
      (settleable.length > 0 ? '; "tokens" in emend.json can state what it does' : '');
    const message = `this action depends on C (${some(reasons)}) and is read as ${outcome}${advice}`;
    // Whatever an <<EOF>> rule does with other files, one file ends there.
    return { severity: isStated || (shape.isEnd && kind === END) ? 'note' : 'warning', message };
  }
  if (!doubts.mayFail || isStated) return undefined;
  return {
    severity: 'note',
    message: `a condition in C decides whether this action reports an error; it is read as ${outcome}`,
  };
}

/** For code that runs between matches. */
export function doubtAboutCode(subject: string, doubts: Doubts): Doubt | undefined {
  const reasons = [...doubts.ofToken, ...doubts.others];
  if (reasons.length === 0) return undefined;
  return {
    severity: 'warning',
    message: `${subject} depends on other code (${some(reasons)}), so its likeliest way is taken${adviceOn(doubts)}`,
  };
}

export function describeFault({ place, message }: Fault): string {
  return `the C at ${place} ${message}`;
}

function some(reasons: readonly string[]): string {
  return [...new Set(reasons)].slice(0, MOST_NAMED).join('; ');
}

function adviceOn({ options }: Doubts): string {
  const names = [...new Set(options)].slice(0, MOST_NAMED);
  return names.length > 0 ? `; "variables" in emend.json can state ${listOf(names, 'and')}` : '';
}
