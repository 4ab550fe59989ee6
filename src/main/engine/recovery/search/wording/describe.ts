// What the user reads about a repair. One that is ahead of its rivals is stated where its edit belongs.
// Of a close call only what is certain is stated, and the repairs are offered as help.
import { UNDEFINED } from '../../../runtime/ids';
import { unexpected } from '../../../runtime/messages/expectation';
import { type Fact, verbatim } from '../../../runtime/messages/fact';
import { joined } from '../../../runtime/messages/lists';
import * as common from '../../../runtime/messages/sentences';
import { say, stating, tokenPart } from '../../../runtime/messages/say';
import type { Note, Report } from '../../../runtime/report';
import type { QuickFix } from '../../../text/problem';
import type { Range } from '../../../text/range';
import type { Weighing } from '../confidence';
import { roleOf } from '../moves/words';
import type { OpenBracket } from '../nesting';
import { type Change, plan, type Plan } from '../plan';
import type { Scene } from '../scene';
import { commandFor } from './commands';
import { closesNothing, complaintsOf } from './complaints';
import { replacement, written } from './phrasing';
import * as says from './sentences';

const MOST_NOTES = 3;
/** A repair of more is no help to read. */
const MOST_CHANGES = 2;
/** Such text tells by itself what is wrong with it, however it is best mended. */
const EVIDENT = /^(wrong-quote|invisible|merge|open-comment$|comparison)/;

type Description = Pick<Report, 'start' | 'end' | 'message' | 'notes'> & Partial<Report>;

export function describePlan(scene: Scene, chosen: Plan, weighing: Weighing): Description {
  const { run, parse } = scene;
  const { changes } = chosen;
  const { confidence, runnerUp } = weighing;
  const rivals = weighing.rivals.map(({ own }) => plan(scene, own));
  const other = runnerUp && rivals[weighing.rivals.indexOf(runnerUp)];
  const [first, all] = complaintsOf(scene, changes);
  let statement = stating(run, all, first);
  const edited = rangeOf(scene, chosen);
  let range = edited;
  const notes = unclosedNotes(scene, changes[0]);
  const detected = run.rangeOf(parse.position);
  const [subject] = first.parts;
  // A made-up token that stands for no phrase is only one of those that would do.
  const isOneOfMany =
    typeof subject === 'number' &&
    run.language.terminals[subject]?.text === null &&
    parse.stacks.expected(parse.stack).length > 1 &&
    changes[0].next === parse.position;
  const isGuess = isOneOfMany || (weighing.isGuess && !EVIDENT.test(first.sentence));
  // Rivals may differ only in where a quote goes, say, and agree on what is wrong.
  const isDisputed =
    isGuess && (!other || say(run, complaintsOf(scene, other.changes)[1]) !== statement.message);
  if (isDisputed) {
    const [certain, place] = certaintyOf(scene, other ? [chosen, other] : [chosen]);
    [statement, range] = [stating(run, certain), place];
  }
  if (range.start === edited.start) notes.push(...detectionNotes(scene, changes));
  // To drop or change a keyword is poor advice, unless another repair stands beside it.
  const isAdvice = other || !changes[0].removed.some((token) => roleOf(scene, token) === 'keyword');
  const commands = (isGuess && isAdvice ? [chosen, other] : []).flatMap((it) =>
    it && it.changes.length <= MOST_CHANGES ? say(run, commandFor(scene, it, range.start)) : [],
  );
  const [help, second] = [...new Set(commands)].map(verbatim);
  return {
    start: range.start,
    end: range.end,
    message: statement.message,
    code: statement.code,
    notes,
    confidence,
    alternatives: rivals.map((rival) => quickFix(scene, rival, detected.start)),
    help: help && say(run, second ? says.either(help, second) : says.perhaps(help)),
  };
}

/** What holds whichever of some repairs is right, and where. */
function certaintyOf(scene: Scene, plans: readonly Plan[]): [Fact, Range] {
  const { run, parse, config } = scene;
  const { position } = parse;
  const firsts = plans.map(({ changes }) => changes[0]);
  const [{ removed, added, moves }] = firsts;
  const isAgreed =
    plans.every(
      ({ changes }) => changes.length === 1 && `${changes[0].removed}` === `${removed}`,
    ) && !moves[0].characters;
  const own = rangeOf(scene, plans[0]);
  const made = firsts.map((it) => it.added.length > 0 && replacement(scene, it));
  if (isAgreed && removed.length > 1 && removed.includes(position)) {
    const old = written(scene, removed);
    const isSpelt = made[1] && made.every((it) => typeof it === 'string');
    return [
      isSpelt ? common.wrongToken(old, joined(made, common.or)) : says.extraTokenText(old),
      own,
    ];
  }
  const isOneCloser = made[0] && made[1] && run.kindOf(firsts[1].added[0]) === run.kindOf(added[0]);
  if (
    isAgreed &&
    isOneCloser &&
    removed.length === 0 &&
    scene.nesting.isCloser(run.kindOf(added[0]))
  )
    return [common.missingToken(tokenPart(run, added[0]), says.nearby()), own];
  const [found, range] = [tokenPart(run, position), run.rangeOf(position)];
  const isQuote = config.enclosures.some(({ open, isComment }) => open === found && !isComment);
  if (run.kindOf(position) === UNDEFINED)
    return [(isQuote ? says.missingQuote : says.strayText)(found), range];
  if (closesNothing(scene, position)) return [says.unmatchedBracket(found), range];
  return [unexpected(parse), removed.includes(position) ? range : parse.errorRange()];
}

export function quickFix(scene: Scene, repair: Plan, from: number): QuickFix {
  const title = say(scene.run, commandFor(scene, repair, from));
  return { title: title.replace(/^./u, (first) => first.toUpperCase()), edits: repair.edits };
}

function rangeOf({ run }: Scene, { changes: [first], edits }: Plan): Range {
  const { starts, ends } = run.tokens;
  const { characters } = first.moves[0];
  const { start, end } =
    first.removed.length > 0 && !characters
      ? { start: starts[first.removed[0]], end: ends[first.next - 1] }
      : (characters?.range ?? edits[0]);
  return { start, end };
}

/** Points at the brackets that a change closes. */
function unclosedNotes({ run, nesting }: Scene, { moves, added }: Change): Note[] {
  const notes: Note[] = [];
  let open: OpenBracket | undefined = nesting.openAt(moves[0].start);
  for (const token of moves[0].characters ? [] : added) {
    if (open?.closer !== run.kindOf(token) || notes.length === MOST_NOTES) continue;
    const message = say(run, says.unclosed(tokenPart(run, open.token), tokenPart(run, token)));
    notes.push({ offset: run.tokens.starts[open.token], severity: 'note', message });
    open = open.outer;
  }
  return notes;
}

/** A repair lines away from where the parser stopped is a guess, and the user should see both. */
function detectionNotes({ run, parse, layout }: Scene, changes: readonly Change[]): Note[] {
  const { next, moves } = changes[changes.length - 1];
  if (moves[0].characters || next >= layout.firstOfLine(Math.max(0, parse.position - 1))) return [];
  const message = say(run, says.detected(tokenPart(run, parse.position)));
  return [{ offset: run.rangeOf(parse.position).start, severity: 'note', message }];
}
