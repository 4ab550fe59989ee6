import type { Range } from '../text/range';
import type { FlexFile } from './flex/flex-file';

/** What an editor shows of a Flex file, and can jump between. */
export interface LexerOutline {
  definitions: { name: string; range: Range; pattern: Range; uses: Range[] }[];
  conditions: { name: string; range: Range; isExclusive: boolean; uses: Range[] }[];
  /** A rule's name is its pattern with its start conditions. */
  rules: { name: string; range: Range; pattern: Range; action: Range }[];
  /** The variables and `functions()` that decide tokens, and to which its C gives no other value. */
  variables: string[];
}

export function outlineOf(file: FlexFile | undefined, variables: string[] = []): LexerOutline {
  if (!file) return { definitions: [], conditions: [], rules: [], variables };
  const inOrder = (uses: Map<number, Range>): Range[] =>
    [...uses.values()].sort((a, b) => a.start - b.start);
  return {
    variables,
    definitions: [...file.definitions.values()].map((each) => ({
      ...each,
      uses: inOrder(each.uses),
    })),
    conditions: file.conditions.flatMap(({ range, uses, ...rest }) =>
      range ? [{ ...rest, range, uses: inOrder(uses) }] : [],
    ),
    rules: file.rules.map(({ range, patternRange, action }) => ({
      name: file.text.slice(range.start, patternRange.end),
      range,
      pattern: patternRange,
      action,
    })),
  };
}
