/** Reports the references that mean no part of their rule, or several. */
import { count } from '../../text/count';
import { excerpt } from '../../text/excerpt';
import type { QuickFix } from '../../text/problem';
import { nearestSpelling } from '../../text/spelling';
import type { ProblemList } from '../problem-list';
import { type ActionReference, type Candidate, isFit, partNames } from './references';
import { positionOf, type ReadAction, type WrittenReference } from './references';
import { REFUSED, spelling } from './wording';

/** Ambiguity can be as wide as a rule is long. */
const CHOICES_SHOWN = 8;

export function checkReference(
  action: ReadAction,
  reference: ActionReference,
  problems: ProblemList,
): void {
  const { form, target, candidates } = reference;
  if (target !== undefined) {
    if (candidates.length > 1) reportMisleading(action, reference, problems);
  } else if (form === 'stray') {
    reportStray(reference, action.text, problems, 'it needs a $, a number or a name after it');
  } else if (form === 'number') {
    reportOutOfRange(action, reference, problems);
  } else if (candidates.some(isFit)) {
    reportAmbiguous(action, reference, problems);
  } else if (!problems.isFullOf('invalid-reference')) {
    const [cause, fixes] = whyInvalid(action, reference);
    const message = `${spelling(action.text, reference)} refers to nothing: ${cause}${REFUSED}`;
    problems.warning(reference, 'invalid-reference', message, fixes);
  }
}

export function reportStray(
  reference: WrittenReference,
  text: string,
  problems: ProblemList,
  cause: string,
): void {
  const message = `${spelling(text, reference)} is copied into the parser as it is: ${cause}`;
  problems.warning(reference, 'stray-reference', message);
}

function reportOutOfRange(
  { text, rule, range }: ReadAction,
  reference: ActionReference,
  problems: ProblemList,
): void {
  const own = positionOf(rule, range);
  const cause =
    own > 0
      ? `a mid-rule action sees only what comes before it, here ${count(own - 1, 'part')}`
      : `this rule has ${count(rule.right.length, 'part')}`;
  const message = `${spelling(text, reference)} is out of range: ${cause}${REFUSED}`;
  problems.warning(reference, 'reference-out-of-range', message);
}

function reportAmbiguous(
  action: ReadAction,
  reference: ActionReference,
  problems: ProblemList,
): void {
  const own = positionOf(action.rule, action.range);
  const fixes = reference.candidates
    .filter(isFit)
    .slice(0, CHOICES_SHOWN)
    .map(({ position }) => rewrite(action.text, reference, position === own ? '$' : `${position}`));
  const choices = fixes.map(({ edits }) => edits[0].insert).join(' or ');
  const message = `${spelling(action.text, reference)} is ambiguous: it can be ${choices}${REFUSED}`;
  problems.warning(reference, 'ambiguous-reference', message, fixes);
}

function reportMisleading(
  { text }: ReadAction,
  reference: ActionReference,
  problems: ProblemList,
): void {
  const { target, candidates } = reference;
  const fix = rewrite(text, reference, target === 'result' ? '$' : `${target}`);
  const [other] = candidates.filter((candidate) => !isFit(candidate));
  const place = other.position === 0 ? 'on the left' : `at $${other.position}`;
  const message = `${spelling(text, reference)} is ${fix.edits[0].insert}, but could be taken for ${other.name} ${place}`;
  problems.warning(reference, 'misleading-reference', message, [fix]);
}

function whyInvalid(action: ReadAction, reference: ActionReference): [string, QuickFix[]] {
  const { grammar, text, rule, range } = action;
  const { candidates, key } = reference;
  const near = candidates.find(({ isInSight }) => isInSight);
  if (near) return whyUnfit(text, reference, near);
  if (candidates.length > 0) {
    const { name, position } = candidates[0];
    const where = position === 0 ? 'is the left part' : 'comes after it';
    return [`a mid-rule action cannot see ${name}, which ${where}`, []];
  }
  const name = text.slice(key.start, key.end);
  const usable = partNames(grammar, text, rule, range).filter((it) => it.isInSight && !it.hiddenBy);
  const nearest = nearestSpelling(
    name,
    usable.map((part) => part.name),
  );
  const cause = `no part of this rule is named ${excerpt(name)}`;
  return [cause, nearest ? [rewrite(text, reference, keyFor(nearest))] : []];
}

function whyUnfit(
  text: string,
  reference: ActionReference,
  { name, hiddenBy }: Candidate,
): [string, QuickFix[]] {
  const end = Math.max(reference.end, reference.key.start + name.length);
  const cause = hiddenBy
    ? `in this rule, ${name} is named ${hiddenBy}`
    : `a name with a dot or a dash, as ${name} is, needs brackets`;
  return [cause, [rewrite(text, { ...reference, end }, keyFor(hiddenBy ?? name))]];
}

function keyFor(name: string): string {
  return /[.-]/.test(name) ? `[${name}]` : name;
}

/** The same reference with another key. */
function rewrite(text: string, { start, end, type }: WrittenReference, key: string): QuickFix {
  const insert = `${text[start]}${type ? `<${type}>` : ''}${key}`;
  return { title: `Change to ${insert}`, edits: [{ start, end, insert }] };
}
