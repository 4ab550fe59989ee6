import { factsOf } from '../messages/fact';

export const MARGIN_SENTENCES = {
  'margin.unmatched': 'this {indentation} matches no enclosing block',
  'margin.unexpected': 'unexpected {indentation}',
  'margin.missing': 'missing {indentation} before {next}',
  'margin.empty': 'missing an indented block before {next}',
} as const;

export const marginFact = factsOf(MARGIN_SENTENCES);
