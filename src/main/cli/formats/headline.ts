import type { Position } from '../../engine/text/line-index';
import type { Severity } from '../../engine/text/problem';
import { colors, SEVERITY_COLORS, visibleLine } from '../terminal';

export interface Headline extends Position {
  severity: Severity;
  message: string;
  /** Where it is not in the file that was read. */
  file?: string;
}

/** `file:line:column: severity: message`, which editors and build tools know. */
export function gnuLine(file: string, headline: Headline): string {
  return visibleLine(`${placeOf(file, headline)} ${headline.severity}: ${headline.message}`);
}

export function colouredLine(file: string, headline: Headline): string {
  const { severity, message } = headline;
  const place = colors.bold(visibleLine(placeOf(file, headline)));
  return `${place} ${SEVERITY_COLORS[severity](`${severity}:`)} ${visibleLine(message)}`;
}

function placeOf(read: string, { file = read, line, column }: Headline): string {
  return `${file}:${line}:${column}:`;
}
