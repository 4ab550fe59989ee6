import type { Range } from '../../text/range';
import {
  directiveName,
  isDeclaration,
  readDeclaration,
  readExpectation,
  readPrologue,
  reportDirective,
} from './read-declaration';
import type { Alternative, GrammarSyntax, RightPart } from './syntax';
import { inside, type Word } from './word-scanner';
import type { WordStream } from './word-stream';

/** Reads up to the second `%%`. What follows it is never scanned. */
export function readRules(words: WordStream, syntax: GrammarSyntax): void {
  while (!words.at('%%', 'end')) {
    if (words.at('head')) {
      readGroup(words, syntax);
    } else if (words.at('name')) {
      const { value, end } = words.current;
      const fix = { title: 'Insert ":"', edits: [{ start: end, end, insert: ':' }] };
      words.problems.error(words.current, 'syntax', `missing ":" after ${value}`, [fix]);
      readGroup(words, syntax);
    } else if (words.at('directive')) {
      readDeclaration(words, syntax);
    } else if (!words.accept(';') && !readPrologue(words, syntax)) {
      words.reportUnexpected('a rule begins with a name and ":"');
      while (!words.at('head', ';', '%%', 'end')) words.take();
    }
  }
}

function readGroup(words: WordStream, syntax: GrammarSyntax): void {
  const left = words.take();
  const groupRange = words.rangeFrom(left);
  do {
    syntax.alternatives.push(readAlternative(words, left, groupRange));
    while (words.accept(';'));
  } while (words.accept('|'));
  groupRange.end = words.previousEnd;
}

function readAlternative(words: WordStream, left: Word, groupRange: Range): Alternative {
  const range = { start: words.previousEnd, end: words.previousEnd };
  const alternative: Alternative = { left, right: [], range, groupRange };
  let action: RightPart | undefined;
  let tag: Word | undefined;
  let empty: Word | undefined;

  const cover = ({ start, end }: Range): void => {
    range.start = range.start === range.end ? start : Math.min(range.start, start);
    range.end = Math.max(range.end, end);
  };
  const settleMidRuleAction = (): void => {
    if (!action) return;
    alternative.right.push({ ...action, expectedConflicts: alternative.expectedConflicts });
    cover(action);
    action = alternative.expectedConflicts = undefined;
  };

  while (!words.at('head', '|', ';', '%%', 'end')) {
    const word = words.current;
    if (words.acceptSymbol()) {
      settleMidRuleAction();
      alternative.right.push(withBracketName(word, words));
      cover(words.rangeFrom(word));
    } else if (words.accept('tag', '=')) {
      // A type, or old Yacc's `=`, before an action.
      if (!words.at('code')) words.problems.error(word, 'syntax', misplacedMessage(word));
      else if (word.kind === 'tag') tag = word;
    } else if (words.accept('code')) {
      settleMidRuleAction();
      action = { ...withBracketName(word, words), tag };
      tag = undefined;
    } else if (word.kind === 'directive') {
      if (isDeclaration(word) && !/^%expect(-rr)?$/.test(directiveName(word))) break;
      if (word.value === '%empty') empty = word;
      readModifier(words, alternative);
      if (!action) cover(words.rangeFrom(word));
    } else {
      words.reportUnexpected('a rule holds symbols and actions');
      words.take();
    }
  }
  if (empty && alternative.right.length > 0) {
    words.problems.error(empty, 'not-empty', '%empty stands in a rule that is not empty');
  }
  if (action) alternative.action = { start: action.start, end: action.end };
  alternative.actionTag = action?.tag;
  return alternative;
}

function withBracketName(part: Word, words: WordStream): Word {
  const name = words.accept('reference');
  return name ? { ...part, bracketName: inside(name) } : part;
}

function misplacedMessage({ kind }: Word): string {
  return kind === '='
    ? `unexpected "="; as a token it is written '='`
    : 'a type tag in a rule must be followed by an action';
}

function readModifier(words: WordStream, alternative: Alternative): void {
  const directive = words.take();
  switch (directiveName(directive)) {
    case '%empty':
      break;
    case '%prec':
    case '%=':
      if (alternative.precedence) {
        words.problems.error(directive, 'redeclared', 'a rule can have only one %prec');
      }
      alternative.precedence = words.expect(directive, 'a token', 'name', 'character', 'string');
      break;
    case '%dprec':
      words.expect(directive, 'a number', 'number');
      break;
    case '%merge':
      words.expect(directive, 'a function, as in <merge>', 'tag');
      break;
    case '%expect':
    case '%expect-rr':
      alternative.expectedConflicts = {
        ...alternative.expectedConflicts,
        ...readExpectation(words, directive),
      };
      break;
    default:
      reportDirective(words, directive);
  }
}
