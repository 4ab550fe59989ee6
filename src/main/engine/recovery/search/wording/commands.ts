// A repair as a command, for help and for a menu of fixes.
import { type Fact, type Part, verbatim } from '../../../runtime/messages/fact';
import { tokenPart } from '../../../runtime/messages/say';
import { common, joined } from '../../../runtime/messages/sentences';
import { applyEdits } from '../../../text/range';
import { MoveKind } from '../moves/move';
import type { Change, Plan } from '../plan';
import type { Scene } from '../scene';
import { addedPart, isLineBreak, pairOf, placeOf, replacement, written } from './phrasing';
import { fact } from './sentences';

/** It names its line, unless that is the one of the offset `from`. */
export function commandFor(scene: Scene, { changes, edits }: Plan, from: number): Part {
  const { run } = scene;
  const commands = changes.map((change) => command(scene, change));
  const [{ start, insert }] = edits;
  const line = run.lineAt(start);
  const [old, made, inside] = pairOf(scene, changes) ?? [];
  const whole = !old && made && inside ? fact('enclose', made, inside) : joined(commands, 'and');
  const isPlaced = line === run.lineAt(from) || /^[\r\n]./s.test(insert);
  return isPlaced ? whole : fact('on-line', verbatim(line), whole);
}

function command(scene: Scene, change: Change): Fact {
  const { run, layout } = scene;
  const { text, tokens } = run;
  const { removed, added, edits, moves, next } = change;
  const [{ kind, characters, start: first }] = moves;
  if (kind === MoveKind.reorder) return fact('exchange');
  if (kind === MoveKind.joinLines) return fact('join-lines');
  if (added.length === 0 && !edits[0].insert.trim()) {
    const old = written(scene, removed);
    const endsLine = layout.startsLine(next) || isLineBreak(run, next) || next === run.endToken;
    return endsLine
      ? fact('delete', old)
      : fact('delete.at', old, common('before', tokenPart(run, next)));
  }
  if (characters) {
    const [{ start: at, end: after, insert }] = edits;
    if (edits.length === 1 && (at === after || !insert)) {
      const [landmark] = /^.{0,12}/u.exec(text.slice(after, after + 24)) ?? [''];
      const place = landmark.trim() ? common('before', landmark.trim()) : fact('at-line-end');
      return insert
        ? fact('insert', insert.trim(), place)
        : fact('delete.at', text.slice(at, after), place);
    }
    const start = Math.min(edits[0].start, tokens.starts[first]);
    const end = Math.max(edits[edits.length - 1].end, tokens.ends[next - 1] ?? 0);
    const local = edits.map((it) => ({ ...it, start: it.start - start, end: it.end - start }));
    return fact('write', applyEdits(text.slice(start, end), local).trim());
  }
  return removed.length === 0
    ? fact('insert', addedPart(scene, change), placeOf(scene, change, true))
    : fact('replace', written(scene, removed), replacement(scene, change));
}
