import type { Blame } from '../../engine/changes/blame';
import type { Change } from '../../engine/changes/change';
import type { Difference, DifferenceKind, Outcome } from '../../engine/changes/difference';
import { describeBlame } from '../../engine/changes/wording';
import { LineIndex } from '../../engine/text/line-index';
import { applyEditsWithin, type Range } from '../../engine/text/range';
import type { Project } from '../../project/load-project';
import { colors, visible, visibleLine } from '../terminal';
import { derivationLines } from './derivation';
import { markedLines } from './problems';

const { bold, cyan, dim, green, red, yellow } = colors;

const TITLES: Record<DifferenceKind, string> = {
  lost: `${red('Lost')}: only the old parser accepts this`,
  gained: `${green('Gained')}: only the new parser accepts this`,
  regrouped: `${yellow('Regrouped')}: both accept this, with trees of another shape`,
};
const SIDES = ['old', 'new'];
const LONGEST_PHRASE = 200;

/** What `emend diff` prints. */
export class ChangeReport {
  private readonly lines: LineIndex;

  constructor(
    private readonly project: Project,
    private readonly change: Change,
    private readonly blames: readonly Blame[],
  ) {
    this.lines = new LineIndex(project.sources.grammar.text);
  }

  json(): object {
    const { verdict, differences, searchedTokens, obstacle, valid, conflicts } = this.change;
    return {
      verdict,
      differences: differences.map(({ kind, example, range, file, start }) => {
        return { kind, example, ...new LineIndex(example).positionOf(range.start), file, start };
      }),
      searchedTokens,
      isExhaustive: this.change.isExhaustive,
      probed: this.change.probed,
      obstacle,
      recoversDifferently: this.change.recoversDifferently,
      valid,
      conflicts: {
        gone: conflicts.gone,
        new: conflicts.added,
        blame: this.blames.map((blame) => ({
          count: blame.members.length,
          message: describeBlame(blame),
          ...(blame.range && this.lines.positionOf(blame.range.start)),
        })),
      },
    };
  }

  async pretty(): Promise<string[]> {
    const { differences, headline, grounds } = this.change;
    const shown: string[] = [];
    for (const difference of differences) shown.push(...(await linesOf(difference)), '');
    for (const blame of this.blames) {
      const { range } = blame;
      const place = range && `${this.project.paths.grammar}:${this.lines.lineOf(range.start)}: `;
      shown.push(visibleLine((place ?? '') + describeBlame(blame)));
      shown.push(...(range ? await markedLines(this.lines, range, 'warning') : []), '');
    }
    return [...shown, bold(`${headline}.`), ...(grounds ? [dim(grounds)] : [])];
  }
}

async function linesOf(difference: Difference): Promise<string[]> {
  const { kind, example, range, outcomes, file, start } = difference;
  const lines = new LineIndex(example);
  const program = file
    ? [
        `  ${visibleLine(file)}:${lines.lineOf(range.start)}`,
        ...(await markedLines(lines, range, kind === 'lost' ? 'error' : 'note')),
      ]
    : (visible(example) || '(an empty program)').split('\n').map((line) => `  ${cyan(line)}`);
  return [
    bold(TITLES[kind] + (start ? ` as ${visibleLine(start)}` : '')),
    ...program,
    ...outcomes.flatMap((outcome, side) =>
      outcomeLines(outcome, difference).map(
        (line, at) => `    ${at === 0 ? dim(SIDES[side]) : '   '}  ${line}`,
      ),
    ),
  ];
}

function outcomeLines(outcome: Outcome, { kind, example, range }: Difference): string[] {
  if ('error' in outcome) return [visibleLine(outcome.error)];
  const isBracketed = kind === 'regrouped' && range.end - range.start <= LONGEST_PHRASE;
  return [
    ...(isBracketed ? [bracketed(example, range, outcome.groups)] : []),
    ...derivationLines(outcome.tree),
  ];
}

function bracketed(text: string, phrase: Range, groups: readonly Range[]): string {
  const marks = [
    ...groups.map(({ end }) => ({ start: end, end, insert: '»' })),
    ...groups.map(({ start }) => ({ start, end: start, insert: '«' })),
  ];
  return visibleLine(applyEditsWithin(text, phrase, marks).replace(/\s+/g, ' '));
}
