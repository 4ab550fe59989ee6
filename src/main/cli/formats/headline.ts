import { ownCode } from '../../engine/runtime/diagnostic';
import type { Position } from '../../engine/text/line-index';
import type { Severity } from '../../engine/text/problem';
import { colors, SEVERITY_COLORS, visibleLine } from '../terminal';

export interface Headline extends Position {
  severity: Severity;
  message: string;
  /** Shown if a catalogue gave it. */
  code?: string;
  /** Where it is not in the file that was read. */
  file?: string;
}

/** For people. Its column counts code points, as the JSON's does; `gnu.ts` has the one for tools. */
export function colouredLine(read: string, headline: Headline): string {
  const { file = read, line, column, severity, message } = headline;
  const place = colors.bold(visibleLine(`${file}:${line}:${column}:`));
  const code = ownCode(headline);
  const title = `${severity}${code ? `[${code}]` : ''}:`;
  return `${place} ${SEVERITY_COLORS[severity](title)} ${visibleLine(message)}`;
}
