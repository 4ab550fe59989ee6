// Parses one text with both parsers, lexers and all, and says how they differ on it.
import { parseValid, type ValidProgram } from '../bench/valid/judge';
import type { TreeNode } from '../explain/examples/example';
import { isSyntaxError } from '../runtime/report';
import type { Range } from '../text/range';
import { GroupedTree } from './grouped-tree';
import { type Both, both, NEW, OLD, type Side } from './side';

export const DIFFERENCE_KINDS = ['lost', 'gained', 'regrouped'] as const;
export type DifferenceKind = (typeof DIFFERENCE_KINDS)[number];

/** What one parser makes of an example. */
export type Outcome =
  | {
      /** The part of the derivation that shows the difference. */
      tree: TreeNode[];
      /** Those in that part that the other parser does not make. */
      groups: Range[];
    }
  | { error: string };

export interface Difference {
  kind: DifferenceKind;
  example: string;
  /** Where in it: the token that one parser rejects, or the phrase that they divide differently. */
  range: Range;
  outcomes: Both<Outcome>;
  /** For one of the project's valid programs. */
  file?: string;
  /** If it is not the first start symbol. */
  start?: string;
}

export function differenceOn(sides: Both<Side>, program: ValidProgram): Difference | undefined {
  const { text: example } = program;
  const results = both((which) => parseValid(sides[which].compilation, program, { tree: true }));
  const errors = both((which) => results[which].reports.find(isSyntaxError));
  if (errors[OLD] && errors[NEW]) return undefined;
  const trees = both((which) => {
    const { tree } = results[which];
    return errors[which] || !tree ? undefined : new GroupedTree(tree, sides[which], example);
  });
  const error = errors[OLD] ?? errors[NEW];
  if (error) {
    const range = { start: error.start, end: error.end };
    const outcomes = both((which): Outcome => {
      const tree = trees[which]?.around(range.start);
      return tree ? { tree, groups: [] } : { error: error.message };
    });
    return { kind: errors[NEW] ? 'lost' : 'gained', example, range, outcomes };
  }
  const [old, fresh] = trees;
  const range = old && fresh && old.firstRegrouped(fresh);
  if (!range) return undefined;
  const outcomes = [old.against(fresh, range), fresh.against(old, range)] as const;
  return { kind: 'regrouped', example, range, outcomes };
}
