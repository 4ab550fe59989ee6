// The sentences on margins.
import { sentence } from '../messages/fact';

export const marginUnmatched = sentence(
  'margin.unmatched',
  'this {indentation} matches no enclosing block',
);
export const marginUnexpected = sentence('margin.unexpected', 'unexpected {indentation}');
export const marginMissing = sentence('margin.missing', 'missing {indentation} before {next}');
export const marginEmpty = sentence('margin.empty', 'missing an indented block before {next}');
