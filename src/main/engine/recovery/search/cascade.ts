// Any text can be made to parse by enough small edits. Where one weak repair follows on another,
// the text is no program, and it is more honest to say so once than to go on repairing it.
import type { TokenId } from '../../runtime/ids';
import type { Savepoint } from '../../runtime/lr/lr-parse';
import { type Move, MoveKind } from './moves/move';
import type { Scene } from './scene';
import { mistakeOf } from './scoring/surcharges';

/** Errors belong to one cascade if no more tokens than this parse between them. */
const LONGEST_GAP = 10;
/** What a weak repair adds to the doubt, if its mistake is new and if it is repeated. Code has few errors on a line. */
const DOUBT = { newLine: [2, 0], sameLine: [3, 2], most: 11 };
/** Nothing in the text suggests these. The others read it as something that people do write. */
const WEAK = [
  MoveKind.insert,
  MoveKind.delete,
  MoveKind.deleteRun,
  MoveKind.replace,
  MoveKind.completion,
];

/** Errors that follow closely on each other. */
export class Cascade {
  /** The mistakes that the text had not shown before it. */
  readonly mistakes: number[] = [];
  private doubt = 0;
  /** Where the parse went on after the last of them, and that one's offset. */
  private resumed: TokenId = -1;
  private offset = -1;

  constructor(
    private readonly scene: Scene,
    /** Before its first recovery. */
    readonly start: Savepoint,
  ) {}

  /** Whether the error at hand belongs to it. */
  get goesOn(): boolean {
    return this.scene.parse.position - this.resumed <= LONGEST_GAP;
  }

  /** Call it after a recovery from the error at a token. */
  resume(error: TokenId): void {
    this.resumed = Math.max(error, this.scene.parse.position);
  }

  /** Counts the moves of a repair, or else a skip. Returns whether that is one too many. */
  add(moves?: readonly Move[]): boolean {
    const { run, parse, config, mistakes } = this.scene;
    const offset = run.tokens.starts[parse.position];
    const isSameLine = this.offset >= 0 && !/[\r\n]/.test(run.text.slice(this.offset, offset));
    const doubts = isSameLine ? DOUBT.sameLine : DOUBT.newLine;
    this.offset = offset;
    // A repair that leads straight to a skip was none.
    if (!moves) this.doubt += isSameLine ? DOUBT.most : doubts[0];
    for (const move of moves ?? []) {
      const mistake = mistakeOf(run, move);
      const isRepeated = mistakes.has(mistake);
      if (!isRepeated) this.mistakes.push(mistake);
      mistakes.add(mistake);
      // A whole list may well lack its commas.
      const isHabit =
        isRepeated && config.roles[move.added[0] ?? run.kindOf(move.start)] === 'separator';
      if (WEAK.includes(move.kind) && !isHabit) this.doubt += doubts[+isRepeated];
    }
    // What a classifier's actions have seen cannot be taken back.
    return this.doubt > DOUBT.most && !run.options.classifier?.needsTree;
  }
}
