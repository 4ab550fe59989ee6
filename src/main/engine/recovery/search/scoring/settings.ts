// An edit is likelier in some settings than in others, in any language: a separator is seldom missing
// outside all brackets, nor a closer after a separator. Each edit of a sort of token has a price for
// each setting.
import { END, type TokenId } from '../../../runtime/ids';
import { type Move, MoveKind } from '../moves/move';
import type { Scene } from '../scene';
import { type Bill, FIRST_SETTING } from './prices';

/** As `item-names.ts` lists them. */
export const SORT_COUNT = 16;

/** These come after those for the sort of the token before, and of the token after. */
enum Setting {
  /** The first of four, for a blank before the edit, after it, or both. */
  touching,
  lineEnd = 4,
  lineStart,
  afterFirstWord,
  outsideBrackets,
  beforeError,
  count,
}

enum Edit {
  insert,
  delete,
  replace,
}

/** For an edit of one token, where the parse is stuck at `stuck`. */
export function chargeSettings(bill: Bill, scene: Scene, move: Move, stuck: TokenId): void {
  const { run, layout, nesting, config, parse } = scene;
  const { kind, start, end, added } = move;
  const isPlain = kind <= MoveKind.similar || kind === MoveKind.counterpart;
  if (!isPlain || kind === MoveKind.deleteRun) return;
  const { sorts, roles } = config;
  const { kinds, starts, ends } = run.tokens;
  const edit = start === end ? Edit.insert : added.length === 0 ? Edit.delete : Edit.replace;
  const sort = sorts[edit === Edit.delete ? kinds[start] : added[0]];
  const row = FIRST_SETTING + (edit * SORT_COUNT + sort) * (2 * SORT_COUNT + Setting.count);
  const previous = start > 0 ? kinds[start - 1] : END;
  bill.add(row + sorts[previous]);
  bill.add(row + SORT_COUNT + sorts[kinds[end]]);

  const others = row + 2 * SORT_COUNT;
  if (layout.startsLine(end)) bill.add(others + Setting.lineEnd);
  else if (start === 0 || layout.startsLine(start)) bill.add(others + Setting.lineStart);
  else
    bill.add(
      others +
        Setting.touching +
        +(ends[start - 1] < starts[start]) +
        2 * +(ends[end - 1] < starts[end]),
    );
  const isAfterFirst = layout.startsLine(start - 1) || roles[kinds[start - 2]] === 'margin';
  if (roles[previous] === 'word' && isAfterFirst) bill.add(others + Setting.afterFirstWord);
  const { closer } = nesting.openAt(Math.min(start, parse.position));
  if (roles[closer] !== 'closer') bill.add(others + Setting.outsideBrackets);
  if (end <= stuck && start < stuck) bill.add(others + Setting.beforeError);
}
