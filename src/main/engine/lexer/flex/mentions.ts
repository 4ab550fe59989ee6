import { cTokensOf, nextPlainToken } from '../../c/tokens';
import { FIRST_TERMINAL } from '../../runtime/ids';
import type { Range } from '../../text/range';
import type { TerminalIndex } from '../terminal-index';
import type { FlexFile } from './flex-file';

export interface Mention {
  name: string;
  range: Range;
}

/** Every place where the file's C names a token. Where it names a start condition, that is a use. */
export function findMentions(file: FlexFile, index: TerminalIndex): Mention[] {
  const conditions = new Map(file.conditions.map((condition) => [condition.name, condition]));
  const ranges = new Set([
    ...file.code,
    ...file.entryCode,
    ...file.rules.map(({ action }) => action),
  ]);
  const tokens = [...ranges].flatMap((range) => cTokensOf(file.text, range, nextPlainToken));
  return tokens.flatMap(({ type, text, start, end }) => {
    conditions.get(text)?.uses.set(start, { start, end });
    const found = type === 'name' ? index.inCName(text) : undefined;
    if (!found || found.id < FIRST_TERMINAL || text === 'BEGIN') return [];
    return [{ name: text.slice(found.offset), range: { start: start + found.offset, end } }];
  });
}
