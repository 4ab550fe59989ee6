import type { QueryOutput } from '../../preload/api';

type TokenClass = QueryOutput<'colours.byLine'>['classes'][number];

/** For each class of a program's tokens, the NAME of its colour `--syntax-NAME`. */
export const TOKEN_COLOURS: Record<TokenClass, string | undefined> = {
  keyword: 'keyword',
  string: 'string',
  number: 'number',
  comment: 'comment',
  operator: undefined,
  variable: undefined,
  enumMember: 'number',
  function: 'rule',
  type: 'terminal',
  property: 'rule',
};
