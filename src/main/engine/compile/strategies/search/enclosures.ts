// Finds how a lexer's strings and comments open and close, by trying its automaton on punctuation.
import type { Enclosure } from '../../../recovery/search/config';
import { QUOTE_LIKES } from '../../../recovery/search/conventions';
import { type SymbolId, UNDEFINED } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import { classOf, startState } from '../../../runtime/scanner/dfa';
import { START_OF_TEXT, startIn } from '../../../runtime/scanner/scan-point';
import { scanFragment } from '../../../runtime/scanner/scanner';
import {
  DEAD,
  FIRST_ACTION,
  NO_MATCH,
  type ScannerTables,
} from '../../../runtime/scanner/scanner-tables';

const MARKS = [...'"\'`!#$%&()*+,-./:;<=>?@[\\]^{|}~'];
const LONGEST_DELIMITER = 4;
const MOST_PATHS = 2000;
const MOST_ENCLOSURES = 8;

export function findEnclosures({ scanner, terminals }: Language): Enclosure[] {
  const samples = terminals.map(({ sample }) => sample ?? '');
  const probe = samples.find((it) => /^\w+$/.test(it)) ?? samples.find((it) => /^\S+$/.test(it));
  const strings = MARKS.flatMap((mark) => stringQuotedBy(scanner, mark) ?? []);
  return [...strings, ...findComments(scanner, probe ?? '')].slice(0, MOST_ENCLOSURES);
}

function kindsOf(scanner: ScannerTables, text: string, condition = 0): SymbolId[] {
  const { kinds, count } = scanFragment(scanner, text, startIn(condition));
  return [...kinds.subarray(0, count)];
}

/**
 * Between quotes a letter scans as a mark does, and after them as it did before. The string may be
 * one token or several, and may be known in one start condition only, as in a template.
 */
function stringQuotedBy(scanner: ScannerTables, mark: string): Enclosure | undefined {
  for (const condition of scanner.conditions.keys()) {
    const scan = (text: string): SymbolId[] => kindsOf(scanner, text, condition);
    const quoted = (text: string): SymbolId[] => scan(mark + text + mark);
    const plain = quoted('a');
    const isString =
      plain.length > 0 &&
      !plain.includes(UNDEFINED) &&
      `${plain}` === `${quoted('+')}` &&
      `${scan(`${mark}a${mark} a`)}` === `${[...plain, ...scan(' a')]}` &&
      (plain.length === 1 ? quoted('a a').length === 1 : plain[0] !== plain[1]) &&
      (condition === 0 || QUOTE_LIKES.includes(mark));
    if (!isString) continue;
    const openers = (kinds: SymbolId[]): number => kinds.filter((it) => it === plain[0]).length;
    const holds = (text: string): boolean => {
      const kinds = quoted(`a${text}a`);
      const endsAlike = kinds.at(-1) === plain.at(-1);
      return endsAlike && !kinds.includes(UNDEFINED) && openers(kinds) === openers(plain);
    };
    const escape = ['\\', mark].find((it) => holds(it + mark)) ?? '';
    return { open: mark, close: mark, isComment: false, spansLines: holds('\n'), escape };
  }
  return undefined;
}

/** `probe` is some token, which a comment must neither change nor swallow. */
function findComments(scanner: ScannerTables, probe: string): Enclosure[] {
  const scansAs = (text: string, bare: string): boolean =>
    `${kindsOf(scanner, text)}` === `${kindsOf(scanner, bare)}`;
  // In a template's text any words do this, with no mark before them.
  const skipsLine = (open: string): boolean =>
    scansAs(`${probe} ${open} a ) b\n${probe}`, `${probe} \n${probe}`);
  const comments: Enclosure[] = [];
  const add = (open: string, close: string | undefined): void => {
    const spansLines = close !== '';
    const isKnown = comments.some((it) => it.spansLines === spansLines && open.startsWith(it.open));
    if (close === undefined || isKnown) return;
    comments.push({ open, close, isComment: true, spansLines, escape: '' });
  };
  for (const [open, state] of paths(scanner, startState(scanner, START_OF_TEXT))) {
    if (skipsLine(open) && !skipsLine('')) {
      add(open, '');
      continue;
    }
    const entered = enteredBy(scanner, state);
    const inside = entered ?? step(scanner, step(scanner, state, ' '), 'a');
    const closing = paths(scanner, inside).find(
      ([text, end]) =>
        scanner.transitions[end] !== NO_MATCH &&
        (entered === undefined || hasEffect(scanner, end)) &&
        scansAs(`${open} a\nb ${text}${probe}`, probe),
    );
    add(open, closing?.[0]);
  }
  return comments;
}

/** The shortest run of marks that leads to each state, shortest first. */
function paths(scanner: ScannerTables, from: number): [text: string, state: number][] {
  const texts = new Map([[from, '']]);
  for (const [state, text] of texts) {
    if (text.length === LONGEST_DELIMITER || texts.size > MOST_PATHS) break;
    for (const mark of MARKS) {
      const next = step(scanner, state, mark);
      if (next !== DEAD && !texts.has(next)) texts.set(next, text + mark);
    }
  }
  return [...texts].slice(1).map(([state, text]) => [text, state]);
}

function step(scanner: ScannerTables, state: number, character: string): number {
  return scanner.transitions[state + classOf(scanner, character.charCodeAt(0))];
}

function movesOf(scanner: ScannerTables, state: number): ScannerTables['actions'][number]['moves'] {
  return scanner.actions[FIRST_ACTION - scanner.transitions[state]]?.moves ?? [];
}

function hasEffect(scanner: ScannerTables, state: number): boolean {
  const action = scanner.actions[FIRST_ACTION - scanner.transitions[state]];
  return movesOf(scanner, state).length > 0 || action?.code !== undefined;
}

/** The start of the condition that a match ending in `state` enters, if it enters one. */
function enteredBy(scanner: ScannerTables, state: number): number | undefined {
  const move = movesOf(scanner, state).at(-1);
  return typeof move === 'object' ? scanner.conditions[move.begin].start : undefined;
}
