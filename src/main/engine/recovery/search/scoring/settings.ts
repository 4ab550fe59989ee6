// An edit is likelier in some settings than in others, in any language: a separator is seldom missing
// outside all brackets, nor a closer after a separator. Each pair of an edit and a setting has a price.
import { END, type SymbolId, UNDEFINED } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import type { Role } from '../config';
import { MARK_FAMILIES } from '../conventions';
import { type Move, MoveKind } from '../moves/move';
import type { Scene } from '../scene';
import { type Bill, type Item, ONE, type PriceList } from './prices';

/** Roles, with the marks told apart by convention. */
const SORTS = [
  ...[
    'terminator',
    'separator',
    'opener',
    'closer',
    'margin',
    'mark',
    'keyword',
    'word',
    'literal',
  ],
  ...Object.keys(MARK_FAMILIES),
  'stray',
  'edge',
];
const EDITS = ['insert', 'delete', 'replace'];
const SETTINGS = [
  ...SORTS.map((sort) => `after ${sort}`),
  ...SORTS.map((sort) => `before ${sort}`),
  ...['touching both', 'touching the next', 'touching the last', 'between blanks', 'at line end'],
  ...['at line start', 'after first word', 'outside brackets', 'before the error'],
];
const [BEFORE, SPACING] = [SORTS.length, 2 * SORTS.length];
const [LINE_END, LINE_START, FIRST_WORD, OUTSIDE, EARLIER] = [4, 5, 6, 7, 8].map(
  (it) => SPACING + it,
);
const NO_ITEM = -1;

export const SETTING_NAMES = EDITS.flatMap((edit) =>
  SORTS.flatMap((sort) =>
    SETTINGS.map((setting): `to ${string}` => `to ${edit} ${sort} ${setting}`),
  ),
);

export function isSetting(item: string): boolean {
  return item.startsWith('to ');
}

export class Settings {
  /** By terminal, an index into `SORTS`. */
  private readonly sorts: number[];
  /** In step with `SETTING_NAMES`. */
  private readonly items: Item[];

  constructor({ terminals }: Language, roles: readonly Role[], prices: PriceList) {
    this.sorts = terminals.map(({ text }, terminal) => {
      if (terminal <= UNDEFINED) return SORTS.indexOf(terminal === END ? 'edge' : 'stray');
      const families = Object.entries(MARK_FAMILIES);
      const family = families.find(([, marks]) => marks.includes(text ?? ''))?.[0];
      const isMark =
        roles[terminal] === 'mark' || (family === 'semicolon' && roles[terminal] !== 'terminator');
      return SORTS.indexOf(isMark ? (family ?? 'mark') : roles[terminal]);
    });
    this.items = SETTING_NAMES.map((name) => prices.find(name) ?? NO_ITEM);
  }

  /** For an edit of one token, where the parse is stuck at `stuck`. */
  charge(
    bill: Bill,
    { run, layout, nesting, config, parse }: Scene,
    move: Move,
    stuck: number,
  ): void {
    const { kind, start, end, added } = move;
    if (kind > MoveKind.similar && kind !== MoveKind.counterpart) return;
    if (kind === MoveKind.deleteRun) return;
    const { kinds, starts, ends } = run.tokens;
    const edit = start === end ? 0 : added.length === 0 ? 1 : 2;
    const sortOf = (terminal: SymbolId): number => this.sorts[terminal];
    const row =
      (edit * SORTS.length + sortOf(edit === 1 ? kinds[start] : added[0])) * SETTINGS.length;
    const add = (setting: number): void => {
      if (this.items[row + setting] !== NO_ITEM) bill.add(this.items[row + setting]);
      else bill.lines?.push([SETTING_NAMES[row + setting], ONE]);
    };
    const previous = start > 0 ? kinds[start - 1] : END;
    add(sortOf(previous));
    add(BEFORE + sortOf(kinds[end]));
    const isLast = layout.startsLine(end);
    if (isLast) add(LINE_END);
    else if (start === 0 || layout.startsLine(start)) add(LINE_START);
    else add(SPACING + +(ends[start - 1] < starts[start]) + 2 * +(ends[end - 1] < starts[end]));
    if (config.roles[previous] === 'word' && startsStatement(start - 1)) add(FIRST_WORD);
    const { closer } = nesting.openAt(Math.min(start, parse.position));
    if (config.roles[closer] !== 'closer') add(OUTSIDE);
    if (end <= stuck && start < stuck) add(EARLIER);

    function startsStatement(token: number): boolean {
      return layout.startsLine(token) || config.roles[kinds[token - 1]] === 'margin';
    }
  }
}
