/** The requests that the server takes, and what their parameters must be. */
import { Position, Range } from 'vscode-languageserver';

type Params = Record<string, unknown>;

interface Request {
  /** Says what is wrong with them. */
  check(params: Params): string | undefined;
  /** It is about a whole text, so that its client asks again after each edit. */
  isSuperseded?: boolean;
}

const position = (params: Params): string | undefined =>
  Position.is(params.position) ? undefined : '"position" must have a line and a character';
const range = (params: Params): string | undefined =>
  Range.is(params.range) ? undefined : '"range" must have a start and an end';
const whole: Request = { check: () => undefined, isSuperseded: true };

export const REQUESTS: Record<string, Request> = {
  completion: { check: position },
  hover: { check: position },
  definition: { check: position },
  references: { check: position },
  documentHighlight: { check: position },
  prepareRename: { check: position },
  rename: {
    check: (params) =>
      typeof params.newName === 'string' ? position(params) : '"newName" must be a string',
  },
  codeAction: { check: range },
  selectionRange: {
    check: ({ positions }) =>
      Array.isArray(positions) && positions.every(Position.is)
        ? undefined
        : '"positions" must be a list of positions',
  },
  inlayHint: { ...whole, check: range },
  'semanticTokens/range': { ...whole, check: range },
  'semanticTokens/full': whole,
  foldingRange: whole,
  documentSymbol: whole,
};
