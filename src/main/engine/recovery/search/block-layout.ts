import type { TokenChange } from '../../runtime/edit-text';
import { type SymbolId, type TokenId, UNDEFINED } from '../../runtime/ids';
import type { TextEdit } from '../../text/range';
import type { OpenBracket } from './nesting';
import type { Scene } from './scene';
import { terminalOf } from './moves/words';
import { isLineBreak } from './wording/phrasing';

const LONGEST_BLANKS = 200;
const MOST_LAID_OUT = 50;

/** Whether `added` is one opener, and the token `next` starts a line that is indented further. */
export function opensBlock(
  { config, layout }: Scene,
  next: TokenId,
  added: readonly SymbolId[],
): boolean {
  const isOpener = added.length === 1 && config.closers[added[0]] > 0;
  return isOpener && layout.startsLine(next) && layout.indent(next) > layout.indent(next - 1);
}

/** Rewrites an insertion between two lines, so that a block is laid out as people do it. */
export function layOutBlock(scene: Scene, change: TokenChange, edit: TextEdit): void {
  const { run, parse } = scene;
  const { starts, ends } = run.tokens;
  const { added, next, before } = change;
  const offset = ends[before[before.length - 1]];
  const open = scene.nesting.openAt(next);
  const isOwnLine = isLineBreak(run, next - 1) && edit.start === offset;
  if (isOwnLine && run.kindOf(added[0]) === open.closer && open.token < run.endToken) {
    edit.insert = marginOf(scene, open.token) + edit.insert.trimStart();
  }
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(run.text.slice(offset, offset + LONGEST_BLANKS));
  if (
    before.length === 0 ||
    !endsLine ||
    next > parse.position ||
    terminalOf(run.language, '\n') !== UNDEFINED
  )
    return;
  const kinds = added.map((token) => run.kindOf(token));
  const endsStatement =
    edit.start > offset && scene.config.roles[kinds[kinds.length - 1]] === 'terminator';
  if (endsStatement || opensBlock(scene, next, kinds)) {
    edit.start = edit.end = offset;
    for (const token of added) starts[token] = ends[token] = offset;
    edit.insert = ` ${edit.insert.trim()}`;
  } else if (edit.start === offset) {
    layOutClosers(scene, change, edit);
  }
}

/** A bracket that ends its line is closed on a line of its own. */
function layOutClosers(scene: Scene, { added, next }: TokenChange, edit: TextEdit): void {
  const { run, nesting } = scene;
  let open: OpenBracket | undefined = nesting.openAt(next);
  let [laidOut, rest] = ['', edit.insert];
  for (const token of added.slice(0, MOST_LAID_OUT)) {
    const piece = run.textOf(token) ?? run.language.terminals[run.kindOf(token)].sample ?? '';
    const at = rest.indexOf(piece);
    let gap = rest.slice(0, at);
    if (open?.closer === run.kindOf(token)) {
      // An empty pair stays together.
      if (open.token !== next - 1) gap = lineLike(scene, open) ?? gap;
      open = open.outer;
    }
    laidOut += gap + piece;
    rest = rest.slice(at + piece.length);
  }
  edit.insert = laidOut + rest;
}

/** If a bracket ends its line: that line's break, and its indentation. */
function lineLike(scene: Scene, { token }: OpenBracket): string | undefined {
  const { run } = scene;
  const { text, tokens } = run;
  if (token >= run.endToken) return undefined;
  const lineBreak = /\r\n?|\n/.exec(text.slice(tokens.ends[token], tokens.starts[token + 1]));
  return lineBreak ? lineBreak[0] + marginOf(scene, token) : undefined;
}

function marginOf({ run, layout }: Scene, token: TokenId): string {
  const start = run.tokens.starts[layout.firstOfLine(token)];
  return /[ \t]*$/.exec(run.text.slice(Math.max(0, start - LONGEST_BLANKS), start))?.[0] ?? '';
}
