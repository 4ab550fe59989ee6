// Turns moves into edits of the text, and into the splice that the parser goes on from.
import { editText } from '../../runtime/edit-text';
import type { TokenId } from '../../runtime/ids';
import type { Tail } from '../../runtime/lr/tail';
import type { Splice } from '../../runtime/lr/splice';
import type { ParseRun } from '../../runtime/parse-run';
import type { TextEdit } from '../../text/range';
import { layOutBlock } from './block-layout';
import { grouped, type Move } from './moves/move';
import type { Scene } from './scene';

/** Moves that touch each other, as one. */
export interface Change {
  moves: Move[];
  /** The token before it, after repair. */
  previous?: TokenId;
  removed: TokenId[];
  added: TokenId[];
  next: TokenId;
  edits: TextEdit[];
}

export interface Plan {
  changes: Change[];
  edits: TextEdit[];
  splice: Splice;
}

/** With a tail that is scanned anew, the parse goes on from that. */
export function plan(scene: Scene, moves: readonly Move[], tail?: Tail): Plan {
  const { run, parse } = scene;
  const back = parse.position - moves[0].start;
  const kept = run.consumed.length - back;
  const context = run.consumed.slice(Math.max(0, kept - 2), kept);
  const tokens: TokenId[] = [];
  const changes: Change[] = [];
  const allEdits: TextEdit[] = [];
  let resume = moves[0].start;
  for (const group of grouped(moves, (last, move) => last.end === move.start && !last.characters)) {
    while (resume < group[0].start) tokens.push(resume++);
    const before = [...context, ...tokens.slice(-2)].slice(-2);
    const removed: TokenId[] = [];
    while (resume < group[group.length - 1].end) removed.push(resume++);
    let added: TokenId[] = [];
    for (const move of group) added = added.concat(madeTokens(run, move));
    const change = { before, removed, added, next: resume };
    const edits = group[0].characters?.edits ?? editText(run, change);
    if (removed.length === 0 && !group[0].characters) layOutBlock(scene, change, edits[0]);
    changes.push({ removed, added, next: resume, moves: group, previous: before.at(-1), edits });
    for (const edit of edits) allEdits.push(edit);
    for (const token of added) tokens.push(token);
  }
  while (!tail?.point && resume < parse.position) tokens.push(resume++);
  return {
    changes,
    edits: allEdits,
    splice: { back, tokens, resume, rescanFrom: tail?.point },
  };
}

function madeTokens(run: ParseRun, { added, texts, characters }: Move): TokenId[] {
  if (!characters) return added.map((terminal, index) => run.invent(terminal, texts?.[index]));
  return characters.tokens.map(({ kind, start, end, text, isEdited }) => {
    const token = run.tokens.push(kind, start, end);
    if (isEdited) run.tokens.texts.set(token, text);
    return token;
  });
}
