import type { Compilation } from '../../compile/compilation';
import type { ChoiceList } from '../../explain/choices';
import { conflictGuideOf } from '../../explain/conflict-guide';
import type { ExampleReading } from '../../explain/examples/example';
import { type RuleMark, ruleMarks } from '../../explain/rule-marks';
import type { Problem } from '../../text/problem';
import type { Range } from '../../text/range';
import { type Description, type Finding, touches } from '../service';

/** An example shows this many tokens on either side of the conflict. */
const REACH = 10;
const CONFLICT_CODES = ['shift-reduce', 'reduce-reduce', 'first-first', 'first-follow'];

const helpers = new WeakMap<ChoiceList, ConflictHelp>();

/** What the text of a grammar can show of its conflicts. A rule stands for its first one. */
export class ConflictHelp {
  readonly marks: RuleMark[];

  private constructor(private readonly list: ChoiceList) {
    this.marks = ruleMarks(list);
  }

  static of(compilation: Compilation): ConflictHelp | undefined {
    const list = conflictGuideOf(compilation)?.conflicts;
    if (!list?.count) return undefined;
    const help = helpers.get(list) ?? new ConflictHelp(list);
    helpers.set(list, help);
    return help;
  }

  /** The rules on each side, if the problem is a conflict. */
  rivals(problem: Problem): Finding['related'] {
    const index = CONFLICT_CODES.includes(problem.code) ? this.at(problem) : undefined;
    if (index === undefined) return [];
    return this.list
      .describe(index)
      .options.map(({ action, item, range }) => ({ ...range, message: `${action}: ${item}` }));
  }

  /** The conflict, an example of it, and its cause. */
  explanation(offset: number): Description[] {
    const index = this.at({ start: offset, end: offset });
    if (index === undefined) return [];
    const { kind, lookahead, options, verdict } = this.list.describe(index);
    const { examples, remedy } = this.list.explain(index);
    const causes = this.list.groups.filter(({ members }) => members.includes(index));
    return [
      {
        name: `${kind} conflict on ${lookahead}`,
        summary: remedy ? `${verdict} ${remedy.message}` : verdict,
        facts: options.map(({ action, item }) => ({ label: action, words: [item] })),
      },
      ...examples.slice(0, 1).map(({ summary, readings }) => ({
        name: 'Example',
        summary,
        facts: readings.map((reading) => ({
          label: `To ${reading.action}`,
          words: [excerptOf(reading)],
        })),
      })),
      ...causes.map(({ title, advice }) => ({ name: title, summary: advice, facts: [] })),
    ];
  }

  private at(range: Range): number | undefined {
    const { marks } = this;
    const own = marks.find(({ start, end }) => start === range.start && end === range.end);
    return (own ?? marks.find((mark) => touches(mark, range)))?.first;
  }
}

/** Two readings may have the same tokens, so the phrase that the action makes is marked. */
function excerptOf({ before, after, span }: ExampleReading): string {
  const head = before.toSpliced(before.length - span.before, 0, '⟨');
  const tail = after.toSpliced(span.after, 0, '⟩');
  const cut = (words: string[]): string[] => (words.length > REACH ? ['…'] : []);
  return [...cut(head), ...head.slice(-REACH), '•', ...tail.slice(0, REACH), ...cut(tail)].join(
    ' ',
  );
}
