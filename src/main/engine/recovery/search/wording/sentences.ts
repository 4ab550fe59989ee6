// The sentences of `search`.
import { fragment, sentence } from '../../../runtime/messages/fact';

export const missingPhrase = sentence('missing-phrase', 'expected {phrase} {place}');
export const missingTokenPair = sentence('missing-token.pair', 'missing {brackets} around {text}');
export const extraTokenBefore = sentence('extra-token.before', 'extra {token} before {next}');
export const extraTokenCloser = sentence(
  'extra-token.closer',
  'extra {token}, which closes nothing',
);
export const extraTokenPair = sentence('extra-token.pair', 'extra {brackets} around {text}');
export const extraTokenText = sentence('extra-token.text', '{text} does not belong here');
export const wrongTokenPair = sentence('wrong-token.pair', '{old} around {text} should be {new}');
export const wrongTokenPlaces = sentence(
  'wrong-token.places',
  '{old} should be {new} in {count} places',
);
export const strayText = sentence('stray-text', 'stray {text}');
export const reservedWord = sentence(
  'reserved-word',
  '{word} is a keyword, so it cannot be used as a name',
);
export const clauseOrder = sentence(
  'clause-order',
  'the {second} clause belongs before the {first} clause',
);
export const comparisonChain = sentence(
  'comparison-chain',
  'comparisons cannot be chained; join them with {and}',
);
export const comparisonChainGrouped = sentence(
  'comparison-chain.grouped',
  'comparisons cannot be combined without parentheses',
);
export const lineBreak = sentence('line-break', 'a line break is not allowed {place}');
export const unmatchedBracket = sentence('unmatched-bracket', 'this {closer} closes nothing');
export const missingQuote = sentence('missing-quote', 'this {quote} has no partner');
export const missingQuoteStart = sentence(
  'missing-quote.start',
  'missing {quote} at the start of this string',
);
export const missingQuoteEnd = sentence(
  'missing-quote.end',
  'missing {quote} at the end of this string',
);
export const missingQuoteBoth = sentence('missing-quote.both', 'missing quotes: write {text}');
export const wrongQuote = sentence(
  'wrong-quote',
  'strings are quoted with {quote}, not with {other}',
);
export const stringLines = sentence(
  'string-lines',
  'a string must end on the line where it starts',
);
export const stringEscape = sentence(
  'string-escape',
  'inside a string, {character} must be written {escape}',
);
export const stringEscapeTab = sentence('string-escape.tab', 'a string cannot hold a tab');
export const stringEscapeControl = sentence(
  'string-escape.control',
  'a string cannot hold a control character',
);
export const openInterpolation = sentence(
  'open-interpolation',
  'missing {closer} at the end of this interpolation',
);
export const openComment = sentence(
  'open-comment',
  'this comment is never closed: it needs a {closer}',
);
export const openCommentTyped = sentence(
  'open-comment.typed',
  'this comment must end with {closer}, not with {other}',
);
export const openCommentExtra = sentence(
  'open-comment.extra',
  'extra {opener}: this comment is never closed',
);
export const nestedComment = sentence(
  'nested-comment',
  'comments do not nest: the {closer} of this inner one ends the outer one too',
);
export const unopenedComment = sentence(
  'unopened-comment',
  'missing {opener} at the start of this comment',
);
export const unopenedCommentExtra = sentence(
  'unopened-comment.extra',
  'extra {closer}: no comment is open',
);
export const foreignComment = sentence(
  'foreign-comment',
  'a comment starts with {opener} here, not with {other}',
);
export const foreignCommentNone = sentence(
  'foreign-comment.none',
  '{opener} starts no comment here, so the repair removes this one',
);
export const invisibleCharacter = sentence(
  'invisible-character',
  'invisible character {character}',
);
export const invisibleCharacterMore = sentence(
  'invisible-character.more',
  'invisible character {character}, and {count} more after it',
);
export const mergeConflict = sentence(
  'merge-conflict',
  'unresolved merge conflict: the repair {outcome}',
);
export const removesMarker = fragment('removes-marker', 'removes this marker');
export const removesMarkers = fragment('removes-markers', 'removes its markers only');
export const removesSide = fragment('removes-side', 'keeps its {side} side, and removes the rest');
export const commentsSide = fragment(
  'comments-side',
  'keeps its {side} side, and comments out the rest',
);
export const first = fragment('first', 'first');
export const second = fragment('second', 'second');
export const also = fragment('also', '{first}, and {second}');
export const places = fragment('places', '{message} in {count} places');
export const twice = fragment('twice', '{token} twice');
export const times = fragment('times', '{token} {count} times');
export const after = fragment('after', 'after {previous}');
export const afterLine = fragment('after-line', 'after line {line}');
export const afterThisLine = fragment('after-this-line', 'after this line');
export const atEnd = fragment('at-end', 'at the end of the input');
export const atLineEnd = fragment('at-line-end', 'at the end of the line');
export const atStart = fragment('at-start', 'at the start of the input');
export const nearby = fragment('nearby', 'here or nearby');
export const here = fragment('here', 'here');
export const insert = fragment('insert', 'insert {tokens} {place}');
export const remove = fragment('delete', 'delete {text}');
export const deleteAt = fragment('delete.at', 'delete {text} {place}');
export const enclose = fragment('enclose', 'put {brackets} around {text}');
export const replace = fragment('replace', 'replace {old} with {new}');
export const write = fragment('write', 'write {text}');
export const exchange = fragment('exchange', 'exchange the two clauses');
export const joinLines = fragment('join-lines', 'join the two lines');
export const onLine = fragment('on-line', 'on line {line}, {repair}');
export const either = fragment('either', '{first}, or {second}');
export const perhaps = fragment('perhaps', 'perhaps {repair}');
export const unclosed = fragment('unclosed', 'this {opener} needs its {closer}');
export const detected = fragment('detected', 'the mistake shows only here, at {token}');
export const restSkipped = fragment('rest-skipped', 'the rest is skipped');
