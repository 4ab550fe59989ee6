import type { Compilation } from '../../engine/compile/compilation';
import type {
  ChoiceDescription,
  ChoiceExplanation,
  ChoiceGroup,
  ChoiceList,
} from '../../engine/explain/choices';
import { conflictGuideOf } from '../../engine/explain/conflict-guide';
import type { Example } from '../../engine/explain/examples/example';
import type { Note } from '../../engine/runtime/report';
import { count } from '../../engine/text/count';
import { LineIndex } from '../../engine/text/line-index';
import { colors, visibleLine } from '../terminal';
import { derivationLines, sentenceLine } from './derivation';

const { bold, dim, green, yellow } = colors;

const CAUSES_SHOWN = 3;
const MOST_EXPLAINED = 1000;
const LINE = /\S.{0,90}(?=\s|$)|\S+/g;

interface Member {
  group: ChoiceGroup;
  description: ChoiceDescription;
  explain(): ChoiceExplanation;
}

/** What `check` prints about conflicts, beyond the problems that mark them. */
export class ConflictReport {
  private readonly conflicts?: ChoiceList;
  private readonly settled?: ChoiceList;
  readonly lines: LineIndex;

  constructor(compilation: Compilation) {
    ({ conflicts: this.conflicts, settled: this.settled } = conflictGuideOf(compilation) ?? {});
    this.lines = new LineIndex(compilation.sources.grammar.text);
  }

  /** One conflict for each of the first causes, or `all` and what precedence settled. */
  *pretty({ all }: { all: boolean }): Generator<string[]> {
    let shown = 0;
    let current: ChoiceGroup | undefined;
    for (const { group, description, explain } of membersOf(this.conflicts, all ? Infinity : 1)) {
      if (shown === (all ? MOST_EXPLAINED : CAUSES_SHOWN)) break;
      if (group !== current) {
        const title = heading(group.title, count(group.members.length, 'conflict'));
        yield [title, ...paragraph(2, group.advice), ''];
      }
      yield this.conflictLines(description, explain());
      current = group;
      shown++;
    }
    const rest = (this.conflicts?.count ?? 0) - shown;
    if (rest > 0) {
      const why = all
        ? `past the limit of ${count(MOST_EXPLAINED, 'example')}`
        : '--counterexamples explains them all';
      yield [dim(`${count(rest, 'more conflict')}: ${why}.`), ''];
    }
    if (all && this.settled?.count) yield settledLines(this.settled);
  }

  /** A note for each reading, at the rule that it needs. */
  *notes(): Generator<Note> {
    let shown = 0;
    for (const { description, explain } of membersOf(this.conflicts)) {
      if (shown++ === MOST_EXPLAINED) return;
      for (const reading of explain().examples.flatMap(({ readings }) => readings)) {
        const { rule } = reading.tree.find(({ isConflict }) => isConflict) ?? {};
        const { options } = description;
        const { range } = options.find((option) => option.rule === rule) ?? options[0];
        const input = [...reading.before, '•', ...reading.after].join(' ');
        const message = `${placeOf(description)}: to ${reading.action} reads ${input}`;
        yield { offset: range.start, severity: 'note', message };
      }
    }
  }

  /** Conflicts past the limit have no `examples`. */
  json(): { counterexamples: object[]; precedenceChoices: object[] } {
    const placed = ({ options, ...rest }: ChoiceDescription): object => ({
      ...rest,
      options: options.map(({ range, ...option }) => ({
        ...option,
        ...this.lines.positionOf(range.start),
      })),
    });
    const explained = ({ group, description, explain }: Member, rank: number): object => {
      const { examples, remedy } = rank < MOST_EXPLAINED ? explain() : ({} as ChoiceExplanation);
      return {
        cause: group.cause,
        ...placed(description),
        examples: examples?.map(published),
        remedy,
      };
    };
    return {
      counterexamples: Array.from(membersOf(this.conflicts), explained),
      precedenceChoices: Array.from(membersOf(this.settled), (one) => placed(one.description)),
    };
  }

  private conflictLines(
    description: ChoiceDescription,
    { examples, remedy }: ChoiceExplanation,
  ): string[] {
    const options = description.options.map(({ action, item, range }) => {
      const place = dim(`line ${this.lines.lineOf(range.start)}`);
      return `    ${action.padEnd(6)}  ${visibleLine(item)}  ${place}`;
    });
    return [
      `  ${yellow(visibleLine(placeOf(description)))}`,
      ...options,
      ...paragraph(4, description.verdict),
      ...(remedy ? paragraph(4, `${remedy.message} Try --tables ${remedy.tables}.`, green) : []),
      ...examples.flatMap(exampleLines),
      '',
    ];
  }
}

function* membersOf(list?: ChoiceList, perGroup = Infinity): Generator<Member> {
  if (!list) return;
  for (const group of list.groups) {
    for (const index of group.members.slice(0, perGroup)) {
      yield {
        group,
        description: list.describe(index),
        explain: (): ChoiceExplanation => list.explain(index),
      };
    }
  }
}

function placeOf({ kind, lookahead, nonterminal, state }: ChoiceDescription): string {
  return `${kind} conflict on ${lookahead} in ${nonterminal ?? `state ${state}`}`;
}

function published(example: Example): object {
  const readings = example.readings.map(({ action, before, after, span, tree }) => ({
    action,
    before,
    after,
    span,
    tree,
  }));
  return { ...example, readings };
}

function exampleLines({ summary, readings, caveat }: Example): string[] {
  return [
    '',
    ...paragraph(4, summary),
    ...readings.flatMap((reading) => [
      `    To ${visibleLine(reading.action)}`,
      ...[sentenceLine(reading), ...derivationLines(reading.tree)].map((line) => `      ${line}`),
    ]),
    ...paragraph(4, caveat ?? '', dim),
  ];
}

function settledLines(settled: ChoiceList): string[] {
  return [
    heading('Settled by precedence', count(settled.count, 'choice')),
    ...settled.groups.flatMap(({ title, advice }) => [
      `  ${visibleLine(title)}`,
      ...paragraph(4, advice, dim),
    ]),
    '',
  ];
}

function heading(title: string, total: string): string {
  return `${bold(visibleLine(title))} ${dim(`(${total})`)}`;
}

function paragraph(
  indent: number,
  text: string,
  paint: (line: string) => string = String,
): string[] {
  return (visibleLine(text).match(LINE) ?? []).map((line) => ' '.repeat(indent) + paint(line));
}
