// What the user reads about a repair, placed where its edit belongs.
import { END, type SymbolId, type TokenId, UNDEFINED } from '../../../runtime/ids';
import type { Note, Report } from '../../../runtime/report';
import { isTextless } from '../../../runtime/textless';
import { listOf } from '../../../runtime/wording';
import { applyEdits } from '../../../text/range';
import { isSequel, MoveKind } from '../moves/move';
import type { Change, Plan } from '../plan';
import type { OpenBracket } from '../nesting';
import { isLineBreak, nameOf, namesOf, shown } from './phrasing';
import type { Scene } from '../scene';

const MOST_NOTES = 3;
const DEEPEST_LOOK = 100;
const OWN_LINE = 'after this line';

export function describePlan(
  scene: Scene,
  { changes, edits }: Plan,
): Pick<Report, 'start' | 'end' | 'message' | 'notes'> {
  const { starts, ends } = scene.run.tokens;
  const [first] = changes;
  const { characters } = first.moves[0];
  const { start, end } =
    first.removed.length > 0 && !characters
      ? { start: starts[first.removed[0]], end: ends[first.next - 1] }
      : (characters?.range ?? edits[0]);
  const notes = [...unclosedNotes(scene, first), ...detectionNotes(scene, changes)];
  const complaints = [...new Set(changes.map((it) => complaint(scene, it)))];
  const times = complaints.length === 1 && changes.length > 1 ? ` in ${changes.length} places` : '';
  const message = pairComplaint(scene, changes) ?? complaints.join(', and ') + times;
  return { start, end, message, notes };
}

/** As a command, for a menu of fixes. It names the line if that is not the error's own. */
export function titleOf(scene: Scene, { changes, edits }: Plan): string {
  const { run, parse } = scene;
  const title = listOf(
    changes.map((change) => command(scene, change)),
    'and',
  );
  const line = run.lineAt(edits[0].start);
  const isOwnLine = line === run.lineAt(run.rangeOf(parse.position).start);
  if (title.endsWith(OWN_LINE)) return title.replace(OWN_LINE, `after line ${line}`);
  return isOwnLine ? title : `${title} on line ${line}`;
}

function command(scene: Scene, change: Change): string {
  const { text, tokens } = scene.run;
  const { removed, added, edits, moves, next } = change;
  if (moves[0].kind === MoveKind.reorder) return 'exchange the two clauses';
  if (moves[0].kind === MoveKind.joinLines) return 'join the two lines';
  if (added.length === 0 && !edits[0].insert.trim()) {
    const place = scene.layout.startsLine(next) ? '' : ` before ${nameOf(scene, next)}`;
    return `delete ${written(scene, removed)}${place}`;
  }
  if (moves[0].characters) {
    if (moves[0].kind === MoveKind.characters && moves[0].characters.range)
      return `insert ${shown(edits[0].insert.trim())}`;
    const start = Math.min(edits[0].start, tokens.starts[moves[0].start]);
    const end = Math.max(edits[edits.length - 1].end, tokens.ends[next - 1] ?? 0);
    const local = edits.map((it) => ({ ...it, start: it.start - start, end: it.end - start }));
    return `write ${shown(applyEdits(text.slice(start, end), local).trim())}`;
  }
  if (removed.length === 0) return `insert ${namesOf(scene, added)} ${placeOf(scene, change)}`;
  return `replace ${written(scene, removed)} with ${replacement(scene, change)}`;
}

function complaint(scene: Scene, change: Change): string {
  const { run, config, nesting, layout } = scene;
  const { removed, added, moves, next } = change;
  if (moves[0].characters) return moves[0].characters.message;
  if (moves.every(({ kind, start, end }) => kind === MoveKind.translate && start < end)) {
    const each = moves.map(({ start, end, texts = [] }) => {
      return `${written(scene, [start, end - 1])} should be ${shown(texts.join(' '))}`;
    });
    return each.join(', and ');
  }
  if (removed.length === 0) return `missing ${namesOf(scene, added)} ${placeOf(scene, change)}`;
  const old = written(scene, removed);
  const kind = removed.length === 1 ? run.kindOf(removed[0]) : END;
  if (added.length > 0) {
    const isReserved = moves[0].kind === MoveKind.reserved && added.length === 1;
    if (isReserved) return `${old} is a keyword, so it cannot be used as a name`;
    return `${old} should be ${replacement(scene, change)}`;
  }
  if (kind === UNDEFINED) return `stray ${old}`;
  const [twin] = [removed[0] - 1, next].filter((it) => isGlued(scene, it, removed[0]));
  if (removed.length === 1 && twin !== undefined) {
    return `${written(
      scene,
      [twin, removed[0]].sort((a, b) => a - b),
    )} should be ${nameOf(scene, twin)}`;
  }
  const isUnmatched = nesting.isCloser(kind) && !isOpen(nesting.openAt(removed[0]), kind);
  if (isUnmatched) return `extra ${old}, which closes nothing`;
  if (removed.length > 1) return `${old} does not belong here`;
  const isPlain = layout.startsLine(next) && config.roles[kind] !== 'terminator';
  return `extra ${old}${isPlain || next === run.endToken ? '' : ` before ${nameOf(scene, next)}`}`;
}

/** For two changes that are the halves of a pair of brackets. */
function pairComplaint(scene: Scene, changes: readonly Change[]): string | undefined {
  const [opening, closing] = changes;
  const isPair = changes.length === 2 && isSequel(closing.moves[0]);
  if (!isPair || opening.moves.length + closing.moves.length > 2) return undefined;
  const inside = written(scene, [opening.next, closing.moves[0].start - 1]);
  const [old, made] = (['removed', 'added'] as const).map((side) =>
    listOf(
      changes.flatMap((change) => change[side].map((it) => nameOf(scene, it))),
      'and',
    ),
  );
  if (!old) return `missing ${made} around ${inside}`;
  return made ? `${old} around ${inside} should be ${made}` : `extra ${old} around ${inside}`;
}

function placeOf(scene: Scene, { previous, next, edits }: Change): string {
  const { starts, ends } = scene.run.tokens;
  const [{ start, insert }] = edits;
  if (previous === undefined && next === scene.run.endToken) return 'in an empty input';
  if (next === scene.run.endToken && /[\r\n]/.test(insert)) return 'at the end of the input';
  if (/^[\r\n]./s.test(insert)) return OWN_LINE;
  const isAfter =
    previous !== undefined &&
    !isTextless(scene.run, previous) &&
    !isLineBreak(scene.run, previous) &&
    (start !== starts[next] || start === ends[previous]);
  if (isAfter) return `after ${nameOf(scene, previous)}`;
  let named = next;
  while (isLineBreak(scene.run, named)) named++;
  return `before ${nameOf(scene, named)}`;
}

/** The text from the first of some input tokens to the last. */
function written({ run }: Scene, tokens: readonly TokenId[]): string {
  const { starts, ends } = run.tokens;
  return shown(run.text.slice(starts[tokens[0]], ends[tokens[tokens.length - 1]]));
}

function replacement(scene: Scene, { added, edits: [{ insert }] }: Change): string {
  const isSpelt = added.every((token) => scene.run.textOf(token) !== null);
  if (isSpelt) return shown(insert.trim() || insert);
  const names = namesOf(scene, added);
  return added.length > 1 ? names : `${/^[aeiou]/.test(names) ? 'an' : 'a'} ${names}`;
}

/** Whether two neighbours are marks that read as one. */
function isGlued({ run, config }: Scene, a: TokenId, b: TokenId): boolean {
  const areMarks = [a, b].every((token) => config.roles[run.kindOf(token)] === 'mark');
  return areMarks && run.tokens.ends[Math.min(a, b)] === run.tokens.starts[Math.max(a, b)];
}

function isOpen(innermost: OpenBracket, closer: SymbolId): boolean {
  let open: OpenBracket | undefined = innermost;
  for (let depth = 0; open && open.closer !== closer && depth < DEEPEST_LOOK; depth++) {
    open = open.outer;
  }
  return open !== undefined;
}

/** Points at the brackets that a change closes. */
function unclosedNotes(scene: Scene, { moves, added }: Change): Note[] {
  const { run, nesting } = scene;
  const notes: Note[] = [];
  let open: OpenBracket | undefined = nesting.openAt(moves[0].start);
  for (const token of moves[0].characters ? [] : added) {
    if (open?.closer !== run.kindOf(token) || notes.length === MOST_NOTES) continue;
    const message = `this ${nameOf(scene, open.token)} needs its ${nameOf(scene, token)}`;
    notes.push({ offset: run.tokens.starts[open.token], severity: 'note', message });
    open = open.outer;
  }
  return notes;
}

/** A repair lines away from where the parser stopped is a guess, and the user should see both. */
function detectionNotes(scene: Scene, changes: readonly Change[]): Note[] {
  const { run, parse, layout } = scene;
  const { next, moves } = changes[changes.length - 1];
  if (moves[0].characters || next >= layout.firstOfLine(Math.max(0, parse.position - 1))) return [];
  const place =
    parse.position === run.endToken ? 'the end of the input' : nameOf(scene, parse.position);
  const message = `the mistake shows only here, at ${place}`;
  return [{ offset: run.rangeOf(parse.position).start, severity: 'note', message }];
}
