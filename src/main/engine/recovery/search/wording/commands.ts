// A repair as a command, for help and for a menu of fixes.
import { type Fact, type Part, verbatim } from '../../../runtime/messages/fact';
import { tokenPart } from '../../../runtime/messages/say';
import { joined } from '../../../runtime/messages/lists';
import * as common from '../../../runtime/messages/sentences';
import { applyEdits } from '../../../text/range';
import { MoveKind } from '../moves/move';
import type { Change, Plan } from '../plan';
import type { Scene } from '../scene';
import { addedPart, isLineBreak, pairOf, placeOf, replacement, written } from './phrasing';
import * as says from './sentences';

/** It names its line, unless that is the one of the offset `from`. */
export function commandFor(scene: Scene, { changes, edits }: Plan, from: number): Part {
  const { run } = scene;
  const commands = changes.map((change) => command(scene, change));
  const [{ start, insert }] = edits;
  const line = run.lineAt(start);
  const [old, made, inside] = pairOf(scene, changes) ?? [];
  const whole = !old && made && inside ? says.enclose(made, inside) : joined(commands, common.and);
  const isPlaced = line === run.lineAt(from) || /^[\r\n]./s.test(insert);
  return isPlaced ? whole : says.onLine(verbatim(line), whole);
}

function command(scene: Scene, change: Change): Fact {
  const { run, layout } = scene;
  const { text, tokens } = run;
  const { removed, added, edits, moves, next } = change;
  const [{ kind, characters, start: first }] = moves;
  if (kind === MoveKind.reorder) return says.exchange();
  if (kind === MoveKind.joinLines) return says.joinLines();
  if (added.length === 0 && !edits[0].insert.trim()) {
    const old = written(scene, removed);
    const endsLine = layout.startsLine(next) || isLineBreak(run, next) || next === run.endToken;
    return endsLine ? says.remove(old) : says.deleteAt(old, common.before(tokenPart(run, next)));
  }
  if (characters) {
    const [{ start: at, end: after, insert }] = edits;
    if (edits.length === 1 && (at === after || !insert)) {
      const [landmark] = /^.{0,12}/u.exec(text.slice(after, after + 24)) ?? [''];
      const place = landmark.trim() ? common.before(landmark.trim()) : says.atLineEnd();
      return insert
        ? says.insert(insert.trim(), place)
        : says.deleteAt(text.slice(at, after), place);
    }
    const start = Math.min(edits[0].start, tokens.starts[first]);
    const end = Math.max(edits[edits.length - 1].end, tokens.ends[next - 1] ?? 0);
    const local = edits.map((it) => ({ ...it, start: it.start - start, end: it.end - start }));
    return says.write(applyEdits(text.slice(start, end), local).trim());
  }
  return removed.length === 0
    ? says.insert(addedPart(scene, change), placeOf(scene, change, true))
    : says.replace(written(scene, removed), replacement(scene, change));
}
