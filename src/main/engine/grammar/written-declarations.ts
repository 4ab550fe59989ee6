// A grammar's declarations as their writer spelt them, and the edits that add and remove one.
import type { Range, TextEdit } from '../text/range';
import { directiveName } from './bison/read-declaration';
import { type Word, WordScanner } from './bison/word-scanner';
import { ProblemList } from './problem-list';

/** `%%` counts as one, without words. */
export interface WrittenDeclaration extends Range {
  name: string;
  directive: Word;
  words: Word[];
  /** Where a `;` must end it. */
  isAmongRules: boolean;
  semicolon?: Word;
}

export const GLR_DIRECTIVES = ['%glr-parser', '%nondeterministic-parser'];

const ENDERS = new Set(['directive', 'prologue', 'head', '%%', ';', '|', 'end']);
const REST_OF_LINE = /(?:[ \t]*(?:;|\/\/[^\r\n]*|\/\*[^]*?\*\/))*[ \t]*/y;
const COMMENT_ABOVE =
  /(?:^|[\r\n])[ \t]*(\/\/[^\r\n]*|\/\*(?:(?!\*\/)[^])*\*\/)[ \t]*(?:\r\n?|\n)[ \t]*$/;
const LONGEST_COMMENT = 4000;
const LINE_END = /\r\n?|\n/y;

/** It reads no further than it is asked to. */
export function* writtenDeclarations(text: string): Generator<WrittenDeclaration> {
  const scanner = new WordScanner(text, new ProblemList());
  let isAmongRules = false;
  for (let word = scanner.next(); word.kind !== 'end';) {
    const directive = word;
    const { kind, start, end } = directive;
    if (kind === '%%' && isAmongRules) return;
    if (kind === '%%') yield { name: '%%', directive, words: [], start, end, isAmongRules };
    isAmongRules ||= kind === '%%';
    word = scanner.next();
    if (kind !== 'directive') continue;
    const words: Word[] = [];
    for (; !ENDERS.has(word.kind); word = scanner.next()) words.push(word);
    const name = directiveName(directive);
    const semicolon = word.kind === ';' ? word : undefined;
    const last = semicolon ?? words.at(-1) ?? directive;
    yield { name, directive, words, start, end: last.end, isAmongRules, semicolon };
  }
}

/** Those before the rules, and last the `%%`. */
export function headDeclarations(text: string): WrittenDeclaration[] {
  const declarations: WrittenDeclaration[] = [];
  for (const declaration of writtenDeclarations(text)) {
    declarations.push(declaration);
    if (declaration.name === '%%') break;
  }
  return declarations;
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Past the `;` and the comments that follow a place on its line. */
export function pastRemarks(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return offset + (REST_OF_LINE.exec(text)?.[0].length ?? 0);
}

/** Where the comments begin that fill the lines just above a place. */
export function startOfRemarks(text: string, offset: number): number {
  for (let start = offset; ;) {
    const before = text.slice(Math.max(0, start - LONGEST_COMMENT), start);
    const match = COMMENT_ABOVE.exec(before);
    if (!match) return start;
    start -= before.length - before.indexOf(match[1], match.index);
  }
}

/** What stands between the start of its line and a place, if that is blank. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || /[\r\n]/.test(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** With its whole lines, if nothing else stands on them. */
export function removal(text: string, { start, end }: Range): TextEdit {
  const indent = indentAt(text, start);
  LINE_END.lastIndex = end;
  const lineEnd = LINE_END.exec(text)?.[0];
  const isAlone = indent !== undefined && lineEnd !== undefined;
  return isAlone
    ? { start: start - indent.length, end: end + lineEnd.length, insert: '' }
    : { start, end, insert: '' };
}

/** Lines just before the `%%`, and before the empty lines that set it off. */
export function beforeRules(text: string, lines: readonly string[]): TextEdit {
  const separator = headDeclarations(text).at(-1)?.start ?? 0;
  const lineEnd = lineEndOf(text);
  const last = text.slice(0, separator).trimEnd().length;
  const isOwnLine = last > 0 && indentAt(text, separator) !== undefined;
  const at = isOwnLine ? pastRemarks(text, last) : separator;
  const insert = isOwnLine ? lineEnd + lines.join(lineEnd) : lines.join(lineEnd) + lineEnd;
  return { start: at, end: at, insert };
}
