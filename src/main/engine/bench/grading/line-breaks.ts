// Where line breaks are tokens, one that ends no line of code is still only layout.
import { terminalOf } from '../../recovery/search/moves/words';
import { type SymbolId, UNDEFINED } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { applyEdits, type TextEdit } from '../../text/range';

const breakTerminals = new WeakMap<Language, SymbolId>();

/** `text` is null for a made-up token. A `;` that scans as the same terminal is no line break. */
export function isLineBreak(language: Language, terminal: SymbolId, text: string | null): boolean {
  if (terminal === language.scanner.steering?.indentation?.newline) return true;
  if (terminal === UNDEFINED || terminal !== breakTerminalOf(language)) return false;
  return (text ?? language.terminals[terminal].sample ?? '').includes('\n');
}

function breakTerminalOf(language: Language): SymbolId {
  let terminal = breakTerminals.get(language);
  if (terminal === undefined) {
    terminal = terminalOf(language, '\n');
    // A rule for any text at all makes no line breaks.
    if (terminal === terminalOf(language, 'x')) terminal = UNDEFINED;
    breakTerminals.set(language, terminal);
  }
  return terminal;
}

/** Whether the edits do nothing but add or remove blank lines, or the break after the last line. */
export function editsOnlyBlankLines(text: string, edits: readonly TextEdit[]): boolean {
  const isOfLines = ({ start, end, insert }: TextEdit): boolean =>
    /^\s*\n\s*$/.test(text.slice(start, end) + insert);
  if (edits.length === 0 || !edits.every(isOfLines)) return false;
  return edits.every((edit) => {
    const from = edit.start > 0 ? text.lastIndexOf('\n', edit.start - 1) + 1 : 0;
    const to = text.indexOf('\n', edit.end);
    const lines = text.slice(from, to < 0 ? text.length : to);
    const moved = { ...edit, start: edit.start - from, end: edit.end - from };
    return filledLines(lines) === filledLines(applyEdits(lines, [moved]));
  });
}

function filledLines(text: string): number {
  return text.split('\n').filter((line) => line.trim() !== '').length;
}
